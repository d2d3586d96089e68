namespace Ntc2018.Actions;

/// <summary>The span that a caller gave for a surface, or for a part of one.</summary>
[TypeFormatterSource]
public sealed class StatedSpan
{
    internal StatedSpan(string surface, SurfaceSpan span, IReadOnlyList<ModelPoint> part) => (Surface, Span, Part) = (surface, span, part);

    /// <summary>The name of the surface.</summary>
    public string Surface { get; }

    /// <summary>The span.</summary>
    public SurfaceSpan Span { get; }

    /// <summary>The corners of the part; empty for the whole surface.</summary>
    public IReadOnlyList<ModelPoint> Part { get; }

    /// <summary>The surface and the span.</summary>
    public override string ToString() => $"{Surface}{(Part.Count > 0 ? ", in part" : "")}: {Span}";
}
