namespace Ntc2018.Actions;

/// <summary>
/// cd (coefficiente dinamico) by the detailed method of EN 1991-1-4 §6.3.1 and Annex B, where it is called cs·cd.
/// Give it to <see cref="WindExposure.WithDynamicCoefficient(DynamicResponse)"/>.
/// </summary>
[TypeFormatterSource]
public sealed class DynamicResponse : IExplainable
{
    private const double UsualLeast = 0.85;

    private static readonly Citation Source = WindEurocode.Cite("§6.3.1 (6.1)");
    private static readonly Citation Shapes = WindEurocode.Cite("§6.3.1 Fig. 6.1");

    private static readonly Note FirstMode = new("wind.dynamic-first-mode", WindEurocode.Cite("§6.3.1")[Edition.Ntc2018], new(
        "cd holds for a response in the first along-wind mode alone, with a shape of one sign. Motion across the wind and torsion are left out.",
        "cd vale per una risposta nel solo primo modo longitudinale, con forma di segno costante. Il moto trasversale e la torsione sono esclusi."));

    private readonly GustResponse _gusts;

    internal DynamicResponse(WindExposure wind, DynamicStructure structure)
    {
        Structure = structure;
        Point = wind.WithoutDynamicCoefficient().At(Math.Max(structure.Level, wind.Profile.MinimumHeight), nameof(ReferenceHeight));
        _gusts = new(structure, Point, Point.MeanVelocity.MetersPerSecond);
        double iv = Point.TurbulenceIntensity;
        Coefficient = (1 + (2 * PeakFactor * iv * Math.Sqrt(BackgroundFactor + ResonanceFactor))) / (1 + (ExposureProfile.Gust * iv));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Point.Exposure.Edition;

    /// <summary>The kind of structure; vertical unless changed.</summary>
    public DynamicShape Shape => Structure.Shape;

    /// <summary>b, across the wind.</summary>
    public Length Width => Length.FromMeters(Structure.Width);

    /// <summary>h, of the loaded face.</summary>
    public Length Height => Length.FromMeters(Structure.Height);

    /// <summary>n1, of the first along-wind mode.</summary>
    public Frequency Frequency => Frequency.FromHertz(Structure.Frequency);

    /// <summary>δs (decremento logaritmico), of the structure and its dampers.</summary>
    public double LogarithmicDecrement => Structure.Decrement;

    /// <summary>me, the equivalent mass per unit length; null unless given.</summary>
    public LinearDensity? Mass => Structure.Drag is { } drag ? LinearDensity.FromKilogramsPerMeter(drag.Mass) : null;

    /// <summary>cf, the overall force coefficient; null unless given.</summary>
    public double? ForceCoefficient => Structure.Drag?.Coefficient;

    /// <summary>zs (altezza di riferimento), at least zmin.</summary>
    public Length ReferenceHeight => Point.Height;

    /// <summary>The wind at zs, with its mean velocity, turbulence intensity and length scale.</summary>
    public WindPoint Point { get; }

    /// <summary>δa, the decrement that the air adds; zero unless the mass is given.</summary>
    public double AerodynamicDecrement => _gusts.AerodynamicDecrement;

    /// <summary>B² (fattore di risposta quasi statica).</summary>
    public double BackgroundFactor => _gusts.Background;

    /// <summary>R² (fattore di risposta risonante).</summary>
    public double ResonanceFactor => _gusts.Resonance;

    /// <summary>kp (fattore di picco), at least 3.</summary>
    public double PeakFactor => GustResponse.PeakFactor(_gusts.Crossing);

    /// <summary>cd (coefficiente dinamico). It has no floor, but under 0.85 the result carries a note.</summary>
    public double Coefficient { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Point.Exposure.Notes.With(WindEurocode.Note).With(FirstMode).With(Structure.Notes).With(LowNote());

    internal DynamicStructure Structure { get; }

    /// <summary>The greatest height of a like structure whose top and whose zs stay within the wind's profile, in metres.</summary>
    internal double TallestLike =>
        Math.Min(ExposureProfile.HighestPoint, Structure.Height + ((ExposureProfile.HighestPoint - Structure.Level) / DynamicStructure.ReferenceShare));

    /// <summary>The same structure as one of another kind, or at another level: a beam, a signboard, a mast on a roof.</summary>
    /// <param name="shape">What the width and the height stand for.</param>
    /// <param name="referenceHeight">zs, from 0 to 200 m above the ground: usually the centre of a horizontal or point-like structure.</param>
    /// <exception cref="ArgumentOutOfRangeException">The shape is undefined, or the height is outside that range.</exception>
    public DynamicResponse WithShape(DynamicShape shape, Length referenceHeight) => new(Point.Exposure, Structure with
    {
        Shape = Check.Defined(shape),
        GivenLevel = Point.Exposure.At(referenceHeight.Meters, nameof(referenceHeight)).Height.Meters,
    });

    /// <summary>The same structure with its mass. This adds the aerodynamic damping, which lowers cd, and allows <see cref="TopAcceleration"/>.</summary>
    /// <param name="mass">me, the equivalent mass on a metre of the height, or of the span of a horizontal structure.</param>
    /// <param name="forceCoefficient">cf, overall: for a building, windward minus leeward.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is not positive.</exception>
    public DynamicResponse WithMass(LinearDensity mass, double forceCoefficient) => new(Point.Exposure, Structure with
    {
        Drag = (Check.Positive(mass.KilogramsPerMeter, UsualWind.KilogramsPerMeter), Check.Positive(forceCoefficient, Measure.None)),
    });

    /// <summary>The peak along-wind acceleration at the top of a building with a linear mode and a uniform mass, for its comfort (abitabilità).</summary>
    /// <param name="limit">The greatest acceptable peak, from the standard that the engineer follows.</param>
    /// <param name="recurrenceYears">The mean time between the winds that the limit is meant for, from 1 to 500; usually 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is not positive, or the years are outside their range.</exception>
    /// <exception cref="InvalidOperationException">The structure is not vertical, or has no mass: see <see cref="WithMass"/>.</exception>
    public WindAcceleration TopAcceleration(Acceleration limit, double recurrenceYears) => new(this, limit, recurrenceYears);

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The coefficient and its two parts.</summary>
    public override string ToString() => Phrase.Of(
        $"cd = {Coefficient}: B² = {BackgroundFactor}, R² = {ResonanceFactor}, kp = {PeakFactor} at zs = {ReferenceHeight.Meters} m").English;

    /// <inheritdoc cref="DynamicStructure.Resized"/>
    internal DynamicResponse Resized(double width, double height) => new(Point.Exposure, Structure.Resized(width, height));

    /// <summary>The steps of the exposure, with this coefficient as its cd.</summary>
    internal WindExposureSteps Steps()
    {
        var sheet = new Worksheet(new("Dynamic coefficient", "Coefficiente dinamico"), Edition);
        GustSteps wind = ExplainInputs(sheet);
        var background = _gusts.ExplainBackground(sheet, wind.Structure, wind.Scale);
        var resonance = _gusts.ExplainResonance(sheet, wind.Structure, wind.Ground.Site.Density, wind.Vm, wind.Scale);
        var kp = GustResponse.ExplainPeakFactor(sheet, _gusts.ExplainCrossing(sheet, wind.Structure.Frequency, background, resonance));
        var cd = sheet.Add("c_d", new("Dynamic coefficient", "Coefficiente dinamico"), Coefficient, Measure.None, Source,
            $"(1 + 2 · {kp} · {wind.Intensity} · √({background} + {resonance})) / (1 + {ExposureProfile.Gust} · {wind.Intensity})");
        return wind.Ground with { Calculation = sheet.Finish(Notes), Cd = cd };
    }

    /// <summary>Writes the structure and the wind at zs, after the steps of the exposure.</summary>
    internal GustSteps ExplainInputs(Worksheet sheet)
    {
        WindExposureSteps ground = Point.Exposure.StepsBeforeDynamics();
        DynamicStructureSteps structure = Structure.Explain(sheet.After(ground.Calculation));
        FormattableString level = Structure.GivenLevel is { } given ? (FormattableString)$"{given}" : $"{DynamicStructure.ReferenceShare} · {structure.Height}";
        var zs = sheet.Add("z_s", new("Reference height", "Altezza di riferimento"), ReferenceHeight.Meters, Measure.Meters, Shapes,
            $"max({level}; {ground.Terrain.ZMin})");
        var vm = Point.ExplainMeanVelocity(sheet, "v_m,s", ground, zs);
        (CalculationStep intensity, CalculationStep scale) = Turbulence.Explain(sheet, Point, ground.Terrain, ground.Ct, zs);
        return new(ground, structure, vm, intensity, scale);
    }

    private Note? LowNote() => Limit.AtLeast(Coefficient, UsualLeast) ? null : new("wind.dynamic-below-usual", Source[Edition], Phrase.Of(
        $"cd = {Coefficient} is used as the formula gives it, but {UsualLeast} is often taken as its least value.",
        $"cd = {Coefficient} è usato come risulta dalla formula, ma spesso si assume {UsualLeast} come valore minimo."));
}

/// <summary>A structure and the wind at its reference height, as steps.</summary>
internal sealed record GustSteps(WindExposureSteps Ground, DynamicStructureSteps Structure, CalculationStep Vm, CalculationStep Intensity,
    CalculationStep Scale);
