namespace Ntc2018.Actions;

/// <summary>What was given for the earthquake on a structure.</summary>
/// <param name="Spectra">The horizontal spectra, each of another limit state. The cases of the first have the plain names.</param>
/// <param name="Structure">The kind of structure, if T1 is estimated from the height.</param>
/// <param name="Periods">T1 along X and along Y, if given.</param>
internal sealed record EarthquakeInputs(IReadOnlyList<ResponseSpectrum> Spectra, SeismicStructure? Structure, (Duration X, Duration Y)? Periods)
{
    /// <summary>The vertical spectra, each with its period or with none for the plateau.</summary>
    public IReadOnlyList<(ResponseSpectrum Spectrum, Duration? Period)> Vertical { get; init; } = [];

    /// <summary>Whether the infills are strongly irregular in plan, which doubles the accidental eccentricity.</summary>
    public bool HasIrregularInfills { get; init; }

    /// <summary>A spectrum whose hazard names no limit state is taken for SLV.</summary>
    public static SeismicLimitState StateOf(ResponseSpectrum spectrum) => spectrum.Ground.Site.Hazard.LimitState ?? SeismicLimitState.LifeSafety;

    /// <summary>Whether two blocks were given the same earthquake, even if each with its own objects.</summary>
    public bool IsLike(EarthquakeInputs other) =>
        Structure == other.Structure && Periods?.X.Seconds == other.Periods?.X.Seconds && Periods?.Y.Seconds == other.Periods?.Y.Seconds
        && HasIrregularInfills == other.HasIrregularInfills && Described().SequenceEqual(other.Described());

    /// <summary>The static analysis along an axis. H of the period's estimate is the highest level.</summary>
    /// <param name="spectrum">One of <see cref="Spectra"/>.</param>
    /// <param name="axis">The direction.</param>
    /// <param name="masses">From the lowest to the highest.</param>
    /// <param name="floorCount">The levels that count for λ.</param>
    /// <param name="cause">The parameter to name in an error, if not that of the period.</param>
    public SeismicStaticAnalysis Analyse(ResponseSpectrum spectrum, PlanAxis axis, IReadOnlyList<StoreyMass> masses, int floorCount, string? cause = null)
    {
        FundamentalPeriod? estimate = Structure is { } kind ? Estimate(masses[masses.Count - 1].Level, kind, spectrum.Edition, cause ?? "structure") : null;
        (Duration period, string name) = estimate is not null ? (estimate.Value, "structure")
            : axis == PlanAxis.X ? (Periods!.Value.X, "periodAlongX") : (Periods!.Value.Y, "periodAlongY");
        return SeismicStaticAnalysis.Of(spectrum, masses.Select(m => m.Level), masses.Select(m => m.Mass), period, estimate, cause ?? name,
            floorCount: floorCount);
    }

    /// <summary>The same for a block that is turned by a multiple of 90° in the axes of the analysis.</summary>
    public EarthquakeInputs Turned(double degrees) =>
        Periods is var (x, y) && Math.Abs(Math.IEEERemainder(degrees, 180)) > 45 ? this with { Periods = (y, x) } : this;

    private IEnumerable<(string, double?)> Described() =>
        Spectra.Select(spectrum => (Spectrum: spectrum, Period: (Duration?)null)).Concat(Vertical)
            .Select(each => (each.Spectrum.Explain().ToString(), each.Period?.Seconds));

    private static FundamentalPeriod Estimate(Length height, SeismicStructure structure, Edition edition, string name) =>
        Limit.AtMost(height.Meters, FundamentalPeriod.GreatestHeight)
            ? FundamentalPeriod.FromHeight(height, structure, edition)
            : throw Check.Invalid("too-high-for-period", name, Phrase.Of(
                $"The building is {height.Meters} m high, but T1 can be estimated only up to 40 m (§7.3.3.2). Give the periods.",
                $"L'edificio è alto {height.Meters} m, ma T1 si può stimare solo fino a 40 m (§7.3.3.2). Indicare i periodi."),
                BuildingEarthquake.Rule[edition]);
}
