namespace Ntc2018.Actions;

/// <summary>The wind on a canopy (tettoia). X runs across the ridge from 0 to the span, Y along it, and Z up from the ground.</summary>
[TypeFormatterSource]
public sealed class CanopyLoads : IExplainable
{
    private readonly Inputs _inputs;

    internal CanopyLoads(CanopyShape shape, WindPoint top, CanopyCoefficients across, CanopyCoefficients? alongRidge)
        : this(new Inputs(shape, top, across, alongRidge))
    {
    }

    private CanopyLoads(Inputs inputs)
    {
        _inputs = inputs;
        Cases = new CanopyCases(Shape, Top).All(Coefficients, inputs.AlongRidge, FrictionPascals).Freeze();
        Notes = Top.Notes.With(Coefficients.Notes).With(UsualWind.PlanSize.Of(Shape.Span)).With(UsualWind.PlanSize.Of(Shape.Length));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Coefficients.Edition;

    /// <summary>1 for a monopitch canopy, 2 for a duopitch one.</summary>
    public int Slopes => Shape.Slopes;

    /// <summary>d, in plan, across the ridge.</summary>
    public Length Span => Length.FromMeters(Shape.Span);

    /// <summary>b, along the ridge.</summary>
    public Length Length => Length.FromMeters(Shape.Length);

    /// <summary>h, the highest level above the ground.</summary>
    public Length Height => Top.Height;

    /// <summary>α, negative for a valley.</summary>
    public Angle Pitch => Angle.FromDegrees(Shape.Pitch);

    /// <summary>φ (grado di bloccaggio) for wind across the ridge.</summary>
    public double Blockage => Coefficients.Blockage;

    /// <summary>φ for wind along the ridge.</summary>
    public double BlockageAlongRidge => _inputs.AlongRidge?.Blockage ?? 0;

    /// <summary>Which bay of its row this is; 1 unless changed.</summary>
    public int Bay => _inputs.Bay;

    /// <summary>How many bays the row has; 1 unless changed.</summary>
    public int Bays => _inputs.Bays;

    /// <summary>The finish that gives the friction; null if friction is left out.</summary>
    public SurfaceFinish? Finish => _inputs.Finish;

    /// <summary>The wind at ze = h, the highest level of the canopy.</summary>
    public WindPoint Top => _inputs.Top;

    /// <summary>cF for wind across the ridge, at the given blockage. The unblocked cases may lift more.</summary>
    public CanopyCoefficients Coefficients => _inputs.Across;

    /// <summary>L² (area di riferimento): the true area of one slope.</summary>
    public Area SlopeArea => Area.FromSquareMeters(Shape.SlopeArea);

    /// <summary>
    /// The alternatives to check: those for wind across the ridge, then, in 2018, four for wind along it. With a blockage the upward ones
    /// follow again at φ = 0 (§C3.3.8.2), and with friction all follow again with it.
    /// </summary>
    public IReadOnlyList<CanopyCase> Cases { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal CanopyShape Shape => _inputs.Shape;

    private double FrictionPascals => Finish is { } finish ? Top.FrictionFor(finish).Pascals : 0;

    /// <summary>The same canopy with another blockage for wind along the ridge. Without this, one blockage serves both directions.</summary>
    /// <param name="blockage">φ, from 0 to 1.</param>
    /// <exception cref="ArgumentException">It is outside that range, or the edition is 2008, which has no such rule.</exception>
    public CanopyLoads WithBlockageAlongRidge(double blockage) => _inputs.AlongRidge is null
        ? throw Check.Invalid("not-in-2008", nameof(blockage), new(
            "NTC 2008 has no blockage and no wind along the ridge of a canopy. Use NTC 2018.",
            "Le NTC 2008 non prevedono il bloccaggio né il vento parallelo al colmo di una tettoia. Usare le NTC 2018."))
        : new(_inputs with { AlongRidge = ForceCoefficients.CanopyAlongRidge(blockage) });

    /// <summary>The same duopitch canopy as one bay of a row of equal ones, with the reductions of Tab. C3.3.XVII across the ridges.</summary>
    /// <param name="bay">The bay (campo), from 1, counted from either end.</param>
    /// <param name="bays">How many bays the row has; at least 2.</param>
    /// <exception cref="ArgumentException">The bay is not in the row, the canopy has one slope, or the edition is 2008.</exception>
    public CanopyLoads WithBay(int bay, int bays) => Slopes == 2 && Edition == Edition.Ntc2018
        ? new(_inputs with { Across = ForceCoefficients.MultiBayCanopy(Pitch, bay, bays, Blockage), Bay = bay, Bays = bays })
        : throw Check.Invalid("canopy-has-no-bays", nameof(bay), new(
            "Only duopitch canopies of NTC 2018 have reductions by bay. Load each bay as a single canopy.",
            "Solo le tettoie a falda doppia delle NTC 2018 hanno riduzioni per campo. Caricare ogni campo come tettoia singola."));

    /// <summary>The same canopy with the friction of the wind (azione tangente) on both faces. Its cases stay, and each follows again with friction.</summary>
    /// <param name="finish">Of the rougher face: both take it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public CanopyLoads WithFriction(SurfaceFinish finish) => new(_inputs with { Finish = Check.Defined(finish) });

    /// <summary>
    /// The local net pressures for the sheeting, the purlins and the fixings of panels, by EN 1991-1-4 §7.3, at the greater of the two blockages.
    /// </summary>
    /// <exception cref="InvalidOperationException">The pitch, which 2008 allows to be steeper, is not from −20° to 30°.</exception>
    public CanopyPressures LocalPressures() => LocalPressures(Math.Max(Blockage, BlockageAlongRidge));

    /// <summary>The local net pressures at a blockage of their own, which a 2008 canopy cannot otherwise be given.</summary>
    /// <param name="blockage">φ, from 0 to 1. The unblocked state is covered too.</param>
    /// <exception cref="ArgumentOutOfRangeException">The blockage is outside that range.</exception>
    /// <exception cref="InvalidOperationException">The pitch, which 2008 allows to be steeper, is not from −20° to 30°.</exception>
    public CanopyPressures LocalPressures(double blockage) => new(this, blockage);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        WindPointSteps wind = Top.Steps();
        var sheet = new Worksheet(new("Wind on the canopy", "Vento sulla tettoia"), Edition).After(wind.Calculation);
        if (_inputs.AlongRidge is { } along)
            sheet.After(along.Explain());
        (Calculation across, CanopySteps coefficients) = Coefficients.Steps();
        (CalculationStep span, CalculationStep length) = Shape.Explain(sheet.After(across));
        var slopes = sheet.Add("n", new("Number of slopes", "Numero di falde"), Slopes, Measure.None);
        var area = sheet.Add("A", new("True area of a slope", "Area di una falda"), Shape.SlopeArea, Measure.SquareMeters, CanopyShape.Source,
            $"{length} · {span} / ({slopes} · cos({coefficients.Pitch}))");
        if (Finish is { } finish)
        {
            var cf = sheet.Add("c_f", new("Friction coefficient", "Coefficiente d'attrito"), PressureCoefficients.Friction(finish), Measure.None,
                PressureCoefficients.FrictionTable);
            sheet.Add(
                "F_f", new("Friction on both faces, along the wind, in the cases that name it", "Azione tangente sulle due facce, nei casi che la citano"),
                Cases[Cases.Count - 1].Friction.Newtons, Measure.Kilonewtons, WindPoint.FrictionRule, $"{wind.Qp} · {cf} · 2 · {slopes} · {area}");
        }

        TabulateForces(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The coefficients and the number of cases.</summary>
    public override string ToString() => $"Canopy with {Coefficients}: {Cases.Count} load cases";

    private void TabulateForces(Worksheet sheet) => sheet.Table(
        new("F = qp · cF · cd · A, normal to the slope and positive downwards", "F = qp · cF · cd · A, ortogonale alla falda e positiva verso il basso"),
        CanopyShape.Source,
        [
            new(new("Case", "Condizione")),
            new(new("Slope", "Falda")),
            new(new("Force coefficient", "Coefficiente di forza"), "c_F", Measure.None),
            new(new("Force", "Forza"), "F", Measure.Kilonewtons),
            new(new("Point, across the ridge", "Punto, ortogonalmente al colmo"), "x", Measure.Meters),
            new(new("Point, along the ridge", "Punto, lungo il colmo"), "y", Measure.Meters),
            new(new("Point, above the ground", "Punto, quota dal suolo"), "z", Measure.Meters),
        ],
        Cases.SelectMany(c => c.Forces.Select(f =>
            new object[] { c.Name, f.Slope, f.Coefficient, f.Normal.Newtons, f.Point.X.Meters, f.Point.Y.Meters, f.Point.Z.Meters })));

    private sealed record Inputs(CanopyShape Shape, WindPoint Top, CanopyCoefficients Across, CanopyCoefficients? AlongRidge)
    {
        public int Bay { get; init; } = 1;

        public int Bays { get; init; } = 1;

        public SurfaceFinish? Finish { get; init; }
    }
}
