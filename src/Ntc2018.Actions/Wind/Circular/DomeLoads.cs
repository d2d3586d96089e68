namespace Ntc2018.Actions;

/// <summary>The external wind pressures on a spherical dome (cupola sferica), §C3.3.8.4. No internal pressure is included.</summary>
[TypeFormatterSource]
public sealed class DomeLoads : IExplainable
{
    private static readonly Phrase InPlan = new("Measure it in plan from the windward edge.", "Misurare in pianta a partire dal bordo sopravento.");

    private readonly double _diameter, _rise, _base;

    /// <summary>Half the angle that the dome subtends at the centre of its sphere, in radians.</summary>
    private readonly double _opening;

    internal DomeLoads(WindExposure wind, Length diameter, Length rise, Length baseHeight, DomeCoefficients coefficients)
    {
        Coefficients = Check.NotNull(coefficients);
        if (wind.Edition != Edition.Ntc2018)
        {
            throw Check.Invalid("not-in-2008", nameof(coefficients), new(
                "Domes are a rule of NTC 2018. Use that edition, or PressureFor with your own coefficients.",
                "Le cupole sono trattate dalle NTC 2018. Usare tale edizione, o PressureFor con coefficienti propri."));
        }

        _diameter = Check.Positive(diameter.Meters, Measure.Meters);
        _rise = Check.Positive(rise.Meters, Measure.Meters);
        Check.Within(_rise, 0, _diameter / 2, Measure.Meters, DomeCoefficients.Source[wind.Edition], new(
            "Beyond a hemisphere use Sphere.", "Oltre la semisfera usare Sphere."), nameof(rise));
        _base = Check.NotNegative(baseHeight.Meters, Measure.Meters);
        _opening = 2 * Math.Atan(2 * _rise / _diameter);
        Point = wind.At(_base + (_rise / 2), nameof(baseHeight));
        Notes = Point.Notes.With(coefficients.Notes);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Point.Exposure.Edition;

    /// <summary>The wind at ze = h + f/2.</summary>
    public WindPoint Point { get; }

    /// <summary>cpe along the surface.</summary>
    public DomeCoefficients Coefficients { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>p = qp(ze)·cpe·cd, positive towards the surface. It is the same all along an arc across the wind.</summary>
    /// <param name="x">In plan and along the wind, from 0 at the windward edge to the diameter.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is outside that range.</exception>
    public Pressure PressureAt(Length x) => Pressure.FromPascals(Point.Pascals(
        Cpe(Check.Within(x.Meters, 0, _diameter, Measure.Meters, null, InPlan))));

    /// <summary>The reference height, and the pressure at every eighth of the diameter.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind on the dome", "Vento sulla cupola"), Edition).After(Point.Explain()).After(Coefficients.Explain());
        sheet.Add("d", new("Diameter of the base", "Diametro di base"), _diameter, Measure.Meters);
        var f = sheet.Add("f", new("Rise", "Freccia"), _rise, Measure.Meters);
        var h = sheet.Add("h", new("Height of the base", "Quota d'imposta"), _base, Measure.Meters);
        sheet.Add("z_e", new("Reference height", "Quota di riferimento"), Point.Height.Meters, Measure.Meters, DomeCoefficients.Source, $"{h} + {f} / 2");
        sheet.Table(
            new("p = qp · cpe · cd, with cpe linear along the surface", "p = qp · cpe · cd, con cpe lineare lungo la superficie"), DomeCoefficients.Source,
            [
                new(new("From the windward edge, in plan", "Dal bordo sopravento, in pianta"), "x", Measure.Meters),
                new(new("External pressure coefficient", "Coefficiente di pressione esterna"), "c_pe", Measure.None),
                new(new("Pressure", "Pressione"), "p", Measure.KilonewtonsPerSquareMeter),
            ],
            Enumerable.Range(0, 9).Select(i => _diameter * i / 8).Select(x => new object[] { x, Cpe(x), Point.Pascals(Cpe(x)) }));
        return sheet.Finish(Notes);
    }

    /// <summary>The wind at the reference height and the coefficients.</summary>
    public override string ToString() => $"Dome, {Point}, {Coefficients}";

    private double Cpe(double x)
    {
        double fromCrown = Math.Asin(((2 * x / _diameter) - 1) * Math.Sin(_opening));

        // Near a hemisphere, asin cannot give back the opening to the last digits; dividing by its own value keeps the edges exact.
        return Coefficients.At(0.5 + (fromCrown / Math.Asin(Math.Sin(_opening)) / 2));
    }
}
