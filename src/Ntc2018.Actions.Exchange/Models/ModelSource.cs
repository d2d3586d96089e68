namespace Ntc2018.Actions.Exchange;

/// <summary>What is kept of the file that a model was read from, for the writers.</summary>
/// <param name="bytes">The whole file.</param>
/// <param name="path">Its full path, or null for a stream.</param>
internal abstract class ModelSource(byte[] bytes, string? path)
{
    public const int MostMegabytes = 200;

    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    public byte[] Bytes => bytes;

    /// <summary>The model's own static cases or load patterns.</summary>
    public List<string> Cases { get; } = [];

    /// <summary>The greatest factor with which one of them weighs the model; zero if none does.</summary>
    public double SelfWeight { get; set; }

    public static byte[] ReadAll(Stream stream)
    {
        using var file = new InputFile(stream, MostMegabytes);
        using var copy = new MemoryStream((int)file.Length);
        file.CopyTo(copy);
        return copy.ToArray();
    }

    public static FrameModel Read(string path, Func<Stream, string, FrameModel> read)
    {
        using FileStream stream = InputFile.Open(path);
        return read(stream, stream.Name);
    }

    /// <summary>Records the name of a case, a pattern or a combination.</summary>
    public void Reserve(string? name)
    {
        if (!string.IsNullOrWhiteSpace(name))
            _names.Add(name!.Trim());
    }

    public bool Uses(string name) => _names.Contains(name.Trim());

    /// <summary>Whether a path leads to this file. Its content gives it away under another name, through a link or in other capitals.</summary>
    public bool IsAt(string target)
    {
        if (!File.Exists(target))
            return false;
        if (Path.GetFullPath(target) == path)
            return true;
        using FileStream stream = InputFile.Open(target);
        return stream.CanSeek && stream.Length == bytes.Length && ReadAll(stream).AsSpan().SequenceEqual(bytes);
    }
}
