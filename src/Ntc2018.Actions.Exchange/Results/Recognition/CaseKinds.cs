using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

internal enum CaseKind
{
    Static = 1,
    Spectrum,
    Combination,
    Mode,

    /// <summary>Max and Min rows, and any analysis whose results cannot be factored and added.</summary>
    NotLinear,
}

/// <summary>Tells from the cells of a line what kind of case it belongs to. A type that is not known to be linear is not taken for linear.</summary>
internal static class CaseKinds
{
    private static readonly Regex MidasExtreme = new(@"\((max|min|all)\)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    private static readonly Regex EtabsExtreme = new(" (Max|Min)$");

    /// <summary>The kind, the name without the mark of an extreme, and the step of a static case that has several.</summary>
    public static (CaseKind Kind, string Name, string Step) Of(string name, string type, string stepType, string stepNumber, bool hasStepInName)
    {
        string step = Heading.KeyOf(stepType);
        CaseKind kind = Heading.KeyOf(type) switch
        {
            "combination" or "loadcombination" or "combo" => CaseKind.Combination,
            "linmodal" or "linmodeigen" or "linmodritz" or "linbuckling" or "mode" => CaseKind.Mode,
            _ when step == "mode" => CaseKind.Mode,
            "linrespspec" or "responsespectrum" => CaseKind.Spectrum,
            "" when name.EndsWith("(RS)", StringComparison.Ordinal) => CaseKind.Spectrum,
            "" or "linstatic" or "linearstatic" or "linmsstat" or "loadcase" => CaseKind.Static,
            _ => CaseKind.NotLinear,
        };
        return kind switch
        {
            CaseKind.Spectrum when step == "min" => (CaseKind.NotLinear, name + " Min", ""),
            not CaseKind.Static => (kind, name, ""),
            _ when step.StartsWith("max", StringComparison.Ordinal) || step.StartsWith("min", StringComparison.Ordinal) => (CaseKind.NotLinear, name, ""),
            _ when type.Length == 0 && (hasStepInName ? EtabsExtreme : MidasExtreme).Match(name) is { Success: true, Index: > 0 } mark =>
                (CaseKind.NotLinear, name.Substring(0, mark.Index).Trim(), ""),
            _ => (kind, name, stepNumber),
        };
    }

    /// <summary>A name without the mark of an extreme that MIDAS or ETABS puts after it.</summary>
    public static string Unmarked(string name) => EtabsExtreme.Replace(MidasExtreme.Replace(name, ""), "").Trim();
}
