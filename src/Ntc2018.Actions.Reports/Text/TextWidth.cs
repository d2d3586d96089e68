namespace Ntc2018.Actions.Reports;

/// <summary>The width of text in Arial, from a table and not a font file, so that a layout is the same on every machine.</summary>
internal static class TextWidth
{
    /// <summary>The size of a subscript or a superscript, as a share of the text's.</summary>
    public const double ScriptSize = 0.75;

    private static readonly Dictionary<char, double> Regular = Table(
        ("ijl'’|", 0.222), (" \u00A0!,./:;I[\\]ftì·", 0.278), ("()-r{}²³\"", 0.333), ("*°τζεξ", 0.42), ("Jcksvxyzγλν", 0.5), ("+<=>~−×αβμρ", 0.584),
        ("FTZσΣφ", 0.611), ("&ABEKPSVXYΔπ", 0.667), ("CDHNRUwψ", 0.722), ("GOQωΦ", 0.778), ("Mm", 0.833), ("%W…@", 0.944), ("L", 0.556));

    private static readonly Dictionary<char, double> Bold = Table(
        (" ,./I\\ijl|ì·'’", 0.278), ("!()-:;[]ft²³", 0.333), ("*r{}°", 0.389), ("+<=>~−×", 0.584), ("?FLTZbdghnopquòùαβδημρ", 0.611),
        ("EPSVXY", 0.667), ("GOQwψ", 0.778), ("M", 0.833), ("%m", 0.889), ("W…@", 0.944), ("J", 0.556));

    public static double Of(RichText text, double size, bool isBold = false)
    {
        double width = 0;
        foreach ((string span, FormulaPartKind kind) in text.Spans)
        {
            foreach (char letter in span)
                width += Of(letter, kind, isBold);
        }

        return size * width;
    }

    /// <summary>The lines that a text takes when it wraps at its spaces.</summary>
    public static int Lines(RichText text, double size, bool isBold, double width)
    {
        (int lines, double line, double word) = (1, 0, 0);
        foreach ((string span, FormulaPartKind kind) in text.Spans)
        {
            foreach (char letter in span)
            {
                double advance = size * Of(letter, kind, isBold);
                if (letter == ' ')
                    (line, word) = (line + word + advance, 0);
                else if (line + word + advance <= width)
                    word += advance;
                else
                    (lines, line, word) = (lines + 1, 0, line > 0 ? word + advance : advance);
            }
        }

        return lines;
    }

    // From U+2E80 come the scripts of East Asia, whose signs are square.
    private static double Of(char letter, FormulaPartKind kind, bool isBold) => (kind == FormulaPartKind.Baseline ? 1 : ScriptSize)
        * ((isBold ? Bold : Regular).TryGetValue(letter, out double ems) ? ems : letter >= '\u2E80' ? 1 : char.IsUpper(letter) ? 0.722 : 0.556);

    private static Dictionary<char, double> Table(params (string Letters, double Ems)[] classes) =>
        classes.SelectMany(same => same.Letters.Select(letter => (letter, same.Ems))).ToDictionary(pair => pair.letter, pair => pair.Ems);
}
