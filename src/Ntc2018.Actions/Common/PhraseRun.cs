using System.Globalization;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions;

/// <summary>A stretch of a <see cref="Phrase"/> in one language: our own words, a user's text, or a number with its unrounded value.</summary>
internal readonly record struct PhraseRun(string Text, bool IsVerbatim = false, double? Number = null)
{
    private static readonly Regex Marks = new(@"(\{\{|\}\}|\{\d+[^}]*\})", RegexOptions.CultureInvariant);

    /// <summary>The runs of a composite format and of the phrases in its holes.</summary>
    public static IEnumerable<PhraseRun> Of(string format, Phrase[] holes, bool italian) =>
        Marks.Split(format).SelectMany((piece, i) => i % 2 == 0 ? [new(piece)]
            : piece is "{{" or "}}" ? [new(piece.Substring(1))]
            : holes[int.Parse(piece.Split('{', '}', ',', ':')[1], CultureInfo.InvariantCulture)].Runs(italian));
}
