using DocumentFormat.OpenXml.Wordprocessing;

namespace Ntc2018.Actions.Reports;

/// <summary>
/// Draws the sketches of one document as groups of Word's own shapes. An SVG picture would need a bitmap beside it,
/// and making one takes native code and fonts.
/// </summary>
internal sealed class DocxFigures
{
    private const string Office = "http://schemas.microsoft.com/office/word/2010/", Standard = "http://schemas.openxmlformats.org/";
    private const double EmusPerPoint = 12700, TallestInPoints = 650;

    private int _id;
    private double _points;

    public Drawing Draw(FigureBlock figure)
    {
        Sketch sketch = figure.Sketch;
        _points = Math.Min(Page.TextWidth / Sketch.Width, TallestInPoints / sketch.Height);
        string size = Size(Sketch.Width, sketch.Height);

        // LibreOffice stretches the shapes to fill the group, so a white sheet holds its corners.
        var sheet = new SketchPath(
            [(0, 0), (Sketch.Width, 0), (Sketch.Width, sketch.Height), (0, sketch.Height)], new("FFFFFF", 0), "FFFFFF");
        return new(
            $"<w:drawing xmlns:w=\"{Standard}wordprocessingml/2006/main\" xmlns:wp=\"{Standard}drawingml/2006/wordprocessingDrawing\" "
            + $"xmlns:a=\"{Standard}drawingml/2006/main\" xmlns:wpg=\"{Office}wordprocessingGroup\" xmlns:wps=\"{Office}wordprocessingShape\">"
            + $"<wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent {size}/>"
            + $"<wp:docPr {Identity()} descr=\"{Markup.Escape(figure.Caption.ToString())}\"/><wp:cNvGraphicFramePr/>"
            + $"<a:graphic><a:graphicData uri=\"{Office}wordprocessingGroup\"><wpg:wgp><wpg:cNvGrpSpPr/>"
            + $"<wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {size}/><a:chOff x=\"0\" y=\"0\"/><a:chExt {size}/></a:xfrm></wpg:grpSpPr>"
            + string.Concat(sketch.Paths.Prepend(sheet).Select(Shape)) + string.Concat(sketch.Labels.Select(TextBox))
            + "</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing>");
    }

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
        (JustificationValues side, double room) = label.Anchor switch
        {
            Anchor.Start => (JustificationValues.Left, Sketch.Width - label.X),
            Anchor.Middle => (JustificationValues.Center, 2 * Math.Min(label.X, Sketch.Width - label.X)),
            _ => (JustificationValues.Right, label.X),
        };
        double width = Math.Min(room, (1.2 * label.Width) + label.Size), height = 1.5 * label.Size;
        Paragraph text = DocxBody.Align(DocxBody.Paragraph(DocxStyles.FigureText, DocxBody.Runs(label.Text)), side);
        foreach (Run run in text.Elements<Run>())
        {
            run.RunProperties ??= new();
            run.RunProperties.Color = new() { Val = label.Colour };
            run.RunProperties.FontSize = new() { Val = Markup.Whole(Math.Floor(2 * label.Size * _points)) };
        }

        return $"<wps:wsp><wps:cNvPr {Identity()}/><wps:cNvSpPr txBox=\"1\"/><wps:spPr>"
            + $"{Box(label.LeftOf(width), label.Y - (height / 2), width, height)}"
            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
            + $"<wps:txbx><w:txbxContent>{text.OuterXml}</w:txbxContent></wps:txbx>"
            + "<wps:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"><a:noAutofit/></wps:bodyPr></wps:wsp>";
    }

    private string Identity() => $"id=\"{++_id}\" name=\"{_id}\"";

    private string Box(double left, double top, double width, double height) =>
        $"<a:xfrm><a:off {Place(left, top)}/><a:ext {Size(width, height)}/></a:xfrm>";

    private string Place(double x, double y) => $"x=\"{Emus(x)}\" y=\"{Emus(y)}\"";

    private string Size(double width, double height) => $"cx=\"{Emus(width)}\" cy=\"{Emus(height)}\"";

    private string Emus(double pixels) => Markup.Whole(pixels * _points * EmusPerPoint);
}
