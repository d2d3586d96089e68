namespace Ntc2018.Actions.Reports;

public sealed partial class Figure
{
    private static readonly Duration FloorPeriodStep = Duration.FromSeconds(0.01);

    /// <summary>A floor spectrum (spettro di piano) from 0 to 4 s, beside the elastic spectrum of its ground at 5% damping.</summary>
    /// <exception cref="ArgumentException">The spectrum is null or the language undefined.</exception>
    public static Figure Of(FloorSpectrum spectrum, ReportLanguage language = ReportLanguage.English) =>
        new(Check.NotNull(spectrum).Title, spectrum.Edition, spectrum.Notes, language, l => DrawFloorSpectrum(spectrum, l));

    /// <summary>The pressure of the earthquake on the infills (tamponature) over the height.</summary>
    /// <exception cref="ArgumentException">The demand is null or the language undefined.</exception>
    public static Figure Of(InfillDemand infills, ReportLanguage language = ReportLanguage.English) => new(
        new("Earthquake on the infills, out of their plane", "Azione sismica fuori piano sulle tamponature"), Check.NotNull(infills).Edition, infills.Notes,
        language, l => DrawInfills(infills, l));

    private static Sketch DrawFloorSpectrum(FloorSpectrum spectrum, ReportLanguage language)
    {
        (double Seconds, double InG)[] floor = Points(spectrum.Ordinates(FloorPeriodStep));
        var chart = new Chart(
            language, language.Math("T_a [s]"), language.Math("S_a [g]"),
            (language.Text(new("In the building", "Nell'edificio")), floor),
            (language.Text(new("On the ground, ξ = 5%", "Al suolo, ξ = 5%")), Points(spectrum.Ground.Horizontal().Ordinates(FloorPeriodStep))));
        (double period, double peak) = floor.OrderByDescending(point => point.InG).First();
        chart.Dot(period, peak);
        chart.Label($"{language.Fixed(peak * Measure.StandardGravity, Measure.Gravity)} g", period, peak, 7, -10);
        return chart.Sketch;

        static (double, double)[] Points(IEnumerable<SpectrumOrdinate<Acceleration>> ordinates) =>
            [.. ordinates.Select(o => (o.Period.Seconds, Measure.Gravity.FromSI(o.Value.MetersPerSecondSquared)))];
    }

    private static Sketch DrawInfills(InfillDemand infills, ReportLanguage language)
    {
        Measure unit = Measure.KilonewtonsPerSquareMeter;
        IEnumerable<(double, double)> steps =
            from storey in infills.Storeys
            from level in new[] { storey.Bottom, storey.Top }
            select (unit.FromSI(storey.Pressure.Pascals), level.Meters);
        double top = infills.Storeys[infills.Storeys.Count - 1].Top.Meters;
        var chart = new Chart(language, language.Math("p_a [kN/m²]"), "z [m]", ("", [.. steps, (0, top)]));
        foreach (InfillStorey storey in infills.Storeys)
            chart.Label(language.Fixed(storey.Pressure.Pascals, unit), unit.FromSI(storey.Pressure.Pascals), storey.Centroid.Meters, -5, 0);
        return chart.Sketch;
    }
}
