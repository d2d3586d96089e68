namespace Ntc2018.Actions;

/// <summary>
/// The snow cases of joined buildings: those of their shapes added up, then each drift, and those of a kind together, with the other roofs undrifted.
/// </summary>
internal sealed class JoinedSnow
{
    private readonly PlacedBlock[] _blocks;
    private readonly List<CaseLoads> _cases = [];
    private readonly List<SnowRoof> _rules = [];

    public JoinedSnow(PlacedBlock[] blocks, string cause)
    {
        _blocks = blocks;
        for (int i = 0; i < blocks.Max(block => SnowOf(block).ShapeCases); i++)
            Add([.. blocks.Where(block => i < SnowOf(block).ShapeCases).Select(block => (block, Case(block, i)))]);

        // Added up above, a block's heavy case may have met a light one of its neighbour.
        foreach (PlacedBlock block in blocks)
        {
            foreach (int i in Enumerable.Range(0, SnowOf(block).Cases.Count).Where(i => i >= SnowOf(block).ShapeCases || IsHeavyBesideOthers(block, i)))
                Add([(block, Case(block, i))]);
        }

        Drift[][] between = [.. blocks.SelectMany((_, first) => blocks.Skip(first + 1).SelectMany((_, i) => Between(first, first + 1 + i, cause)))];
        _rules.AddRange(between.SelectMany(drifts => drifts).SelectMany(each => each.Shape.Rules));

        // One wind fills all the valleys, or drifts at all the steps that look the same way.
        IEnumerable<Drift[]> together = between.GroupBy(drifts => drifts[0].Side).Where(alike => alike.Count() > 1)
            .Select(alike => alike.SelectMany(drifts => drifts).ToArray());
        foreach (Drift[] drifts in between.Concat(together))
        {
            Add([.. drifts.GroupBy(each => each.Block, each => each.Shape)
                .Select(own => (own.Key, BuildingSnow.Drifted(Undrifted(own.Key), RoofDrift.Together([.. own]))))]);
        }
    }

    public IReadOnlyList<CaseLoads> Cases => _cases;

    /// <summary>The rules of the drifts between the blocks.</summary>
    public IReadOnlyList<SnowRoof> Rules => _rules;

    private static BuildingSnow SnowOf(PlacedBlock block) => block.Loads.Parts.Snow;

    private static CaseLoads Case(PlacedBlock block, int index) => block.Still.Case(BuildingSnow.NameOf(index));

    private static CaseLoads Undrifted(PlacedBlock block) => Case(block, SnowOf(block).UndriftedCase);

    private static double Peak(CaseLoads snow) =>
        snow.Loads.OfType<LoadPatch>().Where(patch => patch.Surface!.Kind == LoadedSurfaceKind.Roof)
            .Max(patch => patch.Outline.Vertices.Max(vertex => -patch.PascalsAt(vertex).Z / patch.Outline.Normal.Z));

    private bool IsHeavyBesideOthers(PlacedBlock block, int index) =>
        Peak(Case(block, index)) > Peak(Case(block, 0)) + 1e-6 && _blocks.Any(other => other != block && index < SnowOf(other).ShapeCases);

    // A valley is filled on both its sides at once.
    private IEnumerable<Drift[]> Between(int first, int second, string cause)
    {
        return On(first, second).Concat(On(second, first)).GroupBy(each => each.Shape.IsValley ? null : each.Shape).Select(same => same.ToArray());

        IEnumerable<Drift> On(int own, int other) => BuildingSnow
            .DriftsBeside(_blocks[own].Building, _blocks[other].Building, _blocks[own].Loads.SnowSite, Phrase.Of($"block {other + 1}", $"il corpo {other + 1}"),
                cause)
            .Select(drift => new Drift(_blocks[own], drift));
    }

    // The blocks that are not named stay undrifted.
    private void Add((PlacedBlock Block, CaseLoads Snow)[] named) => _cases.Add(new(
        BuildingSnow.NameOf(_cases.Count),
        Phrase.Join("; ", named.Select(each => Phrase.Of($"{each.Block.Label}: {each.Snow.Description}"))),
        [.. _blocks.SelectMany(block => block.Joined((named.FirstOrDefault(each => each.Block == block).Snow ?? Undrifted(block)).Loads))])
    {
        IsLocalEffect = named.All(each => each.Snow.IsLocalEffect),
        IsDrift = named.Any(each => each.Snow.IsDrift),
    });

    private sealed record Drift(PlacedBlock Block, RoofDrift Shape)
    {
        /// <summary>Where the step is, in the axes of the whole; null for a valley.</summary>
        public BuildingSide? Side => Shape.Side is { } side ? Contact.SideFacing(Block.Move.VectorToModel(side.Normal())) : null;
    }
}
