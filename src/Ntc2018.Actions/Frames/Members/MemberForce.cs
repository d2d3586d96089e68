namespace Ntc2018.Actions;

/// <summary>A concentrated force (forza concentrata) on a member.</summary>
[TypeFormatterSource]
public sealed class MemberForce
{
    internal MemberForce(FrameCase.Point point) =>
        (Distance, Force) = (Length.FromMeters(point.At), new(point.Force, newtons => UnitsNet.Force.FromNewtons(newtons)));

    /// <summary>From the member's start; zero or the whole length for a force at an end.</summary>
    public Length Distance { get; }

    /// <summary>In model axes.</summary>
    public ModelVector<Force> Force { get; }

    /// <summary>The force and the distance.</summary>
    public override string ToString() => $"{Force} at {Measure.Meters.Show(Distance.Meters)}";
}
