namespace Ntc2018.Actions;

/// <summary>Something the engineer must know before signing a result. It flows to every result computed from that one.</summary>
[TypeFormatterSource]
public sealed record Note
{
    internal Note(string code, Clause clause, Phrase text)
    {
        Code = code;
        Clause = clause;
        Text = text;
    }

    /// <summary>A code that stays the same in every release, such as "wind.above-1500m".</summary>
    public string Code { get; }

    /// <summary>The rule that gives rise to the note.</summary>
    public Clause Clause { get; }

    /// <summary>What was done, and what to check.</summary>
    public Phrase Text { get; }

    /// <summary>The code, the English text and the clause.</summary>
    public override string ToString() => $"[{Code}] {Text} ({Clause})";
}
