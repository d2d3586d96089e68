namespace Ntc2018.Actions;

/// <summary>A flat roof, from which wind clears less snow the larger it is: §C3.4.3.2.</summary>
internal static class FlatSnow
{
    private const double LargestOrdinary = 50;

    private static readonly Citation Source = Citation.Mixed(Citation.Circolare("§C3.4.3.2"), Citation.Decree("§3.4.5"));
    private static readonly Citation SizeRule = Citation.Circolare("§C3.4.3.2 [C3.4.2]");
    private static readonly Citation ShapeRule = Citation.Circolare("§C3.4.3.2 [C3.4.3]");
    private static readonly Citation IncreaseRule = Citation.Circolare("§C3.4.3.2 [C3.4.4]");

    public static SnowShape Of(double width, double length, Edition edition)
    {
        (double shorter, double longer) = (Math.Min(width, length), Math.Max(width, length));
        double size = (2 * shorter) - (shorter * shorter / longer);
        bool isLarge = Limit.Above(size, LargestOrdinary);
        double increase = isLarge && edition == Edition.Ntc2018 ? 1.25 - (0.25 * Math.Exp(-(size - LargestOrdinary) / 200)) : 1;
        double mu = SnowPitch.FlatCoefficient * increase;
        return new(new("Flat roof", "Copertura piana"), Source, [0], [SnowPattern.Only(mu)], Explain)
        {
            Widths = [width],
            Notes = !isLarge || edition == Edition.Ntc2018 ? Lists.NoNotes : Lists.NoNotes.With(new Note("snow.large-roof-2008",
                Source[edition], new(
                "NTC 2008 has no increase for large flat roofs, and none is applied. The later code recommends one for a roof of this size.",
                "Le NTC 2008 non prevedono incrementi per le coperture estese e non se ne applicano. "
                    + "La norma successiva li raccomanda per queste dimensioni."))),
        };

        void Explain(Worksheet sheet)
        {
            var w = sheet.Add("W", new("Smaller plan dimension", "Dimensione minore in pianta"), shorter, Measure.Meters);
            var l = sheet.Add("L", new("Larger plan dimension", "Dimensione maggiore in pianta"), longer, Measure.Meters);
            if (edition == Edition.Ntc2008)
            {
                SnowPitch.ExplainFlat(sheet, SnowPitch.Table);
                return;
            }

            var lc = sheet.Add("L_c", new("Equivalent plan dimension", "Dimensione equivalente in pianta"), size, Measure.Meters, SizeRule,
                $"2 · {w} − {w}^2 / {l}");
            FormattableString formula = $"1.25 − 0.25 · exp(−({lc} − {LargestOrdinary}) / 200)";
            var cef = sheet.Add("C_e,F", new("Increase for a large roof", "Incremento per copertura estesa"), increase, Measure.None,
                IncreaseRule,
                isLarge ? formula : null);
            sheet.Add("μ_1", new("Shape coefficient", "Coefficiente di forma"), mu, Measure.None, ShapeRule,
                $"{SnowPitch.FlatCoefficient} · {cef}");
        }
    }
}
