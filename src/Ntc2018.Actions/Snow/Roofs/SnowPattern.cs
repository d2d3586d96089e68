namespace Ntc2018.Actions;

/// <summary>The shape coefficients of one load case. Its strips cover the roof from left to right without gaps.</summary>
internal sealed record SnowPattern(Phrase Name, bool IsDrifted, params SnowStrip[] Strips)
{
    public static SnowPattern Undrifted(string number, params SnowStrip[] strips) =>
        new(Phrase.Of($"Case {number}, undrifted", $"Caso {number}, senza vento"), false, strips);

    public static SnowPattern Drifted(string number, params SnowStrip[] strips) =>
        new(Phrase.Of($"Case {number}, drifted", $"Caso {number}, con vento"), true, strips);

    public static SnowPattern Only(double coefficient) => new(new("Uniform load", "Carico uniforme"), false, SnowStrip.Uniform(0, coefficient));
}
