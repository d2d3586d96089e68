namespace Ntc2018.Actions.Reports;

public sealed partial class Figure
{
    /// <summary>A model seen from above a corner, with the loads of one case drawn to one scale and the greatest of them labelled.</summary>
    /// <exception cref="ArgumentException">The frame is null, no case has that name, or the language is undefined.</exception>
    public static Figure Of(FrameLoads frame, string loadCase, ReportLanguage language = ReportLanguage.English)
    {
        int index = Check.NotNull(frame).LoadSet.IndexOf(Check.NotNull(loadCase), nameof(loadCase));
        Phrase description = frame.Structure.Cases[index].Description;
        return new(
            Phrase.Of($"Loads of {loadCase} on the model. {description}", $"Carichi di {loadCase} sul modello. {description}"),
            frame.Structure.Edition, frame.Notes, language, l => new FrameSketch(frame.Model, frame.Cases[index], l).Draw());
    }
}
