namespace PolyGen.Bernstein;

internal static class Binomials
{
    public static double Of(int n, int k)
    {
        var result = 1.0;
        for (var i = 1; i <= k; i++)
        {
            result = result * (n - k + i) / i;
        }

        return result;
    }
}
