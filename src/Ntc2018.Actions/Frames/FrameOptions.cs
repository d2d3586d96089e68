namespace Ntc2018.Actions;

/// <summary>
/// How <see cref="StructureLoads.OnFrame(FrameModel, FrameOptions)"/> shares the loads out. A surface is named by its
/// <see cref="LoadedSurface.Name"/>, in either language. Names are checked against the structure and the model when the options are used.
/// </summary>
[TypeFormatterSource]
public sealed class FrameOptions
{
    private FrameOptions()
    {
    }

    /// <summary>The defaults of practice, each of which the result reports.</summary>
    public static FrameOptions Default { get; } = new();

    /// <summary>How far a member's centre line or a shell may be from a surface and still lie in it; 0.5 m unless given.</summary>
    public Length Tolerance => Length.FromMeters(ToleranceMeters);

    /// <summary>The span of every floor that has none of its own; null unless given.</summary>
    public SurfaceSpan? FloorSpan { get; private set; }

    /// <summary>The spans of single surfaces and parts, in the order given. Where they overlap, the last holds.</summary>
    public IReadOnlyList<StatedSpan> Spans { get; private set; } = [];

    /// <summary>The members that carry although they are diagonal, or lie behind others.</summary>
    public IReadOnlyList<string> Carrying { get; private set; } = [];

    /// <summary>The members that take no load.</summary>
    public IReadOnlyList<string> NotCarrying { get; private set; } = [];

    /// <summary>The surfaces whose loads do not reach the model.</summary>
    public IReadOnlyList<string> SurfacesLeftOut { get; private set; } = [];

    internal double ToleranceMeters { get; private set; } = Closeness.DefaultTolerance;

    /// <summary>The same options with another <see cref="Tolerance"/>, from 1 mm to 5 m.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is outside that range.</exception>
    public FrameOptions WithTolerance(Length tolerance) => With(copy => copy.ToleranceMeters = Closeness.Tolerance(tolerance));

    /// <summary>The same options with a span for every floor that has none of its own.</summary>
    /// <exception cref="ArgumentNullException">The span is null.</exception>
    public FrameOptions WithFloorSpan(SurfaceSpan span) => With(copy => copy.FloorSpan = Check.NotNull(span));

    /// <summary>The same options with the span of one surface, or of a part of it.</summary>
    /// <param name="surface">Its name: "Slope -Y", "Floor at 3 m".</param>
    /// <param name="span">The span.</param>
    /// <param name="part">From 3 to 1,000 corners of any polygon, in model coordinates, projected on the surface; the whole of it unless given.</param>
    /// <exception cref="ArgumentException">The name is blank, something is null, or the part has too few or too many corners.</exception>
    public FrameOptions WithSpan(string surface, SurfaceSpan span, params ModelPoint[] part)
    {
        ModelPoint[] corners = Check.NotNull(part).Length == 0 ? [] : Check.NotEmpty(part);
        if (corners.Length is 1 or 2 or > GivenPolygons.MostCorners)
        {
            throw Check.Invalid("part-corners", nameof(part), Phrase.Of(
                $"part has {corners.Length} corners. Give from 3 to {GivenPolygons.MostCorners}, or none for the whole surface.",
                $"part ha {corners.Length} vertici. Indicarne da 3 a {GivenPolygons.MostCorners}, oppure nessuno per l'intera superficie."));
        }

        return With(copy => copy.Spans = Spans.Append(new(Check.Name(surface), Check.NotNull(span), corners.Freeze())).Freeze());
    }

    /// <summary>The same options with members that carry the surfaces they lie in, although they are diagonal or behind others.</summary>
    /// <exception cref="ArgumentException">There is no name, or one is null.</exception>
    public FrameOptions WithCarrying(params string[] members) =>
        With(copy => (copy.Carrying, copy.NotCarrying) = (Carrying.Union(Check.NotEmpty(members)).Freeze(), NotCarrying.Except(members).Freeze()));

    /// <summary>The same options with members that take no load, such as ties and sag rods. Their neighbours take it instead.</summary>
    /// <exception cref="ArgumentException">There is no name, or one is null.</exception>
    public FrameOptions WithNotCarrying(params string[] members) =>
        With(copy => (copy.NotCarrying, copy.Carrying) = (NotCarrying.Union(Check.NotEmpty(members)).Freeze(), Carrying.Except(members).Freeze()));

    /// <summary>The same options without the loads of some surfaces, such as a wall that stands on its own. A note says what was left out.</summary>
    /// <exception cref="ArgumentException">There is no name, or one is null.</exception>
    public FrameOptions WithoutSurfaces(params string[] surfaces) =>
        With(copy => copy.SurfacesLeftOut = SurfacesLeftOut.Union(Check.NotEmpty(surfaces)).Freeze());

    /// <summary>The tolerance and the number of spans given.</summary>
    public override string ToString() => Phrase.Of($"Tolerance {ToleranceMeters} m, spans given: {Spans.Count + (FloorSpan is null ? 0 : 1)}").English;

    private FrameOptions With(Action<FrameOptions> change)
    {
        var copy = (FrameOptions)MemberwiseClone();
        change(copy);
        return copy;
    }
}
