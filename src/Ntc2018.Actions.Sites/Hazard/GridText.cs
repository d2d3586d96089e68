using System.Text;

namespace Ntc2018.Actions.Sites;

/// <summary>Turns the bytes of a grid file into text whose lines end with a line feed.</summary>
internal static class GridText
{
    private const int LargestFile = 50_000_000;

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

        return Decode(bytes.GetBuffer(), (int)bytes.Length).Replace("\r\n", "\n").Replace('\r', '\n');
    }

    private static int CheckSize(long bytes) => bytes <= LargestFile ? (int)bytes : throw new InvalidDataException(
        "The hazard grid file is over 50 MB, but the Ministry's is about 2.5 MB. Check that it is the right file.");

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
            [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InvalidDataException(
                "The hazard grid file is a workbook or an archive, not text. Unpack it, or save its sheet as CSV."),
            _ => (Encoding.UTF8, 0),
        };
        return encoding.GetString(bytes, mark, length - mark);
    }
}
