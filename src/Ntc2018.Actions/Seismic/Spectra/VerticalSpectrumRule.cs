namespace Ntc2018.Actions;

/// <summary>What sets the vertical spectrum apart: Fv, and SS = 1 with fixed corner periods on every ground.</summary>
internal static class VerticalSpectrumRule
{
    public const double TB = 0.05, TC = 0.15, TD = 1.0;

    public static readonly Citation Branches = Citation.Decree("§3.2.3.2.2 [3.2.8]", in2008: "§3.2.3.2.2");

    private static readonly Citation Amplification = Citation.Decree("§3.2.3.2.2 [3.2.9]", in2008: "§3.2.3.2.2");
    private static readonly Citation Table = Citation.Decree("§3.2.3.2.2 Tab. 3.2.VI", in2008: "§3.2.3.2.2 Tab. 3.2.VII");
    private static readonly Citation Use = Citation.Decree("§3.2.3.1");

    public static double Fv(SeismicHazard hazard) => 1.35 * hazard.Amplification * Math.Sqrt(hazard.AgOverG);

    public static Note? NoteFor(SeismicSite site) => site.Edition == Edition.Ntc2008 || Limit.AtLeast(site.Hazard.AgOverG, 0.15) ? null : new(
        "seismic.vertical-not-required", Use[site.Edition], new(
            "ag is below 0.15 g, so the code does not ask for the vertical component with this hazard.",
            "ag è inferiore a 0,15 g: con questa pericolosità la norma non richiede la componente verticale."));

    /// <summary>The spectrum for a factor η or 1/q, above a floor in m/s². [3.2.8] has Fo, not Fv, in its first branch, as [3.2.2] has.</summary>
    public static SpectrumShape Shape(SeismicGround ground, double eta, double floor)
    {
        SeismicHazard hazard = ground.Site.Hazard;
        double peak = hazard.Ag * ground.TopographicAmplification * Fv(hazard);
        return new(peak / hazard.Amplification, peak * eta, TB, TC, TD, floor);
    }

    public static (CalculationStep Fv, CornerSteps Corners) Explain(Worksheet sheet, SeismicHazard hazard, HazardSteps steps) => (
        sheet.Add("F_v", new("Peak amplification of the vertical spectrum", "Fattore di amplificazione massima dello spettro verticale"),
            Fv(hazard), Measure.None, Amplification, $"1.35 · {steps.Fo} · √({steps.Ag})"),
        CornerSteps.Add(sheet, TB, TC, TD, Table));
}
