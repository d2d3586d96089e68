namespace Ntc2018.Actions;

/// <summary>§C3.3.8.1.5 and Fig. C3.3.17.</summary>
internal sealed class HippedZones(WindFrame frame, Area? loadedArea) : RoofZones(frame, loadedArea)
{
    public override IReadOnlyList<ZoneCoefficients> Tables { get; } =
    [
        loadedArea is { } area
            ? PressureCoefficients.LocalHippedRoof(Slope(frame, frame.Windward).Pitch, area)
            : PressureCoefficients.HippedRoof(Slope(frame, frame.Windward).Pitch, Slope(frame, frame.Flank).Pitch),
    ];

    public override Layout<ZoneLabel> Of(BuildingFace face) =>
        !IsLocal ? Zone(Frame.Role(face.Side))
        : face.Side == Frame.Windward ? new(Frame.UpTo(E / 10), EdgeStrip(Tables[0]), Zone("H"))
        : BehindHip(face);

    private static BuildingFace Slope(WindFrame frame, BuildingSide side) =>
        frame.Building.Faces.First(face => face.Kind == BuildingFaceKind.Roof && face.Side == side);

    private Layout<ZoneLabel> Zone(string name) => Zone(Tables[0][name]);

    private Layout<ZoneLabel> BehindHip(BuildingFace face)
    {
        // Θ = 0° when the windward face reaches the middle of the plan: it ends at the ridge, or at the apex of a pyramid.
        bool across = Slope(Frame, Frame.Windward).Local.Vertices.Any(v => Limit.AtLeast(Frame.UpTo(Frame.D / 2).Excess(v), 0));
        if (face.Side != Frame.Leeward)
            return new(Along(Frame.Windward), Zone("L"), across ? Zone("M") : new(Frame.UpTo(E / 2), Zone("M"), Zone("N")));
        if (!across)
            return Hips(Zone("J"), Zone("I"));

        // Where the strip along the ridge meets those along the hips it takes the greater suction, which on a steep roof is that of J.
        (ZoneCoefficient k, ZoneCoefficient j) = (Tables[0]["K"], Tables[0]["J"]);
        Layout<ZoneLabel> ridge = Limit.AtMost(k.Lower, j.Lower) ? Zone(k) : Hips(Zone(new ZoneCoefficient(k.Name, j.Lower)), Zone(k));
        return new(Along(Frame.Windward), ridge, Hips(Zone("J"), Zone("I")));

        Layout<ZoneLabel> Hips(Layout<ZoneLabel> strip, Layout<ZoneLabel> rest) =>
            new(Along(Frame.Flank), strip, new(Along(Frame.Flank.Opposite()), strip, rest));

        // The strip of this face, e/10 wide in plan, along the line where its plane meets that of another.
        HalfSpace Along(BuildingSide other)
        {
            Outline own = face.Local, neighbour = Slope(Frame, other).Local;
            Vec3 a = 1 / own.Normal.Z * own.Normal, b = 1 / neighbour.Normal.Z * neighbour.Normal, gap = a - b;
            return new(gap.Unit(), ((a.Dot(own.Centroid) - b.Dot(neighbour.Centroid)) / gap.Norm) + (E / 10));
        }
    }
}
