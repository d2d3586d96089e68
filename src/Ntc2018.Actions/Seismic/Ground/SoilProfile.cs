namespace Ntc2018.Actions;

/// <summary>
/// The ground category (categoria di sottosuolo) from the layers under a site. Give them from the top down, starting at the
/// foundation level, the head of the piles or the top of a structure that retains natural ground.
/// </summary>
[TypeFormatterSource]
public sealed class SoilProfile : IExplainable
{
    internal static readonly Citation Table = Citation.Decree("§3.2.2 Tab. 3.2.II");

    private static readonly Citation MeanRule = Citation.Decree("§3.2.2 [3.2.1]", in2008: "§3.2.2");

    private static readonly Test Velocity = new("V_S", SeismicRanges.Velocity, SoilReading.Categories);

    private static readonly Test Blows =
        new("N_SPT", SeismicRanges.Blows, new Bands<SoilCategory>().Below(15, SoilCategory.D).UpTo(50, SoilCategory.C).Beyond(SoilCategory.B));

    private static readonly Test Strength =
        new("c_u", SeismicRanges.Strength, new Bands<SoilCategory>().Below(70e3, SoilCategory.D).UpTo(250e3, SoilCategory.C).Beyond(SoilCategory.B));

    private readonly SoilLayers _layers;
    private readonly Test _test;
    private readonly double _depth;
    private readonly SoilReading _reading;
    private readonly SoilReading[] _others;

    // Of several readings the most severe is taken; among equals, the first.
    private SoilProfile(SoilLayers layers, Test test, SoilReading[] readings, Edition edition)
    {
        (_layers, _test, Edition) = (layers, test, edition);
        _reading = readings.OrderByDescending(reading => reading.Severity).First();
        _others = [.. readings.Where(reading => reading.Category != _reading.Category).GroupBy(reading => reading.Category).Select(same => same.First())];
        _depth = edition == Edition.Ntc2008 ? SoilLayers.Depth : _reading.Bedrock ?? SoilLayers.Depth;
        Category = _reading.Category.GetValueOrDefault();
        BedrockDepth = _reading.Bedrock is { } h ? Length.FromMeters(h) : null;
        EquivalentVelocity = test == Velocity && _depth > 0 ? Speed.FromMetersPerSecond(layers.Mean(_depth)) : null;
        Notes = Lists.NoNotes.With(layers.HasInversion ? InversionNote() : null)
            .With(test.Usual.Of(layers.Greatest)).With(SeismicRanges.Cover.Of(layers.Thickest));
    }

    /// <summary>The edition whose table was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The category of Tab. 3.2.II.</summary>
    public SoilCategory Category { get; }

    /// <summary>Vs,eq (velocità equivalente), or Vs,30 in 2008. Null if no velocities were given, or in 2018 for rock at the surface.</summary>
    public Speed? EquivalentVelocity { get; }

    /// <summary>H, the depth of the bedrock (substrato), or null if it is not found within 30 m.</summary>
    public Length? BedrockDepth { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal static Phrase CategoryName { get; } = new("Ground category", "Categoria di sottosuolo");

    /// <summary>
    /// Classifies by the shear-wave velocity Vs. A velocity on a limit goes to the softer category. Rock with soil under it may or may not be
    /// the bedrock (substrato): the more severe category is taken, in the order A, B, C, E, D, and the note on the inversion names the other.
    /// </summary>
    /// <param name="layers">Down to 30 m; in 2018 it is enough to reach the bedrock, Vs ≥ 800 m/s, and give it as the last layer.</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentException">A value is not positive, the layers stop short, or the ground fits no category.</exception>
    public static SoilProfile FromVelocities(IEnumerable<(Length Thickness, Speed Velocity)> layers, Edition edition = Edition.Ntc2018)
    {
        SoilLayers soil = SoilLayers.Of(layers, v => v.MetersPerSecond, Velocity.Column);
        SoilReading[] readings = SoilReading.All(soil, Check.Defined(edition));
        if (readings[0] is not { Category: null, Bedrock: { } h })
            return new(soil, Velocity, readings, edition);
        (double vs30, Clause clause) = (soil.Mean(SoilLayers.Depth), Table[edition]);
        var rows = new Phrase(
            "B, C and D are deeper than 30 m, and E is at most 20 m of soil as in C or D.",
            "B, C e D hanno spessore superiore a 30 m, ed E ha al più 20 m di terreno di tipo C o D.");
        throw Check.Invalid("no-soil-category", nameof(layers), Phrase.Of(
            $"Bedrock at {h} m with Vs,30 = {vs30} m/s fits none of A to E ({clause}). {rows} {SoilReading.WayOut}",
            $"Il substrato a {h} m con Vs,30 = {vs30} m/s non rientra nelle categorie da A a E ({clause}). {rows} {SoilReading.WayOut}"), clause);
    }

    /// <summary>NTC 2008 only: classifies a coarse deposit deeper than 30 m by NSPT,30. The 2018 edition needs velocities.</summary>
    /// <param name="layers">Down to 30 m, each with its blow count NSPT.</param>
    /// <exception cref="ArgumentException">A value is not positive, or the layers stop short.</exception>
    public static SoilProfile FromBlowCounts(IEnumerable<(Length Thickness, double Blows)> layers) =>
        DeepDeposit(SoilLayers.Of(layers, n => n, Blows.Column), Blows);

    /// <summary>NTC 2008 only: classifies a fine deposit deeper than 30 m by cu,30. The 2018 edition needs velocities.</summary>
    /// <param name="layers">Down to 30 m, each with its undrained strength cu.</param>
    /// <exception cref="ArgumentException">A value is not positive, the layers stop short, or cu,30 is at most 20 kPa (category S1).</exception>
    public static SoilProfile FromUndrainedStrengths(IEnumerable<(Length Thickness, Pressure Strength)> layers)
    {
        SoilLayers soil = SoilLayers.Of(layers, cu => cu.Pascals, Strength.Column);
        SoilProfile profile = DeepDeposit(soil, Strength);
        (double mean, Clause clause) = (soil.Mean(SoilLayers.Depth), Table[Edition.Ntc2008]);
        return Limit.Above(mean, 20e3) ? profile : throw Check.Invalid("no-soil-category", nameof(layers), Phrase.Of(
            $"cu,30 = {Strength.Unit.Show(mean)} is at most 20 kPa, as in category S1 ({clause}). {SoilReading.WayOut}",
            $"cu,30 = {Strength.Unit.Show(mean)} non supera 20 kPa, come nella categoria S1 ({clause}). {SoilReading.WayOut}"), clause);
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(CategoryName, Edition);
        if (BedrockDepth is { } bedrock)
            sheet.Add("H_s", new("Depth of the bedrock", "Profondità del substrato"), bedrock.Meters, Measure.Meters);
        if (_depth > 0)
        {
            var h = sheet.Add("H", new("Depth that is averaged", "Profondità considerata"), _depth, Measure.Meters, MeanRule);
            sheet.Add(_test.Symbol + (Edition == Edition.Ntc2008 ? ",30" : ",eq"),
                Phrase.Of($"{_test.Name}, equivalent value", $"{_test.Name} equivalente"),
                _layers.Mean(_depth), _test.Unit, MeanRule, _layers.MeanFormula(h));
        }

        sheet.Choice(CategoryName, Category, Table);
        foreach (SoilReading other in _others)
            sheet.Choice(new("Another reading, not taken", "Altra lettura, non adottata"), other.Text, Table);
        _layers.Explain(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The category.</summary>
    public override string ToString() => $"Ground category {Category}";

    internal static SoilLayers CheckDepth(SoilLayers layers, Edition edition)
    {
        Phrase rock = edition == Edition.Ntc2008 ? new("bedrock included", "substrato compreso") : new("or end with the bedrock", "o terminare col substrato");
        return Limit.AtLeast(layers.Bottom, SoilLayers.Depth) ? layers : throw Check.Invalid("layers-too-shallow", nameof(layers), Phrase.Of(
            $"The layers end at {layers.Bottom} m ({MeanRule[edition]}). Give them down to 30 m, {rock}.",
            $"Gli strati terminano a {layers.Bottom} m ({MeanRule[edition]}). Indicarli fino a 30 m, {rock}."), MeanRule[edition]);
    }

    /// <summary>Under a strong hazard SS falls faster on softer ground, so a category that was set aside can have the higher plateau.</summary>
    internal Note? NoteFor(SeismicHazard hazard)
    {
        IEnumerable<SoilCategory> setAside = _others.Select(other => other.Category).Append(_reading.Stiffer).OfType<SoilCategory>();
        SoilCategory worst = setAside.Prepend(Category).OrderByDescending(Ss).First();
        return Limit.AtMost(Ss(worst), Ss(Category)) ? null : new("seismic.other-category-greater", Table[Edition], Phrase.Of(
            $"The layers also fit category {worst}, with SS = {Ss(worst)} against {Ss(Category)}: at short periods its spectrum is higher. Check both.",
            $"Gli strati ammettono anche la categoria {worst}, con SS = {Ss(worst)} contro {Ss(Category)}: è più gravosa ai periodi brevi. Verificarla."));

        double Ss(SoilCategory category) => SoilRule.For(category).Ss(hazard);
    }

    private static SoilProfile DeepDeposit(SoilLayers soil, Test test) =>
        new(soil, test, [new(null, test.Categories.At(CheckDepth(soil, Edition.Ntc2008).Mean(SoilLayers.Depth)))], Edition.Ntc2008);

    private Note InversionNote()
    {
        var text = new Phrase(
            "A layer is weaker than the one above it. The categories assume ground that improves with depth: consider a site response analysis.",
            "Uno strato è più scadente di quello sovrastante. Le categorie presuppongono un miglioramento con la profondità: "
            + "valutare un'analisi di risposta sismica locale.");
        Phrase others = Phrase.Join("; ", _others.Select(other => other.Text));
        return new("seismic.soil-inversion", Table[Edition], _others.Length == 0 ? text : Phrase.Of(
            $"{text} The bedrock can be read in more than one way: {_reading.Text}, which is taken as the more severe; {others}.",
            $"{text} Il substrato si presta a più letture: {_reading.Text}, adottata perché più gravosa; {others}."));
    }

    private sealed record Test(string Symbol, UsualRange Usual, Bands<SoilCategory> Categories)
    {
        public Phrase Name => Usual.Name;

        public Measure Unit => Usual.Unit;

        public TableColumn Column => new(Name, Symbol, Unit);
    }
}
