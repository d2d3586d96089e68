namespace Ntc2018.Actions;

/// <summary>
/// The wind cases of joined buildings. In each direction, every case of every block acts once, with the cases of the others that are most like it.
/// Further cases let the internal pressure of one block into the others. Where no case pushes as hard as the wind on the enclosing box, one more does.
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

    /// <summary>For each direction, the greatest force of the pressures on the blocks, and that on <see cref="Enclosure"/>, in newtons.</summary>
    public IReadOnlyList<(string Direction, double Blocks, double Box)> Drags => _drags;

    // The box has no friction, so that of the blocks comes on top of its force.
    private static double Drag(IEnumerable<AppliedLoad> loads, Vec3 downwind) => loads.OfType<LoadPatch>().Where(patch => !patch.IsGiven)
        .Sum(patch => -patch.Traction.Pressure * patch.Outline.Area * patch.Outline.Normal.Dot(downwind));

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
        List<BlockWind[]> choices = Choices(byBlock);
        IEnumerable<(Phrase Parts, AppliedLoad[] Loads)> separate = choices.Select(choice => (Parts(choice), choice.SelectMany(wind => wind.Loads).ToArray()));
        CaseLoads[] cases =
        [
            .. separate.Concat(choices.SelectMany(choice => Communicating(choice, byBlock))).Select((each, number) => new CaseLoads(
                Name(number), Phrase.Of($"Wind towards {leeward.Label()}: {each.Parts}", $"Vento verso {leeward.Label()}: {each.Parts}"), each.Loads)),
        ];
        _cases.AddRange(cases);
        CaseLoads strongest = cases.OrderByDescending(each => Drag(each.Loads, downwind)).First();
        double drag = Drag(strongest.Loads, downwind);
        _drags.Add((leeward.Label(), drag, onEnclosure));
        if (drag < onEnclosure * (1 - Limit.Tolerance))
            _cases.Add(Raised(strongest, downwind, onEnclosure - drag) with { Name = Name(cases.Length) });

        string Name(int number) => Phrase.Of($"W{leeward.Label()}{number + 1}").English;
    }

    // Blocks that touch may be one space, so the greatest and the least cpi of each also act in those that never reach them alone.
    private static IEnumerable<(Phrase Parts, AppliedLoad[] Loads)> Communicating(BlockWind[] choice, BlockWind[][] byBlock)
    {
        PlacedBlock[] blocks = [.. choice.Select(wind => wind.Block)];
        return from source in choice
               where source.Variant == default
               from sign in new[] { 1, -1 }
               where !Exceeds(source.Block, sign, source.Case.InternalCoefficient, Limit.Tolerance)
               let reached = source.Block.Connected(blocks)
                   .Where(block => block.Loads.Wind.InternalCoefficients is null && !Exceeds(block, sign, source.Case.InternalCoefficient, -Limit.Tolerance))
                   .ToArray()
               where reached.Length > 0
               select (
                   Phrase.Of($"{Parts(choice)}; cpi of {source.Block.Label} throughout", $"{Parts(choice)}; ovunque il cpi di {source.Block.Label}"),
                   choice.SelectMany(wind => reached.Contains(wind.Block) ? wind.OpenTo(source) : wind.Loads).ToArray());

        bool Exceeds(PlacedBlock block, int sign, double cpi, double margin) =>
            byBlock[Array.IndexOf(blocks, block)].Any(wind => wind.Variant == default && sign * (wind.Case.InternalCoefficient - cpi) > margin);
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
