namespace Ntc2018.Actions;

/// <summary>The pressure coefficient of one zone. Where the code gives two, both are load cases; elsewhere the two are equal.</summary>
[TypeFormatterSource]
public sealed class ZoneCoefficient
{
    internal const string Windward = "Windward", Leeward = "Leeward", Side = "Side", Interior = "Interior", Tangential = "Tangential";
    internal const string Overhang = "overhang";

    private static readonly Dictionary<string, string> Italian = new()
    {
        [Windward] = "Sopravento",
        [Leeward] = "Sottovento",
        [Side] = "Laterale",
        [Interior] = "Interno",
        [Tangential] = "Tangente",
        [Overhang] = "sporto",
    };

    internal ZoneCoefficient(string name, double lower, double upper) => (Name, Lower, Upper) = (name, lower, upper);

    internal ZoneCoefficient(string name, double only)
        : this(name, only, only)
    {
    }

    /// <summary>Values read from the lines of a table, which are kept so that they can be shown as formulas.</summary>
    internal ZoneCoefficient(string name, CoefficientInput argument, Piecewise lower, Piecewise? upper = null)
        : this(name, lower.At(argument.Value), (upper ?? lower).At(argument.Value)) =>
        Lines = [.. new[] { lower, upper ?? lower }.Distinct().Select(line => (argument, line))];

    /// <summary>The code's letter, such as "F", or a word, such as "Windward".</summary>
    public string Name { get; }

    /// <summary>The value in the case of greater suction (depressione).</summary>
    public double Lower { get; }

    /// <summary>The value in the case of greater pressure.</summary>
    public double Upper { get; }

    internal (CoefficientInput Argument, Piecewise Line)[] Lines { get; } = [];

    /// <summary>Whether the lower value belongs to the case in which the other zones take their upper ones, as behind the first tooth of a sawtooth.</summary>
    internal bool IsReversed { get; init; }

    internal bool HasTwoValues => !Limit.On(Lower, Upper);

    /// <summary>The upper value, then the lower one if it differs.</summary>
    internal IEnumerable<double> Values => new[] { Upper, Lower }.Distinct();

    /// <summary>The name and the value or values.</summary>
    public override string ToString() => (HasTwoValues ? Phrase.Of($"{Name} {Lower} or {Upper}") : Phrase.Of($"{Name} {Lower}")).English;

    internal static Phrase Translate(string name) =>
        new(name, string.Join(" ", name.Split(' ').Select(word => Italian.TryGetValue(word, out string? italian) ? italian : word)));
}
