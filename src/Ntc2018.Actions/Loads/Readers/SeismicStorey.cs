namespace Ntc2018.Actions;

/// <summary>The floors and roofs at one level, the weights that move with them, and the loads that stand for their inertia.</summary>
internal sealed class SeismicStorey(double level)
{
    private readonly List<AppliedLoad> _weights = [];

    public double Level => level;

    public List<LoadedSurface> Surfaces { get; } = [];

    public double Newtons { get; private set; }

    public void Add(AppliedLoad weight)
    {
        _weights.Add(weight);
        Newtons -= weight.Newtons.Z;
    }

    /// <summary>The weights themselves, each turned into a load along a direction: its inertia under an acceleration, as a share of g.</summary>
    public IEnumerable<AppliedLoad> Inertia(Vec3 acceleration) => _weights.Select(weight => Inertia(weight, acceleration));

    /// <summary>
    /// A horizontal force, shared in proportion to the weights. A floor's share is uniform over it, a roof's over its plan,
    /// and that of a block's walls over its floors and roof at this level. The share of a caller's load acts where that load stands.
    /// </summary>
    public IEnumerable<AppliedLoad> Pushed(Vec3 force)
    {
        Vec3 acceleration = 1 / Newtons * force;
        ILookup<(int Block, LoadedSurface? Floor, bool IsRoof), AppliedLoad> spread = _weights.Where(w => !w.IsGiven).ToLookup(w => Pool(w.Surface!));
        foreach (IGrouping<int, LoadedSurface> block in Surfaces.GroupBy(surface => surface.Block))
        {
            double walls = Weight(spread[(block.Key, null, false)]) / block.Sum(surface => surface.PlanArea);
            foreach (var pool in block.GroupBy(Pool))
            {
                double pascals = walls + (Weight(spread[pool.Key]) / pool.Sum(surface => surface.PlanArea));
                foreach (LoadPatch patch in pool.SelectMany(surface => surface.CoveredInPlan(new(pascals * acceleration))))
                    yield return patch;
            }
        }

        foreach (AppliedLoad given in _weights.Where(weight => weight.IsGiven))
            yield return Inertia(given, acceleration);
    }

    /// <summary>A torque about the vertical, spread as the inertia of a uniform slab would be.</summary>
    public IEnumerable<AppliedLoad> Twisted(double newtonMeters)
    {
        (Vec3 Force, Vec3 At)[] plan = [.. Surfaces.SelectMany(surface => surface.CoveredInPlan(new(Vec3.Up))).SelectMany(patch => patch.Lump())];
        Vec3 centre = 1 / plan.Sum(part => part.Force.Z) * plan.Aggregate(default(Vec3), (sum, part) => sum + (part.Force.Z * part.At));
        double polarMoment = plan.Sum(part => part.Force.Z * (Math.Pow(part.At.X - centre.X, 2) + Math.Pow(part.At.Y - centre.Y, 2)));
        var twist = new Traction(new(centre.Y, -centre.X, 0), PerX: new(0, 1, 0), PerY: new(-1, 0, 0));
        return Surfaces.SelectMany(surface => surface.CoveredInPlan(newtonMeters / polarMoment * twist));
    }

    private static AppliedLoad Inertia(AppliedLoad weight, Vec3 acceleration) => weight.Mapped(load => -load.Z * acceleration);

    private static double Weight(IEnumerable<AppliedLoad> loads) => -loads.Sum(load => load.Newtons.Z);

    private static (int Block, LoadedSurface? Floor, bool IsRoof) Pool(LoadedSurface surface) =>
        (surface.Block, surface.Kind == LoadedSurfaceKind.Floor ? surface : null, surface.Kind == LoadedSurfaceKind.Roof);
}
