namespace Ntc2018.Actions.Reports;

/// <summary>The width of text in Arial, estimated without a font file so that a layout is the same on every machine.</summary>
internal static class TextWidth
{
    /// <summary>The size of a subscript or a superscript, as a share of the text's.</summary>
    public const double ScriptSize = 0.75;

    private static readonly (string Letters, double Ems)[] Classes =
    [
        ("ijl'|", 0.23), (" ,.:;/[]!ftI·", 0.28), ("()-r²³°", 0.34), ("cksvxyzJ", 0.5), ("+−=<>±×FTZ", 0.6), ("mMW%…", 0.9), ("wψφω", 0.74),
    ];

    public static double Of(RichText text, double size) =>
        size * text.Spans.Sum(span => span.Text.Sum(Ems) * (span.Kind == FormulaPartKind.Baseline ? 1 : ScriptSize));

    private static double Ems(char letter)
    {
        foreach ((string letters, double ems) in Classes)
        {
            if (letters.Contains(letter.ToString()))
                return ems;
        }

        return char.IsUpper(letter) ? 0.72 : 0.556;
    }
}
