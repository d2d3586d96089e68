using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>A structure in axonometry, with its axes and its main dimensions, drawn from its surfaces alone.</summary>
internal sealed class StructureView
{
    /// <summary>The room for the axes and the dimensions on each side of the structure, and the distance of a dimension's line from it, in pixels.</summary>
    private const double LeftRoom = 108, RightRoom = 72, Offset = 18;

    private static readonly Pen Edge = new(Page.Ink, 0.9), Thin = new("8A94A3", 0.6), Dashed = Thin with { IsDashed = true };
    private static readonly Vec3 AlongX = new(1, 0, 0), AlongY = new(0, 1, 0), Sun = new Vec3(0.25, -0.55, 0.8).Unit();

    private readonly IReadOnlyList<LoadedSurface> _surfaces;
    private readonly ReportLanguage _language;
    private readonly Vec3 _low, _high;

    // Where the two heights are measured from, clear of any overhang.
    private readonly Vec3 _leftFoot, _rightFoot;

    /// <param name="surfaces">Those of the structure.</param>
    /// <param name="others">Further points to keep on the sheet.</param>
    /// <param name="width">The width to use, from the left of the sheet.</param>
    /// <param name="top">The room to leave above the structure.</param>
    /// <param name="language">The language of the numbers.</param>
    public StructureView(IReadOnlyList<LoadedSurface> surfaces, IEnumerable<Vec3> others, double width, double top, ReportLanguage language)
    {
        (_surfaces, _language) = (surfaces, language);

        // The plan is that of the walls, where there are some: eaves and balconies reach beyond it.
        Vec3[] all = Corners(_ => true), walls = Corners(surface => surface.Kind == LoadedSurfaceKind.Wall), plan = walls.Length > 0 ? walls : all;
        (_low, _high) = (new(plan.Min(v => v.X), plan.Min(v => v.Y), 0), new(plan.Max(v => v.X), plan.Max(v => v.Y), all.Max(v => v.Z)));
        (_leftFoot, _rightFoot) = (_low with { Y = all.Max(v => v.Y) }, _low with { X = all.Max(v => v.X) });
        Vec3[] frame = [.. Ground, _leftFoot, _rightFoot, _leftFoot with { Z = _high.Z }];
        double tallest = _high.Z > Math.Max(_high.X - _low.X, _high.Y - _low.Y) ? 250 : 190;
        Camera = new([.. all, .. frame, .. others], LeftRoom, top, width - LeftRoom - RightRoom, tallest);
        Sketch.Height = Camera.Bottom + 26;
    }

    public Sketch Sketch { get; } = new();

    public Camera Camera { get; }

    private Vec3[] Ground => [_low, _low with { X = _high.X }, _high with { Z = 0 }, _low with { Y = _high.Y }];

    /// <summary>Draws the surfaces opaque, with the levels of the floors on the near walls.</summary>
    public void DrawSolid()
    {
        DrawFooting();
        IEnumerable<(Outline, LoadedSurface)> pieces =
            from surface in _surfaces
            from piece in surface.Pieces
            where surface.Kind != LoadedSurfaceKind.Wall || surface.IsTwoSided || piece.Normal.Dot(Camera.Towards) > 0
            where surface.Kind != LoadedSurfaceKind.Floor || !IsWithinPlan(piece)
            select (piece, surface);
        foreach ((Outline part, LoadedSurface surface) in DepthOrder.Of(pieces))
        {
            string shade = Shade(surface, part);
            Sketch.Polygon(shade, new(shade, 0.5), part.Vertices.Select(Camera.Project));
            foreach ((Vec3 from, Vec3 to) in Edges.OnRim(part, surface).Where(edge => surface.Kind != LoadedSurfaceKind.Wall || !IsOnRoof(edge)))
                Line(surface.IsFolded ? Thin : Edge, from, to);
            if (surface.Kind == LoadedSurfaceKind.Wall)
                DrawLevels(part, surface.Block);
        }
    }

    /// <summary>Draws only the rims, so that what is inside can be seen.</summary>
    public void DrawWires()
    {
        DrawFooting();
        foreach ((Vec3 from, Vec3 to) in _surfaces.SelectMany(surface => surface.Pieces.SelectMany(piece => Edges.OnRim(piece, surface))))
            Line(Thin, from, to);
    }

    public void DrawDimensions()
    {
        (Vec3 right, Vec3 left) = (Ground[1], Ground[3]);
        Dimension(_low, right, -AlongY, Anchor.Start);
        Dimension(_low, left, -AlongX, Anchor.End);
        Dimension(_leftFoot, _leftFoot with { Z = _high.Z }, AlongY, Anchor.End);
        Line(Dashed, _leftFoot with { Z = _high.Z }, Corners(_ => true).Where(v => v.Z > _high.Z - 0.001).OrderBy(v => (v - left).Norm).First());

        // The eaves of a building, the low edge of a canopy or the foot of a sign.
        double[] heights =
            [.. Corners(surface => surface.Kind != LoadedSurfaceKind.Parapet).Where(v => (v with { Z = 0 } - right).Norm < 0.01).Select(v => v.Z)];
        double second = heights.Any(z => z < 0.01) ? heights.Max() : Corners(_ => true).Min(v => v.Z);
        if (second < _high.Z - 0.01)
            Dimension(_rightFoot, _rightFoot with { Z = second }, AlongX, Anchor.Start);

        (double X, double Y) origin = (32, Sketch.Height - 10);
        foreach ((string name, Vec3 axis) in new[] { ("X", AlongX), ("Y", AlongY), ("Z", Vec3.Up) })
        {
            Sketch.Arrow(Page.Accent, 0.8, origin, Camera.Moved(origin, axis, 24));
            (double x, double y) = Camera.Moved(origin, axis, 31);
            Sketch.Add(new(name, x, y, Size: Sketch.SmallFont, Colour: Page.Accent));
        }
    }

    public void Line(Pen pen, params Vec3[] points) => Sketch.Line(pen, points.Select(Camera.Project));

    private static string Shade(LoadedSurface surface, Outline part)
    {
        int[] colour = surface.Kind == LoadedSurfaceKind.Roof ? [0xCF, 0xDE, 0xEE] : [0xFB, 0xFA, 0xF7];
        double light = 0.84 + (0.16 * Sun.Dot(part.Normal.Dot(Camera.Towards) < 0 ? -part.Normal : part.Normal));
        return string.Concat(colour.Select(full => ((int)(full * Math.Min(light + 0.04, 1))).ToString("X2", CultureInfo.InvariantCulture)));
    }

    private Vec3[] Corners(Func<LoadedSurface, bool> counts) =>
        [.. _surfaces.Where(counts).SelectMany(surface => surface.Pieces).SelectMany(piece => piece.Vertices)];

    // The top of a wall would show through an overhang, and elsewhere the roof draws it.
    private bool IsOnRoof((Vec3 From, Vec3 To) edge) => _surfaces.Where(surface => surface.Kind == LoadedSurfaceKind.Roof).SelectMany(surface => surface.Pieces)
        .Any(piece => new[] { edge.From, edge.To }.All(end => Math.Abs((end - piece.Centroid).Dot(piece.Normal)) < 1e-6 && piece.Holds(end)));

    private bool IsWithinPlan(Outline piece) => _surfaces.All(surface => surface.Block == 0)
        && piece.Vertices.All(v => v.X > _low.X - 0.01 && v.X < _high.X + 0.01 && v.Y > _low.Y - 0.01 && v.Y < _high.Y + 0.01);

    // What does not reach the ground is tied to it by its plan and the plumb lines of its corners.
    private void DrawFooting()
    {
        Vec3[] corners = Corners(_ => true);
        if (corners.Min(v => v.Z) < 0.01)
            return;
        Line(Dashed, [.. Ground, _low]);
        foreach (Vec3 foot in Ground.Distinct())
            Line(Dashed, foot, corners.OrderBy(v => (v with { Z = 0 } - foot).Norm).ThenBy(v => v.Z).First());
    }

    private void DrawLevels(Outline wall, int block)
    {
        foreach (double level in _surfaces.Where(s => s.Kind == LoadedSurfaceKind.Floor && s.Block == block).Select(s => s.Pieces[0].Centroid.Z).Distinct())
        {
            if (wall.Split(HalfSpace.Below(level)) is ({ } below, not null))
                Line(Dashed, [.. below.Vertices.Where(v => Math.Abs(v.Z - level) < 1e-6)]);
        }
    }

    private void Dimension(Vec3 from, Vec3 to, Vec3 outwards, Anchor anchor)
    {
        double length = (to - from).Norm;
        if (length < 0.01)
            return;
        (double X, double Y)[] ends = [.. new[] { from, to }.Select(end => Camera.Moved(Camera.Project(end), outwards, Offset))];
        Sketch.Line(new(Page.Muted, 0.7), ends);
        foreach ((double X, double Y) end in ends)
        {
            Sketch.Line(Thin, Camera.Moved(end, outwards, 3 - Offset), Camera.Moved(end, outwards, 4));
            Sketch.Line(new(Page.Ink, 1.1), (end.X - 2.5, end.Y + 2.5), (end.X + 2.5, end.Y - 2.5));
        }

        (double x, double y) = ((ends[0].X + ends[1].X) / 2, (ends[0].Y + ends[1].Y) / 2);
        Sketch.Add(new(_language.Number(Measure.Meters.Fixed(length)), x + (anchor == Anchor.End ? -5 : 5), y + (to.Z > 0 ? 0 : 8), anchor));
    }
}
