namespace Ntc2018.Actions.Sites;

/// <summary>Finds the node or the cell at a point without a scan: both are filed under the squares of 0.1° that they touch.</summary>
internal sealed class GridIndex
{
    /// <summary>The box round Italy, in degrees, that holds every node.</summary>
    public const double South = 35, North = 48, West = 6, East = 19;

    private const int SquaresPerDegree = 10;

    private readonly ILookup<int, GridNode> _nodes;
    private readonly ILookup<int, GridCell> _cells;

    public GridIndex(Dictionary<int, GridNode> nodes)
    {
        _nodes = nodes.Values.ToLookup(node => Square(node.Point));
        _cells = GridCell.All(nodes).SelectMany(Squares, (cell, square) => (Cell: cell, Square: square)).ToLookup(entry => entry.Square, entry => entry.Cell);
    }

    public GridNode? NodeAt(GeoPoint point) =>
        _nodes[Square(point)].FirstOrDefault(node => Limit.On(node.Point.Latitude, point.Latitude) && Limit.On(node.Point.Longitude,
            point.Longitude));

    public GridCell? CellAt(GeoPoint point) => _cells[Square(point)].FirstOrDefault(cell => cell.Contains(point));

    private static IEnumerable<int> Squares(GridCell cell)
    {
        for (int row = Step(cell.South); row <= Step(cell.North); row++)
        {
            for (int column = Step(cell.West); column <= Step(cell.East); column++)
                yield return Square(row, column);
        }
    }

    private static int Square(GeoPoint point) => Square(Step(point.Latitude), Step(point.Longitude));

    private static int Square(int row, int column) => (row * 360 * SquaresPerDegree) + column;

    private static int Step(double degrees) => (int)Math.Floor(degrees * SquaresPerDegree);
}
