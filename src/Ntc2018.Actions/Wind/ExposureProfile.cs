using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>ce(z) of [3.3.7], for one row of Tab. 3.3.II and one topography coefficient. Heights are in metres.</summary>
internal sealed class ExposureProfile
{
    public const double HighestPoint = 200;

    public static readonly Citation Source = Citation.Decree("§3.3.7 [3.3.7]", in2008: "§3.3.7");

    /// <summary>The 7 of [3.3.7]: twice the peak factor of the gusts.</summary>
    public const double Gust = 7;

    private static readonly Citation Table = Citation.Decree("§3.3.7 Tab. 3.3.II");

    private static readonly (double Kr, double Z0, double ZMin)[] Categories =
    [
        (0.17, 0.01, 2),
        (0.19, 0.05, 4),
        (0.20, 0.10, 5),
        (0.22, 0.30, 8),
        (0.23, 0.70, 12),
    ];

    private readonly double _kr, _z0, _zMin, _logZ0, _ct, _linear, _quadratic;

    public ExposureProfile(ExposureCategory category, double topography)
    {
        (_kr, _z0, _zMin) = Categories[(int)category - 1];
        _logZ0 = Math.Log(_z0);
        _ct = topography;

        // [3.3.7] is a parabola in ln(z/z0).
        _linear = _kr * _kr * _ct * Gust;
        _quadratic = _kr * _kr * _ct * _ct;
    }

    /// <summary>z0.</summary>
    public double RoughnessLength => _z0;

    /// <summary>zmin.</summary>
    public double MinimumHeight => _zMin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(double z) => Limit.AtLeast(z, 0) && Limit.AtMost(z, HighestPoint);

    public static ArgumentOutOfRangeException NotCovered(string name, double z, Edition edition) => Check.OutOfRange(
        name, z, Measure.Meters, new("from 0 m to 200 m above the ground", "compreso tra 0 m e 200 m dal suolo"), Source[edition], new(
            "Measure it from the ground; above 200 m the wind needs a specific study.",
            "Misurare dal suolo; oltre 200 m il vento richiede uno studio specifico."), 0, HighestPoint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double z)
    {
        double log = LogHeight(z);
        return log * (_linear + (_quadratic * log));
    }

    /// <summary>vm/vr: the mean profile that underlies [3.3.7].</summary>
    public double MeanVelocityRatio(double z) => _kr * _ct * LogHeight(z);

    /// <summary>Writes factor · ce for each height.</summary>
    public void Fill(ReadOnlySpan<double> heightsInMeters, double factor, Span<double> results, Edition edition)
    {
        var kernel = new ExposureKernel(_zMin, _logZ0, factor * _linear, factor * _quadratic);

        // The scalar loop takes the tail, and any vector with a height to refuse, so that it is named by its index.
        for (int i = kernel.Fill(heightsInMeters, results); i < results.Length; i++)
        {
            double z = heightsInMeters[i];
            results[i] = Covers(z) ? factor * At(z) : throw NotCovered($"{nameof(heightsInMeters)}[{i}]", z, edition);
        }
    }

    public TerrainSteps ExplainTable(Worksheet sheet) => new(
        sheet.Add("k_r", new("Terrain factor", "Fattore di terreno"), _kr, Measure.None, Table),
        sheet.Add("z_0", new("Roughness length", "Lunghezza di rugosità"), _z0, Measure.Meters, Table),
        sheet.Add("z_min", new("Minimum height", "Altezza minima"), _zMin, Measure.Meters, Table));

    public CalculationStep Explain(Worksheet sheet, WindExposureSteps wind, CalculationStep z)
    {
        FormattableString log = ExplainLogHeight(wind.Terrain, z);
        return sheet.Add("c_e", new("Exposure coefficient", "Coefficiente di esposizione"), At(z.SI), Measure.None, Source,
            $"{wind.Terrain.Kr}^2 · {wind.Ct} · {log} · ({Gust} + {wind.Ct} · {log})");
    }

    public FormattableString ExplainLogHeight(TerrainSteps terrain, CalculationStep z) => $"ln({EffectiveHeight(terrain, z)} / {terrain.Z0})";

    /// <summary>The step of z, or that of zmin below it.</summary>
    public CalculationStep EffectiveHeight(TerrainSteps terrain, CalculationStep z) => Limit.Below(z.SI, _zMin) ? terrain.ZMin : z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogHeight(double z) => Math.Log(z > _zMin ? z : _zMin) - _logZ0;
}
