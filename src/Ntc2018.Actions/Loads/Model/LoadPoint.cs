namespace Ntc2018.Actions;

/// <summary>A force at a point (carico concentrato), such as a crane wheel or a machine. <see cref="AppliedLoad.Total"/> is the force.</summary>
public sealed class LoadPoint : AppliedLoad
{
    private Vec3 _at, _newtons;

    /// <summary>The point and the force in the structure's axes, in SI.</summary>
    internal LoadPoint(Vec3 at, Vec3 newtons, Placement placement, LoadedSurface? surface = null)
        : base(surface, placement) => (_at, _newtons) = (at, newtons);

    /// <summary>Where the force acts, in model coordinates.</summary>
    public ModelPoint Position => new(Placement.PointToModel(_at));

    internal override Vec3 Middle => _at;

    /// <summary>A weight.</summary>
    /// <param name="position">In model coordinates.</param>
    /// <param name="load">Positive downwards.</param>
    /// <exception cref="ArgumentException">The position is null or the load over a million kN.</exception>
    public static LoadPoint Downward(ModelPoint position, Force load) =>
        new(Check.NotNull(position).Meters, -LoadLimit.Of(load.Newtons, Measure.Kilonewtons) * Vec3.Up, Placements.Identity);

    /// <summary>A force in any direction, by its components along the model's axes. Z is up.</summary>
    /// <exception cref="ArgumentException">The position is null or a component over a million kN.</exception>
    public static LoadPoint Of(ModelPoint position, Force x, Force y, Force z) =>
        new(Check.NotNull(position).Meters, Components(x.Newtons, y.Newtons, z.Newtons, Measure.Kilonewtons), Placements.Identity);

    /// <summary>The position and the force.</summary>
    public override string ToString() => $"Force at {Position}: {Total}";

    internal override IEnumerable<(Vec3 Force, Vec3 At)> Lump() => [(_newtons, _at)];

    internal override AppliedLoad Scaled(double factor) => With(_at, factor * _newtons);

    internal override AppliedLoad Mapped(Func<Vec3, Vec3> map) => With(_at, map(_newtons));

    private protected override AppliedLoad Moved(Placement move) => With(move.PointToModel(_at), move.VectorToModel(_newtons));

    private LoadPoint With(Vec3 at, Vec3 newtons)
    {
        LoadPoint copy = Copy<LoadPoint>();
        (copy._at, copy._newtons) = (at, newtons);
        return copy;
    }
}
