namespace Ntc2018.Actions.Tests;

internal static class SnowAssert
{
    /// <summary>The result explains itself with these steps, written as "symbol=value".</summary>
    public static Calculation Steps(IExplainable result, string steps)
    {
        Calculation calculation = Expect.Explained(result);
        Assert.Equal(steps, string.Join(" ", calculation.Sections.Skip(calculation.Sections.Count > 1 ? 1 : 0).SelectMany(s => s.Steps)
            .Select(s => s.Value is null ? $"[{s.Result}]" : $"{s.Symbol}={s.Result.English.Split(' ')[0]}")));
        return calculation;
    }

    /// <summary>The vertices of a case, as pairs of x in metres and μ.</summary>
    public static void Vertices(SnowCase snowCase, params double[] pairs) =>
        Close(pairs, snowCase.Diagram!.Vertices.SelectMany(v => new[] { v.X.Meters, v.ShapeCoefficient }));

    /// <summary>The outline under a case, as pairs of x and z in metres.</summary>
    public static void Outline(SnowCase snowCase, params double[] pairs) =>
        Close(pairs, snowCase.Diagram!.Outline.SelectMany(p => new[] { p.X.Meters, p.Z.Meters }));

    public static void Close(double[] expected, IEnumerable<double> actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-4);

    public static string Row(CalculationTable table, int row) => string.Join("|", table.Rows[row]);
}
