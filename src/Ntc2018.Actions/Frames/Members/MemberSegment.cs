namespace Ntc2018.Actions;

/// <summary>A stretch of a member over which its distributed load is linear (carico trapezio).</summary>
[TypeFormatterSource]
public sealed class MemberSegment
{
    internal MemberSegment(FrameCase.Segment segment, MemberAxes axes) => (Start, End, StartLoad, EndLoad) =
        (Length.FromMeters(segment.From), Length.FromMeters(segment.To), new(segment.AtFrom, axes), new(segment.AtTo, axes));

    /// <summary>The distance from the member's start at which the stretch begins.</summary>
    public Length Start { get; }

    /// <summary>The distance from the member's start at which it ends.</summary>
    public Length End { get; }

    /// <summary>The load at <see cref="Start"/>.</summary>
    public MemberLoad StartLoad { get; }

    /// <summary>The load at <see cref="End"/>.</summary>
    public MemberLoad EndLoad { get; }

    /// <summary>The two distances, each with its load.</summary>
    public override string ToString() => Phrase.Of($"{StartLoad} at {Start.Meters} m to {EndLoad} at {End.Meters} m").English;
}
