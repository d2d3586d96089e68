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

    public static void Explain(Worksheet sheet, SeismicHazard hazard)
    {
        sheet.Add("F_v", new("Peak amplification of the vertical spectrum", "Fattore di amplificazione massima dello spettro verticale"),
            Fv(hazard), Measure.None, Amplification, $"1.35 · {sheet["Fo"]} · √({sheet["ag"]})");
        sheet.Add("T_B", SpectrumShape.NameOfTB, TB, Measure.Seconds, Table);
        sheet.Add("T_C", SpectrumShape.NameOfTC, TC, Measure.Seconds, Table);
        sheet.Add("T_D", SpectrumShape.NameOfTD, TD, Measure.Seconds, Table);
    }
}
