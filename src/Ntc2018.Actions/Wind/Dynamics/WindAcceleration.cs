namespace Ntc2018.Actions;

/// <summary>The peak along-wind acceleration at the top of a building (accelerazione di picco), by EN 1991-1-4 §B.4, against the engineer's limit.</summary>
[TypeFormatterSource]
public sealed class WindAcceleration : IExplainable
{
    /// <summary>Kx of a linear mode.</summary>
    private const double ModeFactor = 1.5;

    private static readonly Citation Source = WindEurocode.Cite("§B.4");

    private static readonly Note AlongWindOnly = new("wind.comfort-along-wind", Source[Edition.Ntc2018], new(
        "The acceleration is along the wind, for a linear mode and a uniform mass. Motion across the wind and torsion may be greater, and are not checked.",
        "L'accelerazione è longitudinale, per modo lineare e massa uniforme. "
        + "Il moto trasversale e la torsione possono essere maggiori e non sono verificati."));

    private readonly GustResponse _gusts;

    internal WindAcceleration(DynamicResponse response, Acceleration limit, double recurrenceYears)
    {
        Response = response;
        Limit = Acceleration.FromMetersPerSecondSquared(Check.Positive(limit.MetersPerSecondSquared, Measure.MetersPerSecondSquared));
        RecurrenceYears = Check.Within(recurrenceYears, 1, 500, Measure.Years, null, new(
            "Give the mean time between the winds that the limit is meant for.", "Indicare l'intervallo medio tra i venti a cui si riferisce il limite."));
        DynamicStructure structure = response.Structure;
        if (structure is not { Shape: DynamicShape.Vertical, Drag: { } drag })
        {
            throw Check.BadState("acceleration-needs-mass", new(
                "The acceleration is that of a vertical structure whose mass is known. Keep the vertical shape, and call WithMass first.",
                "L'accelerazione è quella di una struttura verticale di massa nota. Mantenere la forma verticale e chiamare prima WithMass."));
        }

        WindPoint point = response.Point;
        double cr = ReturnCoefficientRule.ForRecurrence(RecurrenceYears);
        double vm = point.MeanVelocity.MetersPerSecond * cr / point.Exposure.Site.ReturnCoefficient;
        _gusts = new(structure, point, vm);
        double gustLoad = drag.Coefficient * WindSite.AirDensity * structure.Width * point.TurbulenceIntensity * vm * vm;
        double sigma = gustLoad * Math.Sqrt(_gusts.Resonance) * ModeFactor / drag.Mass;
        MeanVelocity = Speed.FromMetersPerSecond(vm);
        StandardDeviation = Acceleration.FromMetersPerSecondSquared(sigma);
        Peak = Acceleration.FromMetersPerSecondSquared(GustResponse.PeakFactor(structure.Frequency) * sigma);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Response.Edition;

    /// <summary>The structure, in the design wind.</summary>
    public DynamicResponse Response { get; }

    /// <summary>The mean time between the winds of this check.</summary>
    public double RecurrenceYears { get; }

    /// <summary>vm at zs, in the wind of this check.</summary>
    public Speed MeanVelocity { get; }

    /// <summary>σa (deviazione standard) at the top.</summary>
    public Acceleration StandardDeviation { get; }

    /// <summary>a = kp·σa at the top, with kp at the natural frequency. At a level z it is z/h of this.</summary>
    public Acceleration Peak { get; }

    /// <summary>The engineer's limit.</summary>
    public Acceleration Limit { get; }

    /// <summary>Whether the peak is at most the limit.</summary>
    public bool IsWithinLimit => Actions.Limit.AtMost(Peak.MetersPerSecondSquared, Limit.MetersPerSecondSquared);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Response.Point.Exposure.Notes.With(WindEurocode.Note).With(Response.Structure.Notes).With(AlongWindOnly);

    private Phrase Verdict => IsWithinLimit ? new("Within the limit", "Entro il limite") : new("Above the limit", "Oltre il limite");

    /// <inheritdoc/>
    public Calculation Explain()
    {
        Measure unit = Measure.MetersPerSecondSquared;
        var sheet = new Worksheet(new("Acceleration at the top", "Accelerazione in sommità"), Edition);
        var (ground, structure, design, iv, scale) = Response.ExplainInputs(sheet);
        var years = sheet.Add("T_a", new("Mean time between the winds of the check", "Intervallo medio tra i venti della verifica"), RecurrenceYears,
            Measure.Years);
        var cr = ReturnCoefficientRule.ExplainForRecurrence(sheet, years);
        var vm = sheet.Add("v_m,a", new("Mean velocity of the check", "Velocità media della verifica"), MeanVelocity.MetersPerSecond, Measure.MetersPerSecond,
            null, $"{design} · {cr} / {ground.Site.ReturnCoefficient}");
        var resonance = _gusts.ExplainResonance(sheet, structure, ground.Site.Density, vm, scale);
        var kx = sheet.Add("K_x", new("Factor of a linear mode", "Coefficiente del modo lineare"), ModeFactor, Measure.None, Source);
        (CalculationStep mass, CalculationStep cf) = structure.Drag.GetValueOrDefault();
        var sigma = sheet.Add("σ_a", new("Standard deviation", "Deviazione standard"), StandardDeviation.MetersPerSecondSquared, unit, Source,
            $"{cf} · {ground.Site.Density} · {structure.Width} · {iv} · {vm}^2 · √({resonance}) · {kx} / {mass}");
        var kp = GustResponse.ExplainPeakFactor(sheet, structure.Frequency);
        sheet.Add("a", new("Peak acceleration", "Accelerazione di picco"), Peak.MetersPerSecondSquared, unit, Source, $"{kp} · {sigma}");
        sheet.Add("a_lim", new("The engineer's limit", "Limite indicato dal progettista"), Limit.MetersPerSecondSquared, unit);
        sheet.Choice(new("Verdict", "Esito"), Verdict);
        return sheet.Finish(Notes);
    }

    /// <summary>The peak, the limit and the verdict.</summary>
    public override string ToString() =>
        Phrase.Of($"a = {Peak.MetersPerSecondSquared} m/s² against {Limit.MetersPerSecondSquared} m/s². {Verdict}").English;
}
