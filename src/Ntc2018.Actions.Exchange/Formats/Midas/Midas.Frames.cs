namespace Ntc2018.Actions.Exchange;

// The loads on a model.
public static partial class Midas
{
    /// <summary>
    /// Writes cases, combinations and the loads on beams and nodes, in global directions, for the command shell.
    /// The loads of plates, walls and trusses go to their nodes.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model, whose nodes and members are named by their numbers.</param>
    /// <param name="combinations">A list of the same load set; at most 1,000,000, of at most 150 terms each.</param>
    /// <param name="options"><see cref="ExportOptions.Default"/> unless given.</param>
    /// <returns>The notes of the loads and of the export, which say who carries the self-weight.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, a name clashes or cannot be held, or an option is wrong.</exception>
    public static IReadOnlyList<Note> Write(TextWriter writer, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        var source = Check.NotNull(frame).Model.Source as MidasSource;
        var export = new FrameExport(frame, combinations, Names, Check.NotNull(writer).Encoding, options, source);
        var loads = new MidasLoads(export, source);
        writer.WriteLines(ModelText.WindowsLineEnd, loads.Comments.Concat(loads.Units).Concat(loads.Commands).Append(MidasReader.Closing));
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(TextWriter, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, TextFile.Western, writer => Write(writer, frame, combinations, options));

    /// <summary>
    /// Writes a complete copy of the file that the model was read from, with the cases, combinations and loads of
    /// <see cref="Write(TextWriter, FrameLoads, CombinationList, ExportOptions)"/> added and all else unchanged.
    /// </summary>
    /// <exception cref="ArgumentException">The model was not read by <see cref="ReadModel(string)"/>, or as for that method.</exception>
    public static IReadOnlyList<Note> WriteModel(Stream stream, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        Check.NotNull(stream).CheckWritable();
        MidasSource source = FrameExport.SourceOf<MidasSource>(frame, Names.Format);
        var export = new FrameExport(frame, combinations, Names, source.Encoding, options, source);
        var loads = new MidasLoads(export, source);
        source.WriteCopy(stream, [(source.Closing, loads.Comments.Concat(loads.Commands))]);
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="WriteModel(Stream, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> WriteModel(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, stream => WriteModel(stream, frame, combinations, options));
}
