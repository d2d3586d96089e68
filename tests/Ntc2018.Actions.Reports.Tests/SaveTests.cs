using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class SaveTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void The_extension_chooses_the_format_and_an_older_file_is_replaced()
    {
        Report report = Italian.Add(Samples.SnowSite());
        Figure figure = Figure.Of(Samples.WindForces());
        string[] names = ["a.docx", "b.html", "c.HTM", "d.md"];
        File.WriteAllText(In("d.md"), new string('x', 100_000));

        Array.ForEach(names, name => report.Save(In(name)));
        figure.Save(In("e.svg"));

        Assert.Equal(report.ToDocx(), File.ReadAllBytes(In("a.docx")));
        Assert.Equal([report.ToHtml(), report.ToHtml(), report.ToMarkdown()], names.Skip(1).Select(name => File.ReadAllText(In(name))));
        Assert.Equal(figure.ToSvg(), File.ReadAllText(In("e.svg")));
        Assert.Equal(5, _folder.GetFiles().Length);
    }

    [Fact]
    public void A_path_that_cannot_be_written_leaves_nothing_behind()
    {
        _folder.CreateSubdirectory("folder.html");

        Expect.Refused("path", () => English.Save(In("a.pdf")), "a.pdf", ".docx");
        Expect.Refused("path", () => English.Save(" "));
        Expect.Refused("path", () => English.Save(In("folder.html")), "is a folder");
        Expect.Refused("path", () => Figure.Of(Samples.WindForces()).Save(In("a.png")), ".svg");
        Assert.Contains("missing", Assert.Throws<DirectoryNotFoundException>(() => English.Save(In("missing/a.md"))).Message);
        Assert.ThrowsAny<IOException>(() => English.Save(In(new string('x', 300) + ".md")));
        Assert.Empty(_folder.GetFiles());
    }

    private string In(string name) => Path.Combine(_folder.FullName, name);
}
