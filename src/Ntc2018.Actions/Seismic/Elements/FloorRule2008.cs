namespace Ntc2018.Actions;

/// <summary>The one formula of NTC 2008 for the acceleration of an element, which is that of EN 1998-1.</summary>
internal sealed record FloorRule2008(SeismicGround Ground, BuildingPeriods Periods) : FloorRule(Ground, Periods)
{
    private static readonly Citation Rule = Citation.Decree("§7.2.3");

    public override Phrase Title => new("Floor spectrum", "Spettro di piano");

    public override Citation Source => Rule;

    public override IReadOnlyList<Note> Notes => Ground.Notes.With(new Note("seismic.recalled-rule", Rule[Ground.Edition], new(
        "The formula is that of EN 1998-1. That NTC 2008 prints the same one, with the same qa, is recalled, not read: check it against the decree.",
        "La formula è quella della EN 1998-1. Che le NTC 2008 riportino la stessa, con gli stessi qa, non è stato riscontrato: controllarlo sul decreto.")));

    public override double At(double elementPeriod)
    {
        double offResonance = 1 - (elementPeriod / Periods.Nearest(elementPeriod));
        return Ground.AgS * Math.Max((3 * (1 + Place!.Ratio) / (1 + (offResonance * offResonance))) - 0.5, 1);
    }

    public override IEnumerable<double> Corners() => [Periods.Shortest, Periods.Longest];

    public override OrdinateSteps Explain(Worksheet sheet)
    {
        GroundSteps ground = Ground.Steps();
        FormattableString height = Place!.Explain(sheet.After(ground.Calculation));
        CalculationStep nominal = Periods.Explain(sheet);
        return (ordinate, ta) =>
        {
            var t1 = Periods.Governing(ordinate, nominal, Periods.Nearest(ta.SI));
            return ordinate.Add("S_a", OrdinateName, At(ta.SI), Measure.Gravity, Rule,
                $"{ground.Hazard.Ag} · {ground.S} · max(3 · (1 + {height}) / (1 + (1 − {ta} / {t1})^2) − 0.5; 1)");
        };
    }
}
