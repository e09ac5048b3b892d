namespace PolyGen.Testing;

internal sealed class ModelFactAttribute : FactAttribute
{
    public ModelFactAttribute() => Skip = ModelData.Absence;
}

internal sealed class ModelTheoryAttribute : TheoryAttribute
{
    public ModelTheoryAttribute() => Skip = ModelData.Absence;
}
