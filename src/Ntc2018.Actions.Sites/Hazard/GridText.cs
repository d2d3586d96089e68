using System.Text;

namespace Ntc2018.Actions.Sites;

/// <summary>Turns the bytes of a grid file into text whose lines end with a line feed.</summary>
internal static class GridText
{
    private const int LargestFile = 50_000_000;

    /// <summary>The Ministry's lines have under 300 characters.</summary>
    private const int LongestLine = 100_000;

    public static string Read(Stream stream)
    {
        long announced = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        using var bytes = new MemoryStream(CheckSize(announced));
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            CheckSize(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        (byte[] content, int length) = (bytes.GetBuffer(), (int)bytes.Length);
        string text = GridWorkbook.Is(content.AsSpan(0, length)) ? GridWorkbook.Read(content, length) : Decode(content, length);
        CheckLines(text);
        return text.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    public static int CheckSize(long bytes) => bytes <= LargestFile ? (int)bytes : throw Check.BadData("grid-too-large", new(
        "The hazard grid file is over 50 MB, but the Ministry's is about 2.5 MB. Check that it is the right file.",
        "Il file del reticolo supera 50 MB, contro i circa 2,5 MB di quello del Ministero. Controllare che sia il file giusto."));

    /// <summary>Refuses a line that is too long before anything copies or splits it.</summary>
    private static void CheckLines(string text)
    {
        for (int start = 0, line = 1; text.Length - start > LongestLine; line++)
        {
            int length = text.AsSpan(start, LongestLine + 1).IndexOfAny('\n', '\r');
            if (length < 0)
            {
                throw GridReader.Damaged("grid-line-too-long", line, 1, Phrase.Of(
                    $"the line has over {LongestLine} characters. Check that it is the right file",
                    $"la riga supera {LongestLine} caratteri. Controllare che sia il file giusto"));
            }

            start += length + (text.AsSpan(start + length) is ['\r', '\n', ..] ? 2 : 1);
        }
    }

    // Headers and numbers are ASCII, so a legacy code page can differ from UTF-8 only in text that is not used.
    private static string Decode(byte[] bytes, int length)
    {
        (Encoding encoding, int mark) = bytes.AsSpan(0, length) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [_, 0, ..] => (Encoding.Unicode, 0),
            [0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (Encoding.UTF8, 0),
        };
        return encoding.GetString(bytes, mark, length - mark);
    }
}
