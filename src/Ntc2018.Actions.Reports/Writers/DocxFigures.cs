namespace Ntc2018.Actions.Reports;

/// <summary>
/// Draws the sketches of one document as groups of Word's own shapes. An SVG picture would need a bitmap beside it,
/// and making one takes native code and fonts.
/// </summary>
internal sealed class DocxFigures
{
    public const string Namespaces = $"xmlns:wp=\"{Standard}drawingml/2006/wordprocessingDrawing\" xmlns:a=\"{Standard}drawingml/2006/main\" "
        + $"xmlns:pic=\"{Standard}drawingml/2006/picture\" xmlns:wpg=\"{Office}wordprocessingGroup\" xmlns:wps=\"{Office}wordprocessingShape\"";

    private const string Office = "http://schemas.microsoft.com/office/word/2010/", Standard = DocxText.Standard;
    private const double EmusPerPoint = 12700;

    private int _id;
    private double _points;

    public string Draw(FigureBlock figure)
    {
        Sketch sketch = figure.Sketch;
        _points = FigureBlock.ScaleOf(sketch);
        string size = Size(Sketch.Width, sketch.Height);

        // LibreOffice stretches the shapes to fill the group, so a white sheet holds its corners.
        var sheet = new SketchPath([(0, 0), (Sketch.Width, 0), (Sketch.Width, sketch.Height), (0, sketch.Height)], new("FFFFFF", 0), "FFFFFF");
        return Inline(figure, $"<wp:extent {size}/>", Office + "wordprocessingGroup",
            "<wpg:wgp><wpg:cNvGrpSpPr/>"
            + $"<wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {size}/><a:chOff x=\"0\" y=\"0\"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>"
            + string.Concat(sketch.Paths.Prepend(sheet).Select(Shape)) + string.Concat(sketch.Labels.Select(TextBox)) + "</wpg:wgp>");
    }

    /// <summary>An image, turned as its camera recorded. Word gives the size before the turn, and the room that the turn takes beside it.</summary>
    public string Draw(ImageBlock image, string relationship)
    {
        _points = 1;
        Picture picture = image.Picture;
        (double width, double height) = picture.IsOnItsSide ? (image.Height, image.Width) : (image.Width, image.Height);
        (string sides, string ends) = (Emus((image.Width - width) / 2), Emus((image.Height - height) / 2));
        string turn = $"rot=\"{Markup.Whole(60_000 * picture.Turn)}\" flipH=\"{(picture.IsMirrored ? 1 : 0)}\"";
        return Inline(image, $"<wp:extent {Size(width, height)}/><wp:effectExtent l=\"{sides}\" t=\"{ends}\" r=\"{sides}\" b=\"{ends}\"/>",
            Standard + "drawingml/2006/picture",
            $"<pic:pic><pic:nvPicPr><pic:cNvPr {Identity()}/><pic:cNvPicPr/></pic:nvPicPr>"
            + $"<pic:blipFill><a:blip r:embed=\"{relationship}\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            + $"<pic:spPr><a:xfrm {turn}><a:off x=\"0\" y=\"0\"/><a:ext {Size(width, height)}/></a:xfrm>"
            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>");
    }

    private string Inline(IllustrationBlock block, string extent, string kind, string graphic) =>
        $"<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\">{extent}"
        + $"<wp:docPr {Identity()} descr=\"{Markup.Escape(block.Caption.Text.ToString())}\"/><wp:cNvGraphicFramePr/>"
        + $"<a:graphic><a:graphicData uri=\"{kind}\">{graphic}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";

    private static string Solid(string colour) => $"<a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill>";

    private string Shape(SketchPath path)
    {
        (double left, double top) = (path.Points.Min(p => p.X), path.Points.Min(p => p.Y));

        // A path is scaled to its box, which therefore cannot be flat.
        (double width, double height) = (Math.Max(path.Points.Max(p => p.X) - left, 0.1), Math.Max(path.Points.Max(p => p.Y) - top, 0.1));
        IEnumerable<string> moves = path.Points.Select((p, i) =>
        {
            string verb = i == 0 ? "moveTo" : "lnTo";
            return $"<a:{verb}><a:pt {Place(p.X - left, p.Y - top)}/></a:{verb}>";
        });
        return $"<wps:wsp><wps:cNvPr {Identity()}/><wps:cNvSpPr/><wps:spPr>{Box(left, top, width, height)}"
            + "<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/>"
            + $"<a:pathLst><a:path w=\"{Emus(width)}\" h=\"{Emus(height)}\">{string.Concat(moves)}"
            + $"{(path.Fill is null ? "" : "<a:close/>")}</a:path></a:pathLst></a:custGeom>"
            + (path.Fill is null ? "<a:noFill/>" : Solid(path.Fill))
            + $"<a:ln w=\"{Emus(path.Pen.Width)}\">{Solid(path.Pen.Colour)}{(path.Pen.IsDashed ? "<a:prstDash val=\"dash\"/>" : "")}<a:round/></a:ln>"
            + "</wps:spPr><wps:bodyPr/></wps:wsp>";
    }

    // The box is larger than the text, so that it does not wrap, but stays on the sheet.
    private string TextBox(SketchLabel label)
    {
        (string side, double room) = label.Anchor switch
        {
            Anchor.Start => ("left", Sketch.Width - label.X),
            Anchor.Middle => ("center", 2 * Math.Min(label.X, Sketch.Width - label.X)),
            _ => ("right", label.X),
        };
        double width = Math.Min(room, (1.2 * label.Width) + label.Size), height = 1.5 * label.Size;
        string font = $"<w:color w:val=\"{label.Colour}\"/><w:sz w:val=\"{Markup.Whole(Math.Floor(2 * label.Size * _points))}\"/>";
        string text = DocxText.Paragraph(DocxStyles.FigureText, DocxText.Runs(label.Text, font), $"<w:jc w:val=\"{side}\"/>");
        return $"<wps:wsp><wps:cNvPr {Identity()}/><wps:cNvSpPr txBox=\"1\"/><wps:spPr>"
            + $"{Box(label.LeftOf(width), label.Y - (height / 2), width, height)}"
            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
            + $"<wps:txbx><w:txbxContent>{text}</w:txbxContent></wps:txbx>"
            + "<wps:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"><a:noAutofit/></wps:bodyPr></wps:wsp>";
    }

    private string Identity() => $"id=\"{++_id}\" name=\"{_id}\"";

    private string Box(double left, double top, double width, double height) =>
        $"<a:xfrm><a:off {Place(left, top)}/><a:ext {Size(width, height)}/></a:xfrm>";

    private string Place(double x, double y) => $"x=\"{Emus(x)}\" y=\"{Emus(y)}\"";

    private string Size(double width, double height) => $"cx=\"{Emus(width)}\" cy=\"{Emus(height)}\"";

    private string Emus(double pixels) => Markup.Whole(pixels * _points * EmusPerPoint);
}
