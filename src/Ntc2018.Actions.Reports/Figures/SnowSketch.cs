namespace Ntc2018.Actions.Reports;

/// <summary>The load cases of a roof, one above the other and to one scale, over its cross-section.</summary>
internal static class SnowSketch
{
    private const double Left = 150, Span = 450, TallestLoad = 46, LabelRoom = 30, TallestRoof = 110;
    private const string SnowFill = "D6E8F7";

    private static readonly Pen SnowPen = new("0072B2", 1.2), RoofPen = new(Page.Ink, 2.2), Thin = new(Page.Muted, 0.7);

    public static Sketch Of(SnowRoof roof, ReportLanguage language)
    {
        var sketch = new Sketch();
        double scale = roof.MaxLoad.Pascals > 0 ? TallestLoad / roof.MaxLoad.Pascals : 0, y = 8;
        sketch.Add(new(language.Math("q_s [kN/m²]"), 4, 10, Anchor.Start, Colour: Page.Muted));
        foreach (SnowCase load in roof.Cases)
        {
            y += LabelRoom + Math.Max(scale * load.MaxLoad.Pascals, 12);
            Diagram(sketch, Corners(load), y, scale, language);
            Name(sketch, language.Text(load.Name), y);
        }

        sketch.Height = Section(sketch, roof, y + 20, language);
        return sketch;
    }

    // Without a size, each pitch gets an equal share of the width.
    private static (double X, double Mu, double Load)[] Corners(SnowCase load) => load.Diagram is { } diagram
        ? [.. diagram.Vertices.Select(v => (At(v.X.Meters / diagram.Width.Meters), v.ShapeCoefficient, v.Load.Pascals))]
        : [.. load.PitchLoads.SelectMany((q, i) => new[] { i, i + 1.0 }
            .Select(end => (At(end / load.PitchLoads.Count), load.ShapeCoefficients[i], q.Pascals)))];

    private static double At(double share) => Left + (Span * share);

    private static void Diagram(Sketch sketch, (double X, double Mu, double Load)[] corners, double y, double scale, ReportLanguage language)
    {
        sketch.Polygon(SnowFill, SnowPen, [(Left, y), .. corners.Select(c => (c.X, y - (scale * c.Load))), (Left + Span, y)]);

        // A level stretch is labelled once, in its middle; the greatest loads go first, in case there is no room for all.
        List<(double From, double To, double Mu, double Load)> stretches = [];
        foreach ((double x, double mu, double load) in corners)
        {
            if (stretches.Count > 0 && stretches[stretches.Count - 1] is var last && Limit.On(last.Mu, mu))
                stretches[stretches.Count - 1] = last with { To = x };
            else
                stretches.Add((x, x, mu, load));
        }

        foreach ((double from, double to, double mu, double load) in stretches.OrderByDescending(stretch => stretch.Load))
        {
            string text = load == 0 ? "0" : $"{language.Fixed(load, Measure.KilonewtonsPerSquareMeter)} (μ = {language.Fixed(mu, Measure.None)})";
            var label = new SketchLabel(text, (from + to) / 2, 0, Size: Sketch.SmallFont);
            label = label with { X = Limit.Clamp(label.X, Left + (label.Width / 2) - 8, Sketch.Width) };
            double under = Math.Max(load, Highest(corners, label.X - (label.Width / 2), label.X + (label.Width / 2)));

            // Lifted far above its own corner, a label would seem to belong to a higher one.
            if (scale * (under - load) < 14)
                sketch.TryAdd(label with { Y = y - (scale * under) - 8 });
            else
                sketch.TryAdd(label with { Y = y + 8 });
        }
    }

    private static double Highest((double X, double Mu, double Load)[] corners, double from, double to) => corners
        .Zip(corners.Skip(1), (a, b) => (a, b)).Where(side => side.b.X > Math.Max(from, side.a.X) && side.a.X < to)
        .SelectMany(side => new[] { Math.Max(from, side.a.X), Math.Min(to, side.b.X) }
            .Select(x => side.a.Load + ((side.b.Load - side.a.Load) * (x - side.a.X) / (side.b.X - side.a.X))))
        .DefaultIfEmpty().Max();

    private static void Name(Sketch sketch, string name, double y)
    {
        string[] lines = name.Split([", "], 2, StringSplitOptions.None);
        for (int i = 0; i < lines.Length; i++)
            sketch.Add(new(lines[i], 4, y - 5 - (13 * (lines.Length - 1 - i)), Anchor.Start, Colour: Page.Accent));
    }

    private static double Section(Sketch sketch, SnowRoof roof, double top, ReportLanguage language)
    {
        SnowDiagram? diagram = roof.Cases[0].Diagram;
        (double X, double Z)[] outline = diagram is null ? Schematic(roof.Shape.Slopes)
            : [.. diagram.Outline.Select(p => (p.X.Meters, p.Z.Meters))];
        (double width, double high, double low) = (outline.Max(p => p.X), outline.Max(p => p.Z), outline.Min(p => p.Z));
        double scale = Math.Min(Span / width, TallestRoof / (high - low)), ground = top + (scale * (high - low)) + 14;
        (double X, double Y)[] points = [.. outline.Select(p => (At(p.X / width), top + (scale * (high - p.Z))))];
        sketch.Polygon(Page.Shade, new(Page.Shade, 0.5), [(Left, ground), .. points, (Left + Span, ground)]);
        sketch.Line(RoofPen, points);
        if (diagram is null || scale < Span / width)
            sketch.Add(new(language.Text("Not to scale", "Non in scala"), 4, ground - 6, Anchor.Start, Sketch.SmallFont, Page.Muted));
        if (diagram is null)
        {
            foreach ((double slope, int i) in roof.Shape.Slopes.Select((slope, i) => (slope, i)))
                sketch.Add(new($"α = {language.Number(Math.Abs(slope))}°", At((i + 0.5) / width), ground + 10, Size: Sketch.SmallFont));
            return ground + 20;
        }

        double axis = ground + 8;
        sketch.Line(Thin, (Left, axis), (Left + Span, axis));
        sketch.Add(new("x [m]", 4, axis + 12, Anchor.Start, Colour: Page.Muted));
        foreach (double x in roof.Cases.SelectMany(load => load.Diagram!.Vertices).Select(v => v.X.Meters).Prepend(diagram.Width.Meters))
        {
            if (sketch.TryAdd(new(language.Number(x), At(x / width), axis + 12, Size: Sketch.SmallFont)))
                sketch.Line(Thin, (At(x / width), axis - 3), (At(x / width), axis + 3));
        }

        return axis + 22;
    }

    // A vertical pitch has no plan width, so it is drawn steep instead.
    private static (double X, double Z)[] Schematic(double[] slopes) =>
        [.. Enumerable.Range(0, slopes.Length + 1)
            .Select(i => ((double)i, slopes.Take(i).Sum(slope => Math.Tan(Limit.Clamp(slope, -80, 80) * Math.PI / 180))))];
}
