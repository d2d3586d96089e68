namespace Ntc2018.Actions.Exchange;

// The loads on a model.
public static partial class Saf
{
    /// <summary>Writes groups, cases, combinations and the loads on members, nodes and surfaces, in global directions, to update a model.</summary>
    /// <param name="stream">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model.</param>
    /// <param name="combinations">A list of the same load set; at most 99 terms each, and 10,000,000 cells in a sheet.</param>
    /// <param name="options"><see cref="ExportOptions.Default"/> unless given.</param>
    /// <returns>The notes of the loads and of the export, which say who carries the self-weight.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, a name clashes or cannot be held, or an option is wrong.</exception>
    public static IReadOnlyList<Note> Write(Stream stream, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        Check.NotNull(stream).CheckWritable();
        var source = Check.NotNull(frame).Model.Source as SafSource;
        var export = new FrameExport(frame, combinations, Names, null, options, source);
        SafWorkbook.Write(stream, export.Preamble, new SafLoads(export, source).Tables(), source);
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(Stream, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, stream => Write(stream, frame, combinations, options));

    /// <summary>
    /// Writes a complete copy of the file that the model was read from, with the cases, combinations and loads of
    /// <see cref="Write(Stream, FrameLoads, CombinationList, ExportOptions)"/> added and all else unchanged.
    /// </summary>
    /// <exception cref="ArgumentException">The model was not read by <see cref="ReadModel(string)"/>, or as for that method.</exception>
    public static IReadOnlyList<Note> WriteModel(Stream stream, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        Check.NotNull(stream).CheckWritable();
        SafSource source = FrameExport.SourceOf<SafSource>(frame, Names.Format);
        var export = new FrameExport(frame, combinations, Names, null, options, source);
        SafCopy.Write(stream, source, new SafLoads(export, source).Tables());
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="WriteModel(Stream, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> WriteModel(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, stream => WriteModel(stream, frame, combinations, options));
}
