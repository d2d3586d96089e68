namespace Ntc2018.Actions.Exchange;

/// <summary>Reads and writes the text database of SAP2000 (.s2k, .$2k). A file that is written is opened with File, Import.</summary>
public static partial class Sap2000
{
    private static readonly NameRule Names = new("SAP2000", 100, Reserved: "\"") { Spectra = [ActionType.Seismic] };

    /// <summary>Reads the joints, the straight frames and the areas that have a section.</summary>
    /// <param name="path">A file of at most 200 MB and 1,000,000 items of a kind. It is only read.</param>
    /// <returns>The model, with the file's names and units. Its notes name whatever was converted or left out.</returns>
    /// <exception cref="InvalidDataException">The file is too large, is cut short, lacks its units or has a faulty record.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static FrameModel ReadModel(string path) => ModelSource.Read(path, S2kReader.Read);

    /// <summary>Reads from where a stream stands, and leaves it open. See <see cref="ReadModel(string)"/>.</summary>
    public static FrameModel ReadModel(Stream stream) => S2kReader.Read(stream, null);

    /// <summary>Writes a load pattern and a linear static case for each load case, then the combinations. The patterns hold no loads.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000.</param>
    /// <param name="selfWeightCase">The G1 case whose self-weight multiplier is 1. Unless given, every multiplier is 0.</param>
    /// <param name="decimalComma">Writes 1,5 for 1.5, as SAP2000 does under Italian regional settings.</param>
    /// <exception cref="ArgumentException">The list is too long, the format cannot hold a name, or the self-weight case is not a G1.</exception>
    public static void Write(TextWriter writer, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false)
    {
        var export = CombinationExport.For(combinations, Names, Check.NotNull(writer).Encoding, selfWeightCase);
        var text = new S2kText(decimalComma);
        writer.WriteLines(ModelText.WindowsLineEnd, S2kText.File(S2kDefinitions.Of(export, text, selfWeight: 1)));
    }

    /// <summary>
    /// Creates or replaces a file in UTF-8, whole or not at all. See
    /// <see cref="Write(TextWriter, CombinationList, string, bool)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false) =>
        TextFile.Save(path, TextFile.Utf8, writer => Write(writer, combinations, selfWeightCase, decimalComma));

    /// <summary>
    /// Writes a user function from 0 to 4 s, every 0.01 s and at each corner, with the damping that it stands for.
    /// The ordinates are in g: give the response-spectrum case a scale factor of g in the model's units.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="spectrum">Elastic or for design. The format has no place for its notes.</param>
    /// <param name="name">The name of the function.</param>
    /// <param name="decimalComma">Writes 1,5 for 1.5.</param>
    /// <exception cref="ArgumentException">The format cannot hold the name.</exception>
    public static void WriteSpectrum(TextWriter writer, ResponseSpectrum spectrum, string name, bool decimalComma = false)
    {
        Names.Require(Check.Name(name), Check.NotNull(writer).Encoding, nameof(name));
        var text = new S2kText(decimalComma);
        IEnumerable<string[]> records = SpectrumTable.Of(spectrum).Select(string[] (point, i) =>
        [
            S2kText.Field("Name", name), text.Field("Period", point.Seconds), text.Field("Accel", point.InG),
            .. S2kText.OnFirst(i, text.Field("FuncDamp", spectrum.Damping.DecimalFractions)),
        ]);
        writer.WriteLines(ModelText.WindowsLineEnd, S2kText.File([("FUNCTION - RESPONSE SPECTRUM - USER", records)]));
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all. See <see cref="WriteSpectrum(TextWriter, ResponseSpectrum, string, bool)"/>.
    /// </summary>
    public static void WriteSpectrum(string path, ResponseSpectrum spectrum, string name, bool decimalComma = false) =>
        TextFile.Save(path, TextFile.Utf8, writer => WriteSpectrum(writer, spectrum, name, decimalComma));
}
