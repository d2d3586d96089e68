namespace Ntc2018.Actions.Exchange;

// The loads on a model.
public static partial class Sap2000
{
    /// <summary>Writes patterns, cases, combinations and the loads on frames, joints and areas, in global directions, to add to a model.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model.</param>
    /// <param name="combinations">A list of the same load set; at most 1,000,000.</param>
    /// <param name="options"><see cref="ExportOptions.Default"/> unless given.</param>
    /// <returns>The notes of the loads and of the export, which say who carries the self-weight.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, a name clashes or cannot be held, or an option is wrong.</exception>
    public static IReadOnlyList<Note> Write(TextWriter writer, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        var source = Check.NotNull(frame).Model.Source as S2kSource;
        var export = new FrameExport(frame, combinations, Names, Check.NotNull(writer).Encoding, options, source);
        var loads = new S2kLoads(export, source);
        writer.WriteLines(ModelText.WindowsLineEnd, S2kText.File(loads.Tables(), loads.Units, source?.Version));
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(TextWriter, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, TextFile.Utf8, writer => Write(writer, frame, combinations, options));

    /// <summary>
    /// Writes a complete copy of the file that the model was read from, with the cases, combinations and loads of
    /// <see cref="Write(TextWriter, FrameLoads, CombinationList, ExportOptions)"/> added and all else unchanged.
    /// </summary>
    /// <exception cref="ArgumentException">The model was not read by <see cref="ReadModel(string)"/>, or as for that method.</exception>
    public static IReadOnlyList<Note> WriteModel(Stream stream, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        Check.NotNull(stream).CheckWritable();
        S2kSource source = FrameExport.SourceOf<S2kSource>(frame, Names.Format);
        var export = new FrameExport(frame, combinations, Names, source.Encoding, options, source);
        (string Title, IEnumerable<string[]> Records)[] tables = new S2kLoads(export, source).Tables();

        // The last table of the file may end at its closing line, so further records go in before further tables.
        Dictionary<string, int> ends = source.TableEnds;
        source.WriteCopy(stream, tables.OrderBy(table => !ends.ContainsKey(table.Title)).Select(table => ends.TryGetValue(table.Title, out int end)
            ? (end, S2kText.Lines(table.Records))
            : (source.Closing, S2kText.Table(table.Title, table.Records))));
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="WriteModel(Stream, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> WriteModel(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, stream => WriteModel(stream, frame, combinations, options));
}
