namespace Ntc2018.Actions.Sites;

/// <summary>A node of the reference grid, and the line of the file that gave it.</summary>
internal sealed record GridNode(int Id, GeoPoint Point, HazardCurve Curve, int Line);
