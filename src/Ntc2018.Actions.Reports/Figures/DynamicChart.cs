namespace Ntc2018.Actions.Reports;

/// <summary>cd of structures like a given one, from a fifth of its height to twice it.</summary>
internal static class DynamicChart
{
    private const int Samples = 60;

    private static readonly double[] Widths = [0.5, 1, 2];

    public static Sketch Of(DynamicResponse response, ReportLanguage language)
    {
        (double width, double height) = (response.Width.Meters, response.Height.Meters);
        double lowest = height / 5, highest = Math.Min(2 * height, response.TallestLike);
        double[] heights = [.. Enumerable.Range(0, Samples + 1).Select(i => lowest + ((highest - lowest) * i / Samples))];
        var chart = new Chart(language, "h [m]", language.Math("c_d"), [.. Widths.Select(share => Curve(share * width))]);
        chart.Dot(height, response.Coefficient);
        chart.Label(language.Math($"c_d = {Numbers.Format(response.Coefficient)}"), height, response.Coefficient, -7, -12);
        return chart.Sketch;

        (RichText, (double, double)[]) Curve(double b) =>
            (language.Math($"b = {Numbers.Format(b)} m"), [.. heights.Select(h => (h, response.Resized(b, h).Coefficient))]);
    }
}
