namespace Ntc2018.Actions;

/// <summary>Equal teeth with vertical faces. The code leaves such valleys to a specific assessment; its greatest μ2 stands in for one.</summary>
internal static class SawtoothSnow
{
    /// <param name="outer">The tooth whose low edge is the eaves. The others fall against a vertical face, which holds their snow.</param>
    /// <param name="teeth">Their number.</param>
    /// <param name="rises">Whether the teeth rise from left to right.</param>
    /// <param name="edition">The edition of the chain.</param>
    public static SnowShape Of(SnowPitch outer, int teeth, bool rises, Edition edition)
    {
        const double Held = SnowPitch.FlatCoefficient, Valley = ValleySnow.GreatestDrift;
        int[] pitches = [.. Enumerable.Range(0, teeth)];
        SnowPattern[] cases =
        [
            SnowPattern.Undrifted("(i)", Strips(i => SnowStrip.Uniform(i, Held))),
            SnowPattern.Drifted("(ii)", Strips(i => rises ? new(i, Valley, Held) : new(i, Held, Valley))),
        ];
        double[] slopes = [.. pitches.Select(_ => rises ? outer.Degrees : -outer.Degrees)];
        return new(new("Sawtooth roof", "Copertura a shed"), ValleySnow.Figure, slopes, cases, Explain)
        {
            IsStepped = true,
            Notes = SnowCircolare.Notes(edition).With(new Note("snow.sawtooth", ValleySnow.Figure[edition], new(
                "A valley with a side steeper than 60° needs a specific assessment. The code's greatest drift, μ2 = 1.6, is used: check it.",
                "Un compluvio con una falda oltre 60° richiede una valutazione specifica. Si usa l'accumulo massimo della norma, μ2 = 1,6: va verificato."))),
        };

        SnowStrip[] Strips(Func<int, SnowStrip> inner) =>
            [.. pitches.Select(i => i == (rises ? 0 : teeth - 1) ? SnowStrip.Uniform(i, outer.Coefficient) : inner(i))];

        void Explain(Worksheet sheet)
        {
            outer.Explain(sheet);
            sheet.Add("μ_1,i", new("Shape coefficient of the inner teeth", "Coefficiente di forma delle falde interne"), Held, Measure.None, SnowPitch.Table);
            sheet.Add("μ_2", ValleySnow.AtValley, Valley, Measure.None, ValleySnow.Table);
        }
    }
}
