using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The shape of a building in its own axes, in metres: the walls stand on a plan from the origin to (Length, Width).</summary>
internal sealed class BuildingSolid
{
    private readonly RoofPlane[] _planes;

    // Where each strip of a folded roof but the last ends, across the ridges.
    private readonly double[] _folds = [];

    // A ridge roof is the lowest of its planes at each point, a valley roof the highest.
    private readonly double _sense;

    public BuildingSolid(double length, double width, double eaves, RoofForm roof)
    {
        (Length, Width, Eaves, Roof, Parapet) = (length, width, eaves, roof, roof.Parapet ?? 0);
        Profile = RoofProfile.Of(roof, DepthFrom(roof.Left));
        _sense = roof.Degrees < 0 ? -1 : 1;
        if (roof.IsFolded)
        {
            int[] strips = [.. Enumerable.Range(0, Profile.Length - 1).Where(i => Profile[i + 1].At > Profile[i].At)];
            Slopes = [.. strips.Select(i => Strip(Profile[i], Profile[i + 1]))];
            _folds = [.. strips.Skip(1).Select(i => Profile[i].At)];
        }
        else
        {
            Slopes = [.. Pitches().Select(slope => new RoofSlope(slope.Side, slope.Degrees, Plane(slope.Side ?? BuildingSide.MinusX, slope.Degrees)))];
        }

        _planes = [.. Slopes.Select(slope => slope.Plane)];
    }

    public double Length { get; }

    public double Width { get; }

    public double Eaves { get; }

    public RoofForm Roof { get; }

    public double Parapet { get; }

    public Vec3 Centre => new(Length / 2, Width / 2, 0);

    /// <summary>The eaves, or the bottom of a valley. An overhang does not count.</summary>
    public double LowestRoofLevel => Math.Min(Eaves, RoofLevel(Centre, out _));

    /// <summary>The top of the two gable walls: see <see cref="RoofProfile"/>.</summary>
    public (double At, double Rise)[] Profile { get; }

    /// <summary>The direction in which <see cref="Profile"/> runs.</summary>
    public Vec3 Across => -Roof.Left.Normal();

    /// <summary>The roof faces, in their order.</summary>
    public RoofSlope[] Slopes { get; }

    /// <summary>The planes of the roof faces, in their order.</summary>
    public ReadOnlySpan<RoofPlane> Planes => _planes;

    /// <summary>The size of the plan at right angles to a side.</summary>
    public double DepthFrom(BuildingSide side) => side.FacesX() ? Length : Width;

    /// <summary>The length of a side.</summary>
    public double Along(BuildingSide side) => side.FacesX() ? Width : Length;

    /// <summary>The middle of a side, on the ground.</summary>
    public Vec3 Middle(BuildingSide side) => Centre + (DepthFrom(side) / 2 * side.Normal());

    /// <summary>The points no farther in plan from a side than a distance, and all those beyond that side.</summary>
    public HalfSpace Near(BuildingSide side, double distance) => new(-side.Normal(), distance - side.Normal().Dot(Middle(side)));

    /// <summary>The level of the roof over a point of the plan, and which of the roof faces is there.</summary>
    public double RoofLevel(Vec3 point, out int slope)
    {
        if (!Roof.IsFolded)
            return PlaneLevel(point, out slope);
        int found = Array.BinarySearch(_folds, Across.Dot(point));
        slope = found < 0 ? ~found : found;
        return Eaves + _planes[slope].Rise(point);
    }

    /// <summary><see cref="RoofLevel"/> of a roof that is not folded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PlaneLevel(Vec3 point, out int slope)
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

    /// <summary>The lines in plan that part a roof face from the others.</summary>
    public IEnumerable<HalfSpace> Borders(int slope)
    {
        if (!Roof.IsFolded)
            return _planes.Where((_, i) => i != slope).Select(other => Border(_planes[slope], other));
        return [.. _folds.Skip(slope - 1).Take(Math.Min(slope, 1)).Select(at => new HalfSpace(-Across, -at)),
            .. _folds.Skip(slope).Take(1).Select(at => new HalfSpace(Across, at))];
    }

    private HalfSpace Border(RoofPlane plane, RoofPlane other)
    {
        Vec3 gap = _sense * new Vec3(plane.SlopeX - other.SlopeX, plane.SlopeY - other.SlopeY, 0);
        return new(gap.Unit(), _sense * (other.AtOrigin - plane.AtOrigin) / gap.Norm);
    }

    // The side that each slope starts from, and its pitch. A level roof is one slope with no side.
    private (BuildingSide? Side, double Degrees)[] Pitches() => Roof.Shape switch
    {
        _ when Limit.On(Roof.Degrees, 0) => [(null, 0)],
        RoofShape.MonoPitch => [(Roof.Eaves, Roof.Degrees)],
        RoofShape.DuoPitch => [(Roof.Eaves.Opposite(), Roof.RightDegrees ?? Roof.Degrees), (Roof.Eaves, Roof.Degrees)],
        _ => [.. Sides.All.Select(side => ((BuildingSide?)side, side.FacesX() == Limit.AtLeast(Length, Width) ? Roof.EndDegrees!.Value : Roof.Degrees))],
    };

    private RoofPlane Plane(BuildingSide side, double degrees) => RoofPlane.Through(Middle(side), -RoofProfile.Tangent(degrees) * side.Normal());

    private RoofSlope Strip((double At, double Rise) from, (double At, double Rise) to)
    {
        double slope = (to.Rise - from.Rise) / (to.At - from.At);
        return new(
            slope > 0 ? Roof.Left : Roof.Left.Opposite(),
            Roof.Shape == RoofShape.Vault ? Math.Atan(Math.Abs(slope)) * 180 / Math.PI : Roof.Degrees,
            RoofPlane.Through((from.At * Across) + (from.Rise * Vec3.Up), slope * Across));
    }

    /// <summary>A roof face: the side along its eaves, its pitch and its plane.</summary>
    public sealed record RoofSlope(BuildingSide? Side, double Degrees, RoofPlane Plane);

    /// <summary>The plane of a roof face, as its rise above the eaves.</summary>
    public readonly record struct RoofPlane(double SlopeX, double SlopeY, double AtOrigin, Vec3 Normal)
    {
        public static RoofPlane Through(Vec3 point, Vec3 gradient) => new(gradient.X, gradient.Y, point.Z - gradient.Dot(point), (Vec3.Up - gradient).Unit());

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Rise(Vec3 point) => AtOrigin + (SlopeX * point.X) + (SlopeY * point.Y);
    }
}
