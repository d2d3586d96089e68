namespace Ntc2018.Actions;

/// <summary>The overall wind force (azione d'insieme) on a beam, tower, cylinder or sphere, or on a stretch of one.</summary>
[TypeFormatterSource]
public sealed class BodyForce : IExplainable
{
    private readonly Func<Worksheet, FormattableString>? _areaFormula;

    internal BodyForce(WindPoint point, BodyCoefficient coefficient, double area, Func<Worksheet, FormattableString>? areaFormula = null)
    {
        (Point, Coefficient, _areaFormula) = (point, coefficient, areaFormula);
        Area = Area.FromSquareMeters(area);
        Pressure = Pressure.FromPascals(point.Pascals(coefficient.Value));
        Force = Force.FromNewtons(Pressure.Pascals * area);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Coefficient.Edition;

    /// <summary>The wind at the reference height.</summary>
    public WindPoint Point { get; }

    /// <summary>cp of the body.</summary>
    public BodyCoefficient Coefficient { get; }

    /// <summary>The area on which the pressure acts: solid for a lattice, projected for a round body.</summary>
    public Area Area { get; }

    /// <summary>p = qp·cp·cd.</summary>
    public Pressure Pressure { get; }

    /// <summary>F = p·A, along the wind.</summary>
    public Force Force { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Point.Notes.With(Coefficient.Notes).With(Remark);

    internal Note? Remark { get; init; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        WindPointSteps wind = Point.Steps();
        (Calculation shape, CalculationStep cp) = Coefficient.Steps();
        var title = new Phrase("Overall wind force", "Azione d'insieme del vento");
        var sheet = new Worksheet(title, Edition).After(wind.Calculation).After(shape);
        var area = sheet.Add("A", new("Reference area", "Area di riferimento"), Area.SquareMeters, Measure.SquareMeters, null, _areaFormula?.Invoke(sheet));
        var p = sheet.Add("p", new("Wind pressure", "Pressione del vento"), Pressure.Pascals, Measure.KilonewtonsPerSquareMeter, WindPoint.PressureRule,
            $"{wind.Qp} · {cp} · {wind.Cd}");
        sheet.Add("F", title, Force.Newtons, Measure.Kilonewtons, null, $"{p} · {area}");
        return sheet.Finish(Notes);
    }

    /// <summary>The body, its coefficient and the force.</summary>
    public override string ToString() => $"{Coefficient}, F = {Measure.Kilonewtons.Show(Force.Newtons)}";
}
