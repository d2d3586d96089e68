using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>A line of a model file that is not blank, with its continuations joined and its ends trimmed.</summary>
/// <param name="Number">That of its first line in the file, from 1.</param>
/// <param name="Text">Its text.</param>
/// <param name="Start">Its place in the file's text.</param>
/// <param name="End">The place just after its line end.</param>
internal readonly record struct TextLine(int Number, string Text, int Start, int End)
{
    // A model of the most nodes and elements that are read has fewer.
    private const int MostLines = 10 * Check.MostItems;

    private static readonly char[] LineEnds = ['\r', '\n'];

    /// <param name="text">The whole file, with any line ends.</param>
    /// <param name="isContinued">Whether the last character of a line is the mark that joins it to the next.</param>
    /// <param name="comment">What starts a comment, if the format has any.</param>
    public static IEnumerable<TextLine> Joined(string text, Func<string, bool> isContinued, char? comment = null)
    {
        var joined = new StringBuilder();
        (int Number, int Start)? first = null;
        for (int start = 0, number = 1, end; start < text.Length; start = end, number++)
        {
            if (number > MostLines)
            {
                throw Check.BadData("too-many-lines", Phrase.Of(
                    $"The file has more than {MostLines} lines. Export only the tables that are needed, or a part of the model.",
                    $"Il file ha più di {MostLines} righe. Esportare solo le tabelle necessarie o una parte del modello."));
            }

            int stop = text.IndexOfAny(LineEnds, start) is >= 0 and var found ? found : text.Length;
            end = Math.Min(text.Length, stop + (string.CompareOrdinal(text, stop, ModelText.WindowsLineEnd, 0, 2) == 0 ? 2 : 1));
            if (comment is { } mark && text.IndexOf(mark, start, stop - start) is >= 0 and var remark)
                stop = remark;
            string line = text.Substring(start, stop - start).Trim();
            if (line.Length == 0)
                continue;
            first ??= (number, start);
            if (isContinued(line))
            {
                joined.Append(line, 0, line.Length - 1).Append(' ');
                continue;
            }

            yield return new(first.Value.Number, joined.Length == 0 ? line : joined.Append(line).ToString().Trim(), first.Value.Start, end);
            (first, joined.Length) = (null, 0);
        }
    }
}
