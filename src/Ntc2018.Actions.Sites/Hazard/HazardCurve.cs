namespace Ntc2018.Actions.Sites;

/// <summary>ag in m/s², Fo and Tc* in seconds at the nine tabulated return periods, and the interpolation [2] of Annex A between them.</summary>
/// <param name="values">The three parameters at 30 years, then at 50 years, and so on.</param>
internal sealed class HazardCurve(double[] values)
{
    public const int ParameterCount = 3;

    /// <summary>g/10, the unit of ag in Annex B, in m/s².</summary>
    public const double TenthOfGravity = Measure.StandardGravity / 10;

    public static readonly int[] ReturnPeriods = [30, 50, 72, 101, 140, 201, 475, 975, 2475];

    public static readonly Citation Rule = Annex("A", " [2]");

    public static Citation Annex(string letter, string place) =>
        Citation.Other(Phrase.Of($"D.M. 14/01/2008 Annex {letter}{place}", $"D.M. 14/01/2008 Allegato {letter}{place}"));

    /// <summary>The indices of the tabulated periods on either side of one from 30 to 2475 years; the same index twice if it is tabulated.</summary>
    public static (int Lower, int Upper) Around(double years)
    {
        int upper = Array.FindIndex(ReturnPeriods, period => Limit.AtMost(years, period));
        return (Limit.On(years, ReturnPeriods[upper]) ? upper : upper - 1, upper);
    }

    public double Tabulated(int period, int parameter) => values[(period * ParameterCount) + parameter];

    /// <summary>ag, Fo and Tc*.</summary>
    public double[] At(double years)
    {
        (int lower, int upper) = Around(years);
        double share = lower == upper ? 0 : Math.Log(years / ReturnPeriods[lower]) / Math.Log((double)ReturnPeriods[upper] / ReturnPeriods[lower]);
        return [Parameter(0), Parameter(1), Parameter(2)];

        double Parameter(int p) => Tabulated(lower, p) * Math.Pow(Tabulated(upper, p) / Tabulated(lower, p), share);
    }

    /// <summary>Adds the steps ag, Fo and TC* of <see cref="At"/>. Tabulated values cite <paramref name="table"/>.</summary>
    public void Explain(Worksheet sheet, CalculationStep years, Citation table)
    {
        double[] results = At(years.SI);
        for (int p = 0; p < ParameterCount; p++)
        {
            (string symbol, Phrase name, Measure unit) = SeismicHazard.Parameters[p];
            FormattableString? formula = FormulaAt(years, p);
            sheet.Add(symbol, name, results[p], unit, formula is null ? table : Rule, formula);
        }
    }

    private FormattableString? FormulaAt(CalculationStep years, int parameter)
    {
        (int lower, int upper) = Around(years.SI);
        if (lower == upper)
            return null;
        Measure unit = SeismicHazard.Parameters[parameter].Unit;
        double from = unit.FromSI(Tabulated(lower, parameter)), to = unit.FromSI(Tabulated(upper, parameter));
        return $"{from} · exp(ln({to} / {from}) · ln({years} / {ReturnPeriods[lower]}) / ln({ReturnPeriods[upper]} / {ReturnPeriods[lower]}))";
    }
}
