using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class BuildingReportTests
{
    private static readonly BuildingLoads Loads = Samples.Block();
    private static readonly Report Whole = English.Add(Loads);
    private static readonly XElement Body = Whole.Body();

    [Fact]
    public void Each_action_is_a_chapter_with_its_figures() => Assert.Equal(
        [
            "1. Geometry", "2. Permanent and imposed loads", "3. Snow", "Figure 1. Snow loads", "4. Wind",
            "Figure 2. Peak velocity pressure over the height",
            "Figure 3. Wind towards +X", "Figure 4. Wind towards -X", "Figure 5. Wind towards +Y", "Figure 6. Wind towards -Y",
            "5. Temperature",
            "6. Earthquake", "Figure 7. Horizontal design spectrum, q = 3", "Figure 8. Storey shears", "Figure 9. Storey shears",
            "7. Load cases and combinations",
        ],
        Body.Texts("h2", "figcaption").Select(text => text.Split(':')[0]));

    [Fact]
    public void It_holds_every_section_and_note_of_the_explanation()
    {
        Calculation explanation = Loads.Explain();

        Assert.Equal(
            explanation.Sections.Select(section => section.Title.English), Body.Texts("h3").Select(heading => heading.Split(' ', 2)[1]));
        Assert.Equal(explanation.Notes.ToHashSet(), Whole.Notes.ToHashSet());
    }
}
