using Row = Ntc2018.Actions.ImposedLoadTable.Row;

namespace Ntc2018.Actions;

/// <summary>The imposed loads of a floor or roof (sovraccarichi; carichi variabili in 2008), Tab. 3.1.II.</summary>
[TypeFormatterSource]
public sealed class ImposedLoad : IExplainable
{
    private const double WallLoadHeight = 1.2;

    private static readonly Citation HorizontalRule = Citation.Decree("§3.1.4.3", in2008: "§3.1.4.1");
    private static readonly Phrase Assess = new("Give the assessed loads to ImposedLoad.CaseByCase.", "Passare a ImposedLoad.CaseByCase i carichi valutati.");

    private readonly Row _row;
    private readonly Phrase _use;
    private readonly bool _isTabulated;

    private ImposedLoad(UseCategory category, UseCategory served, Phrase use, Row row, Edition edition, bool isTabulated = true)
    {
        (Category, Served, _use, _row, Edition, _isTabulated) = (category, served, use, row, edition, isTabulated);
        Footprint = LoadFootprint.For(category, edition);
        Notes = ImposedLoadNotes.For(category, edition, isTabulated)
            .With(UsualGravity.Distributed.Of(Distributed.Pascals))
            .With(UsualGravity.Concentrated.Of(Concentrated.Newtons))
            .With(UsualGravity.Horizontal.Of(Horizontal.NewtonsPerMeter));
    }

    /// <summary>The edition of these loads.</summary>
    public Edition Edition { get; }

    /// <summary>The category whose combination factors ψ apply. Stairs and balconies are C2 in 2008.</summary>
    public UseCategory Category { get; }

    /// <summary>qk, the uniform vertical load, for a unit of plan area.</summary>
    public Pressure Distributed => Pressure.FromPascals(_row.Distributed * 1000);

    /// <summary>Qk, the vertical load on each square of the <see cref="Footprint"/>: vehicles have two. For local checks, never with qk.</summary>
    public Force Concentrated => Force.FromNewtons(_row.Concentrated * 1000);

    /// <summary>The squares on which <see cref="Concentrated"/> acts, unless the use calls for others.</summary>
    public LoadFootprint Footprint { get; }

    /// <summary>Hk, the horizontal line load on walls and parapets, for local checks only. See <see cref="HorizontalLoadHeight"/>.</summary>
    public ForcePerLength Horizontal => ForcePerLength.FromNewtonsPerMeter(_row.Horizontal * 1000);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The category whose loads were taken; it differs from <see cref="Category"/> on a walkable roof.</summary>
    public UseCategory Served { get; }

    /// <summary>Whether the loads are the engineer's, from <see cref="CaseByCase"/>.</summary>
    public bool IsAssessed => !_isTabulated;

    /// <summary>Whether the loads are those of <see cref="ForStairsAndBalconies"/>.</summary>
    public bool IsStairsOrBalcony { get; private init; }

    /// <summary>The tabulated loads of a category. Those of E1, and of G in 2018, are minima and carry a note.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The category has no values: use <see cref="CaseByCase"/> for E2, K and the G of 2008, and <see cref="ForWalkableRoof"/> for I.
    /// </exception>
    public static ImposedLoad For(UseCategory category, Edition edition = Edition.Ntc2018)
    {
        Row row = ImposedLoadTable.Find(Check.Defined(category), Check.Defined(edition)) ?? throw NotTabulated(category, ImposedLoadTable.Source[edition]);
        return new(category, category, Label(category, edition), row, edition);
    }

    /// <summary>The loads of common stairs, balconies and galleries (scale comuni, balconi, ballatoi).</summary>
    /// <param name="served">The category of the rooms that they serve, from A to D.</param>
    /// <param name="edition">In 2008 they are always category C2.</param>
    /// <exception cref="ArgumentOutOfRangeException">The category served is not from A to D.</exception>
    public static ImposedLoad ForStairsAndBalconies(UseCategory served, Edition edition = Edition.Ntc2018)
    {
        Row rooms = RoomsServed(served, edition);
        (UseCategory category, Row row) = edition == Edition.Ntc2008
            ? (UseCategory.C2, ImposedLoadTable.Stairs)
            : (served, rooms.AtLeast(ImposedLoadTable.Stairs));
        return new(category, category, Phrase.Of($"{category}, stairs and balconies", $"{category}, scale comuni e balconi"), row, edition)
        {
            IsStairsOrBalcony = true,
        };
    }

    /// <summary>The loads of a walkable roof (copertura praticabile): category I, H2 in 2008.</summary>
    /// <param name="served">The category of the rooms that it belongs to, from A to D.</param>
    /// <param name="edition">The edition.</param>
    /// <exception cref="ArgumentOutOfRangeException">The category served is not from A to D.</exception>
    public static ImposedLoad ForWalkableRoof(UseCategory served, Edition edition = Edition.Ntc2018)
    {
        Row row = RoomsServed(served, edition);
        (Phrase roof, Phrase rooms) = (Label(UseCategory.I, edition), Label(served, edition));
        return new(UseCategory.I, served, Phrase.Of($"{roof}, loaded as {rooms}", $"{roof}, con i carichi di {rooms}"), row, edition);
    }

    /// <summary>Loads that the engineer has assessed (caso per caso): for E2 and K, or heavier ones for any other category but I.</summary>
    /// <param name="category">The category.</param>
    /// <param name="distributed">qk.</param>
    /// <param name="concentrated">Qk, on each square of the footprint.</param>
    /// <param name="horizontal">Hk.</param>
    /// <param name="edition">The edition.</param>
    /// <exception cref="ArgumentOutOfRangeException">A load is negative or below the tabulated one, or the category is I.</exception>
    public static ImposedLoad CaseByCase(
        UseCategory category, Pressure distributed, Force concentrated, ForcePerLength horizontal, Edition edition = Edition.Ntc2018)
    {
        Row least = Check.Defined(category) == UseCategory.I
            ? For(category, edition)._row
            : ImposedLoadTable.Find(category, Check.Defined(edition)) ?? new(0, 0, 0);
        Clause clause = ImposedLoadTable.Source[edition];
        Phrase wayOut = new(
            "An assessed load may not be lighter than the table's.", "Un carico valutato caso per caso non può essere inferiore a quello tabellato.");
        var row = new Row(
            Check.AtLeast(distributed.Pascals, least.Distributed * 1000, Measure.KilonewtonsPerSquareMeter, clause, wayOut) / 1000,
            Check.AtLeast(concentrated.Newtons, least.Concentrated * 1000, Measure.Kilonewtons, clause, wayOut) / 1000,
            Check.AtLeast(horizontal.NewtonsPerMeter, least.Horizontal * 1000, Measure.KilonewtonsPerMeter, clause, wayOut) / 1000);
        Phrase label = Label(category, edition);
        return new(category, category, Phrase.Of($"{label}, assessed case by case", $"{label}, valutata caso per caso"), row, edition, isTabulated: false);
    }

    /// <summary>The height above the floor at which Hk acts: 1.20 m on a wall, the top edge on a parapet or handrail.</summary>
    /// <param name="parapetHeight">The height of the parapet or handrail; null for a wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is not positive.</exception>
    public static Length HorizontalLoadHeight(Length? parapetHeight = null) =>
        Length.FromMeters(parapetHeight is { } top ? Check.Positive(top.Meters, Measure.Meters, nameof(parapetHeight)) : WallLoadHeight);

    /// <summary>qk on one floor member, reduced by αA [3.1.1]. For categories A to D, H and I, in 2018 only.</summary>
    /// <param name="tributaryArea">A (area di influenza).</param>
    /// <param name="psi0">ψ0, from 0 to 1: required for category I, which has none in Tab. 2.5.I, and refused for the others.</param>
    /// <exception cref="ArgumentException">The rule does not apply to this load, or an argument is out of range.</exception>
    public ReducedImposedLoad ReducedForArea(Area tributaryArea, double? psi0 = null) => ReducedImposedLoad.ForArea(this, tributaryArea, psi0);

    /// <summary>qk for the effects in a column or wall, reduced by αn [3.1.2]. For categories A to D, in 2018 only.</summary>
    /// <param name="loadedStoreys">n, the loaded storeys above the member. One or two give no reduction.</param>
    /// <exception cref="ArgumentException">The rule does not apply to this load, or there is no storey.</exception>
    public ReducedImposedLoad ReducedForStoreys(int loadedStoreys) => ReducedImposedLoad.ForStoreys(this, loadedStoreys);

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The category and the three loads.</summary>
    public override string ToString() => Phrase.Of(
        $"Category {_use}: qk = {_row.Distributed} kN/m², Qk = {(Footprint.Count > 1 ? "2 × " : "")}{_row.Concentrated} kN, Hk = {_row.Horizontal} kN/m").English;

    /// <summary>The explanation, and its step qk.</summary>
    internal (Calculation Calculation, CalculationStep Distributed) Steps()
    {
        var sheet = new Worksheet(Phrase.Of($"Imposed loads: category {_use}", $"Sovraccarichi: categoria {_use}"), Edition);
        Citation? table = _isTabulated ? ImposedLoadTable.Source : null;
        var qk = sheet.Add("q_k", new("Distributed load", "Carico verticale distribuito"), Distributed.Pascals, Measure.KilonewtonsPerSquareMeter, table);
        sheet.Add("Q_k", new("Concentrated load, on each footprint", "Carico verticale concentrato, su ogni impronta"), Concentrated.Newtons,
            Measure.Kilonewtons, table);
        sheet.Choice(new("Footprint", "Impronta di carico"), Footprint.Text, LoadFootprint.Source);
        sheet.Add("H_k", new("Horizontal line load", "Carico orizzontale lineare"), Horizontal.NewtonsPerMeter, Measure.KilonewtonsPerMeter, table);
        sheet.Add("z_H", new("Its height on walls; on parapets, the top edge", "Quota di applicazione sulle pareti (bordo superiore per i parapetti)"),
            WallLoadHeight, Measure.Meters, HorizontalRule);
        return (sheet.Finish(Notes), qk);
    }

    private static Phrase Label(UseCategory category, Edition edition) => Phrase.Verbatim(ImposedLoadTable.Label(category, edition));

    private static ArgumentOutOfRangeException NotTabulated(UseCategory category, Clause table)
    {
        Phrase wayOut = category == UseCategory.I ? new("Use ImposedLoad.ForWalkableRoof.", "Usare ImposedLoad.ForWalkableRoof.") : Assess;
        return Check.Beyond("load-not-tabulated", nameof(category), Phrase.Of(
            $"category = {category} has no values of its own ({table}). {wayOut}", $"category = {category} non ha valori propri ({table}). {wayOut}"), table);
    }

    private static Row RoomsServed(UseCategory served, Edition edition)
    {
        if (Check.Defined(served) <= UseCategory.D2)
            return For(served, edition)._row;
        Clause table = ImposedLoadTable.Source[Check.Defined(edition)];
        throw Check.Beyond("category-not-served", nameof(served), Phrase.Of(
            $"served = {served}, but it must be from A to D2 ({table}). {Assess}",
            $"served = {served}, ma deve essere tra A e D2 ({table}). {Assess}"), table);
    }
}
