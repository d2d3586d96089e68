using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>The blocks of a CalculiX .dat file. Those of one quantity and one set make a table, whose cases are named by their times.</summary>
internal sealed class CalculiXRows(TextReader text) : ListedRows
{
    public const string Forces = "forces", ForSet = " for set ";

    public static readonly Regex Block = new(@"^ *([a-z][a-z ]{0,40}) \([a-z,. ]{1,80}\) for set (\S{1,80}) and time +(\S+)", RegexOptions.Multiline);

    // Fortran drops the E of an exponent of three digits.
    private static readonly Regex LongExponent = new(@"(?<=\d)(?=[+-]\d{3}$)");

    private static readonly Dictionary<string, string[]> Headings = new()
    {
        [Forces] = ["Node", "fx", "fy", "fz"],
        ["displacements"] = ["Node", "vx", "vy", "vz"],
        ["stresses"] = ["Elem", "Part", "sxx", "syy", "szz", "sxy", "sxz", "syz"],
    };

    protected override IEnumerable<(int Line, string[] Cells)> Rows()
    {
        (int number, bool isRead, bool opensMode, string time, string type) = (0, false, false, "", "");
        foreach (string line in InputText.Lines(text))
        {
            number++;
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0 && char.IsDigit(words[0][0]))
            {
                if (isRead)
                    yield return (number, [time, type, .. words.Select(word => word.Contains('E') ? word : LongExponent.Replace(word, "E"))]);
            }
            else if (Block.Match(line) is { Success: true } block)
            {
                string next = InputNumber.TryParse(block.Groups[3].Value, out double value) ? ModelText.Number(value) : block.Groups[3].Value;

                // All the modes of a step share its time.
                type = opensMode ? "Mode" : next == time ? type : "";
                (time, opensMode, isRead) = (next, false, Headings.TryGetValue(block.Groups[1].Value, out string[]? headings));
                yield return (number, [TitleMark + block.Groups[1].Value + ForSet + block.Groups[2].Value]);
                yield return (number, isRead ? ["OutputCase", "CaseType", .. headings!] : []);
            }
            else if (words.Length > 0 && char.IsLetter(words[0][0]))
            {
                isRead = false;
                opensMode |= string.Concat(words).StartsWith("EIGENVALUENUMBER", StringComparison.Ordinal);
            }
            else if (isRead && words.Length > 0)
            {
                yield return (number, [time, type, .. words]);
            }
        }
    }
}
