using Pixel = (double X, double Y);

namespace Ntc2018.Actions.Reports;

/// <summary>An axonometric view of a model, with a band on each loaded member, an arrow for each force and a tint on each loaded shell.</summary>
internal sealed class FrameSketch
{
    private const double Margin = 52, TallestModel = 330, TallestLoad = 30, LongestArrow = 34, ShortestArrow = 9;
    private const int MostLabels = 14;
    private const string LoadInk = "0072B2", LoadFill = "D6E8F7", ForceInk = "D55E00";

    // The view is turned 25° from the Y axis and looks down at 32°, so that no two purlins of a regular shed fall on one line.
    private static readonly Vec3 Right = new(0.906, -0.423, 0), Top = new(0.224, 0.480, 0.848), Away = Top.Cross(Right);
    private static readonly Pen MemberPen = new(Page.Ink, 1.1), IdlePen = new(Page.Muted, 0.6), LoadPen = new(LoadInk, 0.7);

    private readonly Sketch _sketch = new();
    private readonly FrameModel _model;
    private readonly FrameCase _loads;
    private readonly ReportLanguage _language;
    private readonly Box _view;
    private readonly double _scale;

    public FrameSketch(FrameModel model, FrameCase loads, ReportLanguage language)
    {
        (_model, _loads, _language) = (model, loads, language);
        IEnumerable<FrameNode> used = model.Members.SelectMany(member => new[] { member.Start, member.End })
            .Concat(model.Shells.SelectMany(shell => shell.Nodes));
        _view = Box.Around(used.Select(node => new Vec3(node.Point.Meters.Dot(Right), node.Point.Meters.Dot(Top), 0)));
        _scale = 1 / Math.Max(Math.Max(_view.Size.X / (Sketch.Width - (2 * Margin)), _view.Size.Y / TallestModel), Limit.Tolerance);
    }

    public Sketch Draw()
    {
        _sketch.Height = (_scale * _view.Size.Y) + (2 * Margin) + 10;
        Axes();
        (Phrase? shells, Phrase? bands) = (Shells(), Bands());
        Members();
        Phrase[] legend = [.. new[] { bands, shells, Forces(), Temperature() }.OfType<Phrase>()];
        string text = _language.Text(legend.Length > 0 ? Phrase.Join("; ", legend) : new("No loads", "Nessun carico"));
        _sketch.Add(new(text, Sketch.Width, _sketch.Height - 10, Anchor.End, Sketch.SmallFont, Page.Muted));
        return _sketch;
    }

    private static Pixel Shift(Pixel from, Vec3 pixels) => (from.X + pixels.Dot(Right), from.Y - pixels.Dot(Top));

    /// <summary>A band stands on the side that its load pushes from, except that uplift pulls from above.</summary>
    private static int Side(FrameCase.Segment segment) => segment.Force.Z > segment.Force.Norm / 2 ? 1 : -1;

    private Pixel At(Vec3 point) =>
        ((Sketch.Width / 2) + (_scale * (point.Dot(Right) - _view.Centre.X)), Margin + (_scale * (_view.High.Y - point.Dot(Top))));

    private Vec3 On(int member, double distance)
    {
        FrameMember bar = _model.Members[member];
        return bar.Start.Point.Meters + (distance / bar.Meters * (bar.End.Point.Meters - bar.Start.Point.Meters));
    }

    private void Axes()
    {
        Pixel origin = (30, _sketch.Height - 24);
        foreach ((string name, Vec3 axis) in new[] { ("X", new Vec3(1, 0, 0)), ("Y", new(0, 1, 0)), ("Z", Vec3.Up) })
        {
            _sketch.Arrow(Page.Muted, 0.7, origin, Shift(origin, 26 * axis));
            Pixel tip = Shift(origin, 37 * axis);
            _sketch.Add(new(name, tip.X, tip.Y, Size: Sketch.SmallFont, Colour: Page.Muted));
        }
    }

    // Each kind of load draws itself, and returns its line of the legend.
    private Phrase? Shells()
    {
        HashSet<int> loaded = [.. _loads.Shells.Select(load => load.Shell)];
        foreach (FrameShell shell in _model.Shells.OrderByDescending(shell => shell.Nodes.Average(node => node.Point.Meters.Dot(Away))))
            _sketch.Polygon(loaded.Contains(shell.Index) ? Page.WarningShade : Page.Shade, IdlePen, shell.Nodes.Select(node => At(node.Point.Meters)));
        return loaded.Count == 0 ? null : UpTo(new("shells", "shell"), _loads.Shells.Max(load => load.Traction.Norm), Measure.KilonewtonsPerSquareMeter);
    }

    /// <summary>The far bands go first. Each different load is labelled once, on the nearest member that has it, from the greatest down.</summary>
    private Phrase? Bands()
    {
        if (_loads.Segments.Length == 0)
            return null;
        double greatest = _loads.Segments.Max(Peak), size = TallestLoad / greatest;
        FrameCase.Segment[] farFirst = [.. _loads.Segments.OrderByDescending(segment => On(segment.Member, (segment.From + segment.To) / 2).Dot(Away))];
        foreach (FrameCase.Segment segment in farFirst)
        {
            Pixel start = At(On(segment.Member, segment.From)), end = At(On(segment.Member, segment.To));
            double height = Side(segment) * size;
            _sketch.Polygon(LoadFill, LoadPen, start, Shift(start, height * segment.AtFrom), Shift(end, height * segment.AtTo), end);
        }

        var values = Enumerable.Reverse(farFirst).OrderByDescending(segment => Math.Round(Peak(segment)))
            .GroupBy(segment => _language.Fixed(Peak(segment), Measure.KilonewtonsPerMeter));
        foreach (var same in values.Take(MostLabels))
            Label(same.First(), same.Key, size);
        return UpTo(new("members", "aste"), greatest, Measure.KilonewtonsPerMeter);

        static double Peak(FrameCase.Segment segment) => Math.Max(segment.AtFrom.Norm, segment.AtTo.Norm);
    }

    private void Label(FrameCase.Segment segment, string text, double size)
    {
        double difference = segment.AtTo.Norm - segment.AtFrom.Norm;
        double distance = Math.Abs(difference) < 0.01 * segment.AtTo.Norm ? (segment.From + segment.To) / 2 : difference > 0 ? segment.To : segment.From;
        Vec3 load = segment.At(distance);
        Vec3 outwards = Side(segment) * load.Unit();
        double height = Math.Max(size * load.Norm, 1.5 * ShortestArrow);
        Pixel foot = At(On(segment.Member, distance)), tip = Shift(foot, height * outwards), place = Shift(tip, 13 * outwards);
        if (_sketch.TryAdd(new(text, place.X, place.Y, Size: Sketch.SmallFont, Colour: Page.Accent)))
            _sketch.Arrow(LoadInk, 0.7, Side(segment) > 0 ? foot : tip, Side(segment) > 0 ? tip : foot);
    }

    private void Members()
    {
        HashSet<int> loaded = [.. _loads.Segments.Select(segment => segment.Member)];
        foreach (FrameMember member in _model.Members)
            _sketch.Line(loaded.Contains(member.Index) ? MemberPen : IdlePen, At(member.Start.Point.Meters), At(member.End.Point.Meters));
    }

    private Phrase? Forces()
    {
        (Vec3 At, Vec3 Force)[] forces =
        [
            .. _loads.Points.Select(point => (On(point.Member, point.At), point.Force)),
            .. _loads.Nodes.Select(nodal => (_model.Nodes[nodal.Node].Point.Meters, nodal.Force)),
        ];
        double greatest = forces.Select(each => each.Force.Norm).DefaultIfEmpty().Max();
        foreach ((Vec3 at, Vec3 force) in forces.Where(each => each.Force.Norm > 0))
            _sketch.Arrow(ForceInk, 1, Shift(At(at), -Math.Max(LongestArrow * force.Norm / greatest, ShortestArrow) * force.Unit()), At(at));
        return greatest > 0 ? UpTo(new("forces", "forze"), greatest, Measure.Kilonewtons) : null;
    }

    private Phrase? Temperature() => _loads.TemperatureChange == 0 ? null : Phrase.Of($"ΔT = {Measure.Celsius.Show(_loads.TemperatureChange)}");

    private Phrase UpTo(Phrase what, double greatest, Measure unit) =>
        Phrase.Of($"{what} up to {_language.Fixed(greatest, unit)} {unit.Symbol}", $"{what} fino a {_language.Fixed(greatest, unit)} {unit.Symbol}");
}
