using System.Net;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class NotebookTests
{
    private static readonly WindPoint Top = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III).At(M(20));

    [Fact]
    public void A_figure_shows_as_its_drawing() => Assert.Equal(Figure.Of(Top).ToSvg(), Notebook.Html(Figure.Of(Top)));

    [Fact]
    public void A_report_shows_as_its_page_in_a_frame()
    {
        Report report = new Report("\"><script>", ReportLanguage.English).Add(Top);
        string[] frame = Notebook.Html(report)!.Split("srcdoc=\"");
        Assert.StartsWith("<iframe sandbox ", frame[0], StringComparison.Ordinal);
        Assert.Equal([report.ToHtml(), "></iframe>"], frame[1].Split('"').Select(WebUtility.HtmlDecode));
    }
}
