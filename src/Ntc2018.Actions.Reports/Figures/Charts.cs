namespace Ntc2018.Actions.Reports;

/// <summary>The charts of results. Each samples the result itself and holds no rule of the code.</summary>
internal static class Charts
{
    private const int Samples = 120;

    private static readonly Duration PeriodStep = Duration.FromSeconds(0.02);

    public static Sketch Profile(WindPoint point, ReportLanguage language)
    {
        (double z, double qp) = (point.Height.Meters, point.PeakPascals / 1000);
        double top = Math.Max(z, 10);
        var chart = new Chart(
            language, language.Math("q_p [kN/m²]"), "z [m]", ("", Sample(top, h => (point.Exposure.At(h, "z").PeakPascals / 1000, h))));
        chart.Dot(qp, z);
        chart.Label(language.Math($"q_p({Measure.Meters.Fixed(z)}) = {Measure.KilonewtonsPerSquareMeter.Fixed(point.PeakPascals)}"), qp, z, -10, -7);
        return chart.Sketch;
    }

    public static Sketch Spectra(IReadOnlyList<ResponseSpectrum> spectra, ReportLanguage language)
    {
        RichText symbols =
            RichText.Join(", ", spectra.Select(spectrum => spectrum.Symbol).Distinct().Select(symbol => language.Math(symbol)));
        var chart = new Chart(language, "T [s]", symbols + " [g]",
            [.. spectra.Select(spectrum => ((RichText)language.Text(Name(spectrum)), Points(spectrum)))]);
        if (spectra is [var only])
        {
            foreach ((string name, Duration period) in new[] { ("T_C", only.PeriodC), ("T_D", only.PeriodD) })
            {
                if (period.Seconds > ResponseSpectrum.LongestPeriod)
                    continue;
                string ordinate = Measure.Gravity.Fixed(only.At(period).MetersPerSecondSquared).English;
                Corner($"{name} = {Measure.Seconds.Fixed(period.Seconds)}; {only.Symbol} = {ordinate}", period, 7, -10);
            }

            // With a high q the spectrum comes down to its plateau, and the free side is below.
            Corner("T_B", only.PeriodB, 0, only.At(Duration.Zero) > only.At(only.PeriodB) ? 12 : -10);
        }

        return chart.Sketch;

        void Corner(string markup, Duration period, double right, double down)
        {
            double ordinate = InG(spectra[0].At(period));
            chart.Dot(period.Seconds, ordinate);
            chart.Label(language.Math(markup), period.Seconds, ordinate, right, down);
        }

        static (double, double)[] Points(ResponseSpectrum spectrum) =>
            [.. spectrum.Ordinates(PeriodStep).Select(o => (o.Period.Seconds, InG(o.Value)))];

        static double InG(Acceleration value) => Measure.Gravity.FromSI(value.MetersPerSecondSquared);
    }

    /// <summary>The title of a spectrum, with the q or the damping that sets it apart from others of its site.</summary>
    public static Phrase Name(ResponseSpectrum spectrum) => spectrum.BehaviourFactor is { } q
        ? Phrase.Of($"{spectrum.Title}, q = {q}")
        : Phrase.Of($"{spectrum.Title}, ξ = {spectrum.Damping.Percent}%");

    public static Sketch Displacements(DisplacementSpectrum spectrum, ReportLanguage language) =>
        new Chart(language, "T [s]", language.Math("S_De [m]"),
            ("", [.. spectrum.Ordinates().Select(o => (o.Period.Seconds, o.Value.Meters))])).Sketch;

    // The samples crowd towards ignition, where the curves are steep.
    public static Sketch Fires(IEnumerable<FireCurve> curves, double minutes, ReportLanguage language) => new Chart(
        language, "t [min]", language.Math("θ_g [°C]"),
        [
            .. curves.Select(curve => ((RichText)language.Text(curve.Name),
                Sample(1, share => (share * share * minutes, curve.At(Duration.FromMinutes(share * share * minutes)).DegreesCelsius)))),
        ]).Sketch;

    public static Sketch Shears(ReportLanguage language, params (Phrase Name, IReadOnlyList<StoreyForce> Storeys)[] actions)
    {
        var chart = new Chart(
            language, "V [kN]", "z [m]", [.. actions.Select(action => ((RichText)language.Text(action.Name), Steps(action.Storeys)))]);

        // Among several lines, a number could belong to any of them.
        if (actions is [(_, var storeys)])
        {
            for (int i = 0; i < storeys.Count; i++)
            {
                double shear = storeys[i].Shear.Kilonewtons;
                string text = language.Fixed(storeys[i].Shear.Newtons, Measure.Kilonewtons);
                chart.Label(text, shear, (Foot(storeys, i) + storeys[i].Level.Meters) / 2, shear < 0 ? 5 : -5, 0);
            }
        }

        return chart.Sketch;

        static double Foot(IReadOnlyList<StoreyForce> storeys, int i) => i == 0 ? 0 : storeys[i - 1].Level.Meters;

        static (double, double)[] Steps(IReadOnlyList<StoreyForce> storeys) =>
        [
            .. storeys.SelectMany(
                (storey, i) => new[] { (storey.Shear.Kilonewtons, Foot(storeys, i)), (storey.Shear.Kilonewtons, storey.Level.Meters) }),
            (0, storeys[storeys.Count - 1].Level.Meters),
        ];
    }

    private static (double, double)[] Sample(double last, Func<double, (double, double)> point) =>
        [.. Enumerable.Range(0, Samples + 1).Select(i => point(last * ((double)i / Samples)))];
}
