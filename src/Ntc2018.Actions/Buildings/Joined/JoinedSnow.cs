namespace Ntc2018.Actions;

/// <summary>The snow cases of joined buildings: those of their shapes added up, then each drift with the other roofs undrifted.</summary>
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

        for (int first = 0; first < blocks.Length; first++)
        {
            for (int second = first + 1; second < blocks.Length; second++)
                AddDrifts(first, second, cause);
        }
    }

    public IReadOnlyList<CaseLoads> Cases => _cases;

    /// <summary>The rules of the drifts between the blocks.</summary>
    public IReadOnlyList<SnowRoof> Rules => _rules;

    private static BuildingSnow SnowOf(PlacedBlock block) => block.Loads.Parts.Snow;

    private static CaseLoads Case(PlacedBlock block, int index) => block.Still.Case(BuildingSnow.NameOf(index));

    private static CaseLoads Undrifted(PlacedBlock block) => Case(block, SnowOf(block).UndriftedCase);

    private static double Peak(CaseLoads snow) =>
        snow.Loads.OfType<LoadPatch>().Max(patch => patch.Outline.Vertices.Max(vertex => -patch.PascalsAt(vertex).Z / patch.Outline.Normal.Z));

    private bool IsHeavyBesideOthers(PlacedBlock block, int index) =>
        Peak(Case(block, index)) > Peak(Case(block, 0)) + 1e-6 && _blocks.Any(other => other != block && index < SnowOf(other).ShapeCases);

    private void AddDrifts(int first, int second, string cause)
    {
        (PlacedBlock Block, RoofDrift Drift)[] drifts = [.. On(first, second), .. On(second, first)];
        _rules.AddRange(drifts.SelectMany(each => each.Drift.Rules));

        // A valley is filled on both its sides at once.
        foreach (var together in drifts.GroupBy(each => each.Drift.IsValley ? null : each.Drift))
            Add([.. together.Select(each => (each.Block, BuildingSnow.Drifted(Undrifted(each.Block), each.Drift)))]);

        IEnumerable<(PlacedBlock, RoofDrift)> On(int own, int other) => BuildingSnow
            .DriftsBeside(_blocks[own].Building, _blocks[other].Building, _blocks[own].Loads.SnowSite, Phrase.Of($"block {other + 1}", $"il corpo {other + 1}"), cause)
            .Select(drift => (_blocks[own], drift));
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
}
