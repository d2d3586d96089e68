namespace Ntc2018.Actions;

/// <summary>The range of a wind input outside which it is surely a slip of the unit. Such a value is used as given, with a note.</summary>
internal sealed record WindSlip(Phrase Name, double Least, double Most, Measure Unit)
{
    public static readonly Measure KilogramsPerMeter = new("kg/m");

    public static readonly WindSlip Altitude = new(new("The altitude", "L'altitudine"), -100, 4810, Measure.Meters);
    public static readonly WindSlip Velocity = new(new("The basic velocity", "La velocità base"), 10, 70, Measure.MetersPerSecond);
    public static readonly WindSlip Topography = new(new("ct", "ct"), 1, 3, Measure.None);
    public static readonly WindSlip Dynamic = new(new("cd", "cd"), 0.5, 3, Measure.None);
    public static readonly WindSlip Coefficient = new(new("The force coefficient", "Il coefficiente di forza"), 0.05, 10, Measure.None);
    public static readonly WindSlip PlanSize = new(new("A size of the structure", "Una dimensione della struttura"), 0.1, 2000, Measure.Meters);
    public static readonly WindSlip Section = new(new("The width of the section", "La larghezza della sezione"), 0.002, 50, Measure.Meters);
    public static readonly WindSlip Frequency = new(new("The natural frequency", "La frequenza propria"), 0.05, 200, Measure.Hertz);
    public static readonly WindSlip Decrement = new(new("The logarithmic decrement", "Il decremento logaritmico"), 0.002, 0.9, Measure.None);
    public static readonly WindSlip DampingRatio = new(new("The damping ratio", "Il rapporto di smorzamento"), 0.0002, 0.15, Measure.Percent);

    private static readonly Clause Source = Citation.Other(new Phrase("plausibility check", "controllo di plausibilità"))[Edition.Ntc2018];

    public Note? Of(double value) => Limit.AtLeast(value, Least) && Limit.AtMost(value, Most) ? null : new("wind.check-unit", Source, Phrase.Of(
        $"{Name} is {Unit.Show(value)}, while real ones are from {Unit.Show(Least)} to {Unit.Show(Most)}. It is used as given: check its unit.",
        $"{Name} vale {Unit.Show(value)}, ma i valori reali vanno da {Unit.Show(Least)} a {Unit.Show(Most)}. È usato così: controllarne l'unità."));
}
