namespace Ntc2018.Actions;

/// <summary>One wind case of one block, as the joined whole meets it.</summary>
internal sealed class BlockWind
{
    public BlockWind(PlacedBlock block, WindLoadCase wind)
    {
        (Block, Case) = (block, wind);
        Vec3 own = wind.Content.Wind.Frame.Downwind + (wind.Content.Cross?.Frame.Downwind ?? default), heading = block.Move.VectorToModel(own);
        (int x, int y) = ((int)Math.Round(heading.X), (int)Math.Round(heading.Y));
        Leeward = Contact.SideFacing(x != 0 ? new(x, 0, 0) : new(0, y, 0));
        Variant = (x * y, Math.Sign(wind.Content.Eccentricity));
    }

    public PlacedBlock Block { get; }

    public WindLoadCase Case { get; }

    /// <summary>Where the wind blows to, in the axes of the whole; of a diagonal case, its part along X.</summary>
    public BuildingSide Leeward { get; }

    /// <summary>Which way a diagonal case leans and a torsional one turns; both zero for a principal case.</summary>
    public (int Lean, int Turn) Variant { get; }

    public AppliedLoad[] Loads => field ??= [.. Block.Exposed(Block.Still.Case(Case.Name).Loads)];

    /// <summary>The loads of this case with the internal pressure of another block in place of its own.</summary>
    public IEnumerable<AppliedLoad> OpenTo(BlockWind other)
    {
        (WindOptions own, DirectionalWind theirs) = (Case.Content.Wind.Options, other.Case.Content.Wind);

        // The patches of the zones come first, in their order.
        return Block.Exposed(Block.Still.Case(Case.Name).Loads.Select((load, i) => i < Case.Zones.Count && IsInside(i) ? Shared((LoadPatch)load, i) : load));

        // Parapets, overhangs and walls that are all opening have the open air behind them.
        bool IsInside(int zone) => Case.Zones[zone] is { Face.Kind: not BuildingFaceKind.Parapet } there && there.Outside != there.Inside
            && Case.Content.Partition.Patches[zone].Label.Below is null;

        LoadPatch Shared(LoadPatch patch, int zone)
        {
            WindPoint here = own.At(Case.Zones[zone].Inside.Height), there = own.Edition == Edition.Ntc2008 ? here : theirs.Options.At(theirs.Frame.H);
            double rise = there.Pascals(other.Case.InternalCoefficient) - here.Pascals(Case.InternalCoefficient);
            return patch.With(patch.Traction + new Traction(default, Pressure: -rise));
        }
    }

    /// <summary>Among another block's cases: the same variant if it has one, the nearest cpi, and the same place from the least uplift to the most.</summary>
    /// <param name="own">This block's cases in this direction.</param>
    /// <param name="theirs">The other block's.</param>
    public BlockWind MostLike(BlockWind[] own, BlockWind[] theirs)
    {
        BlockWind nearest = theirs.OrderBy(other => other.Variant == Variant ? 0 : other.Variant == default ? 1 : 2)
            .ThenBy(other => Math.Abs(other.Case.InternalCoefficient - Case.InternalCoefficient)).First();
        List<BlockWind> fellows = Fellows(own), candidates = nearest.Fellows(theirs);
        double place = fellows.Count == 1 ? 0 : fellows.IndexOf(this) / (fellows.Count - 1.0);
        return candidates[(int)Math.Round(place * (candidates.Count - 1))];
    }

    private List<BlockWind> Fellows(BlockWind[] all) =>
    [
        .. all.Where(other => other.Variant == Variant && other.Case.InternalCoefficient == Case.InternalCoefficient)
            .OrderBy(other => Math.Round(other.Case.Resultant.Newtons.Z, 3)),
    ];
}
