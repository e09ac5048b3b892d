namespace PolyGen.Queries;

/// <summary>How two curves were found to meet, from the least exact to the most.</summary>
internal enum ContactKind
{
    /// <summary>They are within the tolerance here, and nearly parallel: one sample of a tangency.</summary>
    Near,

    Crossing,

    /// <summary>An end of one piece is on the other.</summary>
    End,

    /// <summary>They coincide from here to the contact's end.</summary>
    Overlap,
}

internal readonly record struct Contact(double S, double T, ContactKind Kind, double EndS = 0, double EndT = 0);
