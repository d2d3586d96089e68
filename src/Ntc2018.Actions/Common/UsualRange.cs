namespace Ntc2018.Actions;

/// <summary>The range of an input outside which it is surely a slip of the unit. Such a value is used as given, with a note.</summary>
/// <param name="Code">The code of the note, such as "gravity.check-unit".</param>
/// <param name="Name">What the input is.</param>
/// <param name="Least">In SI.</param>
/// <param name="Most">In SI.</param>
/// <param name="Unit">The unit in which the note shows values.</param>
internal sealed record UsualRange(string Code, Phrase Name, double Least, double Most, Measure Unit)
{
    private static readonly Clause Source = Citation.Other(new Phrase("plausibility check", "controllo di plausibilità"))[Edition.Ntc2018];

    /// <summary>The note for a value in SI, or null if it is in the range. Zero is the same in every unit, and has none.</summary>
    /// <param name="value">The value.</param>
    /// <param name="owner">What the value belongs to, where there are several: a layer.</param>
    public Note? Of(double value, Phrase? owner = null)
    {
        if (value == 0 || (Limit.AtLeast(value, Least) && Limit.AtMost(value, Most)))
            return null;
        Phrase subject = owner is null ? Name : Phrase.Of($"{Name} ({owner})");
        return new(Code, Source, Phrase.Of(
            $"{subject}: {Unit.Show(value)}, while real values are from {Unit.Show(Least)} to {Unit.Show(Most)}. It is used as given: check its unit.",
            $"{subject}: {Unit.Show(value)}, mentre i valori reali vanno da {Unit.Show(Least)} a {Unit.Show(Most)}. Si usa il valore dato: controllarne l'unità."));
    }

    /// <summary>No site of Italy is above Monte Bianco, or far below the sea.</summary>
    public static UsualRange Altitude(string code) => new(code, new("Altitude", "Altitudine"), -100, 4810, Measure.Meters);
}
