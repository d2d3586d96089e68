namespace Ntc2018.Actions;

/// <summary>The wind on a canopy (tettoia). X runs across the ridge from 0 to the span, Y along it, and Z up from the ground.</summary>
[TypeFormatterSource]
public sealed class CanopyLoads : IExplainable
{
    private readonly CanopyShape _shape;
    private readonly double _blockage;
    private readonly CanopyCoefficients? _alongRidge;

    internal CanopyLoads(CanopyShape shape, WindPoint top, double blockage, CanopyCoefficients across, CanopyCoefficients? alongRidge)
    {
        (_shape, Top, _blockage, Coefficients, _alongRidge) = (shape, top, blockage, across, alongRidge);
        var cases = new CanopyCases(shape, top);
        Cases = cases.AcrossRidge(across).Concat(alongRidge is null ? [] : cases.AlongRidge(alongRidge)).Freeze();
        Notes = top.Notes.With(across.Notes);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Coefficients.Edition;

    /// <summary>The wind at ze = h, the highest level of the canopy.</summary>
    public WindPoint Top { get; }

    /// <summary>cF for wind across the ridge.</summary>
    public CanopyCoefficients Coefficients { get; }

    /// <summary>L² (area di riferimento): the true area of one slope.</summary>
    public Area SlopeArea => Area.FromSquareMeters(_shape.SlopeArea);

    /// <summary>The alternatives to check: those for wind across the ridge, then, in 2018, four for wind along it.</summary>
    public IReadOnlyList<CanopyCase> Cases { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The same canopy with another blockage for wind along the ridge. Without this, one blockage serves both directions.</summary>
    /// <param name="blockage">φ, from 0 to 1.</param>
    /// <exception cref="ArgumentException">It is outside that range, or the edition is 2008, which has no such rule.</exception>
    public CanopyLoads WithBlockageAlongRidge(double blockage) => _alongRidge is null
        ? throw EnglishOnly.Invalid(nameof(blockage), $"NTC 2008 has no blockage and no wind along the ridge of a canopy. Use NTC 2018.")
        : new(_shape, Top, _blockage, Coefficients, ForceCoefficients.CanopyAlongRidge(blockage));

    /// <summary>The same duopitch canopy as one bay of a row of equal ones, with the reductions of Tab. C3.3.XVII across the ridges.</summary>
    /// <param name="bay">The bay (campo), from 1, counted from either end.</param>
    /// <param name="bays">How many bays the row has; at least 2.</param>
    /// <exception cref="ArgumentException">The bay is not in the row, the canopy has one slope, or the edition is 2008.</exception>
    public CanopyLoads WithBay(int bay, int bays) => _shape.Slopes == 2 && Edition == Edition.Ntc2018
        ? new(_shape, Top, _blockage, ForceCoefficients.MultiBayCanopy(Angle.FromDegrees(_shape.Pitch), bay, bays, _blockage), _alongRidge)
        : throw EnglishOnly.Invalid(nameof(bay), $"Only duopitch canopies of NTC 2018 have reductions by bay. Load each bay as a single canopy.");

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind on the canopy", "Vento sulla tettoia"), Edition).After(Top.Explain());
        if (_alongRidge is not null)
            sheet.After(_alongRidge.Explain());
        sheet.After(Coefficients.Explain());
        var span = sheet.Add("d", new("Plan size across the ridge", "Dimensione in pianta ortogonale al colmo"), _shape.Span, Measure.Meters);
        var length = sheet.Add("b", new("Length along the ridge", "Lunghezza parallela al colmo"), _shape.Length, Measure.Meters);
        var slopes = sheet.Add("n", new("Number of slopes", "Numero di falde"), _shape.Slopes, Measure.None);
        sheet.Add("A", new("True area of a slope", "Area di una falda"), _shape.SlopeArea, Measure.SquareMeters, CanopyShape.Source,
            $"{length} · {span} / ({slopes} · cos({sheet["α"]}))");
        sheet.Table(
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
        return sheet.Finish(Notes);
    }

    /// <summary>The coefficients and the number of cases.</summary>
    public override string ToString() => $"Canopy with {Coefficients}: {Cases.Count} load cases";
}
