namespace Ntc2018.Actions;

/// <summary>A load at a place: a <see cref="LoadPatch"/>, a <see cref="LoadLine"/> or a <see cref="LoadPoint"/>.</summary>
[TypeFormatterSource]
public abstract class AppliedLoad
{
    private protected AppliedLoad(LoadedSurface? surface, Placement placement) => (Surface, Placement) = (surface, placement);

    /// <summary>The surface that carries the load. Every patch of a load case has one; a line or a point may have none.</summary>
    public LoadedSurface? Surface { get; private set; }

    /// <summary>The whole force, in model axes.</summary>
    public ModelVector<Force> Total => new(Placement.VectorToModel(Newtons), newtons => Force.FromNewtons(newtons));

    /// <summary>Where the axes of the internal members lie in the model.</summary>
    internal Placement Placement { get; private set; }

    /// <summary>Whether the caller gave the load, in which case its inertia acts where it stands.</summary>
    internal bool IsGiven { get; private set; }

    internal Vec3 Newtons => Lump().Aggregate(default(Vec3), (sum, part) => sum + part.Force);

    /// <summary>The centre of the polygon or of the line, or the point.</summary>
    internal abstract Vec3 Middle { get; }

    /// <summary>Point forces with exactly the resultant and the moment of the load.</summary>
    internal abstract IEnumerable<(Vec3 Force, Vec3 At)> Lump();

    internal abstract AppliedLoad Scaled(double factor);

    /// <summary>The load with each of its vectors changed by a linear map.</summary>
    internal abstract AppliedLoad Mapped(Func<Vec3, Vec3> map);

    /// <summary>The same load in the axes of another structure, on one of its surfaces or on none.</summary>
    internal AppliedLoad In(Placement axes, LoadedSurface? surface)
    {
        AppliedLoad moved = Moved(Placement.Within(axes));
        (moved.Placement, moved.Surface) = (axes, surface);
        return moved;
    }

    /// <summary>The same load, marked as the caller's.</summary>
    internal AppliedLoad Given()
    {
        var copy = (AppliedLoad)MemberwiseClone();
        copy.IsGiven = true;
        return copy;
    }

    private protected abstract AppliedLoad Moved(Placement move);

    /// <summary>A copy to change before anyone else sees it.</summary>
    private protected T Copy<T>()
        where T : AppliedLoad => (T)MemberwiseClone();

    private protected static Vec3 Components(double x, double y, double z, Measure unit) =>
        new(LoadLimit.Of(x, unit), LoadLimit.Of(y, unit), LoadLimit.Of(z, unit));
}
