namespace Ntc2018.Actions.Exchange;

/// <summary>Writes the commands of MIDAS Gen (.mgt) and MIDAS Civil (.mct), for their command shell.</summary>
public static class Midas
{
    private const int MostTerms = 150, TermsInLine = 6;

    private static readonly NameRule Names = new("MIDAS", 20, Reserved: ",;\"\\", "*", "NAME=");
    private static readonly string[] HeaderEnds = ["0, 0", "0, 0, 0", "0, 0, 0, 1"];

    /// <summary>Writes the static load cases, which hold no loads and no self-weight, and the combinations as general ones.</summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 1,000,000, of at most 150 terms each.</param>
    /// <param name="header">The variant that your version reads.</param>
    /// <exception cref="ArgumentException">
    /// The list or a combination is too long, the format cannot hold a name, or the header is undefined.
    /// </exception>
    public static void Write(TextWriter writer, CombinationList combinations, MidasHeader header = MidasHeader.NineFields)
    {
        string headerEnd = HeaderEnds[(int)Check.Defined(header) - 1];
        var export = CombinationExport.For(combinations, Names, Check.NotNull(writer).Encoding, mostTerms: MostTerms);
        writer.WriteLines(ModelText.WindowsLineEnd, ModelText.Comments(";", export.Preamble)
            .Concat(["", "*STLDCASE", .. export.Cases.Select(load => $"   {load}, {CaseTypes.Of(load).Midas},"), "", "*LOADCOMB"])
            .Concat(combinations.SelectMany(combination => export.Terms(combination)
                .Select(term => $"ST, {term.Case}, {ModelText.Number(term.Factor)}")
                .InRunsOf(TermsInLine).Select(run => "        " + string.Join(", ", run))
                .Prepend($"   NAME={combination.Name}, GEN, ACTIVE, 0, 0, {CombinationExport.Title(combination)}, {headerEnd}")))
            .Concat(["", "*ENDDATA"]));
    }

    /// <summary>
    /// Creates or replaces a file in Windows-1252, whole or not at all. See
    /// <see cref="Write(TextWriter, CombinationList, MidasHeader)"/>.
    /// </summary>
    public static void Write(string path, CombinationList combinations, MidasHeader header = MidasHeader.NineFields) =>
        TextFile.Save(path, TextFile.Western, writer => Write(writer, combinations, header));
}
