using static Ntc2018.Actions.Reports.Markup;

namespace Ntc2018.Actions.Reports;

/// <summary>Writes a sketch as SVG without ids or style sheets, so that any number of them can share a page.</summary>
internal static class SvgWriter
{
    /// <summary>How far the baseline is below the middle of a line, as a share of the font's size.</summary>
    private const double BaselineDrop = 0.35;

    public static string Write(Sketch sketch, RichText title)
    {
        (string width, string height) = (Number(Sketch.Width), Number(sketch.Height));
        return string.Join("\n",
        [
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" role=\"img\" "
                + "font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" stroke-linejoin=\"round\">",
            $"<title>{Escape(title.ToString())}</title>",
            $"<rect width=\"{width}\" height=\"{height}\" fill=\"#FFFFFF\"/>",
            .. sketch.Paths.Select(Write),
            .. sketch.Labels.Select(Write),
            "</svg>",
        ]);
    }

    private static string Write(SketchPath path)
    {
        string points = string.Join(" ", path.Points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));
        string shape = path.Fill is null ? $"polyline points=\"{points}\" fill=\"none\""
            : $"polygon points=\"{points}\" fill=\"#{path.Fill}\"";
        string dashes = path.Pen.IsDashed ? " stroke-dasharray=\"6 4\"" : "";
        return $"<{shape} stroke=\"#{path.Pen.Colour}\" stroke-width=\"{Number(path.Pen.Width)}\"{dashes}/>";
    }

    private static string Write(SketchLabel label)
    {
        string anchor = label.Anchor switch { Anchor.Start => "start", Anchor.Middle => "middle", _ => "end" };
        string text = "";

        // Firefox ignores baseline-shift, so each span moves from where the one before it was.
        double level = 0;
        foreach ((string span, FormulaPartKind kind) in label.Text.Spans)
        {
            double next = label.Size * kind switch { FormulaPartKind.Subscript => 0.25, FormulaPartKind.Superscript => -0.35, _ => 0 };
            string size = kind == FormulaPartKind.Baseline ? "" : $" font-size=\"{Number(label.Size * TextWidth.ScriptSize)}\"";
            text += next == level ? Escape(span) : $"<tspan dy=\"{Number(next - level)}\"{size}>{Escape(span)}</tspan>";
            level = next;
        }

        return $"<text x=\"{Number(label.X)}\" y=\"{Number(label.Y + (BaselineDrop * label.Size))}\" font-size=\"{Number(label.Size)}\" "
            + $"text-anchor=\"{anchor}\" fill=\"#{label.Colour}\">{text}</text>";
    }
}
