using System.Globalization;
using OxyPlot;

namespace Ntc2018.Actions.Reports;

/// <summary>Lets OxyPlot draw on a sketch. The axes always span the data, so nothing needs clipping.</summary>
internal sealed class SketchContext(Sketch sketch) : ClippingRenderContext
{
    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
            LineJoin lineJoin) =>
        sketch.Line(new(Hex(stroke), thickness, dashArray is not null), points.Select(p => (p.X, p.Y)));

    // The only polygon of these charts is the frame around the plot.
    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
            double[] dashArray, LineJoin lineJoin)
    {
        if (stroke.IsVisible())
            DrawLine([.. points, points[0]], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        Anchor anchor =
            halign switch { HorizontalAlignment.Left => Anchor.Start, HorizontalAlignment.Center => Anchor.Middle, _ => Anchor.End };
        sketch.TryAdd(new(text, p.X, p.Y - ((int)valign * fontSize / 2), anchor, fontSize, Hex(fill)));
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        text is null ? default : new(TextWidth.Of(text, fontSize), fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }

    private static string Hex(OxyColor colour) => (colour.ToUint() & 0xFFFFFF).ToString("X6", CultureInfo.InvariantCulture);
}
