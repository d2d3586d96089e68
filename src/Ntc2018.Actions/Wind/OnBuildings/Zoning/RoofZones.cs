namespace Ntc2018.Actions;

/// <summary>The 2018 zones of one form of roof under one wind direction.</summary>
/// <param name="frame">The building as the wind meets it.</param>
/// <param name="loadedArea">Null for the global zones.</param>
internal abstract class RoofZones(WindFrame frame, Area? loadedArea)
{
    /// <summary>The coefficients in use; at least one set.</summary>
    public abstract IReadOnlyList<ZoneCoefficients> Tables { get; }

    protected WindFrame Frame => frame;

    protected RoofForm Roof => frame.Building.Roof.Form;

    protected bool IsLocal => loadedArea is not null;

    protected double E => frame.E;

    public static RoofZones For(WindFrame frame, Area? loadedArea) => frame.Building.Roof.Form switch
    {
        { Shape: RoofShape.Vault } when frame.CrossesRidge && VaultZones.IsCurved(frame.Building) => new VaultZones(frame),
        var roof when PressureCoefficients.IsFlat(roof.Degrees) => new FlatRoofZones(frame, loadedArea),
        { Shape: RoofShape.Hipped } => new HippedZones(frame, loadedArea),
        _ when !frame.CrossesRidge => new AlongRidgeZones(frame, loadedArea),
        _ => new AcrossRidgeZones(frame, loadedArea),
    };

    public abstract Layout<ZoneLabel> Of(BuildingFace face);

    protected Layout<ZoneLabel> Zone(ZoneCoefficient coefficient, int group = 0) => new(new ZoneLabel(coefficient, frame.H, group));

    /// <summary>The layout of a flat roof: "A" and "B", or the edge strip, "H" and "I" of Fig. C3.3.6.</summary>
    protected Layout<ZoneLabel> Strips(ZoneCoefficients table, Layout<ZoneLabel>? edge = null) => IsLocal
        ? new(frame.UpTo(E / 10), edge ?? EdgeStrip(table), new(frame.UpTo(E / 2), Zone(table["H"]), Zone(table["I"])))
        : new(frame.UpTo(E / 2), Zone(table["A"]), Zone(table["B"]));

    /// <summary>"F" at the two corners and "G" between them.</summary>
    protected Layout<ZoneLabel> EdgeStrip(ZoneCoefficients table) =>
        new(Corner(frame.Flank), Zone(table["F"]), new(Corner(frame.Flank.Opposite()), Zone(table["F"]), Zone(table["G"])));

    protected HalfSpace Corner(BuildingSide side) => frame.Building.Solid.Near(side, E / 4);
}
