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

    /// <summary>h/d as the tables take it: at most 5.</summary>
    public double Slenderness => Math.Min(H / D, PressureCoefficients.MostSlender);

    public bool IsTower => Limit.Above(H / D, PressureCoefficients.MostSlender);

    public bool CrossesRidge => building.Roof.Form.Eaves.FacesX() == Windward.FacesX();

    public bool CrossesBays => CrossesRidge && building.Roof.Bays > 1;

    /// <summary>The bay of a face, counted from windward from 1, with the wind across the ridges.</summary>
    public int BayOf(BuildingFace face) => face.Number == 0 ? 1 : Windward == building.Roof.Form.Left ? face.Number : building.Roof.Bays + 1 - face.Number;

    /// <summary>The points up to a distance behind the windward wall.</summary>
    public HalfSpace UpTo(double x) => building.Solid.Near(Windward, x);

    /// <summary>"Windward", "Leeward" or "Side".</summary>
    public string Role(BuildingSide? side) => side == Windward ? ZoneCoefficient.Windward : side == Leeward ? ZoneCoefficient.Leeward : ZoneCoefficient.Side;
}
