using Sylvan.Data.Csv;

namespace Ntc2018.Actions.Exchange;

/// <summary>Text whose cells are parted by one character.</summary>
internal sealed class CsvRows(TextReader text, char separator) : RowSource
{
    private CsvDataReader? _reader;
    private int _count, _headings;

    public override int Count => _count;

    // A decimal comma that is not quoted adds a cell, and moves all those after it.
    public override bool IsShifted
    {
        get
        {
            for (int column = _headings; column < _count; column++)
            {
                if (!Text(column).IsEmpty)
                    return true;
            }

            return false;
        }
    }

    public override bool Next()
    {
        try
        {
            _reader ??= CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = separator,
                CsvStyle = CsvStyle.Lax,
                BufferSize = InputText.LongestLine,
            });
            if (!_reader.Read())
                return false;
        }
        catch (CsvFormatException cause)
        {
            throw Check.BadData("malformed-csv", Phrase.Of(
                $"Line {Line + 1} has an open quote or over {InputText.LongestLine} characters. Mend it, or export the file again.",
                $"La riga {Line + 1} ha virgolette non chiuse o supera i {InputText.LongestLine} caratteri. Correggerla o esportare di nuovo il file."), cause);
        }

        Line++;
        _count = _reader.RowFieldCount;
        return true;
    }

#if NET
    public override ReadOnlySpan<char> Text(int column) => (uint)column < (uint)_count ? _reader!.GetFieldSpan(column).Trim() : default;
#else
    public override ReadOnlySpan<char> Text(int column) => (uint)column < (uint)_count ? _reader!.GetString(column).AsSpan().Trim() : default;
#endif

    public override void TakeAsHeadings() => _headings = _count;
}
