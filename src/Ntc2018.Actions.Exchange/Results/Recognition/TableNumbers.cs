using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>The numbers of one table. It watches their decimal marks, so that a thousands separator is never taken for one in silence.</summary>
internal sealed class TableNumbers
{
    // Grouped in a way that leaves no doubt: by spaces or apostrophes, or with the other mark before the decimals.
    private static readonly Regex Grouped = new(
        @"^[-−+]?[0-9]{1,3}(?:(?<by>[ \u00A0\u202F'’])[0-9]{3}(?:\k<by>[0-9]{3})*(?:[.,][0-9]+)?"
        + @"|(?:(?<by>,)[0-9]{3})+\.[0-9]+|(?:(?<by>\.)[0-9]{3})+,[0-9]+)$");

    // The first number with a point, with a comma, and with a mark that could part thousands.
    private string? _point, _comma, _doubtful;
    private bool _hasCertainComma;

    /// <summary>A number such as 1,234, if every comma of the table could part thousands as well as decimals.</summary>
    public string? Doubt => _hasCertainComma ? null : _comma;

    public bool TryRead(RowSource source, int column, out double value)
    {
        if (source.Sheet is not null && source.TryStoredNumber(column, out value))
            return true;
        ReadOnlySpan<char> text = source.Text(column);
        if (!InputNumber.TryParse(text, out value, out char mark) && !TryGrouped(text.ToString(), out value, out mark))
            return false;
        bool isNews = mark == '.' ? _point is null : mark == ',' && !_hasCertainComma;
        if (isNews || (_doubtful is null && CouldPartThousands(text, mark)))
            Weigh(source, text, mark);
        return true;
    }

    private static bool TryGrouped(string text, out double value, out char mark)
    {
        (value, mark) = (0, '\0');
        return Grouped.Match(text) is { Success: true } match && InputNumber.TryParse(text.Replace(match.Groups["by"].Value, "").AsSpan(), out value, out mark);
    }

    private static bool CouldPartThousands(ReadOnlySpan<char> text, char mark) =>
        text.Length is >= 5 and <= 8 && text[text.Length - 4] == mark && text.TrimStart("-−+".AsSpan()) is { Length: >= 5 and <= 7 } digits && digits[0] != '0';

    private void Weigh(RowSource source, ReadOnlySpan<char> text, char mark)
    {
        if (mark == '.')
            _point ??= text.ToString();
        else
            _comma ??= text.ToString();
        if (CouldPartThousands(text, mark))
            _doubtful ??= text.ToString();
        else
            _hasCertainComma |= mark == ',';
        if (_point is not null && _comma is not null && _doubtful is not null)
        {
            throw Check.BadData("mixed-decimal-marks", Phrase.Of(
                $"{source.Where}: the table has both '{_point}' and '{_comma}', so the mark in '{_doubtful}' may part thousands. Save it with one decimal mark and no other.",
                $"{source.Where}: la tabella contiene sia '{_point}' sia '{_comma}', quindi il segno in '{_doubtful}' potrebbe separare le migliaia. Salvarla con il solo separatore decimale."));
        }
    }
}
