namespace Ntc2018.Actions;

/// <summary>The loads on one member in one load case, or in one combination with its factors applied.</summary>
[TypeFormatterSource]
public sealed class MemberLoadCase : IExplainable
{
    private static readonly Phrase FromStart = new("Give the distance from the member's start.", "Indicare la distanza dall'inizio dell'asta.");

    private readonly MemberLoads _member;

    internal MemberLoadCase(MemberLoads member, SummedLoads loads)
    {
        (_member, Source) = (member, loads.Source);
        Stretches = SummedLoads.Run(loads.Segments, segment => segment.Member, member.Bar.Index);
        Points = SummedLoads.Run(loads.Points, point => point.Member, member.Bar.Index);
    }

    /// <summary>The name of the load case or of the combination.</summary>
    public string Name => Source.Name;

    /// <summary>The linear stretches of the distributed load, from the start. They end where the load steps or kinks; between them it is zero.</summary>
    public IReadOnlyList<MemberSegment> Segments => field ??= Stretches.Select(segment => new MemberSegment(segment, _member.Axes)).Freeze();

    /// <summary>The concentrated forces, from the start: point loads, line loads that cross the member, and what overhangs its ends.</summary>
    public IReadOnlyList<MemberForce> Forces => field ??= Points.Select(point => new MemberForce(point)).Freeze();

    /// <summary>The resultant of the distributed load and the forces, in model axes, about the member's start.</summary>
    public LoadResultant Resultant => LoadResultant.Of(
        new Placement(_member.Start.Meters, 0), default,
        Stretches.SelectMany(segment => segment.Lump()).Concat(Points.Select(point => (point.Force, point.At)))
            .Select(part => (part.Force, part.At / _member.Bar.Length * (_member.End.Meters - _member.Start.Meters))));

    /// <summary>ΔTu, the uniform change in temperature of the structure.</summary>
    public TemperatureDelta TemperatureChange => TemperatureDelta.FromKelvins(Source.Kelvins);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _member.Notes;

    internal CaseLoads Source { get; }

    internal FrameCase.Segment[] Stretches { get; }

    internal FrameCase.Point[] Points { get; }

    /// <summary>q, the distributed load at a section. At a step it is the greater of the two sides.</summary>
    /// <param name="distanceFromStart">Along the member, from zero to its length.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is outside that range.</exception>
    public MemberLoad At(Length distanceFromStart)
    {
        double x = Check.Within(distanceFromStart.Meters, 0, _member.Bar.Length, Measure.Meters, null, FromStart);
        (Vec3 before, Vec3 after) = (Beside(x, -1), Beside(x, 1));
        return new(before.Norm > after.Norm ? before : after, _member.Axes);
    }

    /// <summary>Each load as pressure × width, and the broken line that they add up to.</summary>
    public Calculation Explain() => MemberExplanation.Of(_member, [this]);

    /// <summary>The name, the greatest distributed load and the whole force.</summary>
    public override string ToString()
    {
        double greatest = Stretches.Select(segment => Math.Max(segment.AtFrom.Norm, segment.AtTo.Norm)).DefaultIfEmpty().Max();
        return $"{Name}: up to {Measure.KilonewtonsPerMeter.Show(greatest)}, {Measure.Kilonewtons.Show(Resultant.Newtons.Norm)} in all";
    }

    /// <summary>The load just before (-1) or just after (+1) a distance.</summary>
    internal Vec3 Beside(double distance, int side)
    {
        double probe = distance + (side * 10 * Limit.Tolerance);
        int found = Array.FindIndex(Stretches, segment => segment.From <= probe && probe <= segment.To);
        return found < 0 ? default : Stretches[found].At(Limit.Clamp(distance, Stretches[found].From, Stretches[found].To));
    }

    internal void AddTo(LoadShares shares, double factor)
    {
        shares.Segments.AddRange(Stretches.Select(segment => segment with { AtFrom = factor * segment.AtFrom, AtTo = factor * segment.AtTo }));
        shares.Points.AddRange(Points.Select(point => point with { Force = factor * point.Force }));
    }
}
