namespace Ntc2018.Actions;

/// <summary>Why a part of a surface spans as it does.</summary>
internal enum SpanReason
{
    /// <summary>The caller said so.</summary>
    Stated = 1,

    /// <summary>There are purlins or girts.</summary>
    Rails,

    /// <summary>There are none, or the rafters or studs are much closer together.</summary>
    Frames,

    /// <summary>The members form no grid.</summary>
    Nearest,

    /// <summary>Only the engineer can know.</summary>
    Assumed,
}

/// <summary>A part of a surface with its span. Of several, the last that holds a point decides.</summary>
/// <param name="Span">A unit vector on the chart, or null for two-way.</param>
/// <param name="Reason">Why.</param>
/// <param name="Parts">Convex polygons; null for the whole surface.</param>
internal sealed record SpanZone(Uv? Span, SpanReason Reason, Uv[][]? Parts = null);
