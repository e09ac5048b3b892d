namespace RayTracer;

/// <summary>A point, a direction or a colour.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public Vector Unit => this * (1 / Math.Sqrt(Dot(this)));

    public static implicit operator Vector((double X, double Y, double Z) tuple) => new(tuple.X, tuple.Y, tuple.Z);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => a + (b * -1);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vector Mix(Vector a, Vector b, double share) => a + ((b - a) * share);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
