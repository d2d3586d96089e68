namespace Ntc2018.Actions;

/// <summary>Shares every case of a structure among the members and shells of a model.</summary>
internal sealed class FrameSharing
{
    private readonly Dictionary<LoadedSurface, SurfaceLoader> _weightLoaders;

    public FrameSharing(LoadModel loads, FrameModel model, FrameOptions options)
    {
        Frame = new(loads, model, options);
        LoadPatch[] patches = [.. loads.Cases.SelectMany(each => each.Loads).OfType<LoadPatch>()];
        HashSet<LoadedSurface?> loaded = [.. patches.Select(patch => patch.Surface)];
        HashSet<LoadedSurface?> heavy = [.. patches.Where(WallWeights.IsWeight).Select(patch => patch.Surface)];
        var decks = new FloorDecks(loads.Surfaces);
        (SurfaceChart Chart, SurfaceCarriers Carriers)[] found =
        [
            .. loads.Surfaces.Where(surface => loaded.Contains(surface) && !Frame.LeftOut.Contains(surface))
                .Select(surface => new SurfaceChart(surface, decks.Continuing(surface))).Select(chart => (chart, new SurfaceCarriers(chart, Frame))),
        ];
        RefuseUnsupported([.. found.Where(each => each.Carriers.Carrying.Count == 0).Select(each => each.Chart.Surface)], nameof(model));
        HashSet<int> floorBeams = [.. found.Where(each => each.Chart.Surface.Kind == LoadedSurfaceKind.Floor)
            .SelectMany(each => each.Carriers.Carrying).Select(carrier => carrier.Bar.Index).Where(index => index >= 0)];
        Surfaces = [.. found.Select(each => new SurfaceSharing(each.Chart, each.Carriers, Frame, heavy.Contains(each.Chart.Surface) ? floorBeams : null))];
        _weightLoaders = Surfaces.Where(each => each.WeightRegions is not null)
            .ToDictionary(each => each.Chart.Surface, each => new SurfaceLoader(each.Chart, each.WeightRegions!));

        HashSet<int> carrying = [.. found.SelectMany(each => each.Carriers.Carrying).Select(carrier => carrier.Bar.Index)];
        Bracing = [.. found.SelectMany(each => each.Carriers.Bracing).Select(bar => bar.Index).Where(index => !carrying.Contains(index))];
        Dictionary<LoadedSurface, SurfaceLoader> loaders =
            Surfaces.ToDictionary(each => each.Chart.Surface, each => new SurfaceLoader(each.Chart, each.Regions));
        var concentrated = new ConcentratedLoads(Frame, loaders, Bracing);
        Cases = [.. loads.Cases.Select(each => Share(each, loaders, concentrated))];
        Notes = [.. FrameNotes.Of(this, concentrated.Farthest)];
    }

    public PlacedFrame Frame { get; }

    /// <summary>Those that have a load and were not left out.</summary>
    public SurfaceSharing[] Surfaces { get; }

    /// <summary>The members that carry nothing because they are diagonal.</summary>
    public HashSet<int> Bracing { get; }

    public SummedLoads[] Cases { get; }

    public Note[] Notes { get; }

    /// <summary>The loads of a case that are meant to reach the model.</summary>
    public IEnumerable<AppliedLoad> Kept(CaseLoads loads) => loads.Loads.Where(load => load.Surface is null || !Frame.LeftOut.Contains(load.Surface));

    private SummedLoads Share(CaseLoads loads, Dictionary<LoadedSurface, SurfaceLoader> loaders, ConcentratedLoads concentrated)
    {
        var shares = new LoadShares();
        foreach (IGrouping<double?, AppliedLoad> level in Kept(loads).GroupBy(load => load.Surface?.Level))
        {
            double? torque = level.Key is null ? null : StoreyTorques.Of(level);
            LoadShares own = torque is null ? shares : new();
            foreach (AppliedLoad load in level)
            {
                if (load is LoadPatch patch)
                    (WallWeights.IsWeight(patch) && _weightLoaders.ContainsKey(patch.Surface!) ? _weightLoaders : loaders)[patch.Surface!].Add(patch, own);
                else
                    concentrated.Add(loads.Name, load, own);
            }

            if (torque is { } newtonMeters)
                StoreyTorques.Add(newtonMeters, own, Frame, shares);
        }

        return new(loads, shares);
    }

    private void RefuseUnsupported(LoadedSurface[] surfaces, string name)
    {
        if (surfaces.Length == 0)
            return;
        (Phrase names, double tolerance) = (SurfaceNames.List(surfaces), Frame.Tolerance);
        Phrase cause = Phrase.Of(
            $"No member or shell that can carry lies within {tolerance} m of: {names}.",
            $"Nessuna asta o shell portante giace entro {tolerance} m da: {names}.");
        Phrase wayOut = new(
            "Check the placement of the structure, or use FrameOptions: WithTolerance, WithCarrying for a diagonal, or WithoutSurfaces to leave the load out.",
            "Controllare la posizione della struttura o usare FrameOptions: WithTolerance, WithCarrying per una diagonale, WithoutSurfaces per escluderle.");
        throw Check.Invalid("surface-unsupported", name, Phrase.Of($"{cause} {wayOut}"));
    }
}
