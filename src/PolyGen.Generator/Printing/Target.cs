namespace PolyGen.Generator.Printing;

/// <summary>What the consumer's framework offers.</summary>
/// <param name="HasVectors">The SIMD types of .NET 8.</param>
/// <param name="HasMultiplyAdd">The <c>MultiplyAddEstimate</c> of .NET 9, which fuses only where the hardware can.</param>
internal readonly record struct Target(bool HasVectors, bool HasMultiplyAdd);
