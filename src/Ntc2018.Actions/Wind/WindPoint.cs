using UnitsNet.Units;

namespace Ntc2018.Actions;

/// <summary>The wind at one height. A <c>default</c> value holds nothing, and its members throw <see cref="InvalidOperationException"/>.</summary>
[TypeFormatterSource]
public readonly struct WindPoint : IExplainable
{
    internal static readonly Citation PressureRule = Citation.Decree("§3.3.4 [3.3.4]", in2008: "§3.3.4 [3.3.2]");
    internal static readonly Citation FrictionRule = Citation.Decree("§3.3.5 [3.3.5]", in2008: "§3.3.5 [3.3.3]");

    private static readonly Citation PeakRule = Citation.Decree("§3.3.4");
    private static readonly Citation MeanProfile = Citation.Other("CNR-DT 207", "");

    private readonly WindExposure? _exposure;
    private readonly double _z;
    private readonly double _ce;

    internal WindPoint(WindExposure exposure, double z, double ce) => (_exposure, _z, _ce) = (exposure, z, ce);

    /// <summary>The exposure that this point starts from.</summary>
    public WindExposure Exposure => _exposure ?? throw NotComputed();

    /// <summary>z, the height above the ground.</summary>
    public Length Height => _exposure is null ? throw NotComputed() : Length.FromMeters(_z);

    /// <summary>ce (coefficiente di esposizione).</summary>
    public double ExposureCoefficient => _exposure is null ? throw NotComputed() : _ce;

    /// <summary>qp = qr·ce (pressione cinetica di picco), without cp and cd.</summary>
    public Pressure PeakPressure => new(PeakPascals, PressureUnit.Pascal);

    /// <summary>vm (velocità media), from the logarithmic profile that underlies ce.</summary>
    public Speed MeanVelocity => Speed.FromMetersPerSecond(Exposure.Site.ReferenceVelocity.MetersPerSecond * Exposure.Profile.MeanVelocityRatio(_z));

    /// <summary>Iv (intensità di turbolenza), by EN 1991-1-4 §4.4: the one that underlies ce.</summary>
    public double TurbulenceIntensity => Turbulence.Intensity(this);

    /// <summary>L (scala integrale della turbolenza), by EN 1991-1-4 §B.1.</summary>
    public Length TurbulenceScale => Length.FromMeters(Turbulence.Scale(this));

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Exposure.NotesUpTo(_z);

    internal double PeakPascals => Exposure.ReferencePascals * _ce;

    /// <summary>p = qp·cp·cd (pressione del vento), positive towards the surface.</summary>
    /// <param name="pressureCoefficient">cp; for a net pressure, external minus internal.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is not finite.</exception>
    public Pressure PressureFor(double pressureCoefficient) => new(Pascals(Check.Finite(pressureCoefficient, Measure.None)), PressureUnit.Pascal);

    /// <summary>pf = qp·cf (azione tangente), along the wind. cd does not apply.</summary>
    /// <param name="frictionCoefficient">cf (coefficiente d'attrito); zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is negative.</exception>
    public Pressure FrictionFor(double frictionCoefficient) => Pressure.FromPascals(PeakPascals * Check.NotNegative(frictionCoefficient, Measure.None));

    /// <summary>pf = qp·cf (azione tangente), with the code's cf for a surface.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public Pressure FrictionFor(SurfaceFinish finish) => FrictionFor(PressureCoefficients.Friction(finish));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The steps to <see cref="PressureFor"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is not finite.</exception>
    public Calculation ExplainPressure(double pressureCoefficient)
    {
        WindPointSteps wind = Steps();
        var sheet = new Worksheet(new("Wind pressure", "Pressione del vento"), Exposure.Edition).After(wind.Calculation);
        double pressure = PressureFor(pressureCoefficient).Pascals;
        var cp = sheet.Add("c_p", new("Pressure coefficient", "Coefficiente di pressione"), pressureCoefficient, Measure.None);
        sheet.Add("p", new("Wind pressure", "Pressione del vento"), pressure, Measure.KilonewtonsPerSquareMeter, PressureRule,
            $"{wind.Qp} · {cp} · {wind.Cd}");
        return sheet.Finish(Notes);
    }

    /// <summary>The steps to <see cref="TurbulenceIntensity"/> and <see cref="TurbulenceScale"/>.</summary>
    public Calculation ExplainTurbulence()
    {
        WindPointSteps wind = Steps();
        var sheet = new Worksheet(new("Turbulence", "Turbolenza"), Exposure.Edition).After(wind.Calculation);
        Turbulence.Explain(sheet, this, wind.Exposure.Terrain, wind.Exposure.Ct, wind.Z);
        return sheet.Finish(Notes.With(WindEurocode.Note));
    }

    /// <summary>The steps to <see cref="FrictionFor(double)"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is negative.</exception>
    public Calculation ExplainFriction(double frictionCoefficient) => ExplainFriction(frictionCoefficient, null);

    /// <summary>The steps to <see cref="FrictionFor(SurfaceFinish)"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public Calculation ExplainFriction(SurfaceFinish finish) => ExplainFriction(PressureCoefficients.Friction(finish), PressureCoefficients.FrictionTable);

    private Calculation ExplainFriction(double frictionCoefficient, Citation? source)
    {
        var title = new Phrase("Wind friction", "Azione tangente del vento");
        WindPointSteps wind = Steps();
        var sheet = new Worksheet(title, Exposure.Edition).After(wind.Calculation);
        double friction = FrictionFor(frictionCoefficient).Pascals;
        var cf = sheet.Add("c_f", new("Friction coefficient", "Coefficiente d'attrito"), frictionCoefficient, Measure.None, source);
        sheet.Add("p_f", title, friction, Measure.KilonewtonsPerSquareMeter, FrictionRule, $"{wind.Qp} · {cf}");
        return sheet.Finish(Notes);
    }

    /// <summary>The height, ce and qp.</summary>
    public override string ToString() => _exposure is null ? "default(WindPoint)" : Phrase.Of(
        $"z = {Measure.Meters.Show(_z)}: ce = {_ce}, qp = {Measure.KilonewtonsPerSquareMeter.Show(PeakPascals)}").English;

    internal WindPointSteps Steps()
    {
        WindExposureSteps wind = Exposure.Steps();
        Phrase height = Measure.Meters.Show(_z);
        var sheet = new Worksheet(Phrase.Of($"Wind at z = {height}", $"Vento alla quota z = {height}"), Exposure.Edition).After(wind.Calculation);
        var z = sheet.Add("z", new("Height above the ground", "Altezza dal suolo"), _z, Measure.Meters);
        var vm = ExplainMeanVelocity(sheet, "v_m", wind, z);
        var ce = Exposure.Profile.Explain(sheet, wind, z);
        var qp = sheet.Add("q_p", new("Peak velocity pressure", "Pressione cinetica di picco"), PeakPascals, Measure.KilonewtonsPerSquareMeter, PeakRule,
            $"{wind.Site.Pressure} · {ce}");
        return new(sheet.Finish(Notes), wind, z, vm, qp);
    }

    internal CalculationStep ExplainMeanVelocity(Worksheet sheet, string symbol, WindExposureSteps wind, CalculationStep z) => sheet.Add(
        symbol, new("Mean velocity", "Velocità media"), MeanVelocity.MetersPerSecond, Measure.MetersPerSecond, MeanProfile,
        $"{wind.Site.Velocity} · {wind.Terrain.Kr} · {wind.Ct} · {Exposure.Profile.ExplainLogHeight(wind.Terrain, z)}");

    /// <summary>[3.3.4], in pascals.</summary>
    internal double Pascals(double pressureCoefficient) => PeakPascals * pressureCoefficient * Exposure.DynamicCoefficient;

    private static InvalidOperationException NotComputed() => Check.Default(nameof(WindPoint), "WindExposure.At");
}
