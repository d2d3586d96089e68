namespace Ntc2018.Actions;

/// <summary>The turbulence at a height, by EN 1991-1-4 with the terrain of Tab. 3.3.II. With these, qp = ρ·vm²·(1 + 7·Iv)/2 is [3.3.7] itself.</summary>
internal static class Turbulence
{
    private const double ReferenceScale = 300, ReferenceHeight = 200;

    private static readonly Citation IntensityRule = WindEurocode.Cite("§4.4 (4.7)");
    private static readonly Citation ScaleRule = WindEurocode.Cite("§B.1 (B.1)");

    /// <summary>Iv.</summary>
    public static double Intensity(WindPoint point) => 1 / (point.Exposure.TopographyCoefficient * point.Exposure.Profile.LogHeight(point.Height.Meters));

    /// <summary>L, in metres.</summary>
    public static double Scale(WindPoint point)
    {
        ExposureProfile profile = point.Exposure.Profile;
        return ReferenceScale * Math.Pow(Math.Max(point.Height.Meters, profile.MinimumHeight) / ReferenceHeight, Exponent(profile));
    }

    /// <summary>Writes Iv and L at the height of the step z.</summary>
    public static (CalculationStep Intensity, CalculationStep Scale) Explain(
        Worksheet sheet, WindPoint point, TerrainSteps terrain, CalculationStep ct, CalculationStep z)
    {
        ExposureProfile profile = point.Exposure.Profile;
        var iv = sheet.Add("I_v", new("Turbulence intensity", "Intensità di turbolenza"), Intensity(point), Measure.None, IntensityRule,
            $"1 / ({ct} · {profile.ExplainLogHeight(terrain, z)})");
        var a = sheet.Add("κ", new("Exponent of the length scale", "Esponente della scala integrale"), Exponent(profile), Measure.None, ScaleRule,
            $"0.67 + 0.05 · ln({terrain.Z0})");
        var scale = sheet.Add("L_v", new("Length scale of the turbulence", "Scala integrale della turbolenza"), Scale(point), Measure.Meters, ScaleRule,
            $"{ReferenceScale} · ({profile.EffectiveHeight(terrain, z)} / {ReferenceHeight})^{a}");
        return (iv, scale);
    }

    private static double Exponent(ExposureProfile profile) => 0.67 + (0.05 * Math.Log(profile.RoughnessLength));
}
