namespace Ntc2018.Actions.Sites;

/// <summary>A cell of the grid (maglia elementare): four nodes in order round it. It is small enough to be plane in degrees.</summary>
internal sealed class GridCell
{
    /// <summary>Node IDs run in rows of this length.</summary>
    private const int RowLength = 222;

    /// <summary>The Ministry's cells span less than a third of this, in degrees.</summary>
    private const double GreatestSpan = 0.3;

    private readonly double _orientation;

    private GridCell(GridNode[] corners)
    {
        Corners = corners;
        _orientation = Math.Sign(Side(0, corners[2].Point));
        (South, North, West, East) = (90, -90, 180, -180);
        bool isConvex = true;
        for (int i = 0; i < corners.Length; i++)
        {
            GeoPoint point = corners[i].Point;
            (South, North) = (Math.Min(South, point.Latitude), Math.Max(North, point.Latitude));
            (West, East) = (Math.Min(West, point.Longitude), Math.Max(East, point.Longitude));
            isConvex &= Limit.Above(_orientation * Side(i, corners[(i + 2) % 4].Point), 0);
        }

        if (!isConvex || Limit.Above(Math.Max(North - South, East - West), GreatestSpan))
        {
            string ids = string.Join(", ", corners.Select(c => c.Id)), lines = string.Join(", ", corners.Select(c => c.Line));
            throw GridReader.Damaged(corners[0].Line, "LON or LAT",
                $"nodes {ids} do not form a cell. Check the ID and the coordinates on lines {lines}");
        }
    }

    public GridNode[] Corners { get; }

    public double South { get; }

    public double North { get; }

    public double West { get; }

    public double East { get; }

    /// <summary>The cell that starts at a node, or null if one of its corners is not in the grid.</summary>
    public static GridCell? From(GridNode node, Dictionary<int, GridNode> nodes) =>
        nodes.TryGetValue(node.Id + 1, out GridNode? next)
        && nodes.TryGetValue(node.Id + RowLength + 1, out GridNode? opposite)
        && nodes.TryGetValue(node.Id + RowLength, out GridNode? below)
            ? new([node, next, opposite, below])
            : null;

    /// <summary>Whether a point is inside the cell or on its edge.</summary>
    public bool Contains(GeoPoint point) => Within(0, point) && Within(1, point) && Within(2, point) && Within(3, point);

    private bool Within(int edge, GeoPoint point) => Limit.AtLeast(_orientation * Side(edge, point), 0);

    // The cross product, whose sign tells on which side of an edge the point lies.
    private double Side(int edge, GeoPoint point)
    {
        GeoPoint from = Corners[edge].Point, to = Corners[(edge + 1) % 4].Point;
        return ((to.Longitude - from.Longitude) * (point.Latitude - from.Latitude)) - ((to.Latitude - from.Latitude) * (point.Longitude - from.Longitude));
    }
}
