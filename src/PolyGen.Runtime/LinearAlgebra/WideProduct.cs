namespace PolyGen.LinearAlgebra;

/// <summary>A product that overflows or underflows only if its final value does.</summary>
internal struct WideProduct(double start)
{
    private const double Step = (double)(1L << 50) * (1L << 50);

    private double mantissa = start;
    private int steps;

    public readonly double Value
    {
        get
        {
            var value = mantissa;
            for (var i = 0; i < Math.Min(Math.Abs(steps), 24); i++)
            {
                value *= steps > 0 ? Step : 1 / Step;
            }

            return value;
        }
    }

    public void Multiply(double factor)
    {
        mantissa *= factor;
        while (Math.Abs(mantissa) is > Step and <= double.MaxValue or > 0 and < 1 / Step)
        {
            (mantissa, steps) = Math.Abs(mantissa) > 1 ? (mantissa / Step, steps + 1) : (mantissa * Step, steps - 1);
        }
    }
}
