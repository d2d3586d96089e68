using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The ways from lines of text to a writer or a path.</summary>
internal static class TextFile
{
    /// <summary>ISO 8859-1, whose printable characters have the same bytes in Windows-1252 and which every runtime has.</summary>
    public static Encoding Western { get; } = Encoding.GetEncoding(28591);

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static void Save(string path, Encoding encoding, Action<TextWriter> write) => AtomicFile.Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, encoding);
        write(writer);
    });

    public static void CheckWritable(this Stream stream)
    {
        if (!stream.CanWrite)
        {
            throw Check.Invalid("stream-unwritable", nameof(stream), new(
                "stream cannot be written to. Give an open, writable stream.", "stream non è scrivibile. Indicare un flusso aperto in scrittura."));
        }
    }

    /// <summary>The format chooses the line end, not the writer or the operating system.</summary>
    public static void WriteLines(this TextWriter writer, string lineEnd, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            writer.Write(line);
            writer.Write(lineEnd);
        }

        writer.Flush();
    }
}
