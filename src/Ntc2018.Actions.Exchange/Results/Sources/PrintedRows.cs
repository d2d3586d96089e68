using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>
/// Printed tables. Where the cells end under the ends of their headings, they are cut by position, so that a cell may be blank or hold spaces.
/// Other lines are cut at every space.
/// </summary>
internal sealed class PrintedRows(TextReader text) : ListedRows
{
    // A word, or one of the headings of two words, with the unit that may follow it in brackets.
    private static readonly Regex Word = new(
        @"(?:(?:Output|Load) Case\S*|(?:Case|Step) (?:Type|Number)|Unique Name|Elem Station|\S+)(?: [(\[][^\s()\[\]]{1,12}[)\]])?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private string _line = "";
    private int[] _ends = [];

    public override bool IsShifted => Count != _ends.Length;

    public override void TakeAsHeadings() => _ends = [.. Word.Matches(_line).Cast<Match>().Select(word => word.Index + word.Length)];

    protected override IEnumerable<(int Line, string[] Cells)> Rows()
    {
        int number = 0;
        foreach (string line in InputText.Lines(text))
        {
            _line = line.TrimEnd();
            bool isTitle = _line.TrimStart().StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase);
            yield return (++number, isTitle ? [_line] : ByPosition() ?? [.. Word.Matches(_line).Cast<Match>().Select(word => word.Value)]);
        }
    }

    private string[]? ByPosition()
    {
        if (_ends.Length == 0 || _line.Length > _ends[_ends.Length - 1])
            return null;
        string padded = _line.PadRight(_ends[_ends.Length - 1] + 1);
        string[] cells = new string[_ends.Length];
        for (int i = 0, start = 0; i < cells.Length; start = _ends[i++])
        {
            cells[i] = padded.Substring(start, _ends[i] - start).Trim();
            if (cells[i].Length > 0 && (padded[_ends[i] - 1] == ' ' || padded[_ends[i]] != ' '))
                return null;
        }

        return cells;
    }
}
