using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The text of a file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are not UTF-8 are read as Windows-1252.</summary>
internal static class InputText
{
    /// <summary>No line of a FEM program comes near this many characters.</summary>
    public const int LongestLine = 100_000;

    private const int BufferSize = 1 << 16;

    private static readonly Encoding Utf8OrWestern = Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new WesternFallback());

    public static TextReader Open(InputFile file)
    {
        Encoding unmarked = file.Head switch
        {
            _ when file.IsWorkbook => throw Check.BadData("file-not-text", new(
                "The file is a workbook or an archive, not text. Export the program's text file, or unpack it.",
                "Il file è una cartella di lavoro o un archivio, non un testo. Esportare il file di testo del programma, oppure estrarlo.")),
            [not 0, 0, 0, 0] => Encoding.UTF32,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8OrWestern,
        };
        return new StreamReader(file, unmarked, detectEncodingFromByteOrderMarks: true, BufferSize, leaveOpen: true);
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

    private sealed class WesternFallback : DecoderFallback
    {
        // The bytes of an unfinished UTF-8 sequence, each of which becomes a character.
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new WesternBuffer();
    }

    private sealed class WesternBuffer : DecoderFallbackBuffer
    {
        private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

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
