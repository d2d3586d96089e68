using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>Some loads on the wires of their structure: patches as shades with arrows, lines and points as arrows, and a key with every range.</summary>
internal sealed class LoadView
{
    private const double KeyLeft = 440, KeyRow = 14, ArrowLength = 20;
    private const int MostKeyRows = 16, Shades = 8;
    private const string Concentrated = "C2410C", Distributed = "1F5F99";

    private static readonly int[] Darkest = [0x7F, 0xB8, 0xE4];

    private readonly StructureView _view;
    private readonly ReportLanguage _language;
    private readonly LoadCell[] _cells;
    private readonly LoadLine[] _lines;
    private readonly LoadPoint[] _points;
    private readonly double _strongest;

    public LoadView(IReadOnlyList<LoadedSurface> surfaces, IReadOnlyList<AppliedLoad> loads, ReportLanguage language)
    {
        (_language, _cells) = (language, [.. LoadCell.Of(loads.OfType<LoadPatch>())]);
        (_lines, _points) = ([.. loads.OfType<LoadLine>()], [.. loads.OfType<LoadPoint>()]);
        _strongest = _cells.SelectMany(cell => cell.Sizes).DefaultIfEmpty(1).Max();
        _view = new(surfaces, _lines.SelectMany(line => new[] { line.From, line.To }).Concat(_points.Select(point => point.Middle)), KeyLeft, 46, language);
    }

    private Sketch Sketch => _view.Sketch;

    public Sketch Draw(double kelvins)
    {
        (Outline Outline, LoadCell Cell)[] strips =
            [.. DepthOrder.Of(_cells.SelectMany(cell => cell.Strips(_strongest / Shades).Select(strip => (strip, cell))))];
        foreach ((Outline strip, LoadCell cell) in strips)
        {
            string shade = Shade(cell.At(strip.Centroid).Norm);
            Sketch.Polygon(shade, new(shade, 0.5), strip.Vertices.Select(_view.Camera.Project));
        }

        _view.DrawWires();
        _view.DrawDimensions();
        foreach (LoadPoint point in _points)
            Label(Arrow(Concentrated, 1.8, point.Middle, point.Newtons, 1.5), Range([point.Newtons.Norm], Measure.Kilonewtons), Concentrated);
        foreach (LoadLine line in _lines)
        {
            if (IsSeen(line.Middle, strips))
                Draw(line);
            else
                _view.Line(new(Concentrated, 1.2, IsDashed: true), line.From, line.To);
        }

        foreach (LoadCell cell in Representatives(strips))
            Draw(cell);
        DrawKey(kelvins);
        return Sketch;
    }

    private static bool IsSeen(Vec3 point, (Outline Outline, LoadCell Cell)[] strips) => !strips.Any(other =>
    {
        Outline screen = other.Outline;
        double distance = (screen.Centroid - point).Dot(screen.Normal) / Camera.Towards.Dot(screen.Normal);
        return distance > 0.05 && screen.Holds(point + (distance * Camera.Towards));
    });

    private static (double, double, double) Direction(LoadCell cell)
    {
        Vec3 unit = cell.At(cell.Outline.Centroid).Unit();
        return (Math.Round(unit.X), Math.Round(unit.Y), Math.Round(unit.Z));
    }

    // Of the cells that would have the same label, the largest that is seen.
    private IEnumerable<LoadCell> Representatives((Outline Outline, LoadCell Cell)[] strips) => _cells
        .OrderByDescending(cell => Math.Round(cell.Sizes.Max())).ThenByDescending(cell => Math.Round(cell.Outline.Area, 3))
        .GroupBy(cell => (Direction(cell), Range(cell.Sizes, Measure.KilonewtonsPerSquareMeter))).Take(4 * MostKeyRows)
        .SelectMany(alike => alike.Take(MostKeyRows).Where(cell => IsSeen(cell.Outline.Centroid, strips)).Take(1));

    private void Draw(LoadCell cell)
    {
        Vec3 centre = cell.Outline.Centroid, load = cell.At(centre);

        // The arrow is on the side of the surface that is seen: a suction starts on it, and a pressure ends on it.
        bool pulls = load.Dot(cell.Outline.Normal) * Camera.Towards.Dot(cell.Outline.Normal) > 1e-9;
        (double X, double Y) near = _view.Camera.Project(centre), far = Camera.Moved(near, pulls ? load : -load, ArrowLength);
        string text = Range(cell.Sizes, Measure.KilonewtonsPerSquareMeter, hasUnit: false);
        Anchor anchor = far.X > near.X + 8 ? Anchor.Start : far.X < near.X - 8 ? Anchor.End : Anchor.Middle;
        (double x, double y) = Camera.Moved(far, pulls ? load : -load, anchor == Anchor.Middle ? 7 : 2);
        if (TryLabel(new(text, x, y, anchor, Sketch.SmallFont)))
            Sketch.Arrow(Distributed, 0.9, pulls ? near : far, pulls ? far : near);
    }

    private void Draw(LoadLine line)
    {
        const int Arrows = 6;
        double strongest = Math.Max(Math.Max(line.LoadFrom.Norm, line.LoadTo.Norm), 1e-9);
        (double X, double Y)[] tails =
        [
            .. from i in Enumerable.Range(0, Arrows + 1)
               let share = (double)i / Arrows
               select Arrow(Concentrated, 0.6, line.PointAt(share), line.LoadAt(share), line.LoadAt(share).Norm / strongest),
        ];
        _view.Line(new(Concentrated, 1.8), line.From, line.To);
        Sketch.Line(new(Concentrated, 0.6), tails);
        Label(tails.OrderBy(tail => Math.Round(tail.Y)).First(), Range([line.LoadFrom.Norm, line.LoadTo.Norm], Measure.KilonewtonsPerMeter), Concentrated);
    }

    /// <summary>Draws an arrow that ends at a point, and returns its tail.</summary>
    private (double X, double Y) Arrow(string colour, double width, Vec3 at, Vec3 load, double size)
    {
        (double X, double Y) head = _view.Camera.Project(at), tail = Camera.Moved(head, -load, size * ArrowLength);
        if (size > 0.3 && load.Norm > 0)
            Sketch.Arrow(colour, width, tail, head);
        return tail;
    }

    private void Label((double X, double Y) tail, string text, string colour) =>
        TryLabel(new(text, tail.X, tail.Y - 9, Size: Sketch.SmallFont, Colour: colour));

    // On a white ground, so that no wire runs through it.
    private bool TryLabel(SketchLabel label)
    {
        if (!Sketch.TryAdd(label))
            return false;
        (double left, double top) = (label.OnSheet().LeftOf(label.Width) - 1, label.Y - (label.Size / 2));
        (double right, double bottom) = (left + label.Width + 2, top + label.Size);
        Sketch.Polygon("FFFFFF", new("FFFFFF", 0.5), (left, top), (right, top), (right, bottom), (left, bottom));
        return true;
    }

    // The key holds every surface, since one may be hidden or too small for its label.
    private void DrawKey(double kelvins)
    {
        (RichText Name, double[] Sizes)[] surfaces =
            [.. _cells.GroupBy(cell => cell.Surface).Select(same => (_language.Value(same.Key.Name), same.SelectMany(cell => cell.Sizes).ToArray()))];
        double[] others = [.. surfaces.Skip(MostKeyRows - 1).SelectMany(row => row.Sizes)];
        double[] ends = [.. _lines.SelectMany(line => new[] { line.LoadFrom.Norm, line.LoadTo.Norm })];
        if (surfaces.Length > MostKeyRows)
            surfaces = [.. surfaces.Take(MostKeyRows - 1), (_language.Text("Others", "Altre"), others)];
        double y = 12;
        if (surfaces.Length > 0)
        {
            Sketch.Add(new("[kN/m²]", Sketch.Width - 4, y, Anchor.End, Sketch.SmallFont, Page.Accent));
            y += KeyRow;
        }

        foreach ((RichText name, double[] sizes) in surfaces)
            Row(name, Range(sizes, Measure.KilonewtonsPerSquareMeter, hasUnit: false), Shade(sizes.Max()));
        if (_lines.Length > 0)
            Row(_language.Text("Lines", "Lineari"), Range(ends, Measure.KilonewtonsPerMeter), Concentrated);
        if (_points.Length > 0)
            Row(_language.Text("Points", "Concentrati"), Range(_points.Select(point => point.Newtons.Norm), Measure.Kilonewtons), Concentrated);
        if (kelvins != 0)
            Row(_language.Math("ΔT_u"), _language.Number(Measure.Celsius.Fixed(kelvins)), "FFFFFF");
        Sketch.Height = Math.Max(Sketch.Height, y);

        void Row(RichText name, string range, string colour)
        {
            var value = new SketchLabel(range, Sketch.Width - 4, y, Anchor.End, Sketch.SmallFont);
            Sketch.Polygon(colour, new("666666", 0.5), (KeyLeft - 16, y - 4), (KeyLeft - 4, y - 4), (KeyLeft - 4, y + 4), (KeyLeft - 16, y + 4));
            var label = new SketchLabel(name, KeyLeft, y, Anchor.Start, Sketch.SmallFont);
            y += label.Touches(value) ? KeyRow - 2 : 0;
            Sketch.Add(label);
            Sketch.Add(value with { Y = y });
            y += KeyRow;
        }
    }

    private string Range(IEnumerable<double> sizes, Measure unit, bool hasUnit = true)
    {
        double[] all = [.. sizes.Select(size => Math.Round(size, 3))];
        string range = string.Join(" … ", new[] { all.Min(), all.Max() }.Select(size => _language.Fixed(size, unit)).Distinct());
        return hasUnit ? $"{range} {unit.Symbol}" : range;
    }

    private string Shade(double pascals) => string.Concat(
        Darkest.Select(full => ((int)(250 - ((250 - full) * Math.Min(pascals / _strongest, 1)))).ToString("X2", CultureInfo.InvariantCulture)));
}
