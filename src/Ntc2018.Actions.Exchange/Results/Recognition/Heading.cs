namespace Ntc2018.Actions.Exchange;

/// <summary>The heading of a column: "Moment-y (kN*m)".</summary>
/// <param name="Text">All of it.</param>
/// <param name="Name">What comes before the brackets.</param>
/// <param name="Unit">What is inside them, or empty.</param>
/// <param name="Key">The letters and digits of the name, in lower case.</param>
internal sealed record Heading(string Text, string Name, string Unit, string Key)
{
    private static readonly char[] Brackets = ['(', '[', '（', ')', ']', '）', ' '], Openings = ['(', '[', '（'];

    public static Heading Of(string text)
    {
        int open = text.IndexOfAny(Openings);
        string name = open > 0 ? text.Substring(0, open).Trim() : text;
        return new(text, name, open > 0 ? UnitOf(text.Substring(open)) : "", KeyOf(name));
    }

    /// <summary>A unit without its brackets and spaces. Empty for a dash or a word that stands for none.</summary>
    public static string UnitOf(string text) =>
        KeyOf(text) is "text" or "unitless" || text.Trim(Brackets) is "-" or "–" ? "" : text.Trim(Brackets).Replace(" ", "");

    public static string KeyOf(string text) => new([.. text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);
}
