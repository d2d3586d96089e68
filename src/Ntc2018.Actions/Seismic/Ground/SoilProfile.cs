namespace Ntc2018.Actions;

/// <summary>
/// The ground category (categoria di sottosuolo) from the layers under a site. Give them from the top down, starting at the
/// foundation level, the head of the piles or the top of a structure that retains natural ground.
/// </summary>
[TypeFormatterSource]
public sealed class SoilProfile : IExplainable
{
    internal static readonly Citation Table = Citation.Decree("§3.2.2 Tab. 3.2.II");

    private const double RockVelocity = 800;
    private const double LeastVelocity = 100;
    private const double ThinCover = 3;
    private const double DeepestCoverIn2008 = 20;
    private const string NoFit = "B, C and D are deeper than 30 m, and E is at most 20 m of soil as in C or D.";
    private const string WayOut = "Use a site response analysis, or choose a category and give it to Ground.";

    private static readonly Citation MeanRule = Citation.Decree("§3.2.2 [3.2.1]", in2008: "§3.2.2");

    private static readonly Test Velocity = new("V_S", new("Shear-wave velocity", "Velocità delle onde di taglio"), Measure.MetersPerSecond,
        new Bands<SoilCategory>().UpTo(180, SoilCategory.D).UpTo(360, SoilCategory.C).Beyond(SoilCategory.B));

    private static readonly Test Blows = new("N_SPT", new("Penetration resistance", "Resistenza penetrometrica dinamica"), Measure.None,
        new Bands<SoilCategory>().Below(15, SoilCategory.D).UpTo(50, SoilCategory.C).Beyond(SoilCategory.B));

    private static readonly Test Strength = new("c_u", new("Undrained strength", "Resistenza non drenata"), new("kPa", 1e3),
        new Bands<SoilCategory>().Below(70e3, SoilCategory.D).UpTo(250e3, SoilCategory.C).Beyond(SoilCategory.B));

    private readonly SoilLayers _layers;
    private readonly Test _test;
    private readonly double _depth;

    private SoilProfile(SoilLayers layers, Test test, double depth, double? bedrock, SoilCategory category, Edition edition)
    {
        (_layers, _test, _depth, Category, Edition) = (layers, test, depth, category, edition);
        BedrockDepth = bedrock is { } h ? Length.FromMeters(h) : null;
        EquivalentVelocity = test == Velocity && depth > 0 ? Speed.FromMetersPerSecond(layers.Mean(depth)) : null;
        Notes = Lists.NoNotes.With(!layers.HasInversion ? null : new Note("seismic.soil-inversion", Table[edition], new(
            "A layer is weaker than the one above it. The categories assume ground that improves with depth: consider a site response analysis.",
            "Uno strato è più scadente di quello sovrastante. Le categorie presuppongono un miglioramento con la profondità: "
            + "valutare un'analisi di risposta sismica locale.")));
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

    /// <summary>Classifies by the shear-wave velocity Vs. A velocity on a limit goes to the softer category.</summary>
    /// <param name="layers">Down to 30 m; in 2018 it is enough to reach the bedrock, Vs ≥ 800 m/s, and give it as the last layer.</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentException">A value is not positive, the layers stop short, or the ground fits no category.</exception>
    public static SoilProfile FromVelocities(IEnumerable<(Length Thickness, Speed Velocity)> layers, Edition edition = Edition.Ntc2018)
    {
        SoilLayers soil = SoilLayers.Of(layers, v => v.MetersPerSecond, Velocity.Column);
        if (Check.Defined(edition) == Edition.Ntc2008)
        {
            double? rock = CheckDepth(soil, edition).BedrockDepth(v => Limit.Above(v, RockVelocity));
            return new(soil, Velocity, SoilLayers.Depth, rock, ClassifyIn2008(soil, rock, nameof(layers)), edition);
        }

        if (soil.BedrockDepth(v => Limit.AtLeast(v, RockVelocity)) is not { } h)
            return new(soil, Velocity, SoilLayers.Depth, null, ByVelocity(CheckDepth(soil, edition), SoilLayers.Depth, edition), edition);
        SoilCategory category = Limit.AtMost(h, ThinCover) ? SoilCategory.A : ByVelocity(soil, h,
            edition) == SoilCategory.B ? SoilCategory.B : SoilCategory.E;
        return new(soil, Velocity, h, h, category, edition);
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
        return Limit.Above(soil.Mean(SoilLayers.Depth), 20e3) ? profile : throw EnglishOnly.Invalid(
            nameof(layers),
            $"cu,30 = {Strength.Unit.Show(soil.Mean(SoilLayers.Depth))} is at most 20 kPa, as in category S1 ({Table[Edition.Ntc2008]}). {WayOut}");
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
        _layers.Explain(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The category.</summary>
    public override string ToString() => $"Ground category {Category}";

    private static SoilProfile DeepDeposit(SoilLayers soil, Test test) =>
        new(soil, test, SoilLayers.Depth, null, test.Categories.At(CheckDepth(soil, Edition.Ntc2008).Mean(SoilLayers.Depth)), Edition.Ntc2008);

    private static SoilCategory ClassifyIn2008(SoilLayers soil, double? bedrock, string name)
    {
        if (bedrock is not { } h)
            return ByVelocity(soil, SoilLayers.Depth, Edition.Ntc2008);
        double vs30 = soil.Mean(SoilLayers.Depth);
        if (Limit.AtMost(h, ThinCover) && Limit.Above(vs30, RockVelocity))
            return SoilCategory.A;
        return Limit.AtMost(h, DeepestCoverIn2008) && ByVelocity(soil, h, Edition.Ntc2008) != SoilCategory.B ? SoilCategory.E : throw EnglishOnly.Invalid(
            name, $"Bedrock at {h} m with Vs,30 = {vs30} m/s fits none of A to E ({Table[Edition.Ntc2008]}). {NoFit} {WayOut}");
    }

    private static SoilCategory ByVelocity(SoilLayers layers, double depth, Edition edition) => Limit.AtLeast(layers.Mean(depth), LeastVelocity)
        ? Velocity.Categories.At(layers.Mean(depth))
        : throw EnglishOnly.Invalid(nameof(layers),
            $"The equivalent velocity is {layers.Mean(depth)} m/s, but categories A to E need at least 100 m/s ({Table[edition]}). {WayOut}");

    private static SoilLayers CheckDepth(SoilLayers layers, Edition edition)
    {
        string rock = edition == Edition.Ntc2008 ? "bedrock included" : "or end with the bedrock";
        return Limit.AtLeast(layers.Bottom, SoilLayers.Depth) ? layers : throw EnglishOnly.Invalid(
            nameof(layers), $"The layers end at {layers.Bottom} m ({MeanRule[edition]}). Give them down to 30 m, {rock}.");
    }

    private sealed record Test(string Symbol, Phrase Name, Measure Unit, Bands<SoilCategory> Categories)
    {
        public TableColumn Column => new(Name, Symbol, Unit);
    }
}
