using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Sites;

/// <summary>The header of a grid file: where it is, its delimiter and the columns that it must name.</summary>
/// <param name="Line">Its first line, counted from 1.</param>
/// <param name="Delimiter">The character between its fields.</param>
/// <param name="HasTwoRows">Whether each return period stands above its ag, Fo and Tc*, as in the decree.</param>
internal sealed record GridHeader(int Line, char Delimiter, bool HasTwoRows)
{
    /// <summary>The index in <see cref="Names"/> of the first hazard value.</summary>
    public const int FirstValue = 3;

    public const int LastLine = 100;
    public const int MostColumns = 1000;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];
    private static readonly string[] Parameters = ["ag", "F0", "Tc"];
    private static readonly Regex Unit = new(@"[(\[][^()\[\]]*[)\]]", RegexOptions.CultureInvariant);
    private static readonly Regex Period = new("^(?:TR?)?([0-9]+)(?:ANNI|YEARS)?$", RegexOptions.CultureInvariant);

    /// <summary>ID, LON, LAT and then the values in the order of <see cref="HazardCurve"/>.</summary>
    public static string[] Names { get; } =
        ["ID", "LON", "LAT", .. HazardCurve.ReturnPeriods.SelectMany(years => Parameters.Select(p => FormattableString.Invariant($"T{years}{p}")))];

    private static HashSet<string> NameKeys { get; } = [.. Names.Select(Key)];

    private static HashSet<string> ParameterKeys { get; } = [.. Parameters.Select(Key)];

    public static GridHeader Find(string text) => TryFind(text) ?? throw Check.BadData("grid-no-header", new(
        "The hazard grid file has no header from line 1 to line 100. It needs the columns ID, LON, LAT, T30ag, T30F0, T30Tc and so on to T2475Tc, "
        + "separated by commas, semicolons or tabs.",
        "Il file del reticolo non ha l'intestazione tra la riga 1 e la riga 100. Servono le colonne ID, LON, LAT, T30ag, T30F0, T30Tc e così via fino a "
        + "T2475Tc, separate da virgole, punti e virgola o tabulazioni."));

    /// <summary>The first line, or pair of lines, that names some of the columns. Titles and blank lines may come before it.</summary>
    public static GridHeader? TryFind(string text)
    {
        using var lines = new StringReader(text);
        (char Delimiter, string[] Keys) upper = Fields(lines.ReadLine());
        for (int number = 1; number <= LastLine; number++)
        {
            (char Delimiter, string[] Keys) lower = Fields(lines.ReadLine());
            if (ParameterKeys.IsSubsetOf(lower.Keys) && upper.Keys.Union(lower.Keys).Count(NameKeys.Contains) >= FirstValue)
                return new(number, lower.Delimiter, HasTwoRows: true);
            if (upper.Keys.Distinct().Count(NameKeys.Contains) >= FirstValue)
                return new(number, upper.Delimiter, HasTwoRows: false);
            upper = lower;
        }

        return null;
    }

    /// <summary>For each of <see cref="Names"/>, its place among the header's fields.</summary>
    /// <param name="upper">The fields of the first row.</param>
    /// <param name="lower">Those of the second, if there are two.</param>
    public int[] Places(string[] upper, string[] lower)
    {
        List<string> keys = Joined([.. upper.Select(Key)], [.. lower.Select(Key)]);
        return [.. Names.Select(name => (keys.IndexOf(Key(name)), keys.LastIndexOf(Key(name))) switch
        {
            (-1, _) => throw GridReader.Damaged("grid-column-missing", Line, name, new("the header lacks this column", "la colonna manca nell'intestazione")),
            var (first, last) when first != last => throw GridReader.Damaged("grid-column-twice", Line, name, Phrase.Of(
                $"the header has it twice, as columns {first + 1} and {last + 1}",
                $"compare due volte nell'intestazione, nelle colonne {first + 1} e {last + 1}")),
            var (only, _) => only,
        })];
    }

    private static (char, string[]) Fields(string? line)
    {
        line ??= "";
        char delimiter = Delimiters.OrderByDescending(d => line.Count(c => c == d)).First();
        return (delimiter, [.. line.Split([delimiter], MostColumns).Select(Key)]);
    }

    /// <summary>One name for each column. A period may stand above any or all of its three columns: merged, centred or repeated.</summary>
    private static List<string> Joined(string[] upper, string[] lower)
    {
        List<string> keys = [.. Enumerable.Range(0, Math.Max(upper.Length, lower.Length)).Select(i => NameKeys.Contains(Above(i)) ? Above(i) : Below(i))];
        int[] values = [.. Enumerable.Range(0, keys.Count).Where(i => ParameterKeys.Contains(keys[i]))];
        for (int first = 0; first < values.Length; first += Parameters.Length)
        {
            int[] columns = [.. values.Skip(first).Take(Parameters.Length)];
            string? shared = columns.Select(Years).OfType<string>().Distinct().ToArray() is [var only] ? only : null;
            foreach (int column in columns)
                keys[column] = $"T{Years(column) ?? shared}{keys[column]}";
        }

        return keys;

        string? Years(int column) => Period.Match(Above(column)) is { Success: true } match ? match.Groups[1].Value : null;

        string Above(int column) => upper.ElementAtOrDefault(column) ?? "";

        string Below(int column) => lower.ElementAtOrDefault(column) ?? "";
    }

    // "T30_Fo", "t30 f0" and "T30F0" are one name, and so are "Tc* [s]", "T*C" and "Tc".
    private static string Key(string name) => new string([.. Unit.Replace(name, "").Where(char.IsLetterOrDigit)]).ToUpperInvariant().Replace("FO", "F0");
}
