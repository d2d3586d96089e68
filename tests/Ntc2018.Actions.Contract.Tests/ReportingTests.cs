using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Ntc2018.Actions.Reports;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Every kind of result and of figure has its place in a report. The exploration supplies them, so none need be listed.</summary>
public sealed class ReportingTests
{
    [Fact]
    public void Every_kind_of_result_is_reported_in_both_languages_and_every_format()
    {
        IExplainable[] results =
            [.. RobustnessTests.Explored.Value.Calls.Select(call => call.Target).OfType<IExplainable>().DistinctBy(result => result.GetType())];
        IEnumerable<Type> kinds =
            PublicSurface.Types.Where(type => type is { IsAbstract: false, IsGenericType: false } && type.IsAssignableTo(typeof(IExplainable)));

        Assert.DoesNotContain(kinds, kind => !results.Any(kind.IsInstanceOfType));
        Renders(report => results.Aggregate(report, (longer, result) => longer.Add(result)));
    }

    [Fact]
    public void Every_kind_of_figure_is_drawn_in_both_languages_and_every_format()
    {
        var calls = RobustnessTests.Explored.Value.Calls.Where(call => call.Member.DeclaringType == typeof(Figure) && call.Member.IsStatic)
            .DistinctBy(call => call.Member).ToArray();
        Figure[] figures = [.. calls.Select(call => (Figure)Invoker.Call(call.Member, null, call.Arguments)!)];

        Assert.Empty(PublicSurface.Members.Where(member => member.DeclaringType == typeof(Figure) && member.IsStatic)
            .Except(calls.Select(call => call.Member)));
        Assert.All(figures, figure => Assert.NotEqual(figure.Caption.English, figure.Caption.Italian));
        Renders(report => figures.Aggregate(report, (longer, figure) => longer.Add(figure)));
    }

    private static void Renders(Func<Report, Report> fill)
    {
        foreach (ReportLanguage language in Enum.GetValues<ReportLanguage>())
        {
            Report report = fill(new("All", language));
            using var reader = XmlReader.Create(new StringReader(report.ToHtml()), new() { DtdProcessing = DtdProcessing.Ignore });
            using var docx = new ZipArchive(new MemoryStream(report.ToDocx()));
            XElement html = XElement.Load(reader).Element("body")!, word = XElement.Load(docx.GetEntry("word/document.xml")!.Open());
            int figures = html.Elements("figure").Count();

            Assert.DoesNotMatch(@"\bNaN\b|Infinity|∞|Ntc2018\.|System\.|\{\d\}", html.Value);
            Assert.Equal(figures, word.Descendants().Count(element => element.Name.LocalName == "drawing"));
            Assert.Equal(figures, report.ToMarkdown().Split("](data:image/svg+xml").Length - 1);
        }
    }
}
