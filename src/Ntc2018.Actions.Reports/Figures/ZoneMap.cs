using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>One piece of a zone, with the one or two values to write on it. The lower sets its colour.</summary>
internal sealed record ZonePatch(BuildingFace Face, Outline Outline, string Name, double Low, double High);

/// <summary>The zones of a building in its own axes: the roof in plan beside a key, then the four walls seen from outside.</summary>
internal sealed class ZoneMap(Building building, IReadOnlyList<ZonePatch> patches, WindDirection? wind, ReportLanguage language)
{
    private const double PlanLeft = 56, PlanWidth = 300, PlanHeight = 170, KeyLeft = 420, KeyRow = 15, TallestRow = 240, Gap = 16, Edge = 8;

    private static readonly Pen Border = new(Page.Ink, 1.2), Seam = new("666666", 0.5), Hidden = new(Page.Ink, 0.8, IsDashed: true);
    private static readonly int[] Red = [0xF0, 0x8A, 0x6C], Blue = [0x62, 0xA8, 0xDC];
    private static readonly BuildingSide[] AroundThePlan = [BuildingSide.MinusY, BuildingSide.PlusX, BuildingSide.PlusY, BuildingSide.MinusX];

    private readonly Sketch _sketch = new();
    private readonly double _strongest = Math.Max(patches.Max(patch => Math.Abs(patch.Low)), 1e-9);

    /// <summary>The second direction of a diagonal wind.</summary>
    public WindDirection? Cross { get; init; }

    private Vec3 Downwind => Towards(wind) + Towards(Cross);

    public Sketch Draw(RichText quantity)
    {
        _sketch.Height = Elevations(Math.Max(Plan(), Key(quantity)) + 10);
        return _sketch;
    }

    private static Vec3 Towards(WindDirection? direction) => direction is null ? default : ((BuildingSide)direction).Normal();

    private static Vec3[] Rectangle(double left, double near, double right, double far) =>
        [new(left, near, 0), new(right, near, 0), new(right, far, 0), new(left, far, 0)];

    private double Plan()
    {
        (double length, double width) = (building.Solid.Length, building.Solid.Width);
        double overhang = building.Roof.Form.Overhang, top = Downwind.Y < 0 ? 66 : 28;
        double scale = Math.Min(PlanWidth / (length + (2 * overhang)), PlanHeight / (width + (2 * overhang)));
        (double w, double h) = (scale * (length + (2 * overhang)), scale * (width + (2 * overhang)));
        double left = PlanLeft + ((PlanWidth - w) / 2), bottom = top + h;
        _sketch.Add(new(
            language.Text(Phrase.Of($"Roof plan, {length} m × {width} m", $"Pianta della copertura, {length} m × {width} m")),
            PlanLeft + (PlanWidth / 2), 12, Colour: Page.Accent));
        Roof(v => (left + (scale * (v.X + overhang)), bottom - (scale * (v.Y + overhang))));
        foreach (Vec3 to in new[] { wind, Cross }.Where(direction => direction is not null).Select(Towards))
        {
            (double x, double y) = (left + (w / 2) - (to.X * ((w / 2) + 6)), top + (h / 2) + (to.Y * ((h / 2) + 6)));
            _sketch.Arrow(Page.Accent, 2.5, (x - (40 * to.X), y + (32 * to.Y)), (x, y));
            _sketch.Add(new(language.Text("Wind", "Vento"), x - (22 * to.X) + (24 * Math.Abs(to.Y)), y + (18 * to.Y) - (13 * Math.Abs(to.X)),
                Colour: Page.Accent));
        }

        (double X, double Y) origin = (14, bottom + 30);
        _sketch.Arrow(Page.Muted, 0.8, origin, (origin.X + 24, origin.Y));
        _sketch.Arrow(Page.Muted, 0.8, origin, (origin.X, origin.Y - 24));
        _sketch.Add(new("X", origin.X + 31, origin.Y, Size: Sketch.SmallFont, Colour: Page.Muted));
        _sketch.Add(new("Y", origin.X + 10, origin.Y - 20, Size: Sketch.SmallFont, Colour: Page.Muted));
        return bottom + 38;
    }

    private void Roof(Func<Vec3, (double X, double Y)> project)
    {
        (double length, double width, double overhang) = (building.Solid.Length, building.Solid.Width, building.Roof.Form.Overhang);
        if (building.Roof.Shape == RoofShape.Vault)
        {
            // Its chords are too narrow to tell apart, so those that bear the same load are drawn as one.
            Fill(patches.Where(patch => patch.Face.Kind == BuildingFaceKind.Roof).GroupBy(Stretch).Select(Merged), project);
            Frame(Border, Rectangle(-overhang, -overhang, length + overhang, width + overhang), project);
        }
        else
        {
            View(face => face.Kind == BuildingFaceKind.Roof, project);
        }

        if (overhang > 0)
            Frame(Hidden, Rectangle(0, 0, length, width), project);
    }

    // Patches of a vault with the same load and the same extent along its axis, on the same side of the crown, lie side by side.
    private (string, double, double, double, double, bool) Stretch(ZonePatch patch)
    {
        double[] along = [.. patch.Outline.Vertices.Select(v => Math.Round(building.Solid.Across.Cross(v).Z, 6))];
        return (patch.Name, patch.Low, patch.High, along.Min(), along.Max(), patch.Face.Side == building.Roof.Form.Left);
    }

    private static ZonePatch Merged(IEnumerable<ZonePatch> like)
    {
        Vec3[] all = [.. like.SelectMany(patch => patch.Outline.Vertices)];
        return like.First() with { Outline = new(Vec3.Up, Rectangle(all.Min(v => v.X), all.Min(v => v.Y), all.Max(v => v.X), all.Max(v => v.Y))) };
    }

    // The key holds every zone, since a narrow one has no room for its value.
    private double Key(RichText quantity)
    {
        double y = 12;
        _sketch.Add(new(quantity, Sketch.Width - Edge, y, Anchor.End, Colour: Page.Accent));
        foreach (var kind in patches.GroupBy(patch => (patch.Face.Kind, patch.Face.IsRiser)).OrderByDescending(kind => kind.Key.Kind == BuildingFaceKind.Roof))
        {
            string name = kind.Key.Kind switch
            {
                _ when kind.Key.IsRiser => language.Text("Risers of the teeth", "Alzate degli shed"),
                BuildingFaceKind.Roof => language.Text("Roof", "Copertura"),
                BuildingFaceKind.Wall => language.Text("Walls", "Pareti"),
                _ => language.Text("Parapets", "Parapetti"),
            };
            _sketch.Add(new(name, KeyLeft, y, Anchor.Start, Colour: Page.Accent));
            foreach (var zone in kind.GroupBy(patch => patch.Name).OrderBy(zone => zone.Key, StringComparer.Ordinal))
            {
                y += KeyRow;
                ZonePatch all = zone.First() with { Low = zone.Min(patch => patch.Low), High = zone.Max(patch => patch.High) };
                _sketch.Polygon(Shade(all.Low), Seam, (KeyLeft, y - 5), (KeyLeft + 16, y - 5), (KeyLeft + 16, y + 5), (KeyLeft, y + 5));
                _sketch.Add(new(Name(all), KeyLeft + 22, y, Anchor.Start, Sketch.SmallFont));
                _sketch.Add(new(Values(all, zone.All(patch => Values(patch) == Values(all)) ? " / " : " … "), Sketch.Width - Edge, y,
                    Anchor.End, Sketch.SmallFont));
            }

            y += KeyRow + 5;
        }

        return y - KeyRow;
    }

    // The walls take one row, unless they would then be too small for their labels.
    private double Elevations(double top)
    {
        const double narrowest = 80;
        double height = building.Faces.Where(face => face.Kind != BuildingFaceKind.Roof).SelectMany(face => face.Local.Vertices)
            .Max(v => v.Z);
        bool hasNarrowZones = patches.Any(patch => patch.Face.Kind == BuildingFaceKind.Wall && patch.Name.Length == 1);
        int perRow = Scale(4) * height >= (hasNarrowZones ? 80 : 30) ? 4 : 2;
        double scale = Scale(perRow);
        foreach (BuildingSide[] row in Enumerable.Range(0, 4 / perRow).Select(i => AroundThePlan.Skip(i * perRow).Take(perRow).ToArray()))
        {
            double ground = top + 24 + (scale * height), gap = (Sketch.Width - row.Sum(Slot)) / (perRow + 1), x = gap;
            foreach (BuildingSide side in row)
            {
                Wall(side, x + (Slot(side) / 2), top + 10, ground, scale);
                x += Slot(side) + gap;
            }

            top = ground + 10;
        }

        return top;

        double Slot(BuildingSide side) => Math.Max(scale * building.Solid.Along(side), narrowest);

        double Scale(int walls)
        {
            (double length, double width) = (building.Solid.Length, building.Solid.Width);
            double pair = (Sketch.Width - (2 * Edge) - ((walls - 1) * Gap)) * 2 / walls;
            return new[] { TallestRow / height, pair / (length + width), (pair - narrowest) / Math.Max(length, width) }.Min();
        }
    }

    private void Wall(BuildingSide side, double middle, double titleY, double ground, double scale)
    {
        Vec3 right = Vec3.Up.Cross(side.Normal());
        View(face => face.Kind != BuildingFaceKind.Roof && !face.IsRiser && face.Side == side,
            v => (middle + (scale * (v - building.Solid.Centre).Dot(right)), ground - (scale * v.Z)));
        double along = Downwind.Dot(right);
        var title = new SketchLabel(language.Text(building.Wall(side).Name), middle - (15 * Math.Abs(along)), titleY, Colour: Page.Accent);
        _sketch.Add(title);
        double arrow = title.X + (title.Width / 2) + 18;
        if (along != 0)
            _sketch.Arrow(Page.Accent, 1.5, (arrow - (12 * along), titleY), (arrow + (12 * along), titleY));
    }

    private void View(Func<BuildingFace, bool> shows, Func<Vec3, (double X, double Y)> project)
    {
        Fill(patches.Where(patch => shows(patch.Face)), project);
        foreach (BuildingFace face in building.Faces.Where(shows))
            Frame(Border, face.Local.Vertices, project);
    }

    private void Fill(IEnumerable<ZonePatch> shown, Func<Vec3, (double X, double Y)> project)
    {
        foreach (ZonePatch patch in shown)
        {
            (double X, double Y)[] corners = [.. patch.Outline.Vertices.Select(project)];
            _sketch.Polygon(Shade(patch.Low), Seam, corners);
            Label(patch, corners, project(patch.Outline.Centroid));
        }
    }

    private void Frame(Pen pen, IReadOnlyList<Vec3> corners, Func<Vec3, (double X, double Y)> project) =>
        _sketch.Line(pen, corners.Append(corners[0]).Select(project));

    private void Label(ZonePatch patch, (double X, double Y)[] corners, (double X, double Y) centre)
    {
        const double leading = 1.15 * Sketch.SmallFont;
        (string name, string value) = (Name(patch), Values(patch));
        string[][] choices =
            [[name, value], [$"{name}  {value}"], [name, .. Values(patch, "\n").Split('\n')], [name.Length > 2 ? value : name]];
        string[] lines = choices.FirstOrDefault(lines => Holds(corners, centre, lines.Max(line => TextWidth.Of(line, Sketch.SmallFont)) + 1,
            (leading * lines.Length) - 1)) ?? [];
        for (int i = 0; i < lines.Length; i++)
            _sketch.TryAdd(new(lines[i], centre.X, centre.Y + (leading * (i - ((lines.Length - 1) / 2.0))), Size: Sketch.SmallFont));
    }

    /// <summary>Whether a convex polygon holds a box about a point inside it.</summary>
    private static bool Holds((double X, double Y)[] corners, (double X, double Y) centre, double width, double height) => corners
        .Select((a, i) => (a, b: corners[(i + 1) % corners.Length]))
        .All(side => Math.Abs(((side.b.X - side.a.X) * (centre.Y - side.a.Y)) - ((side.b.Y - side.a.Y) * (centre.X - side.a.X)))
            >= ((Math.Abs(side.b.X - side.a.X) * height) + (Math.Abs(side.b.Y - side.a.Y) * width)) / 2);

    private string Name(ZonePatch patch) => language.Text(ZoneCoefficient.Translate(patch.Name));

    private string Values(ZonePatch patch, string separator = " / ") =>
        string.Join(separator,
            new[] { patch.Low, patch.High }.Select(value => (Limit.Above(value, 0) ? "+" : "") + language.Fixed(value, Measure.None)).Distinct());

    /// <summary>From white to red for pressure and to blue for suction, light enough for black text.</summary>
    private string Shade(double value) => string.Concat((value > 0 ? Red : Blue)
        .Select(full => ((int)(255 - ((255 - full) * Math.Abs(value) / _strongest))).ToString("X2", CultureInfo.InvariantCulture)));
}
