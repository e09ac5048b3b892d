using PolyGen.Generator.Ir;
using static PolyGen.Generator.Ir.Formula;

namespace PolyGen.Generator.Lowering;

/// <summary>The step in some variables that brings some errors nearest to zero, to first order.</summary>
/// <param name="Step">The step.</param>
/// <param name="Gain">By how much it should lower the sum of their squares.</param>
internal sealed record GaussNewtonStep(Value[] Step, Value Gain)
{
    public static GaussNewtonStep Of(Value[] errors, Value[] variables)
    {
        var columns = Array.ConvertAll(variables, variable => Differentiation.Of(errors, variable));
        var gradient = Array.ConvertAll(columns, column => Dot(column, errors));

        // With as many errors as variables, the normal equations would square the condition for nothing.
        var solution = NullVector.Of(errors.Length == variables.Length && errors.Length < NullVector.MaxColumnsForMinors
            ? [.. errors.Select((error, i) => columns.Select(column => column[i]).Prepend(error).ToArray())]
            : [.. columns.Select((column, i) => columns.Select(other => Dot(column, other)).Prepend(gradient[i]).ToArray())]);
        var step = solution.Skip(1).Select(entry => variables.Length == 1 ? entry / solution[0] : entry * (1 / solution[0])).ToArray();
        return new GaussNewtonStep(step, Abs(Dot(gradient, step)));
    }
}
