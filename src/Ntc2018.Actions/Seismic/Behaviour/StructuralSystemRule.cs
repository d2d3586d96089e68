namespace Ntc2018.Actions;

/// <summary>One row of Tab. 7.3.II, with the αu/α1 that its chapter allows for a building regular in plan.</summary>
/// <param name="Material">The chapter of the row.</param>
/// <param name="InClassA">q0 in class A; null where the table has none.</param>
/// <param name="InClassB">q0 in class B, or of masonry.</param>
/// <param name="Overstrength">αu/α1: no value, one, or those of one storey, of several storeys with one bay, and of several of both.</param>
/// <param name="Name">The row in words.</param>
/// <param name="HasWalls">Whether kw applies.</param>
internal sealed record StructuralSystemRule(
    StructuralSystemRule.Chapter Material, StructuralSystemRule.Entry? InClassA, StructuralSystemRule.Entry InClassB, double[] Overstrength, Phrase Name,
    bool HasWalls = false)
{
    public static readonly Citation Table = Citation.Decree("§7.3.1 Tab. 7.3.II");

    // The code bounds a computed αu/α1 only for steel and masonry. The others take the higher of the two, to catch a slip.
    private static readonly Chapter Concrete = new(Citation.Decree("§7.4.3.2"), 2.5, null);
    private static readonly Chapter Steel = new(Citation.Decree("§7.5.2.2"), 1.6, Citation.Circolare("§C7.5.2.1"));
    private static readonly Chapter Timber = new(Citation.Decree("§7.7.3"), 2.5, null);
    private static readonly Chapter Masonry = new(Citation.Decree("§7.8.1.3"), 2.5, Citation.Decree("§7.8.1.3"));

    private static readonly double[] Frame = [1.1, 1.2, 1.3];

    /// <summary>In the order of <see cref="StructuralSystem"/>.</summary>
    private static readonly StructuralSystemRule[] Rows =
    [
        new(Concrete, Times(4.5), Times(3.0), Frame, new("concrete frame", "telaio in calcestruzzo")),
        new(Concrete, Times(4.5), Times(3.0), Frame, new("concrete dual system, equivalent to a frame", "struttura mista in calcestruzzo equivalente a telai")),
        new(Concrete, Times(4.5), Times(3.0), [1.2],
            new("concrete dual system, equivalent to walls", "struttura mista in calcestruzzo equivalente a pareti"), HasWalls: true),
        new(Concrete, Times(4.5), Times(3.0), [1.2], new("coupled concrete walls", "pareti accoppiate in calcestruzzo"), HasWalls: true),
        new(Concrete, Times(4.0), Plain(3.0), [1.1],
            new("uncoupled concrete walls, more than two in each direction", "pareti non accoppiate in calcestruzzo, più di due per direzione"),
            HasWalls: true),
        new(Concrete, Times(4.0), Plain(3.0), [1.0],
            new("only two uncoupled concrete walls in each direction", "solo due pareti non accoppiate in calcestruzzo per direzione"), HasWalls: true),
        new(Concrete, Plain(3.0), Plain(2.0), [],
            new("torsionally flexible concrete structure", "struttura in calcestruzzo deformabile torsionalmente"), HasWalls: true),
        new(Concrete, Plain(2.0), Plain(1.5), [], new("concrete inverted pendulum", "pendolo inverso in calcestruzzo")),
        new(Concrete, Plain(3.5), Plain(2.5), [],
            new("single-storey framed concrete inverted pendulum", "pendolo inverso intelaiato monopiano in calcestruzzo")),
        new(Concrete, Times(4.0), Plain(3.0), [], new("precast panels", "struttura prefabbricata a pannelli"), HasWalls: true),
        new(Concrete, Plain(3.0), Plain(2.0), [], new("precast monolithic cells", "struttura prefabbricata monolitica a cella"), HasWalls: true),
        new(Concrete, Plain(3.5), Plain(2.5), [],
            new("precast fixed-base columns with pinned floors", "pilastri prefabbricati incastrati e orizzontamenti incernierati")),
        new(Steel, Times(5.0), Plain(4.0), Frame, new("steel or composite moment frame", "struttura intelaiata in acciaio o composta")),
        new(Steel, Times(5.0), Plain(4.0), [1.1, 1.2, 1.2],
            new("steel or composite frame with eccentric bracing", "controventi eccentrici in acciaio o composti")),
        new(Steel, Plain(4.0), Plain(4.0), [], new("concentric bracing with active tension diagonals", "controventi concentrici a diagonale tesa attiva")),
        new(Steel, Plain(2.5), Plain(2.0), [], new("concentric V bracing", "controventi concentrici a V")),
        new(Steel, Times(2.0), Plain(2.0), [1.0], new("steel or composite cantilever or inverted pendulum", "mensola o pendolo inverso in acciaio o composti")),
        new(Steel, Times(4.0), Plain(4.0), [],
            new("steel or composite moment frame with concentric bracing", "telaio in acciaio o composto con controventi concentrici")),
        new(Steel, Plain(2.0), Plain(2.0), [],
            new("steel or composite moment frame with masonry infills", "telaio in acciaio o composto con tamponature in muratura")),
        new(Timber, Plain(3.0), Plain(2.0), [],
            new("nailed light-frame walls with glued diaphragms", "pareti a telaio leggero chiodate con diaframmi incollati")),
        new(Timber, Plain(3.0), Plain(2.0), [], new("redundant timber truss with nailed joints", "reticolare iperstatica in legno con giunti chiodati")),
        new(Timber, Plain(4.0), Plain(2.5), [],
            new("redundant timber portal with dowel-type fasteners", "portale iperstatico in legno con mezzi di unione a gambo cilindrico")),
        new(Timber, Plain(5.0), Plain(3.0), [],
            new("nailed light-frame walls with nailed diaphragms", "pareti a telaio leggero chiodate con diaframmi chiodati")),
        new(Timber, null, Plain(2.5), [], new("cross-laminated timber panels", "pannelli di legno a strati incrociati")),
        new(Timber, null, Plain(2.5), [],
            new("timber truss joined by nails, screws, bolts or dowels", "reticolare in legno con chiodi, viti, bulloni o spinotti")),
        new(Timber, null, Plain(2.5), [], new("timber frame with non-bearing infills", "intelaiatura in legno con tamponature non portanti")),
        new(Timber, null, Plain(1.5), [], new("statically determinate or other timber structure", "struttura in legno isostatica o di altro tipo")),
        new(Masonry, null, Times(1.75), [1.7], new("unreinforced masonry", "muratura ordinaria")),
        new(Masonry, null, Times(2.5), [1.5], new("reinforced masonry", "muratura armata")),
        new(Masonry, null, Times(3.0), [1.3], new("reinforced masonry with capacity design", "muratura armata con progettazione in capacità")),
        new(Masonry, null, Times(2.0), [1.6], new("confined masonry", "muratura confinata")),
        new(Masonry, null, Times(3.0), [1.3], new("confined masonry with capacity design", "muratura confinata con progettazione in capacità")),
    ];

    public bool IsMasonry => Material == Masonry;

    public bool DependsOnLayout => Overstrength.Length > 1;

    public static StructuralSystemRule For(StructuralSystem system) => Rows[(int)Check.Defined(system) - 1];

    /// <summary>The tabulated αu/α1, or null if there is none.</summary>
    public double? OverstrengthOf(int storeys, int bays) =>
        Overstrength.Length == 0 ? null : Overstrength[!DependsOnLayout || storeys == 1 ? 0 : bays == 1 ? 1 : 2];

    private static Entry Plain(double q0) => new(q0, false);

    private static Entry Times(double q0) => new(q0, true);

    /// <summary>q0, or its coefficient of αu/α1.</summary>
    internal sealed record Entry(double Value, bool TimesOverstrength);

    /// <summary>Where a material's αu/α1 is given, and the greatest computed one with its clause.</summary>
    internal sealed record Chapter(Citation Rule, double GreatestOverstrength, Citation? Cap);
}
