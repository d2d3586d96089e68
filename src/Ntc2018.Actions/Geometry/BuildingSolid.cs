using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The shape of a building in its own axes, in metres: the plan runs from the origin to (Length, Width).</summary>
internal sealed class BuildingSolid
{
    private readonly (BuildingSide? Side, double Degrees)[] _slopes;
    private readonly RoofPlane[] _planes;

    // A ridge roof is the lowest of its planes at each point, a valley roof the highest.
    private readonly double _sense;

    public BuildingSolid(double length, double width, double eaves, Roof roof)
    {
        (Length, Width, Eaves, Parapet) = (length, width, eaves, roof.ParapetMeters ?? 0);
        _slopes = roof.Slopes(length, width);
        _planes = [.. _slopes.Select(slope => Plane(slope.Side ?? BuildingSide.MinusX, slope.Degrees))];
        _sense = roof.Degrees < 0 ? -1 : 1;
    }

    public double Length { get; }

    public double Width { get; }

    public double Eaves { get; }

    public double Parapet { get; }

    public Vec3 Centre => new(Length / 2, Width / 2, 0);

    /// <summary>The eaves, or the bottom of a valley.</summary>
    public double LowestRoofLevel => Math.Min(Eaves, RoofLevel(Centre, out _));

    /// <summary>The planes of the roof faces, in their order.</summary>
    public ReadOnlySpan<RoofPlane> Planes => _planes;

    /// <summary>The size of the plan at right angles to a side.</summary>
    public double DepthFrom(BuildingSide side) => side.FacesX() ? Length : Width;

    /// <summary>The length of a side.</summary>
    public double Along(BuildingSide side) => side.FacesX() ? Width : Length;

    /// <summary>The points no farther in plan from a side than a distance.</summary>
    public HalfSpace Near(BuildingSide side, double distance) => new(-side.Normal(), distance - side.Normal().Dot(Middle(side)));

    /// <summary>The level of the roof over a point of the plan, and which of the roof faces is there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RoofLevel(Vec3 point, out int slope)
    {
        RoofPlane[] planes = _planes;
        double rise = planes[0].Rise(point);
        slope = 0;
        for (int i = 1; i < planes.Length; i++)
        {
            double other = planes[i].Rise(point);
            if (_sense * other < _sense * rise)
                (rise, slope) = (other, i);
        }

        return Eaves + rise;
    }

    /// <summary>The four walls in the order of <see cref="BuildingSide"/>, the roof faces, then any four parapets.</summary>
    public IEnumerable<(BuildingFaceKind Kind, BuildingSide? Side, double Pitch, Outline Outline)> Faces()
    {
        foreach (BuildingSide side in Sides.All)
            yield return (BuildingFaceKind.Wall, side, 90, Wall(side));
        for (int i = 0; i < _slopes.Length; i++)
            yield return (BuildingFaceKind.Roof, _slopes[i].Side, _slopes[i].Degrees, Slope(_planes[i]));
        foreach (BuildingSide side in Sides.All.Where(_ => Parapet > 0))
        {
            (Vec3 left, Vec3 right) = Ends(side);
            Vec3 foot = Eaves * Vec3.Up, top = (Eaves + Parapet) * Vec3.Up;
            yield return (BuildingFaceKind.Parapet, side, 90, new(side.Normal(), left + foot, right + foot, right + top, left + top));
        }
    }

    private Vec3 Middle(BuildingSide side) => Centre + (DepthFrom(side) / 2 * side.Normal());

    private (Vec3 Left, Vec3 Right) Ends(BuildingSide side)
    {
        Vec3 half = Along(side) / 2 * Vec3.Up.Cross(side.Normal());
        return (Middle(side) - half, Middle(side) + half);
    }

    private Vec3 OnRoof(Vec3 point) => point with { Z = RoofLevel(point, out _) };

    private RoofPlane Plane(BuildingSide side, double degrees)
    {
        Vec3 gradient = -Math.Tan(degrees * Math.PI / 180) * side.Normal();
        return new(gradient.X, gradient.Y, -gradient.Dot(Middle(side)), (Vec3.Up - gradient).Unit());
    }

    private Outline Wall(BuildingSide side)
    {
        (Vec3 left, Vec3 right) = Ends(side);
        Vec3 topLeft = OnRoof(left), topRight = OnRoof(right), apex = OnRoof(Middle(side));
        return Limit.On(apex.Z, (topLeft.Z + topRight.Z) / 2)
            ? new(side.Normal(), left, right, topRight, topLeft)
            : new(side.Normal(), left, right, topRight, apex, topLeft);
    }

    private Outline Slope(RoofPlane plane)
    {
        var plan = new Outline(Vec3.Up, new(0, 0, 0), new(Length, 0, 0), new(Length, Width, 0), new(0, Width, 0));
        foreach (RoofPlane other in _planes.Where(other => other != plane))
        {
            Vec3 gap = _sense * new Vec3(plane.SlopeX - other.SlopeX, plane.SlopeY - other.SlopeY, 0);
            plan = plan.Split(new(gap.Unit(), _sense * (other.AtOrigin - plane.AtOrigin) / gap.Norm)).Inside!;
        }

        return new(plane.Normal, [.. plan.Vertices.Select(OnRoof)]);
    }

    /// <summary>The plane of a roof face, as its rise above the eaves.</summary>
    public readonly record struct RoofPlane(double SlopeX, double SlopeY, double AtOrigin, Vec3 Normal)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Rise(Vec3 point) => AtOrigin + (SlopeX * point.X) + (SlopeY * point.Y);
    }
}
