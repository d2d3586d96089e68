namespace Ntc2018.Actions;

/// <summary>The rectangle that a model's columns and walls stand on, and the model in the axes of that rectangle.</summary>
internal sealed class PlanFit
{
    public const double DefaultTolerance = 0.25;

    private const double Largest = 10_000;

    private readonly double _tolerance;

    public PlanFit(FrameModel model, double tolerance)
    {
        _tolerance = tolerance;
        (FrameNode Start, FrameNode End)[] lines =
        [
            .. model.Members.Select(member => (member.Start, member.End)),
            .. model.Shells.SelectMany(shell => shell.Nodes.Select((node, i) => (node, shell.Nodes[(i + 1) % shell.Nodes.Count]))),
        ];
        FrameNode[] used = [.. lines.SelectMany(line => new[] { line.Start, line.End }).Distinct()];
        Box whole = Box.Around(used.Select(node => node.Point.Meters));
        Lowest = whole.Low.Z;
        Vec3[] feet = [.. lines.Select(line => Bar.Between(line.Start.Point.Meters, line.End.Point.Meters))
            .Where(bar => bar.Length > 0 && bar.Direction.IsParallelTo(Vec3.Up) && bar.Bounds.Low.Z <= Lowest + (whole.Size.Z / 3))
            .Select(bar => bar.Start.Z < bar.End.Z ? bar.Start : bar.End)];
        if (feet.Length == 0)
            throw Refusal(new("it has no upright columns or walls", "non ha pilastri né pareti verticali"));

        var turned = new Placement(feet[0] with { Z = 0 }, Turn(feet));
        Box walls = Box.Around(feet.Select(turned.PointToLocal)), all = Box.Around(used.Select(node => turned.PointToLocal(node.Point.Meters)));
        if (Math.Min(walls.Size.X, walls.Size.Y) <= Math.Max(2 * tolerance, Closeness.Rounding))
            throw Refusal(new("its columns are all in one plane", "i pilastri sono tutti in un piano"));
        if (all.Size.Norm > Largest)
            throw Refusal(new("it is over 10 km across, so check its unit of length", "si estende per oltre 10 km: controllarne l'unità di lunghezza"));
        Overhang = FindOverhang(walls, all);
        Box plan = Overhang > 0 ? walls : all;
        (Axes, Size) = (new(turned.PointToModel(plan.Low with { Z = 0 }), turned.Degrees), plan.Size);
        Nodes = [.. used.Select(node => (node.Name, Axes.PointToLocal(node.Point.Meters)))];
        Lines = [.. lines.Select(line => Bar.Between(Axes.PointToLocal(line.Start.Point.Meters), Axes.PointToLocal(line.End.Point.Meters)))
            .Where(bar => bar.Length > 0)];
        Walls = Box.Around(feet.Select(Axes.PointToLocal));
        CheckRectangle([.. feet.Select(Axes.PointToLocal)]);
    }

    /// <summary>At a corner of the plan, at level zero.</summary>
    public Placement Axes { get; }

    public Vec3 Size { get; }

    public double Lowest { get; }

    /// <summary>How far the model reaches beyond its columns all round; zero if within the tolerance.</summary>
    public double Overhang { get; }

    /// <summary>The box round the feet of the columns.</summary>
    public Box Walls { get; }

    public (string Name, Vec3 At)[] Nodes { get; }

    /// <summary>The members and the edges of the shells.</summary>
    public Bar[] Lines { get; }

    public IEnumerable<Vec3> Corners =>
        from x in new[] { Walls.Low.X, Walls.High.X } from y in new[] { Walls.Low.Y, Walls.High.Y } select new Vec3(x, y, 0);

    public static InvalidOperationException Refusal(Phrase why) => Check.BadState("no-building-fits", Phrase.Of(
        $"No rectangular building with a flat, monopitch or duopitch roof fits the model: {why}. Describe it with Building.Rectangular and WithPlacement.",
        $"Nessun edificio rettangolare con tetto piano, a una o due falde si adatta al modello: {why}. Descriverlo con Building.Rectangular e WithPlacement."));

    public static double InPlan(Vec3 a, Vec3 b) => ((a - b) with { Z = 0 }).Norm;

    public Phrase Show(Vec3 point)
    {
        Vec3 at = Axes.PointToModel(point);
        return Phrase.Of($"({Math.Round(at.X, 3)}; {Math.Round(at.Y, 3)}) m");
    }

    /// <summary>The turn, within 45° either way, of the least rectangle round some points. One that is only rounding is none.</summary>
    private static double Turn(Vec3[] points)
    {
        Uv[] hull = Hull([.. points.Select(point => new Uv(point.X - points[0].X, point.Y - points[0].Y)).Distinct().OrderBy(p => p.U).ThenBy(p => p.V)]);
        Uv side = hull.Edges().Select(edge => edge.To - edge.From).OrderByDescending(edge => edge.Norm).Take(100).Select(edge => edge.Unit())
            .DefaultIfEmpty(Uv.AlongU).OrderBy(direction => Math.Round(Width(direction) * Width(direction.Left), 6)).First();
        double degrees = Math.Atan2(side.V, side.U) * 180 / Math.PI;
        degrees -= 90 * Math.Ceiling((degrees - 45 - Limit.Tolerance) / 90);
        return Math.Abs(degrees) * Math.PI / 180 * Math.Min(Width(side), Width(side.Left)) < Closeness.Rounding / 2 ? 0 : degrees;

        double Width(Uv direction) => hull.Max(direction.Dot) - hull.Min(direction.Dot);
    }

    /// <summary>Andrew's monotone chain, on points in order of U and then V.</summary>
    private static Uv[] Hull(Uv[] sorted)
    {
        return sorted.Length < 3 ? sorted : [.. Half(sorted), .. Half(Enumerable.Reverse(sorted))];

        static IEnumerable<Uv> Half(IEnumerable<Uv> points)
        {
            List<Uv> chain = [];
            foreach (Uv point in points)
            {
                while (chain.Count > 1 && (chain[chain.Count - 1] - chain[chain.Count - 2]).Cross(point - chain[chain.Count - 2]) <= 0)
                    chain.RemoveAt(chain.Count - 1);
                chain.Add(point);
            }

            return chain.Take(chain.Count - 1);
        }
    }

    private double FindOverhang(Box walls, Box all)
    {
        double[] beyond = [walls.Low.X - all.Low.X, all.High.X - walls.High.X, walls.Low.Y - all.Low.Y, all.High.Y - walls.High.Y];
        (double least, double most) = (beyond.Min(), beyond.Max());
        return most <= _tolerance ? 0 : most - least <= _tolerance ? most : throw Refusal(Phrase.Of(
            $"it reaches {most} m beyond its columns on one side and {least} m on another, as a balcony, a canopy or an uneven overhang does",
            $"sporge dai pilastri di {most} m su un lato e di {least} m su un altro, come un balcone, una pensilina o uno sporto non uniforme"));
    }

    private void CheckRectangle(Vec3[] feet)
    {
        foreach (Vec3 corner in Corners.Where(corner => feet.All(foot => InPlan(foot, corner) > _tolerance)))
        {
            throw Refusal(Phrase.Of(
                $"its plan is no rectangle, as no column stands at the corner {Show(corner)}",
                $"la pianta non è rettangolare, poiché manca il pilastro nello spigolo {Show(corner)}"));
        }

        foreach ((Vec3 along, Vec3 across) in new (Vec3, Vec3)[] { (new(1, 0, 0), new(0, 1, 0)), (new(0, 1, 0), new(1, 0, 0)) })
        {
            Bar[] parallel =
                [.. Lines.Where(bar => Math.Abs((bar.End - bar.Start).Dot(across)) < Closeness.Parallel * Math.Abs((bar.End - bar.Start).Dot(along)))];
            CheckSide(parallel, along, across, Walls.Low.Dot(across));
            CheckSide(parallel, along, across, Walls.High.Dot(across));
        }
    }

    /// <summary>A side whose members stop and start again, while others carry on behind the gap, is the mouth of a recess.</summary>
    private void CheckSide(Bar[] parallel, Vec3 along, Vec3 across, double side)
    {
        (double, double)[] onSide = [.. parallel.Where(bar => Math.Abs(bar.Start.Dot(across) - side) <= _tolerance + Overhang).Select(Reach)];
        foreach ((double from, double to) in onSide.Length == 0 ? [] : Closeness.Uncovered(Walls.Low.Dot(along), Walls.High.Dot(along), onSide, 2 * _tolerance))
        {
            if (parallel.Select(Reach).Any(reach => reach.From <= (from + to) / 2 && (from + to) / 2 <= reach.To))
            {
                (Phrase first, Phrase last) = (Show((from * along) + (side * across)), Show((to * along) + (side * across)));
                throw Refusal(Phrase.Of($"its plan has a recess from {first} to {last}", $"la pianta ha una rientranza da {first} a {last}"));
            }
        }

        (double From, double To) Reach(Bar bar) => (bar.Bounds.Low.Dot(along), bar.Bounds.High.Dot(along));
    }
}
