namespace Ntc2018.Actions.Exchange;

/// <summary>Reads and writes the commands of MIDAS Gen (.mgt) and MIDAS Civil (.mct).</summary>
public static partial class Midas
{
    private static readonly NameRule Names = new("MIDAS", 20, Reserved: ",;\"\\", "*", "NAME=")
    {
        IsWestern = true,
        MostTerms = 150,
        Spectra = [ActionType.Seismic, ActionType.SeismicTorque],
    };

    /// <summary>Reads the nodes, the beam and truss elements, and the plate, wall and plane-stress elements.</summary>
    /// <param name="path">A file of at most 200 MB and 1,000,000 items of a kind. It is only read.</param>
    /// <returns>The model, with the file's names and units. Its notes name whatever was converted or left out.</returns>
    /// <exception cref="InvalidDataException">The file is too large, is cut short, lacks its units or has a faulty line.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static FrameModel ReadModel(string path) => ModelSource.Read(path, MidasReader.Read);

    /// <summary>Reads from where a stream stands, and leaves it open. See <see cref="ReadModel(string)"/>.</summary>
    public static FrameModel ReadModel(Stream stream) => MidasReader.Read(stream, null);

    /// <summary>Writes the static load cases, which hold no loads and no self-weight, and the combinations as general ones.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000, of at most 150 terms each.</param>
    /// <param name="header">The variant that your version reads.</param>
    /// <exception cref="ArgumentException">
    /// The list or a combination is too long, the format cannot hold a name, or the header is undefined.
    /// </exception>
    public static void Write(TextWriter writer, CombinationList combinations, MidasHeader header = MidasHeader.NineFields) =>
        Write(writer, combinations, ExportOptions.Default.WithMidasHeader(header));

    /// <summary>
    /// The same as <see cref="Write(TextWriter, CombinationList, MidasHeader)"/>, with options: the header, and response-spectrum cases
    /// in place of seismic ones. Only a case named with <see cref="ExportOptions.WithSelfWeight"/> gets the self-weight.
    /// </summary>
    /// <exception cref="ArgumentException">The list or a combination is too long, the format cannot hold a name, or an option names a wrong case.</exception>
    public static void Write(TextWriter writer, CombinationList combinations, ExportOptions options)
    {
        var export = CombinationExport.For(combinations, Names, Check.NotNull(writer).Encoding, Check.NotNull(options).SelfWeightCase, options);
        writer.WriteLines(ModelText.WindowsLineEnd, ModelText.Comments(";", export.Preamble)
            .Concat(MidasDefinitions.Cases(export, selfWeight: 1))
            .Concat(MidasDefinitions.Combinations(export, options.MidasHeader))
            .Concat(["", MidasReader.Closing]));
    }

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See <see cref="Write(TextWriter, CombinationList, ExportOptions)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, ExportOptions options) =>
        TextFile.Save(path, TextFile.Western, writer => Write(writer, combinations, options));

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See
    /// <see cref="Write(TextWriter, CombinationList, MidasHeader)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, MidasHeader header = MidasHeader.NineFields) =>
        TextFile.Save(path, TextFile.Western, writer => Write(writer, combinations, header));
}
