namespace Ntc2018.Actions;

/// <summary>The zones of §C3.3.8.1, measured in plan from the walls: global ones, or local ones for a loaded area.</summary>
internal sealed class Zoning2018 : IZoning
{
    private readonly WindFrame _frame;
    private readonly HeightBands _bands;
    private readonly bool _local;
    private readonly ZoneCoefficients _walls;
    private readonly RoofZones _roof;

    public Zoning2018(WindFrame frame, HeightBands bands, Area? loadedArea)
    {
        (_frame, _bands, _local) = (frame, bands, loadedArea is not null);
        _walls = loadedArea is { } area ? PressureCoefficients.LocalWalls(frame.Slenderness, area) : PressureCoefficients.Walls(frame.Slenderness).Zones;
        _roof = RoofZones.For(frame, loadedArea);
    }

    public Citation WallSource => _walls.Source;

    public Citation RoofSource => _roof.Tables[0].Source;

    public IEnumerable<ZoneCoefficients> Derived => [_walls, .. _roof.Tables];

    public Layout<ZoneLabel> Of(BuildingFace face) =>
        face.Kind == BuildingFaceKind.Roof ? _roof.Of(face)
        : face.IsRiser && face.Side == _frame.Leeward ? LeewardRiser()
        : WallZones(_frame.Role(face.Side));

    private Layout<ZoneLabel> Wall(string name) => new(new ZoneLabel(_walls[name], _frame.H));

    // Fig. C3.3.3
    private Layout<ZoneLabel> WallZones(string role) => (role, _local) switch
    {
        (ZoneCoefficient.Windward, _) => ZoneLabel.Banded(_walls[_local ? "D" : role], _bands.Windward(_frame.H, _frame.B)),
        (_, false) => Wall(role),
        (ZoneCoefficient.Leeward, _) => Wall("E"),
        _ => new(_frame.UpTo(_frame.E / 5), Wall("A"), new(_frame.UpTo(_frame.E), Wall("B"), Wall("C"))),
    };

    // It shares its valley with the next slope. With less suction than that, each further tooth would pull the building into the wind.
    private Layout<ZoneLabel> LeewardRiser()
    {
        ZoneCoefficient wall = _walls[_local ? "E" : ZoneCoefficient.Leeward];
        return new(new ZoneLabel(new(wall.Name, Math.Min(wall.Lower, PressureCoefficients.BehindFirstSawtooth)), _frame.H));
    }
}
