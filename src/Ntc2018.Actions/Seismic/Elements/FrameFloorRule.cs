namespace Ntc2018.Actions;

/// <summary>The floor spectrum of a framed building, [C7.2.11].</summary>
internal sealed record FrameFloorRule(SeismicGround Ground, BuildingPeriods Periods) : FloorRule(Ground, Periods)
{
    /// <summary>T1 is seldom known better than this, so a row that starts within this share of its limit counts too.</summary>
    private const double Margin = 0.1;

    private static readonly Citation Rule = Citation.Circolare("§C7.2.3 [C7.2.11]");
    private static readonly Citation Table = Citation.Circolare("§C7.2.3 Tab. C7.2.II");

    /// <summary>The middle row owns both its limits.</summary>
    private static readonly Row[] Rows =
    [
        new(0, 0.5, OwnsLimits: false, A: 0.8, B: 1.4, Ap: 5.0),
        new(0.5, 1.0, OwnsLimits: true, A: 0.3, B: 1.2, Ap: 4.0),
        new(1.0, double.PositiveInfinity, OwnsLimits: false, A: 0.3, B: 1.0, Ap: 2.5),
    ];

    public override Phrase Title => new("Floor spectrum of a framed building", "Spettro di piano per costruzioni a telai");

    public override Citation Source => Rule;

    public override IReadOnlyList<Note> Notes => Ground.Notes.With(Counted.All(row => row.Holds(Periods)) ? null : new Note(
        "seismic.floor-spectrum-jump", Table[Ground.Edition], new(
            "T1 is within 10% of 0.5 s or 1 s, where the parameters of the table jump. Each ordinate is the worse of the two sides.",
            "T1 dista meno del 10% da 0,5 s o da 1 s, dove i parametri della tabella cambiano di colpo. Ogni ordinata è la più sfavorevole dei due lati.")));

    private IEnumerable<Row> Counted => Rows.Where(row => Periods.IsExact ? row.Holds(Periods) : row.IsNear(Periods));

    public override double At(double elementPeriod) => Math.Max(Counted.Max(row => InRow(row, elementPeriod)), Ground.AgS);

    public override IEnumerable<double> Corners() =>
        Counted.SelectMany(row => new[] { row.A * row.Clamp(Periods.Shortest), row.B * row.Clamp(Periods.Longest) });

    public override OrdinateSteps Explain(Worksheet sheet)
    {
        GroundSteps ground = Ground.Steps();
        FormattableString height = Place!.Explain(sheet.After(ground.Calculation)), peak = $"{ground.Hazard.Ag} · {ground.S}";
        CalculationStep nominal = Periods.Explain(sheet);
        return (ordinate, ta) =>
        {
            Row row = Counted.OrderByDescending(candidate => InRow(candidate, ta.SI)).First();
            var t1 = Periods.Governing(ordinate, nominal, row.Clamp(Periods.Nearest(ta.SI)));
            var a = ordinate.Add("a", new("Start of the plateau, over T1", "Inizio del tratto costante, rispetto a T1"), row.A, Measure.None, Table);
            var b = ordinate.Add("b", new("End of the plateau, over T1", "Fine del tratto costante, rispetto a T1"), row.B, Measure.None, Table);
            var ap = ordinate.Add("a_p", new("Amplification at resonance", "Amplificazione in risonanza"), row.Ap, Measure.None, Table);
            FormattableString formula = $"{peak} · (1 + {height}) · {ap}";
            if ((ta.SI < row.A * t1.SI ? a : ta.SI > row.B * t1.SI ? b : null) is { } edge)
                formula = $"{formula} / (1 + ({ap} − 1) · (1 − {ta} / ({edge} · {t1}))^2)";
            return ordinate.Add("S_a", OrdinateName, At(ta.SI), Measure.Gravity, Rule, $"max({formula}; {peak})");
        };
    }

    // Within a row Sa falls on both sides of the plateau, which holds Ta = T1, so the T1 nearest to Ta gives the most.
    private double InRow(Row row, double ta)
    {
        double t1 = row.Clamp(Periods.Nearest(ta));
        double offPlateau = 1 - (ta / Limit.Clamp(ta, row.A * t1, row.B * t1));
        return Ground.AgS * (1 + Place!.Ratio) * row.Ap / (1 + ((row.Ap - 1) * offPlateau * offPlateau));
    }

    private sealed record Row(double From, double To, bool OwnsLimits, double A, double B, double Ap)
    {
        public double Clamp(double t1) => Limit.Clamp(t1, From, To);

        public bool Holds(BuildingPeriods periods) => OwnsLimits
            ? Limit.AtMost(periods.Shortest, To) && Limit.AtLeast(periods.Longest, From)
            : Limit.Below(periods.Shortest, To) && Limit.Above(periods.Longest, From);

        public bool IsNear(BuildingPeriods periods) => Limit.Below(periods.Shortest, (1 + Margin) * To) && Limit.Above(periods.Longest, (1 - Margin) * From);
    }
}
