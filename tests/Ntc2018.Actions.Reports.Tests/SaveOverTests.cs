namespace Ntc2018.Actions.Reports.Tests;

/// <summary>Saving over something that exists behaves as File.WriteAllText does.</summary>
public sealed class SaveOverTests : IDisposable
{
    private static readonly Report Report = Read.English.Add(Samples.SnowSite());

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_locked_file_is_refused_by_its_own_name_and_left_as_it_was()
    {
        string path = Old("a.md");
        using (new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None))
            Assert.Contains("a.md", Assert.Throws<IOException>(() => Report.Save(path)).Message, StringComparison.Ordinal);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Single(_folder.GetFiles());
    }

    [Fact]
    public void A_read_only_file_is_refused_for_whoever_may_not_write_to_it()
    {
        FileInfo saved = new(Old("a.md")) { IsReadOnly = true }, written = new(Old("b.md")) { IsReadOnly = true };
        Exception? expected = Record.Exception(() => File.WriteAllText(written.FullName, Report.ToMarkdown()));
        Assert.Equal(expected?.Message.Replace("b.md", "a.md"), Record.Exception(() => Report.Save(saved.FullName))?.Message);
        Assert.Equal(File.ReadAllText(written.FullName), File.ReadAllText(saved.FullName));
        Assert.True(new FileInfo(saved.FullName).IsReadOnly);
        saved.IsReadOnly = written.IsReadOnly = false;
    }

    [Fact]
    public void The_mode_is_kept()
    {
        if (OperatingSystem.IsWindows())
            return;
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        string path = Old("a.md");
        File.SetUnixFileMode(path, Mode);
        Report.Save(path);
        Assert.Equal((Mode, Report.ToMarkdown()), (File.GetUnixFileMode(path), File.ReadAllText(path)));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(100_000)]
    public void A_link_is_followed_to_a_file_of_any_length_or_to_none(int length)
    {
        // Windows lets only administrators make links.
        if (OperatingSystem.IsWindows())
            return;
        string target = Path.Combine(_folder.FullName, "target.md"), link = Path.Combine(_folder.FullName, "link.md");
        if (length >= 0)
            File.WriteAllText(target, new string('x', length));
        File.CreateSymbolicLink(link, "target.md");
        Report.Save(link);
        Assert.Equal(("target.md", Report.ToMarkdown()), (new FileInfo(link).LinkTarget, File.ReadAllText(target)));
        Assert.Equal(2, _folder.GetFiles().Length);
    }

    [Fact]
    public void No_error_names_the_draft()
    {
        string path = Path.Combine(_folder.FullName, new string('x', 300) + ".md");
        Assert.DoesNotContain(".tmp", Assert.ThrowsAny<IOException>(() => Report.Save(path)).Message, StringComparison.Ordinal);
    }

    private string Old(string name)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, "old");
        return path;
    }
}
