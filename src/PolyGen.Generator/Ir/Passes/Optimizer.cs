namespace PolyGen.Generator.Ir.Passes;

/// <summary>Runs the passes, in order, over the kernels of one type, which share its fields.</summary>
internal sealed class Optimizer(bool fuses, Func<Value, int, string> nameOfField)
{
    private readonly CommonSubexpressions sharing = new();
    private readonly Hoisting hoisting = new(nameOfField);

    /// <summary>What the constructor must run for the kernels optimised so far.</summary>
    public Kernel FieldSetup => new("Fields", "", KernelForm.Setup, [], hoisting.Assignments);

    public Kernel Run(Kernel kernel)
    {
        kernel = sharing.Run(ConstantFolding.Run(kernel));
        if (kernel.Form == KernelForm.Setup)
        {
            return kernel;
        }

        kernel = hoisting.Run(kernel);
        return fuses ? MultiplyAddFusion.Run(kernel) : kernel;
    }
}
