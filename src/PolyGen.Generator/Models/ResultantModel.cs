using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Models;

/// <summary>Forms whose resultant is wanted.</summary>
/// <param name="Variables">The variables as declared. If the forms are one more, they were made homogeneous with a last variable that has no name.</param>
/// <param name="Coefficients">The symbolic coefficients, which the generated methods take as arguments.</param>
/// <param name="Forms">The forms, in as many variables as there are forms and then the coefficients.</param>
/// <param name="Description">What was declared, as a sentence of XML.</param>
internal sealed record ResultantModel(IReadOnlyList<Variable> Variables, IReadOnlyList<Variable> Coefficients, IReadOnlyList<Polynomial> Forms, string Description)
{
    public bool IsAffine => Forms.Count > Variables.Count;
}
