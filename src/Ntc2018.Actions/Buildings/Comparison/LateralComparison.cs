namespace Ntc2018.Actions;

/// <summary>Factored wind against earthquake (confronto tra vento e sisma), storey by storey, in one direction.</summary>
[TypeFormatterSource]
public sealed class LateralComparison : IExplainable
{
    private static readonly Citation Factors = CombinationRule.PartialFactorTable;
    private static readonly Citation Ductility = Citation.Decree("§7.2.2", in2008: "§7.2.1");
    private static readonly Phrase WindName = new("wind", "vento");
    private static readonly Phrase EarthquakeName = new("earthquake", "sisma");

    private readonly StoreyForces _wind;
    private readonly StoreyForces _earthquake;

    internal LateralComparison(StoreyForces wind, StoreyForces earthquake, double windFactor)
    {
        double factor = Check.AtLeast(windFactor, 1, Measure.None, Factors[earthquake.Edition], new(
            "Use 1.5 for the ultimate limit state.", "Usare 1,5 per lo stato limite ultimo."));
        (_wind, _earthquake, WindFactor) = (wind, earthquake, factor);
        Storeys = wind.Storeys.Zip(earthquake.Storeys, (w, e) => new StoreyComparison(
            new(w.Level.Meters, Factored(w.Force.Newtons), Factored(w.Shear.Newtons), Factored(w.OverturningMoment.NewtonMeters)), e)).Freeze();
        Notes = wind.Notes.With(earthquake.Notes).With(!Storeys.Any(s => s.WindGovernsShear || s.WindGovernsMoment) ? null : new Note(
            "building.wind-governs", Ductility[earthquake.Edition], new(
                "Where the wind gives the greater forces, the seismic checks and detailing still apply: the earthquake's forces may rely on ductility.",
                "Dove il vento dà le sollecitazioni maggiori, verifiche e dettagli sismici restano necessari: "
                + "le forze sismiche possono contare sulla duttilità.")));

        double Factored(double value) => factor * Math.Abs(value);
    }

    /// <summary>γQ, the partial factor of the wind.</summary>
    public double WindFactor { get; }

    /// <summary>The levels, from the lowest to the highest.</summary>
    public IReadOnlyList<StoreyComparison> Storeys { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal Edition Edition => _earthquake.Edition;

    /// <summary>Compares the two actions on the same levels.</summary>
    /// <param name="wind">The characteristic forces of the wind, without any factor.</param>
    /// <param name="earthquake">The static analysis or estimate in the same direction, usually at SLV.</param>
    /// <param name="windFactor">γQ; at least 1. Use 1 against a serviceability limit state.</param>
    /// <exception cref="ArgumentException">The two differ in edition or levels, or the factor is below 1.</exception>
    public static LateralComparison Of(StoreyForces wind, SeismicStaticAnalysis earthquake, double windFactor = 1.5)
    {
        Check.SameEdition(Check.NotNull(wind).Edition, Check.NotNull(earthquake).Edition, nameof(wind));
        IReadOnlyList<StoreyForce> seismic = earthquake.Forces.Storeys;
        if (wind.Storeys.Count != seismic.Count || wind.Storeys.Where((storey, i) => !Limit.On(storey.Level.Meters, seismic[i].Level.Meters)).Any())
        {
            throw Check.Invalid("different-levels", nameof(wind), Phrase.Of(
                $"wind has levels at {wind.Levels} m, but earthquake at {earthquake.Forces.Levels} m. Compute both on the same levels.",
                $"Il vento ha le quote {wind.Levels} m, ma il sisma {earthquake.Forces.Levels} m. Calcolarli alle stesse quote."));
        }

        return new(wind, earthquake.Forces, windFactor);
    }

    /// <summary>Compares the wind with the storey shears (tagli di piano) of the engineer's own analysis, such as a modal one.</summary>
    /// <param name="wind">The characteristic forces of the wind, without any factor.</param>
    /// <param name="shears">The size of the shear under each of the wind's levels, from the lowest storey to the highest.</param>
    /// <param name="windFactor">γQ; at least 1. Use 1 against a serviceability limit state.</param>
    /// <exception cref="ArgumentException">The shears are not one a level, one is negative, the last is above the first, or the factor is below 1.</exception>
    public static LateralComparison OfShears(StoreyForces wind, IEnumerable<Force> shears, double windFactor = 1.5) =>
        new(wind, GivenEarthquake.OfShears(Check.NotNull(wind), shears), windFactor);

    /// <summary>Compares the wind with the storey forces (forze di piano) of the engineer's own analysis. After a modal one, prefer its shears.</summary>
    /// <param name="wind">The characteristic forces of the wind, without any factor.</param>
    /// <param name="forces">The size of the force at each of the wind's levels, from the lowest to the highest.</param>
    /// <param name="windFactor">γQ; at least 1. Use 1 against a serviceability limit state.</param>
    /// <exception cref="ArgumentException">The forces are not one a level, one is negative, or the factor is below 1.</exception>
    public static LateralComparison OfForces(StoreyForces wind, IEnumerable<Force> forces, double windFactor = 1.5) =>
        new(wind, GivenEarthquake.OfForces(Check.NotNull(wind), forces), windFactor);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind against earthquake", "Confronto tra vento e sisma"),
            _earthquake.Edition).After(_wind.Explain()).After(_earthquake.Explain());
        sheet.Add("γ_Q", new("Partial factor of the wind", "Coefficiente parziale del vento"), WindFactor, Measure.None, Factors);
        sheet.Table(
            new("Factored wind and earthquake", "Vento di progetto e sisma"), null,
            [
                new(new("Level", "Quota"), "z_i", Measure.Meters),
                new(new("Shear from wind", "Taglio da vento"), "V_W", Measure.Kilonewtons),
                new(new("Shear from earthquake", "Taglio da sisma"), "V_E", Measure.Kilonewtons),
                new(new Phrase("Greater shear", "Taglio maggiore")),
                new(new("Moment from wind", "Momento da vento"), "M_W", Measure.KilonewtonMeters),
                new(new("Moment from earthquake", "Momento da sisma"), "M_E", Measure.KilonewtonMeters),
                new(new Phrase("Greater moment", "Momento maggiore")),
            ],
            Storeys.Select(s => new object[]
            {
                s.Level.Meters,
                s.Wind.Shear.Newtons, s.Earthquake.Shear.Newtons, s.WindGovernsShear ? WindName : EarthquakeName,
                s.Wind.OverturningMoment.NewtonMeters, s.Earthquake.OverturningMoment.NewtonMeters, s.WindGovernsMoment ? WindName : EarthquakeName,
            }));
        return sheet.Finish(Notes);
    }

    /// <summary>In how many storeys the wind gives the greater shear.</summary>
    public override string ToString() =>
        Phrase.Of($"Wind governs the shear in {Storeys.Count(s => s.WindGovernsShear)} of {Storeys.Count} storeys").English;
}
