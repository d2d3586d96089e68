using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The text of a file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are not UTF-8 are read as Windows-1252.</summary>
internal static class InputText
{
    /// <summary>No line of a FEM program comes near this many characters.</summary>
    public const int LongestLine = 100_000;

    private const int BufferSize = 1 << 16;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Encoding Utf8OrWestern = Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new WesternFallback());

    public static TextReader Open(InputFile file) =>
        new StreamReader(file, EncodingOf(file), detectEncodingFromByteOrderMarks: false, BufferSize, leaveOpen: true);

    /// <summary>The whole text, and the encoding that gives the same bytes again: its preamble is the file's mark, if there was one.</summary>
    public static (string Text, Encoding Encoding) ReadAll(InputFile file)
    {
        Encoding encoding = EncodingOf(file);
        using var copy = new MemoryStream((int)file.Length);
        file.CopyTo(copy);
        int mark = file.Head.StartsWith(encoding.GetPreamble()) ? encoding.GetPreamble().Length : 0;
        string text = encoding.GetString(copy.GetBuffer(), mark, (int)copy.Length - mark);
        if (encoding != Utf8OrWestern)
            return (text, encoding);

        // A byte that is not UTF-8 became a character that takes more than one.
        bool isUtf8 = Encoding.UTF8.GetByteCount(text) == copy.Length - mark;
        return isUtf8 || mark > 0 ? (text, new UTF8Encoding(mark > 0)) : (Western.GetString(copy.GetBuffer(), 0, (int)copy.Length), Western);
    }

    /// <summary>The lines, ended by CR, LF or both, one at a time. A line past <see cref="LongestLine"/> is refused before it is held whole.</summary>
    public static IEnumerable<string> Lines(TextReader reader)
    {
        char[] buffer = new char[BufferSize];
        var line = new StringBuilder();
        (int number, bool afterReturn) = (1, false);
        for (int count; (count = reader.Read(buffer, 0, buffer.Length)) > 0;)
        {
            for (int start = 0; start < count;)
            {
                int end = buffer.AsSpan(start, count - start).IndexOfAny('\r', '\n');
                if (line.Append(buffer, start, end < 0 ? count - start : end).Length > LongestLine)
                    throw LineTooLong(number);
                if (end < 0)
                    break;
                start += end + 1;
                if (!(afterReturn && line.Length == 0 && buffer[start - 1] == '\n'))
                {
                    yield return line.ToString();
                    number++;
                }

                afterReturn = buffer[start - 1] == '\r';
                line.Clear();
            }
        }

        if (line.Length > 0)
            yield return line.ToString();
    }

    public static InvalidDataException LineTooLong(int line) => Check.BadData("line-too-long", Phrase.Of(
        $"Line {line} has over {LongestLine} characters. Check that it is the right file.",
        $"La riga {line} supera i {LongestLine} caratteri. Controllare che il file sia quello giusto."));

    /// <summary>A piece of a file, short enough to quote in a message.</summary>
    public static string Excerpt(string text) => text.Length <= 60 ? text : text.Substring(0, 60) + "…";

    private static Encoding EncodingOf(InputFile file) => file.Head switch
    {
        _ when file.IsWorkbook => throw Check.BadData("file-not-text", new(
            "The file is a workbook or an archive, not text. Export the program's text file, or unpack it.",
            "Il file è una cartella di lavoro o un archivio, non un testo. Esportare il file di testo del programma, oppure estrarlo.")),
        [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [not 0, 0, 0, 0] => new UTF32Encoding(bigEndian: false, byteOrderMark: false),
        [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
        [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
        _ => Utf8OrWestern,
    };

    private sealed class WesternFallback : DecoderFallback
    {
        // The bytes of an unfinished UTF-8 sequence, each of which becomes a character.
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new WesternBuffer();
    }

    private sealed class WesternBuffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _next) = (Western.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious() => _next > 0 && --_next >= 0;
    }
}
