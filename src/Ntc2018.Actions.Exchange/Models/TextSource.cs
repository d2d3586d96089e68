using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>A model file of text, which can be written again byte for byte with lines added.</summary>
internal abstract class TextSource : ModelSource
{
    private const int LinesAtOnce = 256;

    private readonly byte[] _mark;

    /// <param name="stream">The file.</param>
    /// <param name="path">Its full path, if known.</param>
    /// <param name="usual">The program's encoding, which a file of ASCII alone is taken to have.</param>
    protected TextSource(Stream stream, string? path, Encoding usual)
        : base(ReadAll(stream), path)
    {
        using var file = new InputFile(new MemoryStream(Bytes), MostMegabytes);
        (Text, Encoding found) = InputText.ReadAll(file);
        Encoding = Bytes.All(letter => letter is > 0 and < 128) ? usual : found;
        _mark = found.GetPreamble();
    }

    public Encoding Encoding { get; }

    /// <summary>Without its byte-order mark.</summary>
    public string Text { get; }

    public static InvalidDataException CutShort(string closing, string program) => Check.BadData("file-cut-short", Phrase.Of(
        $"The file has no line {closing}, so it is cut short or is not a text file of {program}. Export the model again.",
        $"Nel file manca la riga {closing}: è incompleto o non è un file di testo di {program}. Esportare di nuovo il modello."));

    /// <summary>The file with lines added, each batch at a place in <see cref="Text"/> where a line starts.</summary>
    public void WriteCopy(Stream stream, IEnumerable<(int Place, IEnumerable<string> Lines)> additions)
    {
        string lineEnd = Text.Contains(ModelText.WindowsLineEnd) ? ModelText.WindowsLineEnd : Text.Contains("\n") ? "\n" : "\r";
        int done = 0;
        stream.Write(_mark, 0, _mark.Length);
        foreach ((int place, IEnumerable<string> lines) in additions.OrderBy(addition => addition.Place))
        {
            Put(Text.Substring(done, place - done));
            foreach (List<string> run in lines.InRunsOf(LinesAtOnce))
                Put(string.Join(lineEnd, run) + lineEnd);
            done = place;
        }

        Put(Text.Substring(done));
        stream.Flush();

        void Put(string text)
        {
            byte[] encoded = Encoding.GetBytes(text);
            stream.Write(encoded, 0, encoded.Length);
        }
    }
}
