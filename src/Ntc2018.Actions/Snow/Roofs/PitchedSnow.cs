namespace Ntc2018.Actions;

/// <summary>The two roofs of the decree: mono-pitch and duo-pitch.</summary>
internal static class PitchedSnow
{
    private const double DriftedShare = 0.5;

    private static readonly Citation MonoFigure = Citation.Decree("§3.4.3.2 Fig. 3.4.2", in2008: "§3.4.5");
    private static readonly Citation DuoFigure = Citation.Decree("§3.4.3.3 Fig. 3.4.3", in2008: "§3.4.5");

    public static SnowShape Mono(SnowPitch pitch) => new(
        new("Mono-pitch roof", "Copertura ad una falda"), MonoFigure, [pitch.Degrees], [SnowPattern.Only(pitch.Coefficient)],
        sheet => pitch.Explain(sheet));

    /// <summary>
    /// A roof with valleys, and after its own cases the two unbalanced ones of a duo-pitch roof. The drift of the Circolare is symmetric,
    /// yet wind from one side unloads the pitches of one hand here as anywhere.
    /// </summary>
    public static SnowShape AlsoUnbalanced(SnowShape shape)
    {
        return shape with { Cases = [.. shape.Cases, Halved("II", rising: true), Halved("III", rising: false)], Explain = Explain };

        SnowPattern Halved(string number, bool rising) => SnowPattern.Drifted(number,
        [
            .. shape.Cases[0].Strips.Select(strip =>
                (shape.Slopes[strip.Pitch] > 0) == rising ? SnowStrip.Uniform(strip.Pitch, DriftedShare * strip.Max) : strip),
        ]);

        void Explain(Worksheet sheet)
        {
            shape.Explain(sheet);
            sheet.Choice(new("Unbalanced cases", "Casi asimmetrici"), Phrase.Of(
                $"{DriftedShare} · μ1 on the rising pitches in case II, on the falling ones in case III",
                $"{DriftedShare} · μ1 sulle falde in salita nel caso II, su quelle in discesa nel caso III"), DuoFigure);
        }
    }

    // An obstruction raises μ1 before it is halved. Otherwise a roof with parapets would lose its unbalanced cases.
    public static SnowShape Duo(SnowPitch left, SnowPitch right)
    {
        SnowPattern[] cases =
        [
            SnowPattern.Undrifted("I", Strips(1, 1)),
            SnowPattern.Drifted("II", Strips(DriftedShare, 1)),
            SnowPattern.Drifted("III", Strips(1, DriftedShare)),
        ];
        return new(new("Duo-pitch roof", "Copertura a due falde"), DuoFigure, [left.Degrees, -right.Degrees], cases, sheet =>
        {
            left.Explain(sheet, 1);
            right.Explain(sheet, 2);
            sheet.Choice(new("Drifted cases", "Casi con vento"), Phrase.Of(
                $"{DriftedShare} · μ1 on pitch 1 in case II, on pitch 2 in case III",
                $"{DriftedShare} · μ1 sulla falda 1 nel caso II, sulla falda 2 nel caso III"), DuoFigure);
        });

        SnowStrip[] Strips(double leftShare, double rightShare) =>
            [SnowStrip.Uniform(0, leftShare * left.Coefficient), SnowStrip.Uniform(1, rightShare * right.Coefficient)];
    }
}
