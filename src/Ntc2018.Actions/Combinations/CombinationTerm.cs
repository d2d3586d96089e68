namespace Ntc2018.Actions;

/// <summary>One load case of a combination, with its factor.</summary>
[TypeFormatterSource]
public sealed class CombinationTerm
{
    internal CombinationTerm(LoadCase load, double factor)
    {
        Case = load;
        Factor = factor;
    }

    /// <summary>The load case.</summary>
    public LoadCase Case { get; }

    /// <summary>γ·ψ, never zero; negative where the case is reversed.</summary>
    public double Factor { get; }

    /// <summary>The term: "1.5·Q".</summary>
    public override string ToString() => Phrase.Of($"{Factor}·{Case.Name}").English;
}
