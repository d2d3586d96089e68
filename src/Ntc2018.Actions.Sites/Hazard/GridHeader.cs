namespace Ntc2018.Actions.Sites;

/// <summary>The header of a grid file: where it is, its delimiter and the columns that it must name.</summary>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="Delimiter">The character between its fields.</param>
internal sealed record GridHeader(int Line, char Delimiter)
{
    /// <summary>The index in <see cref="Names"/> of the first hazard value.</summary>
    public const int FirstValue = 3;

    private const int LastLine = 100;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <summary>ID, LON, LAT and then the values in the order of <see cref="HazardCurve"/>.</summary>
    public static string[] Names { get; } =
        ["ID", "LON", "LAT",
            .. HazardCurve.ReturnPeriods.SelectMany(years => new[] { "ag", "F0", "Tc" }.Select(p => FormattableString.Invariant($"T{years}{p}")))];

    /// <summary>The first line that names most of the columns. Titles and blank lines may come before it.</summary>
    public static GridHeader Find(string text)
    {
        using var lines = new StringReader(text);
        for (int number = 1; number <= LastLine && lines.ReadLine() is { } line; number++)
        {
            char delimiter = Delimiters.OrderByDescending(d => line.Count(c => c == d)).First();
            if (line.Split([delimiter], 1000).Select(Key).Intersect(Names.Select(Key)).Count() >= FirstValue)
                return new(number, delimiter);
        }

        throw new InvalidDataException(
            "The hazard grid file has no header from line 1 to line 100. It needs the columns ID, LON, LAT, T30ag, T30F0, T30Tc and so on to T2475Tc, "
            + "separated by commas, semicolons or tabs.");
    }

    /// <summary>For each of <see cref="Names"/>, its place among the header's fields.</summary>
    public int[] Places(IEnumerable<string> fields)
    {
        List<string> keys = [.. fields.Select(Key)];
        return [.. Names.Select(name => (keys.IndexOf(Key(name)), keys.LastIndexOf(Key(name))) switch
        {
            (-1, _) => throw GridReader.Damaged(Line, name, $"the header lacks this column"),
            var (first, last) when first != last =>
                throw GridReader.Damaged(Line, name, $"the header has it twice, as columns {first + 1} and {last + 1}"),
            var (only, _) => only,
        })];
    }

    // "T30_Fo", "t30 f0" and "T30F0" are one name, and so are "T30Tc*" and "T30Tc".
    private static string Key(string name) => new string([.. name.Where(char.IsLetterOrDigit)]).ToUpperInvariant().Replace("FO", "F0");
}
