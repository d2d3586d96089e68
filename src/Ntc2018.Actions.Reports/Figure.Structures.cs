namespace Ntc2018.Actions.Reports;

public sealed partial class Figure
{
    /// <summary>Adding up patches that overlap takes a time that grows with their square, and more would hide one another.</summary>
    internal const int MostLoads = 5000;

    /// <summary>The structure in axonometry (assonometria), with its own axes and its main dimensions.</summary>
    /// <exception cref="ArgumentException">The structure is null or the language undefined.</exception>
    public static Figure Of(StructureLoads structure, ReportLanguage language = ReportLanguage.English) => OfSite(Check.NotNull(structure), null, language);

    /// <summary>
    /// The patches, lines and points of a load case or a combination, on the outline of its structure. Patches that overlap are added up.
    /// Each number is the size of a load, for each unit of true area or length, and the arrows give its direction.
    /// </summary>
    /// <exception cref="ArgumentException">The case is null or has more than 5,000 loads, or the language is undefined.</exception>
    public static Figure Of(StructureLoadCase loadCase, ReportLanguage language = ReportLanguage.English) =>
        Check.NotNull(loadCase).Content.Loads.Count <= MostLoads
            ? OfLoads(loadCase, loadCase.Content.Loads, Phrase.Of($"{loadCase.Name}: {loadCase.Description}"), language)
            : throw Check.Beyond("too-many", nameof(loadCase), Phrase.Of(
                $"loadCase has {loadCase.Content.Loads.Count} loads, but a figure shows at most {MostLoads}. Draw a case with fewer.",
                $"loadCase ha {loadCase.Content.Loads.Count} carichi, ma una figura ne mostra al più {MostLoads}. Scegliere un caso con meno carichi."));

    /// <summary>The structure, beside its place in Italy if that is known.</summary>
    internal static Figure OfSite(StructureLoads structure, SitePlace? place, ReportLanguage language)
    {
        Phrase caption = place is null
            ? new("Axonometric view, with the structure's axes", "Assonometria, con gli assi della struttura")
            : new("Axonometric view, with the structure's axes, and position of the site", "Assonometria, con gli assi della struttura, e ubicazione del sito");
        return new(caption, null, Lists.NoNotes, language, l =>
        {
            var view = new StructureView(structure.Surfaces, [], place is null ? Sketch.Width : Sketch.Width - ItalyMap.Width - 10, 16, l);
            view.DrawSolid();
            view.DrawDimensions();
            if (place is not null)
            {
                view.Sketch.Height = Math.Max(view.Sketch.Height, ItalyMap.Height);
                ItalyMap.Draw(view.Sketch, place, Sketch.Width - ItalyMap.Width - 6, (view.Sketch.Height - ItalyMap.Height) / 2);
            }

            return view.Sketch;
        });
    }

    /// <summary>Some of the loads of a case.</summary>
    internal static Figure OfLoads(StructureLoadCase loadCase, IReadOnlyList<AppliedLoad> loads, Phrase caption, ReportLanguage language) => new(
        caption, loadCase.Model.LoadSet.Edition, loadCase.Model.Notes, language,
        l => new LoadView(loadCase.Model.Surfaces, loads, l).Draw(loadCase.Content.Kelvins));
}
