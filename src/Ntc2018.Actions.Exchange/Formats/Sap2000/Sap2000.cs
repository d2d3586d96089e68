namespace Ntc2018.Actions.Exchange;

/// <summary>Writes the text database of SAP2000 (.s2k), to be added to a model with File, Import.</summary>
public static class Sap2000
{
    private const int LineWidth = 230;
    private const string Gap = "   ";

    private static readonly NameRule Names = new("SAP2000", 100, Reserved: "\"");

    /// <summary>Writes a load pattern and a linear static case for each load case, then the combinations. The patterns hold no loads.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000.</param>
    /// <param name="selfWeightCase">The G1 case whose self-weight multiplier is 1. Unless given, every multiplier is 0.</param>
    /// <param name="decimalComma">Writes 1,5 for 1.5, as SAP2000 does under Italian regional settings.</param>
    /// <exception cref="ArgumentException">The list is too long, the format cannot hold a name, or the self-weight case is not a G1.</exception>
    public static void Write(TextWriter writer, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false)
    {
        var export = CombinationExport.For(combinations, Names, Check.NotNull(writer).Encoding, selfWeightCase);
        WriteTables(
            writer,
            Table("LOAD PATTERN DEFINITIONS", export.Cases.Select(load => new[]
            {
                Field("LoadPat", load.Name), Field("DesignType", CaseTypes.Of(load).Sap2000), export.HasSelfWeight(load) ? "SelfWtMult=1" : "SelfWtMult=0",
            })),
            Table("LOAD CASE DEFINITIONS", export.Cases.Select(load => new[] { Field("Case", load.Name), "Type=LinStatic", "InitialCond=Zero" })),
            Table("CASE - STATIC 1 - LOAD ASSIGNMENTS", export.Cases.Select(load => new[]
            {
                Field("Case", load.Name), Field("LoadType", "Load pattern"), Field("LoadName", load.Name), "LoadSF=1",
            })),
            Table("COMBINATION DEFINITIONS", combinations.SelectMany(combination => Records(export, combination, decimalComma))));
    }

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See
    /// <see cref="Write(TextWriter, CombinationList, string, bool)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false) =>
        TextFile.Save(path, TextFile.Western, writer => Write(writer, combinations, selfWeightCase, decimalComma));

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
        WriteTables(writer, Table("FUNCTION - RESPONSE SPECTRUM - USER", SpectrumTable.Of(spectrum).Select(string[] (point, i) =>
        [
            Field("Name", name), Field("Period", point.Seconds, decimalComma), Field("Accel", point.InG, decimalComma),
            .. OnFirst(i, Field("FuncDamp", spectrum.Damping.DecimalFractions, decimalComma)),
        ])));
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all. See <see cref="WriteSpectrum(TextWriter, ResponseSpectrum, string, bool)"/>.
    /// </summary>
    public static void WriteSpectrum(string path, ResponseSpectrum spectrum, string name, bool decimalComma = false) =>
        TextFile.Save(path, TextFile.Western, writer => WriteSpectrum(writer, spectrum, name, decimalComma));

    private static IEnumerable<string[]> Records(CombinationExport export, Combination combination, bool decimalComma)
    {
        string notes = Field("Notes", export.Description(combination));
        return export.Terms(combination).Select(string[] (term, i) =>
        [
            Field("ComboName", combination.Name),
            .. OnFirst(i, "ComboType=\"Linear Add\"", "AutoDesign=No"),
            "CaseType=\"Linear Static\"", Field("CaseName", term.Case.Name), Field("ScaleFactor", term.Factor, decimalComma),
            .. OnFirst(i, "SteelDesign=None", "ConcDesign=None", "AlumDesign=None", "ColdDesign=None", notes),
        ]);
    }

    private static string[] OnFirst(int row, params string[] fields) => row == 0 ? fields : [];

    private static void WriteTables(TextWriter writer, params IEnumerable<string>[] tables) => writer.WriteLines(
        ModelText.WindowsLineEnd,
        Table("PROGRAM CONTROL", [["ProgramName=SAP2000", "Version=19.2.1", "CurrUnits=\"KN, m, C\""]])
            .Concat(tables.SelectMany(table => table)).Append("END TABLE DATA"));

    private static IEnumerable<string> Table(string title, IEnumerable<string[]> records) => records
        .Select(fields => Gap + string.Join($" _{ModelText.WindowsLineEnd}        ", ModelText.Wrap(fields, Gap, LineWidth)))
        .Prepend($"TABLE:  \"{title}\"").Append("");

    private static string Field(string name, double value, bool decimalComma) => $"{name}={ModelText.Number(value, decimalComma)}";

    private static string Field(string name, string text) =>
        char.IsLetter(text[0]) && text.All(letter => char.IsLetterOrDigit(letter) || letter == '_') ? $"{name}={text}" : $"{name}=\"{text}\"";
}
