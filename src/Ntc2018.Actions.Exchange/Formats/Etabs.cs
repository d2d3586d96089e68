namespace Ntc2018.Actions.Exchange;

/// <summary>Writes the load sections of an ETABS text file (.e2k).</summary>
public static class Etabs
{
    private static readonly NameRule Names = new("ETABS", 100, Reserved: "\"") { IsWestern = true };

    /// <summary>Writes a load pattern and a linear static case for each load case, then the combinations. The patterns hold no loads.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000.</param>
    /// <param name="selfWeightCase">The G1 case whose self-weight multiplier is 1. Unless given, every multiplier is 0.</param>
    /// <exception cref="ArgumentException">The list is too long, the format cannot hold a name, or the self-weight case is not a G1.</exception>
    public static void Write(TextWriter writer, CombinationList combinations, string? selfWeightCase = null) =>
        Write(writer, combinations, selfWeightCase, decimalComma: false);

    /// <inheritdoc cref="Write(TextWriter, CombinationList, string)"/>
    public static void Write(TextWriter writer, CombinationList combinations) => Write(writer, combinations, null, decimalComma: false);

    /// <summary>The same as <see cref="Write(TextWriter, CombinationList, string)"/>, with a choice of the decimal separator.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000.</param>
    /// <param name="selfWeightCase">The G1 case whose self-weight multiplier is 1. Unless given, every multiplier is 0.</param>
    /// <param name="decimalComma">Writes 1,5 for 1.5, as ETABS does under Italian regional settings.</param>
    /// <exception cref="ArgumentException">The list is too long, the format cannot hold a name, or the self-weight case is not a G1.</exception>
    public static void Write(TextWriter writer, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false)
    {
        var export = CombinationExport.For(combinations, Names, Check.NotNull(writer).Encoding, selfWeightCase);
        writer.WriteLines(ModelText.WindowsLineEnd, ModelText.Comments("$", export.Preamble)
            .Concat(Section("PROGRAM INFORMATION", ["PROGRAM  \"ETABS\"  VERSION \"19.1.0\""]))
            .Concat(Section("CONTROLS", ["UNITS  \"KN\"  \"M\"  \"C\""]))
            .Concat(Section("LOAD PATTERNS", export.Cases.Select(load =>
                $"LOADPATTERN \"{load}\"  TYPE  \"{CaseTypes.Of(load).Etabs}\"  SELFWEIGHT  {(load == export.SelfWeight ? '1' : '0')}")))
            .Concat(Section("LOAD CASES", export.Cases.SelectMany(load => new[]
            {
                $"LOADCASE \"{load}\"  TYPE  \"Linear Static\"  INITCOND  \"PRESET\"", $"LOADCASE \"{load}\"  LOADPAT  \"{load}\"  SF  1",
            })))
            .Concat(Section("LOAD COMBINATIONS", combinations.SelectMany(combination => export.Terms(combination)
                .Select(term => $"COMBO \"{combination.Name}\"  LOADCASE \"{term.Case}\"  SF {ModelText.Number(term.Factor, decimalComma)}")
                .Prepend($"COMBO \"{combination.Name}\"  TYPE \"Linear Add\""))))
            .Concat(["", "  END", "$ END OF MODEL FILE"]));
    }

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See <see cref="Write(TextWriter, CombinationList, string)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null) =>
        Write(path, combinations, selfWeightCase, decimalComma: false);

    /// <inheritdoc cref="Write(string, CombinationList, string)"/>
    public static void Write(string path, CombinationList combinations) => Write(path, combinations, null, decimalComma: false);

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See <see cref="Write(TextWriter, CombinationList, string, bool)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null, bool decimalComma = false) =>
        TextFile.Save(path, TextFile.Western, writer => Write(writer, combinations, selfWeightCase, decimalComma));

    private static IEnumerable<string> Section(string title, IEnumerable<string> records) =>
        records.Select(record => "  " + record).Prepend($"$ {title}").Prepend("");
}
