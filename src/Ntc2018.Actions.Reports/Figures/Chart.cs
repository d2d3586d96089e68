using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Ntc2018.Actions.Reports;

/// <summary>A line chart whose axes include zero, with a legend below if it has several curves.</summary>
internal sealed class Chart
{
    private const double PlotHeight = 220, LegendRow = 17;

    /// <summary>Okabe and Ito's colours, which readers with any colour vision can tell apart.</summary>
    private static readonly string[] Colours = ["0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000"];

    private static readonly Phrase Failed = new("The chart could not be drawn.", "Non è stato possibile disegnare il grafico.");
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly LinearAxis _x, _y;

    public Chart(ReportLanguage language, RichText xTitle, RichText yTitle,
        params IReadOnlyList<(RichText Name, (double X, double Y)[] Points)> curves)
    {
        _x = Axis(AxisPosition.Bottom, [.. curves.SelectMany(c => c.Points).Select(p => p.X)], 10, language);
        _y = Axis(AxisPosition.Left, [.. curves.SelectMany(c => c.Points).Select(p => p.Y)], 8, language);
        var model = new PlotModel
        {
            Padding = new(0),
            PlotMargins = new(64, 26, 30, 26),
            DefaultFontSize = Sketch.Font,
            TextColor = Colour(Page.Ink),
            PlotAreaBorderColor = Colour(Page.Muted),
            Axes = { _x, _y },
        };
        for (int i = 0; i < curves.Count; i++)
        {
            var series = new LineSeries
            {
                Color = Colour(PenOf(i).Colour),
                LineStyle = PenOf(i).IsDashed ? LineStyle.Dash : LineStyle.Solid,
                MinimumSegmentLength = 0,
            };
            series.Points.AddRange(curves[i].Points.Select(p => new DataPoint(p.X, p.Y)));
            model.Series.Add(series);
        }

        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(new SketchContext(Sketch), new(0, 0, Sketch.Width, PlotHeight));

        // OxyPlot catches its own errors and would draw them in place of the chart.
        if (model.GetLastPlotException() is { } error)
            throw new InputError("chart-failed", Failed).On(new InvalidOperationException(Failed.English, error));
        Sketch.Add(new(yTitle, 40, 10, Anchor.Start));
        Sketch.Add(new(xTitle, model.PlotArea.Center.X, PlotHeight + 5));
        Sketch.Height = PlotHeight + 16;
        if (curves.Count > 1)
            Legend([.. curves.Select(curve => curve.Name)], model.PlotArea.Left);
    }

    public Sketch Sketch { get; } = new();

    /// <summary>Writes beside a point of the data, if there is room. The offsets are in pixels.</summary>
    public void Label(RichText text, double x, double y, double right, double down) => Sketch.TryAdd(new(
        text, _x.Transform(x) + right, _y.Transform(y) + down, right > 0 ? Anchor.Start : right < 0 ? Anchor.End : Anchor.Middle,
            Colour: Page.Accent));

    public void Dot(double x, double y) => Sketch.Dot(Page.Accent, _x.Transform(x), _y.Transform(y));

    // Every other curve is dashed, so that they differ in black and white too.
    private static Pen PenOf(int curve) => new(Colours[curve % Colours.Length], 2, curve % 2 == 1);

    private static OxyColor Colour(string hex) => OxyColor.Parse("#" + hex);

    // The value axis leaves room above the curve for a label; the other ends with the data if that is on a tick.
    private static LinearAxis Axis(AxisPosition position, double[] values, int mostSteps, ReportLanguage language)
    {
        double room = position == AxisPosition.Left ? 1.08 : 1;
        (double min, double max) = (room * Math.Min(values.Min(), 0), room * Math.Max(values.Max(), 0));
        if (max - min < 1e-6)
            (min, max) = (0, 1);
        double power = Math.Pow(10, Math.Floor(Math.Log10((max - min) / mostSteps)));
        double step = power * RoundSteps.First(multiple => Limit.AtMost((max - min) / (power * multiple), mostSteps));
        return new()
        {
            Position = position,
            Minimum = step * Math.Floor(Math.Round(min / step, 9)),
            Maximum = step * Math.Ceiling(Math.Round(max / step, 9)),
            MajorStep = step,
            MinorStep = step,
            MinorTickSize = 0,
            MajorTickSize = 4,
            TicklineColor = Colour(Page.Muted),
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Colour("E3E6EB"),
            LabelFormatter = value => language.Number(Decimals.Print(step * Math.Round(value / step), Decimals.Typed(step) ?? 6)),
        };
    }

    private void Legend(RichText[] names, double left)
    {
        double column = names.Max(name => TextWidth.Of(name, Sketch.Font)) + 50;
        int perRow = Math.Max((int)((Sketch.Width - left) / column), 1);
        for (int i = 0; i < names.Length; i++)
        {
            (double x, double y) = (left + (i % perRow * column), PlotHeight + 26 + (i / perRow * LegendRow));
            Sketch.Line(PenOf(i), (x, y), (x + 26, y));
            Sketch.Add(new(names[i], x + 32, y, Anchor.Start));
            Sketch.Height = y + 12;
        }
    }
}
