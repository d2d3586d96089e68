using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class PictureTests
{
    // The headers alone of a PNG of 1280 × 640 pixels, and of a JPEG of 400 × 200 whose EXIF orientation, 6, asks for a quarter turn.
    private static readonly byte[] Png = Convert.FromHexString("89504E470D0A1A0A0000000D4948445200000500000002800802000000000000000000000049454E44AE426082");
    private static readonly byte[] Jpeg = Convert.FromHexString(
        "FFD8FFE1002245786966000049492A0008000000010012010300010000000600000000000000FFC0000B0800C8019001011100FFDA0008010100003F0000FFD9");

    [Fact]
    public void An_image_is_numbered_with_the_figures_and_fits_the_page()
    {
        byte[] given = [.. Png];
        Report report = Italian.Add(Figure.Of(Samples.WindForces())).AddImage("Pianta [piano -1]", given);
        Array.Clear(given);
        XElement extent = report.ValidDocx().Descendants().Last(element => element.Name.LocalName == "extent");

        Assert.Equal("Figura 2. Pianta [piano -1]", report.Body().Texts("figcaption")[1]);
        Assert.Equal("data:image/png;base64," + Convert.ToBase64String(Png), report.Body().Descendants("img").Single().Attribute("src")!.Value);
        Assert.Contains(@"![Figura 2. Pianta \[piano -1\]](data:image/png;base64,", report.ToMarkdown());
        Assert.Equal(Png, report.DocxPart("word/media/image1.png"));
        Assert.Equal((481 * 12700, 481 * 6350), ((int)extent.Attribute("cx")!, (int)extent.Attribute("cy")!));
    }

    [Fact]
    public void A_photograph_is_turned_upright_once()
    {
        Report report = English.AddImage("Site", Jpeg);

        Assert.Contains("<div style=\"width:150pt\">", report.ToHtml());
        Assert.Equal(90 * 60_000, (int)report.ValidDocx().Descendants().Single(element => element.Name.LocalName == "xfrm").Attribute("rot")!);
        Assert.Equal([((byte)6, (byte)1)], Jpeg.Zip(report.DocxPart("word/media/image1.jpeg")).Where(pair => pair.First != pair.Second));
    }

    [Fact]
    public void What_is_not_a_whole_image_is_refused()
    {
        Expect.Refused("image", () => English.AddImage("A", "GIF89a"u8.ToArray()), "neither a PNG nor a JPEG");
        Expect.Refused("image", () => English.AddImage("A", null!));
        foreach (byte[] file in new[] { Png, Jpeg })
        {
            for (int length = 0; length < file.Length - 4; length++)
                Assert.NotNull(InputError.Of(Expect.Refused("image", () => English.AddImage("A", file[..length]))));
        }
    }
}
