namespace Ntc2018.Actions.Reports;

/// <summary>The names of load cases in a sentence or a cell.</summary>
internal static class Names
{
    public static Phrase List(IEnumerable<string> names) => Phrase.Verbatim(string.Join(", ", names));

    /// <summary>Only the first and the last of more than three that follow one another in a list already printed.</summary>
    public static Phrase Range(IEnumerable<string> names) =>
        names.ToArray() is { Length: > 3 } all ? Phrase.Verbatim($"{all[0]}\u00A0…\u00A0{all[all.Length - 1]}") : List(names);
}
