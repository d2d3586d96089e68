namespace Ntc2018.Actions;

/// <summary>A planar piece of a building's envelope, in model coordinates.</summary>
[TypeFormatterSource]
public sealed class ModelPolygon
{
    private readonly Placement _placement;

    internal ModelPolygon(Outline local, Placement placement) => (Local, _placement) = (local, placement);

    /// <summary>The corners, anticlockwise seen from outside. The first is not repeated.</summary>
    public IReadOnlyList<ModelPoint> Vertices => field ??= Local.Vertices.Select(v => new ModelPoint(_placement.PointToModel(v))).Freeze();

    /// <summary>The outward normal.</summary>
    public ModelDirection Normal => new(_placement.VectorToModel(Local.Normal));

    /// <summary>The true area, measured on the slope.</summary>
    public Area Area => Area.FromSquareMeters(Local.Area);

    /// <summary>The centre of the area (baricentro).</summary>
    public ModelPoint Centroid => new(_placement.PointToModel(Local.Centroid));

    internal Outline Local { get; }

    /// <summary>The area and the centroid.</summary>
    public override string ToString() => $"{Measure.SquareMeters.Show(Local.Area)} at {Centroid}";
}
