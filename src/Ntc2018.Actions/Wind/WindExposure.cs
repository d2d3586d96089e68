using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The wind of a site over its terrain: everything but the height. Go on with <see cref="At(Length)"/>.</summary>
[TypeFormatterSource]
public sealed partial class WindExposure : IExplainable
{
    /// <summary>The height up to which a regular building may take cd = 1, in metres.</summary>
    private const double OrdinaryHeight = 80;

    private static readonly Citation TopographyRule = Citation.Decree("§3.3.7");
    private static readonly Citation DynamicRule = Citation.Decree("§3.3.9", in2008: "§3.3.8");
    private static readonly Phrase DynamicName = new("Dynamic coefficient", "Coefficiente dinamico");
    private static readonly Phrase OneForEachHeight = new("one for each height", "uno per ogni quota");

    private readonly Inputs _inputs;

    internal WindExposure(WindSite site, Terrain terrain)
        : this(new Inputs(site, terrain))
    {
    }

    private WindExposure(Inputs inputs)
    {
        _inputs = inputs;
        Response = inputs.Structure is { } structure ? new DynamicResponse(WithoutDynamicCoefficient(), structure) : null;
        DynamicCoefficient = inputs.IsLocal ? Math.Max(OverallCd, 1) : OverallCd;
        Profile = new ExposureProfile(inputs.Terrain.Category, inputs.Ct);
        ReferencePascals = Site.ReferencePressure.Pascals;
        Notes = Site.Notes.With(inputs.Terrain.Note).With(inputs.Topography?.Notes ?? Lists.NoNotes)
            .With(inputs.Terrain.Slip).With(UsualWind.Topography.Of(inputs.Ct)).With(DynamicNotes());
    }

    /// <summary>The site that this exposure starts from.</summary>
    public WindSite Site => _inputs.Site;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Site.Edition;

    /// <summary>The exposure category (categoria di esposizione).</summary>
    public ExposureCategory Category => _inputs.Terrain.Category;

    /// <summary>ct (coefficiente di topografia); 1 unless changed.</summary>
    public double TopographyCoefficient => _inputs.Ct;

    /// <summary>cd (coefficiente dinamico); 1 unless changed.</summary>
    public double DynamicCoefficient { get; }

    /// <summary>The analysis that gives cd, in this wind; null if cd is 1 or was given as a number.</summary>
    public DynamicResponse? Response { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal ExposureProfile Profile { get; }

    internal double ReferencePascals { get; }

    private double OverallCd => Response?.Coefficient ?? _inputs.Cd;

    private bool HasDefaultCd => Response is null && Limit.On(_inputs.Cd, 1);

    /// <summary>The same exposure near the top of an isolated hill or slope.</summary>
    /// <param name="coefficient">ct, from documented data; at least 1, because the library takes no shelter from the relief.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is below 1.</exception>
    public WindExposure WithTopography(double coefficient) => new(_inputs with
    {
        Ct = Check.AtLeast(coefficient, 1, Measure.None, null, new(
            "The library takes no shelter from the relief. Use 1 unless the site is near a crest.",
            "La libreria non considera la protezione offerta dai rilievi. Usare 1, salvo che il sito sia vicino a una cresta.")),
        Topography = null,
    });

    /// <summary>The same exposure with cd from a specific analysis. It scales pressures, not qp or friction; under 1 it spares no local pressure.</summary>
    /// <param name="coefficient">cd; greater than zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is not positive.</exception>
    public WindExposure WithDynamicCoefficient(double coefficient) => new(_inputs with { Cd = Check.Positive(coefficient, Measure.None), Structure = null });

    /// <summary>
    /// The same exposure with the cd of a structure, whose steps and notes flow to every result. cd depends on the wind:
    /// if this one is not that of the response, or changes later, cd is found again, with a note.
    /// </summary>
    /// <param name="response">From <see cref="DynamicResponse(Length, Length, Frequency, double)"/>.</param>
    /// <exception cref="ArgumentException">The response is null or of the other edition.</exception>
    public WindExposure WithDynamicCoefficient(DynamicResponse response)
    {
        Check.SameEdition(Check.NotNull(response).Edition, Edition, nameof(response));
        return new(_inputs with { Cd = response.Coefficient, Structure = response.Structure });
    }

    /// <summary>The wind at a height. Allocates nothing.</summary>
    /// <param name="z">The height above the ground, from 0 to 200 m.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is outside that range.</exception>
    public WindPoint At(Length z) => At(z.Meters, nameof(z));

    /// <summary>ce for many heights, vectorised. Agrees with <see cref="At(Length)"/> to 1e-12. For the notes, ask that for the greatest height.</summary>
    /// <param name="heightsInMeters">Heights above the ground, from 0 to 200.</param>
    /// <param name="results">Receives one coefficient a height. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a height (named by its index) is out of range.</exception>
    public void ExposureCoefficients(ReadOnlySpan<double> heightsInMeters, Span<double> results) => Fill(heightsInMeters, 1, results, nameof(results));

    /// <summary>qp for many heights, vectorised. Agrees with <see cref="At(Length)"/> to 1e-12. For the notes, ask that for the greatest height.</summary>
    /// <param name="heightsInMeters">Heights above the ground, from 0 to 200.</param>
    /// <param name="resultsInPascals">Receives one pressure a height. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a height (named by its index) is out of range.</exception>
    public void PeakPressures(ReadOnlySpan<double> heightsInMeters, Span<double> resultsInPascals) =>
        Fill(heightsInMeters, ReferencePascals, resultsInPascals, nameof(resultsInPascals));

    /// <summary>
    /// The forces at the levels of a building (forze di piano). Each level takes the pressure at its own height over
    /// half the storey below and half the one above; the lower half of the first storey goes straight to the ground.
    /// </summary>
    /// <param name="width">The size of the building across the wind.</param>
    /// <param name="levels">Heights above the ground, from the lowest to the highest; at most 200 m.</param>
    /// <param name="pressureCoefficient">The overall cp: windward minus leeward, such as 0.8 + 0.4.</param>
    /// <exception cref="ArgumentException">The width is not positive, or the levels are missing, out of order or out of range.</exception>
    public StoreyForces StoreyForces(Length width, IEnumerable<Length> levels, double pressureCoefficient) =>
        WindStoreys.Of(this, width, levels, pressureCoefficient);

    /// <summary>The load cases of a rectangular building for the four wind directions, with the global coefficients.</summary>
    /// <param name="building">Up to 200 m high. In 2018, a roof pitch from -45° to 75°; over h/d = 5 the result carries a note.</param>
    /// <param name="internalCoefficients">Values of cpi, each a load case, in place of those that the openings give. The result carries a note.</param>
    /// <exception cref="ArgumentException">The building is outside those ranges, or so open that it is a canopy.</exception>
    public BuildingWind On(Building building, IEnumerable<double>? internalCoefficients = null) => BuildingWind.Of(this, building, internalCoefficients);

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The site and the category.</summary>
    public override string ToString() => $"{Site}, category {Category}";

    internal WindExposureSteps Steps()
    {
        if (Response is null)
            return ExplainTerrain(showsCd: true);
        WindExposureSteps steps = Response.Steps();
        var sheet = new Worksheet(new("Dynamic coefficient of local pressures", "Coefficiente dinamico delle pressioni locali"), Edition)
            .After(steps.Calculation);
        CalculationStep cd = _inputs.IsLocal ? sheet.Add("c_d", DynamicName, DynamicCoefficient, Measure.None, DynamicRule) : steps.Cd;
        return steps with { Calculation = sheet.Finish(Notes), Cd = cd };
    }

    /// <summary>The steps that an analysis of cd starts from. They leave out the line of cd, which it will write.</summary>
    internal WindExposureSteps StepsBeforeDynamics() => ExplainTerrain(showsCd: false);

    /// <summary>The same exposure with cd = 1.</summary>
    internal WindExposure WithoutDynamicCoefficient() => new(_inputs with { Cd = 1, Structure = null, IsLocal = false });

    /// <summary>For a structure that is not an ordinary building and may be flexible, if no cd was given.</summary>
    internal Note? FlexibleNote() => !HasDefaultCd ? null : new("wind.dynamic-not-assessed", DynamicRule[Edition], new(
        "cd = 1 is used, which the code allows only for ordinary buildings. A flexible structure may take 25% more and beyond: find cd with DynamicResponse.",
        "Si usa cd = 1, che la norma consente solo per gli edifici ordinari. "
        + "Per una struttura flessibile l'azione può crescere del 25% e oltre: calcolare cd con DynamicResponse."));

    /// <summary>The same exposure for cladding, fixings and local zones: a cd under 1 becomes 1, with a note.</summary>
    internal WindExposure ForLocalPressures() => Limit.Below(DynamicCoefficient, 1) ? new(_inputs with { IsLocal = true }) : this;

    /// <summary>The wind at a height in metres, refused under the name of the caller's own parameter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WindPoint At(double z, string name) =>
        ExposureProfile.Covers(z) ? new(this, z, Profile.At(z)) : throw ExposureProfile.NotCovered(name, z, Edition);

    /// <summary>The same exposure with a ct that has its own explanation.</summary>
    internal WindExposure WithTopography(double ct, IExplainable source) => new(_inputs with { Ct = ct, Topography = source });

    /// <summary>The same terrain and coefficients under another return period.</summary>
    internal WindExposure WithSite(WindSite site) => new(_inputs with { Site = site });

    /// <summary>The notes of a result that reaches a height in metres.</summary>
    internal IReadOnlyList<Note> NotesUpTo(double z) => Limit.AtMost(z, OrdinaryHeight) || !HasDefaultCd ? Notes : Notes.With(new Note(
        "wind.dynamic-above-80m", DynamicRule[Edition], new(
            "cd = 1 is used above 80 m. The code allows it only for ordinary buildings up to that height: find cd by a specific analysis.",
            "Si usa cd = 1 oltre 80 m. La norma lo consente solo per edifici ordinari fino a tale altezza: cd va determinato con analisi specifiche.")));

    private WindExposureSteps ExplainTerrain(bool showsCd)
    {
        WindSiteSteps site = Site.Steps();
        var sheet = new Worksheet(new("Exposure to the wind", "Esposizione al vento"), Edition).After(site.Calculation);
        if (_inputs.Topography is { } topography)
            sheet.After(topography.Explain());
        _inputs.Terrain.Explain(sheet);
        TerrainSteps terrain = Profile.ExplainTable(sheet);
        var ct = sheet.Add("c_t", new("Topography coefficient", "Coefficiente di topografia"), TopographyCoefficient, Measure.None, TopographyRule);
        var cd = new CalculationStep(Formula.Parse("c_d"), DynamicName, DynamicCoefficient, Measure.None, DynamicRule[Edition], null);
        if (showsCd)
            sheet.Add(cd);
        return new(sheet.Finish(Notes), site, terrain, ct, cd);
    }

    private IReadOnlyList<Note> DynamicNotes() => (Response?.Notes ?? Lists.NoNotes)
        .With(Response is null ? UsualWind.Dynamic.Of(OverallCd) : FoundAgain(Phrase.Mathematical("cd"), _inputs.Cd, OverallCd, DynamicRule))
        .With(_inputs.IsLocal ? LocalNote() : null);

    private Note? FoundAgain(Phrase symbol, double given, double here, Citation rule) => Limit.On(given, here) ? null : new(
        "wind.coefficient-found-again", rule[Edition], Phrase.Of(
            $"{symbol} = {given} was found for another wind. In this one it is {here}, which is used.",
            $"{symbol} = {given} è stato calcolato per un altro vento. Con questo vale {here}, che è il valore usato."));

    private Note LocalNote() => new("wind.local-dynamic-coefficient", DynamicRule[Edition], Phrase.Of(
        $"Local pressures take cd = 1 instead of {OverallCd}: a value under 1 stands for peaks that do not coincide, which cannot help one panel.",
        $"Le pressioni locali usano cd = 1 invece di {OverallCd}: sotto 1, cd esprime picchi non contemporanei, che non giovano al singolo pannello."));

    private void Fill(ReadOnlySpan<double> heightsInMeters, double factor, Span<double> results, string resultsName)
    {
        Check.SpanLength(results.Length, heightsInMeters.Length, OneForEachHeight, resultsName);
        Check.Disjoint(results, heightsInMeters, resultsName);
        Profile.Fill(heightsInMeters, factor, results, Edition);
    }

    private sealed record Inputs(WindSite Site, Terrain Terrain)
    {
        public double Ct { get; init; } = 1;

        public IExplainable? Topography { get; init; }

        public double Cd { get; init; } = 1;

        /// <summary>The structure whose analysis gave <see cref="Cd"/>.</summary>
        public DynamicStructure? Structure { get; init; }

        public bool IsLocal { get; init; }
    }
}
