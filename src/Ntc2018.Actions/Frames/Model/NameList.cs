namespace Ntc2018.Actions;

/// <summary>Names for a message, which must stay short however large the model.</summary>
internal static class NameList
{
    private const int Most = 12;

    /// <summary>The first few names, and how many more there are.</summary>
    public static Phrase Of(IEnumerable<string> names)
    {
        string[] all = [.. names];
        string first = string.Join(", ", all.Take(Most));
        return all.Length switch
        {
            0 => new("none", "nessuno"),
            <= Most => Phrase.Verbatim(first),
            _ => Phrase.Of($"{first} and {all.Length - Most} more", $"{first} e altri {all.Length - Most}"),
        };
    }
}
