using PolyGen.Generator.Ir;
using PolyGen.Generator.Ir.Passes;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parsing;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Tests.Ir;

public class PassTests
{
    private static readonly Value X = Value.Input("x"), Y = Value.Input("y"), A = Value.Given("a");

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 30)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_pass_keeps_the_exact_value(int seed)
    {
        var kernel = RandomKernel(seed);
        var expected = Run(kernel, Point());
        Assert.Equal(expected, Run(ConstantFolding.Run(kernel), Point()));
        Assert.Equal(expected, Run(new CommonSubexpressions().Run(kernel), Point()));
        Assert.Equal(expected, Run(MultiplyAddFusion.Run(kernel), Point()));

        var hoisting = new Hoisting((_, index) => $"field{index}");
        var (hoisted, variables) = (hoisting.Run(kernel), Point());
        Run(kernel with { Outputs = hoisting.Assignments }, variables);
        variables.Remove("a");
        Assert.Equal(expected, Run(hoisted, variables));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_blocks_of_a_split_kernel_compute_it_in_turn(int seed)
    {
        var (kernel, variables) = (RandomKernel(seed), Point());
        var (blocks, slotCount) = Splitting.Run(kernel, "scratch", maxOperations: 5);
        Assert.Equal(Run(kernel, Point()), blocks.ConvertAll(block => Run(block, variables))[^1]);
        Assert.Equal(slotCount, variables.Keys.Count(name => name.StartsWith("scratch", StringComparison.Ordinal)));
        Assert.All(blocks, block => Assert.InRange(Graph.Schedule(block.Results).Count(value => value.Operands.Length > 0 && !value.IsCondition), 0, 5));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Horner_and_differentiation_agree_with_the_polynomials(int seed)
    {
        var random = new Random(seed);
        var (p, q) = (RandomPolynomial(), RandomPolynomial());
        var quotient = Horner.Of(p, [X, Y], [A]) / Horner.Of(q, [X, Y, A]);
        Rational[] point = [.. Point().Values];
        Assert.Equal(
            [p.Evaluate(point) / q.Evaluate(point), ((p.Derivative(1) * q) - (p * q.Derivative(1))).Evaluate(point) / q.Evaluate(point).Pow(2)],
            Run(Of(quotient, Differentiation.Of([quotient], Y)[0]), Point()));

        Polynomial RandomPolynomial() => new(3, Monomial.UpToDegree(3, 5).Where(_ => random.Next(3) == 0).Select(monomial => new Term(random.Next(-9, 10), monomial)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(6)]
    public void A_null_vector_annihilates_every_row(int size)
    {
        var random = new Random(size);
        var rows = Enumerable.Range(0, size).Select(_ => Enumerable.Range(0, size + 1).Select(_ => (random.Next(1, 50) * X) + random.Next(1, 50)).ToArray()).ToArray();
        var vector = NullVector.Of(rows);
        Assert.All(Run(Of([.. rows.Select(row => Formula.Dot(row, vector))]), Point()), product => Assert.True(product.IsZero));
        Assert.False(Run(Of(vector[0]), Point())[0].IsZero);
    }

    [Theory]
    [InlineData("1 + 2x + 3x^2 + 4x^3", 3)]
    [InlineData("1 + x + y + 2x^2 + 3x y + 4y^2", 5)]
    [InlineData("x^8 + 1", 3)]
    [InlineData("(a^2 + 3a) x + a^3", 1)]
    public void The_passes_together_leave_the_least_arithmetic(string polynomial, int operations)
    {
        var value = Horner.Of(ExpressionParser.Parse(polynomial, ["x", "y", "a"]).Numerator, [X, Y], [A]);
        var unused = Formula.Power(X + Y, 9);
        Assert.Equal(operations, new Optimizer(fuses: true, (_, index) => $"field{index}").Run(Of((value * 1) + (0 * unused))).CountOperations());
    }

    private static Dictionary<string, Rational> Point() => new() { ["x"] = new(37, 101), ["y"] = new(-59, 43), ["a"] = new(13, 17) };

    private static Kernel Of(params Value[] results) => new("Test", "", KernelForm.Scalar, [X, Y], Kernel.Into("result", results));

    private static Kernel RandomKernel(int seed)
    {
        var random = new Random(seed);
        List<Value> pool = [X, Y, A, A, 0, 1, -1, 2.5, -3];
        for (var i = 0; i < 60; i++)
        {
            var (a, b, c) = (pool[random.Next(pool.Count)], pool[random.Next(pool.Count)], pool[random.Next(9)]);
            pool.Add(random.Next(9) switch
            {
                0 => a + b,
                1 => a - b,
                2 => a * c,
                3 => (c * a) - (b * c),
                4 => a / -(Formula.Abs(c) + 1),
                5 => -a,
                6 => Formula.Round(-b * -c),
                7 => Formula.Select(((a < b) & !(c <= a)) | (b < c), a, c),
                _ => Formula.Max(a, b) + -c,
            });
        }

        return Of([.. pool.TakeLast(20)]);
    }

    /// <summary>Evaluates a kernel exactly, and assigns its outputs.</summary>
    private static Rational[] Run(Kernel kernel, Dictionary<string, Rational> variables)
    {
        var results = Graph.Map<Rational>(kernel.Results, (value, x) => value.Operation switch
        {
            Operation.Constant => value.Number,
            Operation.Input or Operation.Given or Operation.Field => variables[value.Name],
            Operation.Add => x[0] + x[1],
            Operation.Subtract => x[0] - x[1],
            Operation.Multiply or Operation.And => x[0] * x[1],
            Operation.Divide => x[0] / x[1],
            Operation.Negate => -x[0],
            Operation.Abs => x[0].Abs(),
            Operation.MultiplyAdd => (x[0] * x[1]) + x[2],
            Operation.Round => x[0],
            Operation.Select => x[0].IsZero ? x[2] : x[1],
            Operation.Less => x[0] < x[1] ? 1 : 0,
            Operation.AtMost => x[0] <= x[1] ? 1 : 0,
            Operation.Or => (x[0] + x[1]).Sign,
            Operation.Not => 1 - x[0],
            _ => throw new NotSupportedException(),
        });
        foreach (var (output, result) in kernel.Outputs.Zip(results))
        {
            variables[output.Name] = result;
        }

        return results;
    }
}
