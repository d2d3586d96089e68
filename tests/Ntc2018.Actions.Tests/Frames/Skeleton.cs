namespace Ntc2018.Actions.Tests;

using Point = (double X, double Y, double Z);

/// <summary>Writes a model by the coordinates of its members, in metres. Members that meet share a node.</summary>
internal sealed class Skeleton
{
    private readonly List<(string Name, Point Start, Point End)> _members = [];
    private readonly List<(string Name, Point[] Corners)> _shells = [];

    /// <summary>A roof that rises 1 m over 6 m.</summary>
    public static Angle Pitch { get; } = Angle.FromRadians(Math.Atan(1.0 / 6));

    /// <summary>The length of a rafter for each metre in plan.</summary>
    public static double Slope { get; } = Math.Sqrt(37) / 6;

    /// <summary>Five portals of 12 m at 5 m along X, with eaves at 5 m: columns "C2a", rafters "R2a", eaves beams "Ea" and a ridge beam.</summary>
    public static Skeleton Portals()
    {
        var shed = new Skeleton();
        for (int i = 0; i < 5; i++)
        {
            shed.Add($"C{i}a", (5 * i, 0, 0), (5 * i, 0, 5)).Add($"R{i}a", (5 * i, 0, 5), (5 * i, 6, 6))
                .Add($"C{i}b", (5 * i, 12, 0), (5 * i, 12, 5)).Add($"R{i}b", (5 * i, 12, 5), (5 * i, 6, 6));
        }

        return shed.Add("Ea", (0, 0, 5), (20, 0, 5)).Add("Eb", (0, 12, 5), (20, 12, 5)).Add("Ridge", (0, 6, 6), (20, 6, 6));
    }

    /// <summary>The portals with purlins every 2 m in plan, a bay long: "P4-1" is at y = 4 m in the second bay.</summary>
    public static Skeleton Purlined()
    {
        Skeleton shed = Portals();
        foreach ((int y, int bay) in from y in new[] { 2, 4, 8, 10 } from bay in Enumerable.Range(0, 4) select (y, bay))
            shed.Add($"P{y}-{bay}", (5 * bay, y, 6 - (Math.Abs(y - 6) / 6.0)), (5 * (bay + 1), y, 6 - (Math.Abs(y - 6) / 6.0)));
        return shed;
    }

    /// <summary>A grid of columns with beams "X1-2@3" (from line 1 along X, on line 2 of Y, at 3 m) and "Y1-2@3" at each level.</summary>
    public static Skeleton Grid(double[] xs, double[] ys, params double[] levels)
    {
        var grid = new Skeleton();
        foreach ((int i, int j, int k) in from k in Enumerable.Range(0, levels.Length)
                                          from i in Enumerable.Range(0, xs.Length)
                                          from j in Enumerable.Range(0, ys.Length)
                                          select (i, j, k))
        {
            (Point top, string name) = ((xs[i], ys[j], levels[k]), FormattableString.Invariant($"{i}-{j}@{levels[k]}"));
            grid.Add("C" + name, top with { Z = k == 0 ? 0 : levels[k - 1] }, top);
            if (i + 1 < xs.Length)
                grid.Add("X" + name, top, top with { X = xs[i + 1] });
            if (j + 1 < ys.Length)
                grid.Add("Y" + name, top, top with { Y = ys[j + 1] });
        }

        return grid;
    }

    public static ModelPoint At(Point point) => ModelPoint.FromMeters(point.X, point.Y, point.Z);

    public Skeleton Add(string name, Point start, Point end)
    {
        _members.Add((name, start, end));
        return this;
    }

    public Skeleton Shell(string name, params Point[] corners)
    {
        _shells.Add((name, corners));
        return this;
    }

    public Skeleton Without(Func<string, bool> names)
    {
        _members.RemoveAll(member => names(member.Name));
        return this;
    }

    /// <summary>Each member in two parts, "B/1" and "B/2", cut at random.</summary>
    public Skeleton Split(Random random)
    {
        var parts = new Skeleton();
        foreach ((string name, Point a, Point b) in _members)
        {
            double t = 0.1 + (0.8 * random.NextDouble());
            Point cut = (a.X + (t * (b.X - a.X)), a.Y + (t * (b.Y - a.Y)), a.Z + (t * (b.Z - a.Z)));
            parts.Add(name + "/1", a, cut).Add(name + "/2", cut, b);
        }

        return parts;
    }

    /// <summary>The model, with each node moved if asked.</summary>
    public FrameModel Model(Func<Point, Point>? move = null)
    {
        Dictionary<Point, string> names = [];
        (string, string, string)[] members = [.. _members.Select(member => (member.Name, Name(member.Start), Name(member.End)))];
        (string, IReadOnlyList<string>)[] shells = [.. _shells.Select(shell => (shell.Name, (IReadOnlyList<string>)[.. shell.Corners.Select(Name)]))];
        return FrameModel.Of(names.Select(node => (node.Value, At(move?.Invoke(node.Key) ?? node.Key))), members, shells);

        string Name(Point point) => names.TryGetValue(point, out string? name) ? name : names[point] = $"N{names.Count + 1}";
    }
}
