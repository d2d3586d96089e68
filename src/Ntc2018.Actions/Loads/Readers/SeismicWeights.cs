namespace Ntc2018.Actions;

/// <summary>The weights of [2.5.7], lumped at the floors above the ground and at the mean height of each roof.</summary>
internal sealed class SeismicWeights
{
    private const double SameLevel = 1e-6;

    private readonly List<SeismicStorey> _storeys = [];
    private readonly Dictionary<LoadedSurface, SeismicStorey> _storeyOf = [];
    private readonly Dictionary<int, SeismicStorey[]> _mainStoreys;

    public SeismicWeights(LoadModel model)
    {
        // A floor on the ground, or under it, moves with it.
        foreach (LoadedSurface surface in model.Surfaces.Where(s => s.Level > Limit.Tolerance).OrderBy(s => s.Level))
        {
            if (_storeys.Count == 0 || surface.Level - _storeys[_storeys.Count - 1].Level > SameLevel)
                _storeys.Add(new(surface.Level!.Value));
            (_storeyOf[surface] = _storeys[_storeys.Count - 1]).Surfaces.Add(surface);
        }

        _mainStoreys = model.Surfaces.Where(_storeyOf.ContainsKey).GroupBy(surface => surface.Block).ToDictionary(block => block.Key, MainStoreys);
        Combination = model.LoadSet.SeismicMasses().Where(masses => !masses.Terms.Any(term => model.Case(term.Case.Name).IsLocalEffect))
            .OrderBy(masses => masses.Terms.Sum(term => term.Factor * model.Case(term.Case.Name).Loads.Sum(load => load.Newtons.Z))).First();
        foreach (AppliedLoad load in CaseLoads.Sum(Combination, model.Case).Loads)
            Lump(load is LoadPatch { Reduction: < 1 } reduced ? reduced.Scaled(1 / reduced.Reduction) : load);
        Masses = _storeys.Select(storey => new StoreyMass(storey.Level, storey.Newtons)).Freeze();
    }

    /// <summary>The factors of the loads. Where several snow cases could enter it, that of the heaviest.</summary>
    public Combination Combination { get; }

    /// <summary>From the lowest to the highest.</summary>
    public IReadOnlyList<SeismicStorey> Storeys => _storeys;

    public IReadOnlyList<StoreyMass> Masses { get; }

    /// <summary>The levels of a block that have its roof, or floors over at least half its plan. They alone hold up its walls.</summary>
    public IEnumerable<double> MainLevels(int block) => _mainStoreys[block].Select(storey => storey.Level);

    private SeismicStorey[] MainStoreys(IEnumerable<LoadedSurface> block)
    {
        double plan = block.Where(surface => surface.Kind == LoadedSurfaceKind.Roof).Sum(roof => roof.PlanArea);
        return [.. block.GroupBy(surface => _storeyOf[surface]).Where(level => Limit.AtLeast(level.Sum(s => s.PlanArea), plan / 2))
            .Select(level => level.Key).OrderBy(storey => storey.Level)];
    }

    private void Lump(AppliedLoad load)
    {
        if (load.Surface is { Level: not null } carrier)
        {
            if (_storeyOf.TryGetValue(carrier, out SeismicStorey? own))
                own.Add(load);
        }
        else if (load is LoadPatch { IsGiven: false } wall)
        {
            LumpWall(wall);
        }
        else if (Limit.Above(load.Middle.Z, 0))
        {
            _storeys.OrderBy(storey => Math.Abs(storey.Level - load.Middle.Z)).FirstOrDefault()?.Add(load);
        }
    }

    // Walls go to the nearest level, and the lower half of the first storey to the ground.
    private void LumpWall(LoadPatch wall)
    {
        (LoadPatch? above, double below) = (wall, 0);
        SeismicStorey? holder = null;
        foreach (SeismicStorey storey in _mainStoreys.TryGetValue(wall.Surface!.Block, out SeismicStorey[]? storeys) ? storeys : [])
        {
            (LoadPatch? band, above) = above.Split(HalfSpace.Below((below + storey.Level) / 2));
            if (band is not null)
                holder?.Add(band);
            if (above is null)
                return;
            (holder, below) = (storey, storey.Level);
        }

        holder?.Add(above);
    }
}
