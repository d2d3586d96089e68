namespace Ntc2018.Actions;

/// <summary>Where a building stands against another, in the first one's axes.</summary>
/// <param name="Own">The first building.</param>
/// <param name="Other">The second.</param>
/// <param name="Side">The wall of the first that faces the second.</param>
/// <param name="From">Where the shared stretch starts, along X or Y.</param>
/// <param name="To">Where it ends.</param>
internal sealed record Contact(Building Own, Building Other, BuildingSide Side, double From, double To)
{
    /// <summary>Walls this close touch, and plans that overlap by no more are only drawn roughly.</summary>
    public const double Touching = 0.05;

    /// <summary>The wall of the second building that faces the first.</summary>
    public BuildingSide OtherSide => SideFacing(Move.VectorToLocal(-Side.Normal()));

    /// <summary>All that is beyond the first building's wall. Its excess is the distance into that building.</summary>
    public HalfSpace Wall => Own.Solid.Near(Side, 0);

    /// <summary>The strip of the plan in front of the shared stretch.</summary>
    public HalfSpace[] Strip => [new(-Along, -From), new(Along, To)];

    private Placement Move => Other.Placement.Within(Own.Placement);

    private Vec3 Along => Side.FacesX() ? new(0, 1, 0) : new(1, 0, 0);

    /// <summary>The contact, if two walls face each other across at most a gap.</summary>
    public static Contact? Between(Building own, Building other, double gap)
    {
        Box plan = Plan(other, own.Placement);
        foreach (BuildingSide side in Sides.All)
        {
            double distance = -Math.Max(own.Solid.Near(side, 0).Excess(plan.Low), own.Solid.Near(side, 0).Excess(plan.High));
            (double from, double to) = side.FacesX() ? (plan.Low.Y, plan.High.Y) : (plan.Low.X, plan.High.X);
            (from, to) = (Math.Max(from, 0), Math.Min(to, own.Solid.Along(side)));
            if (Limit.AtLeast(distance, -Touching) && Limit.AtMost(distance, gap) && Limit.Above(to - from, Touching))
                return new(own, other, side, from, to);
        }

        return null;
    }

    /// <summary>The plan of a building within its walls, in other axes that are square to its own.</summary>
    public static Box Plan(Building building, Placement axes) =>
        Box.Around(new Vec3[] { default, new(building.Solid.Length, building.Solid.Width, 0) }.Select(building.Placement.Within(axes).PointToModel));

    public static BuildingSide SideFacing(Vec3 direction) => Sides.All.OrderByDescending(side => side.Normal().Dot(direction)).First();

    /// <summary>Refuses two buildings that are not square to each other, are on different ground, or overlap.</summary>
    public static void CheckApart(Building first, Building second, Phrase which, string name)
    {
        Placement move = second.Placement.Within(first.Placement);
        if (Math.Abs(Math.IEEERemainder(move.Degrees, 90)) > 1e-6)
        {
            throw Check.Invalid("blocks-not-square", name, Phrase.Of(
                $"{which} are turned by {move.Degrees}° to each other. Their walls must be parallel or at right angles.",
                $"{which} sono ruotati di {move.Degrees}° tra loro. Le pareti devono essere parallele o ortogonali."));
        }

        if (Math.Abs(move.Origin.Z) > 1e-6)
        {
            throw Check.Invalid("blocks-on-different-ground", name, Phrase.Of(
                $"{which} stand at levels {Math.Abs(move.Origin.Z)} m apart. Give each block from the same ground to its own roof.",
                $"{which} poggiano a quote che differiscono di {Math.Abs(move.Origin.Z)} m. Descrivere ogni corpo dallo stesso suolo alla propria copertura."));
        }

        Box plan = Plan(second, first.Placement);
        double alongX = Math.Min(plan.High.X, first.Solid.Length) - Math.Max(plan.Low.X, 0),
            alongY = Math.Min(plan.High.Y, first.Solid.Width) - Math.Max(plan.Low.Y, 0);
        if (Limit.Above(Math.Min(alongX, alongY), Touching))
        {
            throw Check.Invalid("blocks-overlap", name, Phrase.Of(
                $"{which} overlap by {alongX} m × {alongY} m. Place them side by side with WithPlacement.",
                $"{which} si sovrappongono per {alongX} m × {alongY} m. Affiancarli con WithPlacement."));
        }
    }

    /// <summary>The least and the greatest height of the second building's roof above the first one's, along the shared stretch.</summary>
    public (double Least, double Greatest) Step()
    {
        const double Beside = 1e-6;
        IEnumerable<Vec3> corners = Corners(Own).Concat(Corners(Other).Select(Move.PointToModel));
        double[] steps =
        [
            .. from station in corners.Select(Along.Dot).Where(s => s > From && s < To).Concat([From, To])
               from near in new[] { station - Beside, station + Beside }
               let point = Own.Solid.Middle(Side) + ((Limit.Clamp(near, From, To) - Along.Dot(Own.Solid.Centre)) * Along)
               select Math.Round(LevelNear(Other, Move.PointToLocal(point)) - LevelNear(Own, point), 4),
        ];
        return (steps.Min(), steps.Max());

        static IEnumerable<Vec3> Corners(Building building) => building.Faces.SelectMany(face => face.Local.Vertices);

        static double LevelNear(Building building, Vec3 point) => building.Solid.RoofLevel(
            new(Limit.Clamp(point.X, Beside, building.Solid.Length - Beside), Limit.Clamp(point.Y, Beside, building.Solid.Width - Beside), 0), out _);
    }
}
