namespace Ntc2018.Actions.Sites;

/// <summary>The hazard of Sardinia and the minor islands, from Table 2 of Annex B to D.M. 14/01/2008. It needs no file.</summary>
public static class IslandHazard
{
    internal static readonly Citation Table = HazardCurve.Annex("B", " Tab. 2");

    // ag is in g/10 and Tc* in seconds, at 30, 50, 72, 101, 140, 201, 475, 975 and 2475 years.
    private static readonly HazardPlace[] Groups =
    [
        Row(
            new(
                "Sardinia, Tuscan Archipelago, Egadi, Pantelleria, Lampedusa, Linosa, Ponza, Palmarola, Zannone",
                "Sardegna, Arcipelago Toscano, Egadi, Pantelleria, Lampedusa, Linosa, Ponza, Palmarola, Zannone"),
            ag: [0.186, 0.235, 0.274, 0.314, 0.351, 0.393, 0.500, 0.603, 0.747],
            fo: [2.61, 2.67, 2.70, 2.73, 2.78, 2.82, 2.88, 2.98, 3.09],
            tc: [0.273, 0.296, 0.303, 0.307, 0.313, 0.322, 0.340, 0.372, 0.401]),
        Row(
            Phrase.Verbatim("Ventotene, Santo Stefano"),
            ag: [0.239, 0.303, 0.347, 0.389, 0.430, 0.481, 0.600, 0.707, 0.852],
            fo: [2.61, 2.61, 2.61, 2.66, 2.69, 2.71, 2.92, 3.07, 3.27],
            tc: [0.245, 0.272, 0.298, 0.326, 0.366, 0.401, 0.476, 0.517, 0.564]),
        Row(
            Phrase.Verbatim("Ustica, Tremiti"),
            ag: [0.429, 0.554, 0.661, 0.776, 0.901, 1.056, 1.500, 1.967, 2.725],
            fo: [2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50],
            tc: [0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400]),
        Row(
            Phrase.Verbatim("Alicudi, Filicudi"),
            ag: [0.350, 0.558, 0.807, 1.020, 1.214, 1.460, 2.471, 3.212, 4.077],
            fo: [2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70],
            tc: [0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400]),
        Row(
            Phrase.Verbatim("Panarea, Stromboli, Lipari, Vulcano, Salina"),
            ag: [0.618, 0.817, 0.983, 1.166, 1.354, 1.580, 2.200, 2.823, 3.746],
            fo: [2.45, 2.48, 2.51, 2.52, 2.56, 2.56, 2.58, 2.65, 2.76],
            tc: [0.287, 0.290, 0.294, 0.290, 0.290, 0.292, 0.306, 0.316, 0.324]),
    ];

    /// <summary>The hazard for a return period.</summary>
    /// <param name="islands">The group that the island belongs to.</param>
    /// <param name="returnPeriodYears">TR. Outside 30 to 2475 years the nearer limit is used, with a note.</param>
    /// <exception cref="ArgumentOutOfRangeException">The group is undefined, or the period is not positive.</exception>
    public static SeismicHazard At(IslandGroup islands, double returnPeriodYears) => Place(islands).At(returnPeriodYears);

    /// <summary>The hazard at the four limit states.</summary>
    /// <param name="islands">The group that the island belongs to.</param>
    /// <param name="nominalLifeYears">VN (vita nominale); at least 10 in 2018.</param>
    /// <param name="useClass">The use class (classe d'uso).</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentOutOfRangeException">The life is too short, or an enum value is undefined.</exception>
    public static LimitStateHazards At(IslandGroup islands, double nominalLifeYears, UseClass useClass, Edition edition = Edition.Ntc2018) =>
        At(islands, Seismic.ReferencePeriod(nominalLifeYears, useClass, edition));

    /// <summary>The hazard at the four limit states, for a reference period with its options.</summary>
    /// <exception cref="ArgumentException">The group is undefined, or the period is null.</exception>
    public static LimitStateHazards At(IslandGroup islands, SeismicReferencePeriod referencePeriod) => Place(islands).At(referencePeriod);

    private static HazardPlace Place(IslandGroup islands) => Groups[(int)Check.Defined(islands) - 1];

    private static HazardPlace Row(Phrase islands, double[] ag, double[] fo, double[] tc)
    {
        var curve = new HazardCurve([.. ag.SelectMany((tenths, i) => new[] { tenths * HazardCurve.TenthOfGravity, fo[i], tc[i] })]);
        return new(curve.At, ExplainPlace, (sheet, years) => curve.Explain(sheet, years, Table));

        Calculation ExplainPlace()
        {
            var sheet = new Worksheet(new("Islands with a uniform hazard", "Isole a pericolosità uniforme"), null);
            sheet.Choice(new("Group of islands", "Gruppo di isole"), islands, Table);
            return sheet.Finish(Lists.NoNotes);
        }
    }
}
