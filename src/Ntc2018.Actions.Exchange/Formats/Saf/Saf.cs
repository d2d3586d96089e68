namespace Ntc2018.Actions.Exchange;

/// <summary>Reads and writes the Structural Analysis Format (.xlsx).</summary>
public static partial class Saf
{
    private static readonly NameRule Names = new("SAF", NameRule.LongestInCell) { MostTerms = 99, WeighsApart = true };

    /// <summary>Reads the nodes, the straight members and the flat surfaces with straight edges.</summary>
    /// <param name="path">A file of at most 200 MB and 1,000,000 items of a kind. It is only read.</param>
    /// <returns>The model, with the file's names and units. Its notes name whatever was converted or left out.</returns>
    /// <exception cref="InvalidDataException">The file is too large, is no workbook, lacks its units or has a faulty row.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static FrameModel ReadModel(string path) => ModelSource.Read(path, SafReader.Read);

    /// <summary>Reads from where a stream stands, and leaves it open. See <see cref="ReadModel(string)"/>.</summary>
    public static FrameModel ReadModel(Stream stream) => SafReader.Read(stream, null);

    /// <summary>Writes the sheets Model, StructuralLoadGroup, StructuralLoadCase and StructuralLoadCombination, with explicit factors.</summary>
    /// <param name="stream">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 99 terms each and 10,000,000 cells in all.</param>
    /// <param name="selfWeightCase">The G1 case for which the program generates the weight of its members. Unless given, there is none.</param>
    /// <exception cref="ArgumentException">
    /// The list is too long, two names are alike, the self-weight case is not a G1, or the stream is read-only.
    /// </exception>
    public static void Write(Stream stream, CombinationList combinations, string? selfWeightCase = null)
    {
        Check.NotNull(stream).CheckWritable();
        var export = CombinationExport.For(combinations, Names, null, selfWeightCase);
        SafWorkbook.Write(stream, export.Preamble, SafDefinitions.Of(export, prefix: ""), source: null);
    }

    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="Write(Stream, CombinationList, string)"/>.</summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null) =>
        AtomicFile.Write(path, stream => Write(stream, combinations, selfWeightCase));
}
