namespace Ntc2018.Actions.Sites;

/// <summary>
/// A cell of the grid (maglia elementare): four corners in order round it. It is small enough to be plane in degrees.
/// Along coasts and borders one corner may have no node, and is then where the other three put it.
/// </summary>
internal sealed class GridCell
{
    /// <summary>Node IDs run in rows of this length.</summary>
    private const int RowLength = 222;

    /// <summary>The Ministry's cells span less than a third of this, in degrees.</summary>
    private const double GreatestSpan = 0.3;

    /// <summary>The IDs of the corners, less that of the first.</summary>
    private static readonly int[] Offsets = [0, 1, RowLength + 1, RowLength];

    private readonly GeoPoint[] _corners;
    private readonly double _orientation;
    private readonly bool _isPlausible = true;

    private GridCell(GridNode[] nodes, GeoPoint[] corners)
    {
        (Nodes, _corners) = (nodes, corners);
        _orientation = Math.Sign(Side(0, corners[2]));
        (South, North, West, East) = (90, -90, 180, -180);
        for (int i = 0; i < corners.Length; i++)
        {
            (South, North) = (Math.Min(South, corners[i].Latitude), Math.Max(North, corners[i].Latitude));
            (West, East) = (Math.Min(West, corners[i].Longitude), Math.Max(East, corners[i].Longitude));
            _isPlausible &= Limit.Above(_orientation * Side(i, corners[(i + 2) % 4]), 0);
        }

        _isPlausible &= Limit.AtMost(Math.Max(North - South, East - West), GreatestSpan);
    }

    /// <summary>The four nodes at the corners, or three.</summary>
    public GridNode[] Nodes { get; }

    public bool IsComplete => Nodes.Length == Offsets.Length;

    public double South { get; }

    public double North { get; }

    public double West { get; }

    public double East { get; }

    /// <summary>The cells with at least three nodes. Complete ones come first and then the ID decides, however the file is sorted.</summary>
    public static IEnumerable<GridCell> All(Dictionary<int, GridNode> nodes)
    {
        // A cell that lacks its first node has the second.
        IEnumerable<int> firsts = nodes.Keys.Concat(nodes.Keys.Select(id => id - 1).Where(id => !nodes.ContainsKey(id))).OrderBy(id => id);
        return firsts.Select(id => From(id, nodes)).OfType<GridCell>().OrderByDescending(cell => cell.IsComplete);
    }

    /// <summary>Whether a point is inside the cell or on its edge.</summary>
    public bool Contains(GeoPoint point) => Within(0, point) && Within(1, point) && Within(2, point) && Within(3, point);

    private static GridCell? From(int first, Dictionary<int, GridNode> grid)
    {
        GridNode?[] corners = Array.ConvertAll(Offsets, offset => grid.TryGetValue(first + offset, out GridNode? node) ? node : null);
        GridNode[] nodes = Array.FindAll(corners, node => node is not null)!;
        if (nodes.Length < Offsets.Length - 1)
            return null;
        var cell = new GridCell(nodes, [.. corners.Select((node, i) => node?.Point ?? Missing(i))]);
        return cell._isPlausible ? cell : cell.IsComplete ? throw NoCell(nodes) : null;

        GeoPoint Missing(int i)
        {
            GeoPoint next = corners[(i + 1) % 4]!.Point, opposite = corners[(i + 2) % 4]!.Point, previous = corners[(i + 3) % 4]!.Point;
            return new(latitude: next.Latitude + previous.Latitude - opposite.Latitude, longitude: next.Longitude + previous.Longitude - opposite.Longitude);
        }
    }

    private static InvalidDataException NoCell(GridNode[] nodes)
    {
        string ids = string.Join(", ", nodes.Select(node => node.Id)), lines = string.Join(", ", nodes.Select(node => node.Line));
        return GridReader.Damaged("grid-not-a-cell", nodes[0].Line, new Phrase("LON or LAT", "LON o LAT"), Phrase.Of(
            $"nodes {ids} do not form a cell. Check the ID and the coordinates on lines {lines}",
            $"i nodi {ids} non formano una maglia. Controllare ID e coordinate alle righe {lines}"));
    }

    private bool Within(int edge, GeoPoint point) => Limit.AtLeast(_orientation * Side(edge, point), 0);

    // The cross product, whose sign tells on which side of an edge the point lies.
    private double Side(int edge, GeoPoint point)
    {
        GeoPoint from = _corners[edge], to = _corners[(edge + 1) % 4];
        return ((to.Longitude - from.Longitude) * (point.Latitude - from.Latitude)) - ((to.Latitude - from.Latitude) * (point.Longitude - from.Longitude));
    }
}
