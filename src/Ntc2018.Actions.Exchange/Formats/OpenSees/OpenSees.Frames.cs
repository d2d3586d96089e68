namespace Ntc2018.Actions.Exchange;

// The loads on a model.
public static partial class OpenSees
{
    /// <summary>
    /// Writes a Tcl script that defines <c>ntcApply name patternTag seriesTag</c>, which puts a case or a combination on a model in three
    /// dimensions with six degrees of freedom. The loads are global, in the model's units; the script asks each element for its axes.
    /// It holds no self-weight, and for a temperature change it calls <c>ntcTemperature</c>, which the model must define.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="frame">The loads on the model, whose nodes and members are named by their tags.</param>
    /// <param name="combinations">A list of the same load set; at most 1,000,000.</param>
    /// <param name="options"><see cref="ExportOptions.Default"/> unless given.</param>
    /// <returns>The notes of the loads and of the export, which say who carries the self-weight.</returns>
    /// <exception cref="ArgumentException">The list is too long or of another load set, a name clashes or cannot be held, or an option is wrong.</exception>
    public static IReadOnlyList<Note> Write(TextWriter writer, FrameLoads frame, CombinationList combinations, ExportOptions? options = null)
    {
        ExportOptions own = (options ?? ExportOptions.Default).WithoutSelfWeight();
        var export = new FrameExport(frame, combinations, OpenSeesScript.Names, Check.NotNull(writer).Encoding, own, null);
        writer.WriteLines("\n", OpenSeesScript.Of(export));
        return export.Notes;
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all, but refuses the one that the model was read from.
    /// See <see cref="Write(TextWriter, FrameLoads, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static IReadOnlyList<Note> Write(string path, FrameLoads frame, CombinationList combinations, ExportOptions? options = null) =>
        FrameExport.Save(path, frame, options, TextFile.Utf8, writer => Write(writer, frame, combinations, options));
}
