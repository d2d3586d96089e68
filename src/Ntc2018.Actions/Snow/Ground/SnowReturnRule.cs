namespace Ntc2018.Actions;

/// <summary>αR, which scales the 50-year ground load to another return period: [C3.4.1]. NTC 2018 only.</summary>
internal static class SnowReturnRule
{
    public const double UsualVariation = 0.6;

    public static readonly Citation Source = Citation.Circolare("§C3.4.2 [C3.4.1]");

    private const double ShortestPeriod = 5;
    private const double EulerConstant = 0.57722;
    private const double FiftyYearFactor = 2.5923;

    public static double CheckPeriod(double years, Edition edition) => edition == Edition.Ntc2008 && !ConstructionPhase.IsStandard(years)
        ? throw Check.OutOfRange(nameof(years), years, Measure.Years, new("50 years", "di 50 anni"), GroundSnowRule.Source[edition], new(
            "NTC 2008 has no formula for other periods. Use NTC 2018, or give a site study's load to WithLocalGroundLoad.",
            "Le NTC 2008 non hanno una formula per altri periodi. Usare le NTC 2018, o dare a WithLocalGroundLoad il carico di uno studio locale."))
        : Check.AtLeast(years, ShortestPeriod, Measure.Years, GroundSnowRule.Source[edition], new(
            "No phase, however short, may use less.", "Nessuna fase, per quanto breve, può usare un periodo minore."));

    // The Circolare prints a minus in the denominator, which gives −4.6 at 50 years. The plus is that of EN 1991-1-3, Annex D.
    public static double At(double years, double variation) => ConstructionPhase.IsStandard(years)
        ? 1
        : (1 - (variation * Math.Sqrt(6) / Math.PI * (Math.Log(-Math.Log(1 - (1 / years))) + EulerConstant))) / (1 + (FiftyYearFactor * variation));

    public static CalculationStep Explain(Worksheet sheet, CalculationStep period, double variation)
    {
        var v = sheet.Add("v", new("Coefficient of variation of the annual maxima", "Coefficiente di variazione dei massimi annuali"),
            variation, Measure.None, Source);
        return sheet.Add("α_R", new("Return coefficient", "Coefficiente di ritorno"), At(period.SI, variation), Measure.None, Source,
            $"(1 − {v} · √6 / π · (ln(−ln(1 − 1 / {period})) + {EulerConstant})) / (1 + {FiftyYearFactor} · {v})");
    }

    public static IEnumerable<Note> Notes(double years, double variation)
    {
        if (ConstructionPhase.IsStandard(years))
            yield break;
        Clause clause = Source[Edition.Ntc2018];
        yield return new("snow.corrected-formula", clause, new(
            "[C3.4.1] is used with a plus in its denominator. The printed minus is a misprint: it gives a negative load.",
            "La [C3.4.1] è usata con il segno più al denominatore. Il segno meno stampato è un refuso: darebbe un carico negativo."));
        if (Limit.Below(years, ConstructionPhase.StandardReturnPeriod))
        {
            yield return new("snow.short-return-period", clause, Phrase.Of(
                $"The return period is {years} years. The finished structure needs 50, whatever its nominal life.",
                $"Il periodo di ritorno è di {years} anni. L'opera finita ne richiede 50, qualunque sia la sua vita nominale."));
        }

        if (!Limit.On(variation, UsualVariation))
        {
            yield return new("snow.local-variation", clause, Phrase.Of(
                $"v = {variation} replaces the Circolare's {UsualVariation}, and must come from a documented study.",
                $"v = {variation} sostituisce il valore {UsualVariation} della Circolare e deve derivare da studi documentati."));
        }
    }
}
