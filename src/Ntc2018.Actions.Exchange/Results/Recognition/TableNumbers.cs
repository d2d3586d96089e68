using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>The numbers of one table. It keeps to one decimal mark, so that a thousands separator is never taken for one.</summary>
internal sealed class TableNumbers
{
    // Grouped in a way that leaves no doubt: by spaces or apostrophes, or with the other mark before the decimals.
    private static readonly Regex Grouped = new(
        @"^[-−+]?[0-9]{1,3}(?:(?<by>[ \u00A0\u202F'’])[0-9]{3}(?:\k<by>[0-9]{3})*(?:[.,][0-9]+)?|(?:(?<by>,)[0-9]{3})+\.[0-9]+|(?:(?<by>\.)[0-9]{3})+,[0-9]+)$");

    private static readonly Regex Doubtful = new("^[-−+]?[1-9][0-9]{0,2}[.,][0-9]{3}$");

    private char _mark;
    private bool _isCertain;

    /// <summary>A number such as 1,234, if every comma of the table could part thousands as well as decimals.</summary>
    public string? Doubt => !_isCertain && _mark == ',' ? First : null;

    private string First { get; set; } = "";

    public bool TryRead(RowSource source, int column, out double value)
    {
        if (source.Sheet is not null && source.TryStoredNumber(column, out value))
            return true;
        ReadOnlySpan<char> text = source.Text(column);
        if (!InputNumber.TryParse(text, out value, out char mark) && !TryGrouped(text.ToString(), out value, out mark))
            return false;
        if (mark != 0 && (mark != _mark || !_isCertain))
            Weigh(source, text.ToString(), mark);
        return true;
    }

    private static bool TryGrouped(string text, out double value, out char mark)
    {
        (value, mark) = (0, '\0');
        return Grouped.Match(text) is { Success: true } match && InputNumber.TryParse(text.Replace(match.Groups["by"].Value, "").AsSpan(), out value, out mark);
    }

    private void Weigh(RowSource source, string text, char mark)
    {
        if (_mark == 0)
            (_mark, First) = (mark, text);
        _isCertain |= mark == '.' || !Doubtful.IsMatch(text);
        if (mark != _mark)
        {
            throw Check.BadData("mixed-decimal-marks", Phrase.Of(
                $"{source.Where}: the table has both '{First}' and '{text}', so a point or a comma may part thousands. Save it with one decimal mark and no other.",
                $"{source.Where}: la tabella contiene sia '{First}' sia '{text}', quindi il punto o la virgola potrebbero separare le migliaia. Salvarla con il solo separatore decimale."));
        }
    }
}
