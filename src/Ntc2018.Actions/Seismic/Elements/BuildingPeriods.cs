namespace Ntc2018.Actions;

/// <summary>T1 of a building and the range over which it may vary, in seconds.</summary>
/// <param name="Nominal">T1 as given.</param>
/// <param name="Shortest">At most <paramref name="Nominal"/>.</param>
/// <param name="Longest">At least <paramref name="Nominal"/>.</param>
/// <param name="IsExact">Whether a row of Tab. C7.2.II that starts close by is left out.</param>
internal sealed record BuildingPeriods(double Nominal, double Shortest, double Longest, bool IsExact = false)
{
    public bool IsRange => Shortest < Longest;

    public static BuildingPeriods Of(double seconds) => new(seconds, seconds, seconds);

    /// <summary>A period of the building: above zero and within the spectra.</summary>
    public static double CheckPeriod(Duration period, Edition edition, string name) =>
        ResponseSpectrum.CheckPeriod(Check.Positive(period.Seconds, Measure.Seconds, name), edition, name);

    public BuildingPeriods WithRange(Duration shortest, Duration longest, Edition edition)
    {
        var around = new Phrase("The range must hold the building's own T1.", "L'intervallo deve contenere il T1 dell'edificio.");
        (double from, double to) = (CheckPeriod(shortest, edition, nameof(shortest)), CheckPeriod(longest, edition, nameof(longest)));
        return this with
        {
            Shortest = Check.Within(from, 0, Nominal, Measure.Seconds, null, around, nameof(shortest)),
            Longest = Check.Within(to, Nominal, Math.Max(Nominal, ResponseSpectrum.LongestPeriod), Measure.Seconds, null, around, nameof(longest)),
        };
    }

    /// <summary>The T1 of the range that is closest to resonance with an element.</summary>
    public double Nearest(double elementPeriod) => Limit.Clamp(elementPeriod, Shortest, Longest);

    /// <summary>Adds the periods, and returns the step of T1 as given.</summary>
    public CalculationStep Explain(Worksheet sheet)
    {
        var nominal = sheet.Add("T_1", FundamentalPeriod.Name, Nominal, Measure.Seconds);
        if (IsRange)
        {
            sheet.Add("T_1,inf", new("Shortest period considered", "Periodo minimo considerato"), Shortest, Measure.Seconds);
            sheet.Add("T_1,sup", new("Longest period considered", "Periodo massimo considerato"), Longest, Measure.Seconds);
        }

        return nominal;
    }

    /// <summary>The step of the T1 that governs: the given one, or a new step if it is another.</summary>
    public CalculationStep Governing(Worksheet sheet, CalculationStep nominal, double seconds) => seconds == Nominal ? nominal : sheet.Add(
        "T_1,w", new("Period of the building that gives the most", "Periodo dell'edificio più sfavorevole"), seconds, Measure.Seconds);
}
