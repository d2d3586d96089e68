namespace Ntc2018.Actions;

/// <summary>Monopitch and duopitch slopes, alone or in a row, with the wind across the ridges: Fig. C3.3.10, C3.3.14 and C3.3.18.</summary>
internal sealed class AcrossRidgeZones : RoofZones
{
    private const RidgeWind Across = RidgeWind.Perpendicular;
    private const int SpansThatDiffer = 3;

    private readonly Area? _loadedArea;

    public AcrossRidgeZones(WindFrame frame, Area? loadedArea)
        : base(frame, loadedArea)
    {
        _loadedArea = loadedArea;
        Tables = Roof.Shape switch
        {
            RoofShape.MonoPitch => [MonoPitch(Roof.Eaves == frame.Leeward ? -Roof.Degrees : Roof.Degrees)],
            RoofShape.DuoPitch => [DuoPitch(frame.Windward), DuoPitch(frame.Leeward)],
            RoofShape.MultiSpan => Spans(MultiSpanLayout.Gables),
            _ => Spans(Roof.Eaves == frame.Windward ? MultiSpanLayout.SawtoothLowEdgeFirst : MultiSpanLayout.SawtoothHighEdgeFirst),
        };
    }

    public override IReadOnlyList<ZoneCoefficients> Tables { get; }

    public override Layout<ZoneLabel> Of(BuildingFace face)
    {
        bool facesWind = face.Side == Frame.Windward;
        int bay = Frame.BayOf(face);
        double width = Frame.D / Roof.Bays, start = (bay - 1) * width;
        return Roof.Shape switch
        {
            RoofShape.DuoPitch when !facesWind => Second(Tables[1], RidgeFromWindward()),

            // After the first slope a span runs from ridge to ridge, so a falling slope is the first half of the next span.
            RoofShape.MultiSpan when !facesWind => First(Span(bay + 1), start + (width / 2)),
            RoofShape.MultiSpan when bay > 1 => Second(Span(bay), start),
            _ => First(Span(bay), start),
        };
    }

    private ZoneCoefficients Span(int span) => Tables[Math.Min(span, SpansThatDiffer) - 1];

    private double RidgeFromWindward() => Frame.Windward == Roof.Left ? Frame.Building.Solid.Profile[1].At : Frame.D - Frame.Building.Solid.Profile[1].At;

    // The slope of a span that the wind meets first, which starts some way behind the windward wall.
    private Layout<ZoneLabel> First(ZoneCoefficients table, double start) => IsLocal
        ? new(Frame.UpTo(start + (E / 10)), EdgeStrip(table), Zone(table["H"]))
        : Zone(table[ZoneCoefficient.Windward]);

    private Layout<ZoneLabel> Second(ZoneCoefficients table, double start) => IsLocal
        ? new(Frame.UpTo(start + (E / 10)), Zone(table["J"], 1), Zone(table["I"], 1))
        : Zone(table[ZoneCoefficient.Leeward]);

    private ZoneCoefficients MonoPitch(double degrees) => _loadedArea is { } area
        ? PressureCoefficients.LocalMonoPitchRoof(Angle.FromDegrees(degrees), Across, area)
        : PressureCoefficients.MonoPitchRoof(Angle.FromDegrees(degrees), Across);

    // Each slope takes the table at its own pitch.
    private ZoneCoefficients DuoPitch(BuildingSide side)
    {
        var pitch = Angle.FromDegrees(side == Roof.Left ? Roof.Degrees : Roof.RightDegrees ?? Roof.Degrees);
        return _loadedArea is { } area
            ? PressureCoefficients.LocalDuoPitchRoof(pitch, Across, area)
            : PressureCoefficients.DuoPitchRoof(pitch, Across).Only(Frame.Role(side));
    }

    private ZoneCoefficients[] Spans(MultiSpanLayout layout) =>
    [
        .. Enumerable.Range(1, SpansThatDiffer).Select(span => _loadedArea is { } area
            ? PressureCoefficients.LocalMultiSpanRoof(layout, Angle.FromDegrees(Roof.Degrees), span, area)
            : PressureCoefficients.MultiSpanRoof(layout, Angle.FromDegrees(Roof.Degrees), span)),
    ];
}
