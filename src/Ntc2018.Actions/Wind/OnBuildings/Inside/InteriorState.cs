namespace Ntc2018.Actions;

/// <summary>One internal pressure, and what the openings that cause it do to their own walls.</summary>
/// <param name="Coefficient">cpi.</param>
internal sealed record InteriorState(double Coefficient)
{
    /// <summary>Which openings are open, if not all of them.</summary>
    public Phrase? Label { get; init; }

    /// <summary>Whether the walls normal to the wind take the fixed net coefficient of 2008.</summary>
    public bool Through { get; init; }

    /// <summary>One bit a side, for the walls that are all opening and so carry nothing.</summary>
    public int Absent { get; init; }

    /// <summary>The share of the leeward wall that is taken off its loaded area.</summary>
    public double LeewardGap { get; init; }

    public bool IsAbsent(BuildingFace face) => face.Kind == BuildingFaceKind.Wall && !face.IsRiser && ((Absent >> face.Index) & 1) == 1;

    /// <summary>The cpi that gives the net pressure on a face. A parapet has no room behind it.</summary>
    public double Behind(BuildingFace face, WindFrame frame, double cpe)
    {
        if (face.Kind != BuildingFaceKind.Wall || face.IsRiser)
            return face.Kind == BuildingFaceKind.Parapet ? 0 : Coefficient;
        return frame.Role(face.Side) switch
        {
            _ when IsAbsent(face) => cpe,
            ZoneCoefficient.Windward when Through => cpe - PressureCoefficients.ThroughNet2008,
            ZoneCoefficient.Leeward when Through => cpe + PressureCoefficients.ThroughNet2008,
            ZoneCoefficient.Leeward => Coefficient + (LeewardGap * (cpe - Coefficient)),
            _ => Coefficient,
        };
    }

    public InteriorState Also(Phrase remark) => this with { Label = Label is null ? remark : Phrase.Join("; ", [Label, remark]) };

    public bool LoadsAs(InteriorState other) => IsLike(other) && Limit.On(Coefficient, other.Coefficient);

    /// <summary>Whether the two differ only in cpi, so that any value between theirs gives loads between theirs.</summary>
    public bool IsLike(InteriorState other) => (Through, Absent, LeewardGap) == (other.Through, other.Absent, other.LeewardGap);
}
