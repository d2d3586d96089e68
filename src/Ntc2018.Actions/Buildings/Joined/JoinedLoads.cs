namespace Ntc2018.Actions;

/// <summary>Several buildings as one structure.</summary>
internal sealed class JoinedLoads : StructureLoads
{
    private const int MostBlocks = 20;

    private readonly Lazy<JoinedCases> _cases;

    private JoinedLoads(IReadOnlyList<BuildingLoads> blocks, Additions added, string cause)
        : base(blocks[0].Edition) => (Parts, Added, _cases) = (blocks, added, new(() => new JoinedCases(blocks, added, cause)));

    public IReadOnlyList<BuildingLoads> Parts { get; }

    internal override Additions Added { get; }

    internal override BuildingEarthquake? Shaking => _cases.Value.Earthquake;

    internal override int FloorCount => Parts.Min(block => block.FloorCount);

    internal override IEnumerable<IExplainable> Sites => Parts[0].Sites;

    internal override IEnumerable<Note> MemberNotes => Parts.SelectMany(block => block.MemberNotes);

    public static JoinedLoads Of(StructureLoads[] structures, string name)
    {
        BuildingLoads[] blocks = [.. structures.SelectMany(structure => BlocksOf(structure, name))];
        if (blocks.Length is < 2 or > MostBlocks)
        {
            throw Check.Invalid("block-count", name, Phrase.Of(
                $"Join takes from 2 to {MostBlocks} blocks, but there are {blocks.Length}.",
                $"Join accetta da 2 a {MostBlocks} corpi, ma ve ne sono {blocks.Length}."));
        }

        for (int i = 1; i < blocks.Length; i++)
        {
            Check.SameEdition(blocks[i].Edition, blocks[0].Edition, name);
            CheckSameSite(blocks[0], blocks[i], Pair(0, i), name);
            for (int earlier = 0; earlier < i; earlier++)
                Contact.CheckApart(blocks[earlier].Building, blocks[i].Building, Pair(earlier, i), name);
        }

        // Whether the cases of the blocks fit together shows only when they are added up.
        var joined = new JoinedLoads(blocks.Freeze(), Additions.None, name);
        _ = joined.Model;
        return joined;
    }

    public override string ToString() => Phrase.Of($"{Parts.Count} joined blocks: {Cases.Count} load cases").English;

    internal override IEnumerable<LoadChapter> ActionChapters() => JoinedExplanation.Chapters(Parts, _cases.Value, Added);

    private protected override StructureLoads With(Additions all, string parameter) => new JoinedLoads(Parts, all, parameter);

    private protected override LoadModel Build() => _cases.Value.Model;

    private static Phrase Pair(int first, int second) => Phrase.Of($"Blocks {first + 1} and {second + 1}", $"I corpi {first + 1} e {second + 1}");

    private static IEnumerable<BuildingLoads> BlocksOf(StructureLoads structure, string name) => structure switch
    {
        BuildingLoads building => [building],
        JoinedLoads joined when joined.Added == Additions.None => joined.Parts,
        _ => throw Check.Invalid("not-a-block", name, new(
            "Only buildings, and joins with nothing added to them, can be joined. Add your own loads to a block, or to the whole after the last Join.",
            "Si possono unire solo edifici e unioni prive di aggiunte. Aggiungere i propri carichi a un corpo, o all'insieme dopo l'ultimo Join.")),
    };

    private static void CheckSameSite(BuildingLoads first, BuildingLoads second, Phrase which, string name)
    {
        if (Site(first).Zip(Site(second), Limit.On).Any(same => !same))
        {
            throw Check.Invalid("different-sites", name, Phrase.Of(
                $"{which} differ in altitude, wind or snow on the ground. Start all the blocks from the same site and exposure.",
                $"{which} differiscono per quota, vento o neve al suolo. Ricavare tutti i corpi dallo stesso sito e dalla stessa esposizione."));
        }

        static double[] Site(BuildingLoads block) =>
            [block.SnowSite.Altitude.Meters, block.SnowSite.GroundLoad.Pascals, block.Wind.Exposure.At(Length.FromMeters(10)).PeakPressure.Pascals];
    }
}
