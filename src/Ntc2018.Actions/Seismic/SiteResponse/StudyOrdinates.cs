namespace Ntc2018.Actions;

/// <summary>Checks the ordinates of a site response study as a user gives them.</summary>
internal static class StudyOrdinates
{
    private const int MostPoints = 10_000;

    /// <summary>Programs start their spectra at 0.01 or 0.02 s, where the ordinate is still the peak ground acceleration.</summary>
    private const double LatestStart = 0.02;

    /// <summary>Milliseconds taken for seconds are beyond this.</summary>
    private const double LongestPlausible = 100;

    /// <summary>The spectrum from exactly 0 to exactly 4 s. ag is in m/s².</summary>
    public static TabulatedSpectrum Read(IEnumerable<(Duration Period, Acceleration Value)> ordinates, double ag)
    {
        const double End = ResponseSpectrum.LongestPeriod;
        var points = Check.NotEmpty(Check.NotNull(ordinates).Take(MostPoints + 1), nameof(ordinates));
        if (points.Length > MostPoints)
        {
            throw Check.Invalid("too-many", nameof(ordinates), new(
                "ordinates has more than 10,000 points. Thin it out.", "ordinates ha più di 10.000 punti. Ridurne il numero."));
        }

        double[] periods = CheckPeriods([.. points.Select(point => point.Period.Seconds)]);
        double[] values = CheckValues([.. points.Select(point => point.Value.MetersPerSecondSquared)], ag);
        var given = new TabulatedSpectrum(periods, values);
        double[] kept = [0, .. periods.Where(t => t > 0 && Limit.Below(t, End)), End];
        return new(kept, [.. kept.Select(given.At)]);
    }

    private static double[] CheckPeriods(double[] periods)
    {
        for (int i = 0; i < periods.Length; i++)
        {
            periods[i] = Check.Within(periods[i], 0, LongestPlausible, Measure.Seconds, null, Check.CheckUnit, Name(i));
            if (i > 0 && Limit.AtMost(periods[i], periods[i - 1]))
            {
                Phrase before = Measure.Seconds.Show(periods[i - 1]);
                throw Check.OutOfRange(
                    Name(i), periods[i], Measure.Seconds, Phrase.Of($"above the period before it, {before}", $"oltre il periodo precedente, {before}"), null,
                    new("Give each period once, from the shortest to the longest.", "Indicare ogni periodo una volta, in ordine crescente."), periods[i - 1]);
            }
        }

        (double first, double last) = (periods[0], periods[periods.Length - 1]);
        return Limit.AtMost(first, LatestStart) && Limit.AtLeast(last, ResponseSpectrum.LongestPeriod) ? periods : throw Check.Invalid(
            "spectrum-incomplete", "ordinates", Phrase.Of(
                $"ordinates runs from {first} s to {last} s, but it must start by 0.02 s and reach 4 s. Complete it, or give the study's S, TB, TC and TD.",
                $"ordinates va da {first} s a {last} s, ma deve iniziare entro 0,02 s e arrivare a 4 s. Completarlo, oppure indicarne S, TB, TC e TD."));
    }

    private static double[] CheckValues(double[] values, double ag)
    {
        for (int i = 0; i < values.Length; i++)
            Check.Positive(values[i], Measure.Gravity, Name(i));
        double start = Check.Within(values[0], SiteResponse.LeastShare * ag, SiteResponse.GreatestS * ag, Measure.Gravity, null, new(
            "The first ordinate is from 0.7 to 5 times ag: check the unit, g or m/s², and the limit state.",
            "La prima ordinata è da 0,7 a 5 volte ag: controllare l'unità, g o m/s², e lo stato limite."), Name(0));
        var outlier = new Phrase("No ordinate is over 10 times the first: check its unit.", "Nessuna ordinata supera 10 volte la prima: controllarne l'unità.");
        return [.. values.Select((value, i) => Check.Within(value, 0, SiteResponse.GreatestFo * start, Measure.Gravity, null, outlier, Name(i)))];
    }

    private static string Name(int i) => $"ordinates[{i}]";
}
