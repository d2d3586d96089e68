namespace Ntc2018.Actions;

/// <summary>A building as one wind direction meets it. Sizes are in metres.</summary>
internal sealed class WindFrame(Building building, WindDirection direction)
{
    public static IEnumerable<WindDirection> Directions => Sides.All.Select(side => (WindDirection)side);

    public Building Building => building;

    public WindDirection Direction => direction;

    /// <summary>The two enums list the axes in the same order.</summary>
    public BuildingSide Leeward => (BuildingSide)direction;

    public BuildingSide Windward => Leeward.Opposite();

    /// <summary>One of the two sides parallel to the wind.</summary>
    public BuildingSide Flank => Leeward.FacesX() ? BuildingSide.MinusY : BuildingSide.MinusX;

    public Vec3 Downwind => Leeward.Normal();

    public double B => building.Solid.Along(Windward);

    public double D => building.Solid.DepthFrom(Windward);

    public double H => building.Top;

    public double E => Math.Min(B, 2 * H);

    /// <summary>The points up to a distance behind the windward wall.</summary>
    public HalfSpace UpTo(double x) => building.Solid.Near(Windward, x);

    /// <summary>"Windward", "Leeward" or "Side".</summary>
    public string Role(BuildingSide? side) => side == Windward ? ZoneCoefficient.Windward : side == Leeward ? ZoneCoefficient.Leeward : ZoneCoefficient.Side;
}
