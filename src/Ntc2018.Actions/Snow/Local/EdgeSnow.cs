namespace Ntc2018.Actions;

/// <summary>The line loads of snow: overhanging an edge (§C3.4.3.3.5) and held by a guard (§C3.4.3.3.6).</summary>
internal static class EdgeSnow
{
    private const double HighestWithoutOverhang = 800;
    private const double UnitWeight = 3000;

    private static readonly Citation Overhang = SnowCircolare.Cite("§C3.4.3.3.5");
    private static readonly Citation OverhangLoad = SnowCircolare.Cite("§C3.4.3.3.5 [C3.4.6]");
    private static readonly Citation Guard = SnowCircolare.Cite("§C3.4.3.3.6 [C3.4.7]");
    private static readonly Phrase OverhangName = new("Snow overhanging the edge", "Neve aggettante dal bordo");

    public static SnowLineLoad Overhanging(SnowRoof roof, double? givenDepth, double? givenShape)
    {
        Edition edition = roof.Edition;
        double qs = roof.MaxLoad.Pascals;
        IReadOnlyList<Note> notes = roof.Notes.With(SnowCircolare.LocalEffectNotes(edition));
        if (Limit.AtMost(roof.Site.Altitude.Meters, HighestWithoutOverhang))
        {
            return Nothing(roof, notes.With(new Note("snow.no-overhang", Overhang[edition], new(
                "The site is not above 800 m, so no overhanging snow need be considered.",
                "Il sito non è oltre 800 m, quindi non occorre considerare la neve aggettante."))));
        }

        if (qs == 0)
            return Nothing(roof, notes);

        // The cap compares a pure number with kN/m², as printed. The 2008 draft has none.
        double depth = givenDepth ?? (qs / UnitWeight);
        bool isCapped = edition == Edition.Ntc2018;
        double shape = givenShape ?? (isCapped ? Math.Min(3 / depth, depth * UnitWeight / 1000) : 3 / depth);
        double load = shape * qs * qs / UnitWeight;
        return new(OverhangName, load, edition, notes.With(givenShape is null ? null : GivenShape(shape, edition)), sheet =>
        {
            (Calculation earlier, CalculationStep q) = roof.Steps();
            var gamma = sheet.After(earlier).Add("γ", new("Unit weight of the snow", "Peso dell'unità di volume della neve"), UnitWeight,
                Measure.KilonewtonsPerCubicMeter, Overhang);
            var k = sheet.Add("k", new("Coefficient for the irregular shape", "Coefficiente di irregolarità della forma"), shape,
                Measure.None, givenShape is null ? Overhang : null, givenShape is null ? FromDepth(sheet, q, gamma) : null);
            sheet.Add("q_se", OverhangName, load, Measure.KilonewtonsPerMeter, OverhangLoad, $"{k} · {q}^2 / {gamma}");
        });

        FormattableString FromDepth(Worksheet sheet, CalculationStep q, CalculationStep gamma)
        {
            FormattableString fromLoad = $"{q} / {gamma}";
            var d = sheet.Add("d", new("Depth of the snow on the roof", "Profondità del manto nevoso"), depth, Measure.Meters, null,
                givenDepth is null ? fromLoad : null);
            FormattableString free = $"3 / {d}";
            FormattableString capped = $"min({free}; {d} · {gamma})";
            return isCapped ? capped : free;
        }
    }

    public static SnowLineLoad OnGuard(SnowSite site, double degrees, double spacing)
    {
        var pitch = new SnowPitch(degrees, Obstructed: true);
        double load = pitch.Coefficient * site.UnitLoad * spacing * Math.Sin(degrees * Math.PI / 180);
        var name = new Phrase("Snow on a guard", "Neve su una barriera paraneve");
        return new(name, load, site.Edition, site.Notes.With(SnowCircolare.LocalEffectNotes(site.Edition)), sheet =>
        {
            SnowSiteSteps steps = site.Steps();
            var (alpha, mu) = pitch.Explain(sheet.After(steps.Calculation));
            var qs = steps.ExplainLoad(sheet, new("Snow load on the roof", "Carico della neve sulla copertura"), mu);
            var b = sheet.Add("b", new("Plan distance to the next guard or the ridge",
                "Distanza in pianta dal paraneve successivo o dal colmo"), spacing, Measure.Meters);
            sheet.Add("F_s", new("Force in the direction of sliding", "Azione nella direzione dello scivolamento"), load,
                Measure.KilonewtonsPerMeter, Guard,
                $"{qs} · {b} · sin({alpha})");
        });
    }

    private static SnowLineLoad Nothing(SnowRoof roof, IReadOnlyList<Note> notes) =>
        new(OverhangName, 0, roof.Edition, notes, sheet => sheet.After(roof.Explain()).Add("q_se", OverhangName, 0, Measure.KilonewtonsPerMeter, Overhang));

    private static Note GivenShape(double shape, Edition edition) => new("snow.given-overhang-shape", Overhang[edition], Phrase.Of(
        $"k = {shape} is given by the designer, in place of the Circolare's 3/d.",
        $"k = {shape} è assegnato dal progettista, al posto di 3/d della Circolare."));
}
