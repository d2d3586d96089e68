namespace Ntc2018.Actions;

/// <summary>cr, which scales the 50-year velocity to another return period. The 2009 Circolare calls it αR.</summary>
internal static class ReturnCoefficientRule
{
    public static readonly Citation Source = Citation.Mixed(Citation.Decree("§3.3.2 [3.3.3]"), Citation.Circolare("§C3.3.2"));

    public static double CheckPeriod(double years, Edition edition, string name = "years")
    {
        if (edition == Edition.Ntc2008)
        {
            return Check.Within(years, 10, 500, Measure.Years, Source[edition], new(
                "For another period, give a site study's velocity to WithLocalVelocity.",
                "Per un altro periodo, indicare a WithLocalVelocity la velocità ricavata da indagini locali."), name);
        }

        return Limit.Above(Check.Finite(years, Measure.Years, name), 1)
            ? years
            : throw Check.OutOfRange(name, years, Measure.Years, new("more than 1 year", "maggiore di 1 anno"), Source[edition], new(
                "For a short phase use WithConstructionPhase.", "Per una fase breve usare WithConstructionPhase."), min: 1);
    }

    // The text sets cr = 1 at 50 years, where the formula gives 1.00073.
    public static double At(double years) => ConstructionPhase.IsStandard(years) ? 1 : 0.75 * Math.Sqrt(1 - (0.2 * Math.Log(-Math.Log(1 - (1 / years)))));

    public static CalculationStep Explain(Worksheet sheet, CalculationStep period, Edition edition)
    {
        FormattableString formula = $"0.75 · √(1 − 0.2 · ln(−ln(1 − 1 / {period})))";
        return sheet.Add(edition == Edition.Ntc2008 ? "α_R" : "c_r", new("Return coefficient", "Coefficiente di ritorno"),
            At(period.SI), Measure.None, Source, ConstructionPhase.IsStandard(period.SI) ? null : formula);
    }

    /// <summary>cr of the wind that comes on average once in so many years. Unlike a return period, this may be 1.</summary>
    public static double ForRecurrence(double years) => 0.75 * Math.Sqrt(1 + (0.2 * Math.Log(years)));

    public static CalculationStep ExplainForRecurrence(Worksheet sheet, CalculationStep years) => sheet.Add(
        "c_r,a", new("Return coefficient for that mean time", "Coefficiente di ritorno per tale intervallo medio"), ForRecurrence(years.SI), Measure.None,
        Source, $"0.75 · √(1 + 0.2 · ln({years}))");
}
