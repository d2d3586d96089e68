namespace Ntc2018.Actions;

/// <summary>
/// The wind cases of joined buildings. In each direction, every case of every block acts once, with the cases of the others that are most like it.
/// Where none of them pushes as hard as the wind on the enclosing box, one more does.
/// </summary>
internal sealed class JoinedWind
{
    private readonly List<CaseLoads> _cases = [];
    private readonly List<(string Direction, double Blocks, double Box)> _drags = [];

    public JoinedWind(PlacedBlock[] blocks, Box plan)
    {
        BlockWind[][] winds = [.. blocks.Select(block => block.Loads.Wind.Cases.Select(wind => new BlockWind(block, wind)).ToArray())];
        Enclosure = Building.Rectangular(Size(plan.Size.X), Size(plan.Size.Y), Size(blocks.Max(block => block.Building.Top)));

        // The blocks may differ in cd.
        BuildingWind[] onBox = [.. blocks.Select(block => block.Loads.Wind.Exposure).Distinct().Select(exposure => exposure.On(Enclosure))];
        foreach (BuildingSide leeward in Sides.All)
        {
            double onEnclosure = onBox.SelectMany(wind => wind.CasesFor((WindDirection)leeward)).Max(wind => wind.Drag);
            AddDirection(leeward, [.. winds.Select(own => own.Where(wind => wind.Leeward == leeward).ToArray())], onEnclosure);
        }

        static Length Size(double meters) => Length.FromMeters(Math.Min(meters, 10_000));
    }

    public IReadOnlyList<CaseLoads> Cases => _cases;

    /// <summary>The box around all the blocks, up to the highest point.</summary>
    public Building Enclosure { get; }

    /// <summary>For each direction, the greatest force along the wind on the blocks, and that on <see cref="Enclosure"/>, in newtons.</summary>
    public IReadOnlyList<(string Direction, double Blocks, double Box)> Drags => _drags;

    private static double Drag(IEnumerable<AppliedLoad> loads, Vec3 downwind) => loads.Where(load => !load.IsGiven).Sum(load => load.Newtons.Dot(downwind));

    private static List<BlockWind[]> Choices(BlockWind[][] byBlock)
    {
        List<BlockWind[]> choices = [];
        foreach (BlockWind[] own in byBlock.OrderByDescending(cases => cases.Length))
        {
            foreach (BlockWind[] choice in own.Select(lead => byBlock.Select(theirs => theirs == own ? lead : lead.MostLike(own, theirs)).ToArray()))
            {
                if (!choices.Any(choice.SequenceEqual))
                    choices.Add(choice);
            }
        }

        return choices;
    }

    private void AddDirection(BuildingSide leeward, BlockWind[][] byBlock, double onEnclosure)
    {
        Vec3 downwind = leeward.Normal();
        CaseLoads[] cases =
        [
            .. Choices(byBlock).Select((choice, number) => new CaseLoads(
                Name(number),
                Phrase.Of($"Wind towards {leeward.Label()}: {Parts(choice)}", $"Vento verso {leeward.Label()}: {Parts(choice)}"),
                [.. choice.SelectMany(wind => wind.Loads)])),
        ];
        _cases.AddRange(cases);
        CaseLoads strongest = cases.OrderByDescending(each => Drag(each.Loads, downwind)).First();
        double drag = Drag(strongest.Loads, downwind);
        _drags.Add((leeward.Label(), drag, onEnclosure));
        if (drag < onEnclosure * (1 - Limit.Tolerance))
            _cases.Add(Raised(strongest, downwind, onEnclosure - drag) with { Name = Name(cases.Length) });

        string Name(int number) => Phrase.Of($"W{leeward.Label()}{number + 1}").English;
    }

    private static Phrase Parts(BlockWind[] choice) => Phrase.Join(", ", choice.Select(wind => Phrase.Of($"{wind.Block.Label} {wind.Case.Name}")));

    // The missing force is a uniform pressure on what is exposed of the windward walls.
    private static CaseLoads Raised(CaseLoads wind, Vec3 downwind, double newtons)
    {
        LoadPatch[] windward = [.. wind.Loads.OfType<LoadPatch>().Where(patch => !patch.IsGiven && patch.Outline.Normal.Dot(downwind) < Limit.Tolerance - 1)];
        var extra = new Traction(default, Pressure: newtons / windward.Sum(patch => patch.Outline.Area));
        return wind with
        {
            Description = Phrase.Of(
                $"{wind.Name} with {Measure.KilonewtonsPerSquareMeter.Show(extra.Pressure)} more on the windward walls, to the force on the enclosing box",
                $"{wind.Name} con {Measure.KilonewtonsPerSquareMeter.Show(extra.Pressure)} in più sulle pareti sopravento, fino alla forza sul volume circoscritto"),
            Loads = [.. wind.Loads, .. windward.Select(patch => patch.With(extra))],
        };
    }
}
