using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>Tells the format of a text file from its first lines.</summary>
internal static class TextRows
{
    private const int HeadLength = 1 << 16;

    private static readonly char[] Separators = ['\t', ';', ',', '|'];
    private static readonly Regex Pairs = new(@"^ *TABLE: +""[^""\r\n]{1,200}""\s{1,20}\w{1,50}=", RegexOptions.Multiline);

    public static RowSource Open(InputFile file, ResultOptions options)
    {
        TextReader rest = InputText.Open(file);
        char[] buffer = new char[HeadLength];
        string head = new(buffer, 0, rest.ReadBlock(buffer, 0, buffer.Length));
        var text = new Rejoined(head, rest);
        string[] lines = head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string plain = string.Join("\n", lines);
        if (CalculiXRows.Block.IsMatch(plain))
            return new CalculiXRows(text);
        if (Pairs.IsMatch(plain))
            return new S2kRows(text);
        foreach (string line in lines)
        {
            foreach (char separator in Separators.Where(line.Contains))
            {
                if (ResultHeader.Find([.. line.Split(separator).Select(cell => cell.Trim().Trim('"'))], options) is not null)
                    return new CsvRows(text, separator);
            }
        }

        // The results may come after other tables. A printed file has runs of spaces, and perhaps decimal commas.
        bool isAligned = lines.Count(line => line.Contains("   ")) > lines.Length / 2;
        char usual = Separators.FirstOrDefault(separator => lines.Count(line => line.Contains(separator)) > lines.Length / 2);
        return isAligned || usual == 0 || head.Length < HeadLength ? new PrintedRows(text) : new CsvRows(text, usual);
    }

    /// <summary>The characters that were looked at, and then the rest.</summary>
    private sealed class Rejoined(string head, TextReader rest) : TextReader
    {
        private int _next;

        public override int Read() => _next < head.Length ? head[_next++] : rest.Read();

        public override int Read(char[] buffer, int index, int count)
        {
            int fromHead = Math.Min(count, head.Length - _next);
            head.CopyTo(_next, buffer, index, fromHead);
            _next += fromHead;
            return fromHead + rest.Read(buffer, index + fromHead, count - fromHead);
        }
    }
}
