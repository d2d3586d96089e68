namespace Ntc2018.Actions;

/// <summary>Monopitch and duopitch slopes, alone or in a row, with the wind along the ridges. Each takes the table at its own pitch.</summary>
internal sealed class AlongRidgeZones : RoofZones
{
    private readonly double[] _pitches;

    public AlongRidgeZones(WindFrame frame, Area? loadedArea)
        : base(frame, loadedArea)
    {
        const RidgeWind Along = RidgeWind.Parallel;
        _pitches = [.. frame.Building.Solid.Slopes.Select(slope => slope.Degrees).Distinct()];
        Tables = [.. _pitches.Select(degrees => Angle.FromDegrees(degrees)).Select(pitch => (IsMonoPitch, loadedArea) switch
        {
            (true, { } area) => PressureCoefficients.LocalMonoPitchRoof(pitch, Along, area),
            (true, _) => PressureCoefficients.MonoPitchRoof(pitch, Along),
            (_, { } area) => PressureCoefficients.LocalDuoPitchRoof(pitch, Along, area),
            _ => PressureCoefficients.DuoPitchRoof(pitch, Along),
        })];
    }

    public override IReadOnlyList<ZoneCoefficients> Tables { get; }

    private bool IsMonoPitch => Roof.Shape is RoofShape.MonoPitch or RoofShape.Sawtooth;

    public override Layout<ZoneLabel> Of(BuildingFace face)
    {
        ZoneCoefficients table = Tables[Array.IndexOf(_pitches, face.Pitch.Degrees)];
        return Strips(table, IsLocal && IsMonoPitch ? MonoPitchEdge(face, table) : null);
    }

    // Fig. C3.3.10. Every tooth of a sawtooth has a free high corner, and there the more severe Fa wins over Fb.
    private Layout<ZoneLabel> MonoPitchEdge(BuildingFace face, ZoneCoefficients table)
    {
        BuildingSide high = Roof.Eaves.Opposite();
        int teethBeyond = face.Number == 0 ? 0 : Roof.Eaves == Roof.Left ? Roof.Bays - face.Number : face.Number - 1;
        HalfSpace highCorner = Frame.Building.Solid.Near(high, (teethBeyond * Frame.B / Roof.Bays) + (E / 4));
        (Layout<ZoneLabel> fa, Layout<ZoneLabel> fb, Layout<ZoneLabel> g) = (Zone(table["Fa"]), Zone(table["Fb"]), Zone(table["G"]));
        return Roof.Bays == 1 && Roof.Eaves == Frame.Flank
            ? new(Corner(Roof.Eaves), fb, new(highCorner, fa, g))
            : new(highCorner, fa, new(Corner(Roof.Eaves), fb, g));
    }
}
