namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    /// <summary>The buildings that were given to <see cref="Join"/>, in order; none for any other structure.</summary>
    public IReadOnlyList<BuildingLoads> Blocks => (this as JoinedLoads)?.Parts ?? [];

    /// <summary>
    /// One structure from several placed buildings (corpi di fabbrica): an L, T or U plan, or a stepped building. Its axes are those of the first.
    /// Cases of one name add up, and the wind by direction. Walls take no wind where they touch, and a step in height gets its snow drift.
    /// The earthquake of any block acts on the masses of them all, with T1 from the highest; periods are in the axes of the block that has them.
    /// The internal pressure of a block's openings also acts in the blocks in contact with it, unless their cpi is given.
    /// </summary>
    /// <param name="blocks">From 2 to 20 <see cref="BuildingLoads"/>, or earlier joins, on one ground level and square to each other.</param>
    /// <exception cref="ArgumentException">
    /// The blocks overlap, are not square, differ in site, edition or earthquake, or declare one case in different ways; or one is not a building;
    /// or there is an earthquake and they are not all in contact.
    /// </exception>
    public static StructureLoads Join(params StructureLoads[] blocks) => JoinedLoads.Of(Check.NotEmpty(blocks), nameof(blocks));
}
