using System.Globalization;
using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>Numbers and comments as every program can read them, whatever the culture and the encoding.</summary>
internal static class ModelText
{
    public const string WindowsLineEnd = "\r\n";

    // CalculiX reads this many characters of a number and ignores the rest, exponent included.
    private const int LongestNumber = 20;
    private const int CommentWidth = 100;

    private static readonly Dictionary<char, string> Spellings =
        "§par. |·*|×x|−-|–-|≤<=|≥>=|±+/-|° deg|²2|³3|αalpha|γgamma|ΔDelta |ηeta|μmu|ξxi|Σsum|ψpsi"
        .Split('|').ToDictionary(pair => pair[0], pair => pair.Substring(1));

    /// <summary>15 significant digits, or 13 where those would not fit in 20 characters.</summary>
    public static string Number(double value, bool decimalComma = false)
    {
        string text = value == 0 ? "0" : value.ToString("G15", CultureInfo.InvariantCulture);
        if (text.Length > LongestNumber)
            text = Rounded(value);
        return decimalComma ? text.Replace('.', ',') : text;
    }

    /// <summary>13 significant digits, for a sum whose last two are only rounding.</summary>
    public static string Rounded(double value) => value.ToString("G13", CultureInfo.InvariantCulture);

    public static string Numbers(string separator, params double[] values) => string.Join(separator, values.Select(value => Number(value)));

    /// <summary>Paragraphs as short ASCII lines that each start with the format's comment mark.</summary>
    public static IEnumerable<string> Comments(string mark, IEnumerable<object> paragraphs) => paragraphs.SelectMany(paragraph =>
        Wrap(Ascii(paragraph.ToString()!).Split(' '), " ", CommentWidth).Select(line => $"{mark} {line}"));

    /// <summary>Joins items into lines of at most <paramref name="width"/> characters. An item is never split.</summary>
    public static IEnumerable<string> Wrap(IReadOnlyList<string> items, string separator, int width)
    {
        var line = new StringBuilder(items[0]);
        foreach (string item in items.Skip(1))
        {
            if (line.Length + separator.Length + item.Length > width)
            {
                yield return line.ToString();
                line.Clear().Append(item);
            }
            else
            {
                line.Append(separator).Append(item);
            }
        }

        yield return line.ToString();
    }

    /// <summary>Runs of at most <paramref name="size"/> items, made as they are reached.</summary>
    public static IEnumerable<List<T>> InRunsOf<T>(this IEnumerable<T> items, int size)
    {
        List<T> run = [];
        foreach (T item in items)
        {
            run.Add(item);
            if (run.Count == size)
            {
                yield return run;
                run = [];
            }
        }

        if (run.Count > 0)
            yield return run;
    }

    public static string CodePoint(char letter) => "U+" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture);

    // A backslash would join the next line to a comment in Tcl and in MIDAS.
    private static string Ascii(string text) => string.Concat(text.Select(letter => letter is >= ' ' and <= '~' and not '\\'
        ? letter.ToString()
        : Spellings.TryGetValue(letter, out string? spelling) ? spelling : $"<{CodePoint(letter)}>"));
}
