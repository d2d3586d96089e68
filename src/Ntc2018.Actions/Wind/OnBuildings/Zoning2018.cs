namespace Ntc2018.Actions;

/// <summary>The zones of §C3.3.8.1, measured in plan: global ones, or local ones for a loaded area.</summary>
internal sealed class Zoning2018 : IZoning
{
    private readonly WindFrame _frame;
    private readonly HeightBands _bands;
    private readonly bool _local;
    private readonly ZoneCoefficients _walls, _roof;

    public Zoning2018(WindFrame frame, HeightBands bands, Area? loadedArea)
    {
        (_frame, _bands, _local) = (frame, bands, loadedArea is not null);
        double slenderness = frame.H / frame.D;
        _walls = loadedArea is { } area ? PressureCoefficients.LocalWalls(slenderness, area) : PressureCoefficients.Walls(slenderness).Zones;
        _roof = loadedArea is { } roofArea ? LocalRoof(roofArea) : GlobalRoof();
    }

    public Citation WallSource => _walls.Source;

    public Citation RoofSource => _roof.Source;

    public IEnumerable<ZoneCoefficients> Derived => [_walls, _roof];

    private Roof Roof => _frame.Building.Roof;

    private RoofShape Shape => PressureCoefficients.IsFlat(Roof.Degrees) ? RoofShape.Flat : Roof.Shape;

    private RidgeWind Ridge => Roof.Form.Eaves.FacesX() == _frame.Windward.FacesX() ? RidgeWind.Perpendicular : RidgeWind.Parallel;

    private Angle MonoPitch => Roof.Form.Eaves == _frame.Leeward ? -Roof.Pitch : Roof.Pitch;

    private double E => _frame.E;

    public Layout<ZoneLabel> Of(BuildingFace face) =>
        face.Kind != BuildingFaceKind.Roof ? WallZones(_frame.Role(face.Side)) : _local ? LocalRoofZones(face) : GlobalRoofZones(face);

    private BuildingFace Slope(BuildingSide side) => _frame.Building.Faces.First(face => face.Kind == BuildingFaceKind.Roof && face.Side == side);

    private ZoneCoefficients GlobalRoof() => Shape switch
    {
        RoofShape.MonoPitch => PressureCoefficients.MonoPitchRoof(MonoPitch, Ridge),
        RoofShape.DuoPitch => PressureCoefficients.DuoPitchRoof(Roof.Pitch, Ridge),
        RoofShape.Hipped => PressureCoefficients.HippedRoof(Slope(_frame.Windward).Pitch, Slope(_frame.Flank).Pitch),
        _ => PressureCoefficients.FlatRoof(),
    };

    private ZoneCoefficients LocalRoof(Area area) => (Shape, Roof) switch
    {
        (RoofShape.MonoPitch, _) => PressureCoefficients.LocalMonoPitchRoof(MonoPitch, Ridge, area),
        (RoofShape.DuoPitch, _) => PressureCoefficients.LocalDuoPitchRoof(Roof.Pitch, Ridge, area),
        (RoofShape.Hipped, _) => PressureCoefficients.LocalHippedRoof(Slope(_frame.Windward).Pitch, area),
        (_, { Form.Radius: { } r }) => PressureCoefficients.LocalFlatRoofWithCurvedEdges(r / _frame.H, area),
        (_, { Form.ChamferDegrees: { } slope }) => PressureCoefficients.LocalFlatRoofWithChamferedEdges(Angle.FromDegrees(slope), area),
        _ => PressureCoefficients.LocalFlatRoofWithParapet(_frame.Building.Solid.Parapet / _frame.Building.Solid.Eaves, area),
    };

    private Layout<ZoneLabel> Wall(string name) => new(new ZoneLabel(_walls[name], _frame.H));

    private Layout<ZoneLabel> Zone(string name, int group = 0) => new(new ZoneLabel(_roof[name], _frame.H, group));

    // Fig. C3.3.3
    private Layout<ZoneLabel> WallZones(string role) => (role, _local) switch
    {
        (ZoneCoefficient.Windward, _) => ZoneLabel.Banded(_walls[_local ? "D" : role], _bands.Windward(_frame.H, _frame.B)),
        (_, false) => Wall(role),
        (ZoneCoefficient.Leeward, _) => Wall("E"),
        _ => new(_frame.UpTo(E / 5), Wall("A"), new(_frame.UpTo(E), Wall("B"), Wall("C"))),
    };

    private Layout<ZoneLabel> GlobalRoofZones(BuildingFace face) => (Shape, Ridge) switch
    {
        (RoofShape.Hipped, _) or (RoofShape.DuoPitch, RidgeWind.Perpendicular) => Zone(_frame.Role(face.Side)),
        (RoofShape.MonoPitch, RidgeWind.Perpendicular) => Zone(ZoneCoefficient.Windward),
        _ => new(_frame.UpTo(E / 2), Zone("A"), Zone("B")),
    };

    // Fig. C3.3.6, C3.3.10, C3.3.14 and C3.3.17
    private Layout<ZoneLabel> LocalRoofZones(BuildingFace face) => (Shape, Ridge) switch
    {
        (RoofShape.Hipped, _) when face.Side != _frame.Windward => BehindHip(face),
        (RoofShape.DuoPitch, RidgeWind.Perpendicular) when face.Side == _frame.Leeward =>
            new(_frame.UpTo((_frame.D / 2) + (E / 10)), Zone("J", 1), Zone("I", 1)),
        (RoofShape.Hipped, _) or (not RoofShape.Flat, RidgeWind.Perpendicular) => WithEdgeStrip(Zone("H")),
        _ => WithEdgeStrip(new(_frame.UpTo(E / 2), Zone("H"), Zone("I"))),
    };

    private Layout<ZoneLabel> WithEdgeStrip(Layout<ZoneLabel> behind)
    {
        return new(_frame.UpTo(E / 10), Corner(_frame.Flank, Corner(_frame.Flank.Opposite(), Zone("G"))), behind);

        Layout<ZoneLabel> Corner(BuildingSide side, Layout<ZoneLabel> rest)
        {
            string name = (Shape, Ridge) != (RoofShape.MonoPitch, RidgeWind.Parallel) ? "F" : side == Roof.Form.Eaves ? "Fb" : "Fa";
            return new(_frame.Building.Solid.Near(side, E / 4), Zone(name), rest);
        }
    }

    private Layout<ZoneLabel> BehindHip(BuildingFace face)
    {
        // Θ = 0° when the windward face reaches the middle of the plan: it ends at the ridge, or at the apex of a pyramid.
        bool across = Slope(_frame.Windward).Local.Vertices.Any(v => Limit.AtLeast(_frame.UpTo(_frame.D / 2).Excess(v), 0));
        if (face.Side != _frame.Leeward)
            return new(Along(_frame.Windward), Zone("L"), across ? Zone("M") : new(_frame.UpTo(E / 2), Zone("M"), Zone("N")));
        Layout<ZoneLabel> hips = new(Along(_frame.Flank), Zone("J"), new(Along(_frame.Flank.Opposite()), Zone("J"), Zone("I")));
        return across ? new(Along(_frame.Windward), Zone("K"), hips) : hips;

        // The strip of this face, e/10 wide in plan, along the line where its plane meets that of another.
        HalfSpace Along(BuildingSide other)
        {
            Outline own = face.Local, neighbour = Slope(other).Local;
            Vec3 a = 1 / own.Normal.Z * own.Normal, b = 1 / neighbour.Normal.Z * neighbour.Normal, gap = a - b;
            return new(gap.Unit(), ((a.Dot(own.Centroid) - b.Dot(neighbour.Centroid)) / gap.Norm) + (E / 10));
        }
    }
}
