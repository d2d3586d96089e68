using System.Globalization;

namespace Ntc2018.Actions.Tests;

/// <summary>The tables are typed as the Circolare prints them: cpe,10 / cpe,1, with "lo" and "hi" for alternative cases.</summary>
public sealed class LocalCoefficientTests
{
    private const RidgeWind Across = RidgeWind.Perpendicular, Along = RidgeWind.Parallel;

    [Fact]
    public void Walls() => Table("Tab. C3.3.II", "Walls, local", PressureCoefficients.LocalWalls, """
        | h/d | A | B | C | D | E |
        | 5 | -1.2 / -1.4 | -0.8 / -1.1 | -0.5 | +0.8 / +1.0 | -0.7 |
        | 1 | -1.2 / -1.4 | -0.8 / -1.1 | -0.5 | +0.8 / +1.0 | -0.5 |
        | 0.25 | -1.2 / -1.4 | -0.8 / -1.1 | -0.5 | +0.7 / +1.0 | -0.3 |
        | 0 | -1.2 / -1.4 | -0.8 / -1.1 | -0.5 | +0.7 / +1.0 | -0.3 |
        | 3 | -1.2 / -1.4 | -0.8 / -1.1 | -0.5 | +0.8 / +1.0 | -0.6 |
        """);

    [Fact]
    public void Flat_roof_with_sharp_edges() => Table("Tab. C3.3.IV", "Flat roof, local", (_, area) => PressureCoefficients.LocalFlatRoof(area), """
        | - | F | G | H | I |
        | 0 lo | -1.8 / -2.5 | -1.2 / -2.0 | -0.7 / -1.2 | -0.2 |
        | 0 hi | -1.8 / -2.5 | -1.2 / -2.0 | -0.7 / -1.2 | +0.2 |
        """);

    [Fact]
    public void Flat_roof_with_a_parapet() => Table("Tab. C3.3.IV", "Flat roof", PressureCoefficients.LocalFlatRoofWithParapet, """
        | hp/h | F | G | H |
        | 0.0125 | -1.7 / -2.35 | -1.15 / -1.9 | -0.7 / -1.2 |
        | 0.025 | -1.6 / -2.2 | -1.1 / -1.8 | -0.7 / -1.2 |
        | 0.05 | -1.4 / -2.0 | -0.9 / -1.6 | -0.7 / -1.2 |
        | 0.10 | -1.2 / -1.8 | -0.8 / -1.4 | -0.7 / -1.2 |
        | 0.50 | -1.2 / -1.8 | -0.8 / -1.4 | -0.7 / -1.2 |
        """);

    [Fact]
    public void Flat_roof_with_curved_edges() => Table("Tab. C3.3.IV", "Flat roof", PressureCoefficients.LocalFlatRoofWithCurvedEdges, """
        | r/h | F | G | H |
        | 0 | -1.8 / -2.5 | -1.2 / -2.0 | -0.7 / -1.2 |
        | 0.05 | -1.0 / -1.5 | -1.2 / -1.8 | -0.4 |
        | 0.10 | -0.7 / -1.2 | -0.8 / -1.4 | -0.3 |
        | 0.20 | -0.5 / -0.8 | -0.5 / -0.8 | -0.3 |
        | 0.50 | -0.5 / -0.8 | -0.5 / -0.8 | -0.3 |
        """);

    [Fact]
    public void Flat_roof_with_chamfers() => Table("Tab. C3.3.IV", "Flat roof", (a, area) => PressureCoefficients.LocalFlatRoofWithChamferedEdges(Deg(a), area), """
        | α | F | G | H |
        | 30 | -1.0 / -1.5 | -1.0 / -1.5 | -0.3 |
        | 45 | -1.2 / -1.8 | -1.3 / -1.9 | -0.4 |
        | 60 | -1.3 / -1.9 | -1.3 / -1.9 | -0.5 |
        | 90 | -1.8 / -2.5 | -1.2 / -2.0 | -0.7 / -1.2 |
        """);

    [Fact]
    public void Monopitch_at_0() => Table("Tab. C3.3.VII", "Monopitch roof, wind perpendicular", (a, area) => PressureCoefficients.LocalMonoPitchRoof(Pitched(a), Across, area), """
        | α | F | G | H |
        | 5 lo | -1.7 / -2.5 | -1.2 / -2.0 | -0.6 / -1.2 |
        | 5 hi | 0 | 0 | 0 |
        | 15 lo | -0.9 / -2.0 | -0.8 / -1.5 | -0.3 |
        | 15 hi | +0.2 | +0.2 | +0.2 |
        | 30 lo | -0.5 / -1.5 | -0.5 / -1.5 | -0.2 |
        | 30 hi | +0.7 | +0.7 | +0.4 |
        | 45 lo | 0 | 0 | 0 |
        | 45 hi | +0.7 | +0.7 | +0.6 |
        | 60 | +0.7 | +0.7 | +0.7 |
        | 75 | +0.8 | +0.8 | +0.8 |
        | 52.5 | +0.7 | +0.7 | +0.65 |
        """);

    [Fact]
    public void Monopitch_at_180() => Table("Tab. C3.3.VII", "Monopitch", (a, area) => PressureCoefficients.LocalMonoPitchRoof(Pitched(-a), Across, area), """
        | α | F | G | H |
        | 5 | -2.3 / -2.5 | -1.3 / -2.0 | -0.8 / -1.2 |
        | 15 | -2.5 / -2.8 | -1.3 / -2.0 | -0.9 / -1.2 |
        | 30 | -1.1 / -2.3 | -0.8 / -1.5 | -0.8 |
        | 45 | -0.6 / -1.3 | -0.5 | -0.7 |
        | 60 | -0.5 / -1.0 | -0.5 | -0.5 |
        | 75 | -0.5 / -1.0 | -0.5 | -0.5 |
        """);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Monopitch_at_90(int sign) => Table("Tab. C3.3.VIII", "wind parallel", (a, area) => PressureCoefficients.LocalMonoPitchRoof(Pitched(sign * a), Along, area), """
        | α | Fa | Fb | G | H | I |
        | 5 | -2.1 / -2.6 | -2.1 / -2.4 | -1.8 / -2.0 | -0.6 / -1.2 | -0.5 |
        | 15 | -2.4 / -2.9 | -1.6 / -2.4 | -1.9 / -2.5 | -0.8 / -1.2 | -0.7 / -1.2 |
        | 30 | -2.1 / -2.9 | -1.3 / -2.0 | -1.5 / -2.0 | -1.0 / -1.3 | -0.8 / -1.2 |
        | 45 | -1.5 / -2.4 | -1.3 / -2.0 | -1.4 / -2.0 | -1.0 / -1.3 | -0.9 / -1.2 |
        | 60 | -1.2 / -2.0 | -1.2 / -2.0 | -1.2 / -2.0 | -1.0 / -1.3 | -0.7 / -1.2 |
        | 75 | -1.2 / -2.0 | -1.2 / -2.0 | -1.2 / -2.0 | -1.0 / -1.3 | -0.5 |
        """);

    // At -5° the roof is flat, and on the way to -15° only the first of its two rows goes on.
    [Fact]
    public void Duopitch_at_0() => Table("Tab. C3.3.XI", "Duopitch", (a, area) => PressureCoefficients.LocalDuoPitchRoof(Pitched(a), Across, area), """
        | α | F | G | H | I | J |
        | -45 | -0.6 | -0.6 | -0.8 | -0.7 | -1.0 / -1.5 |
        | -30 | -1.1 / -2.0 | -0.8 / -1.5 | -0.8 | -0.6 | -0.8 / -1.4 |
        | -15 | -2.5 / -2.8 | -1.3 / -2.0 | -0.9 / -1.2 | -0.5 | -0.7 / -1.2 |
        | -5 | -2.3 / -2.5 | -1.2 / -2.0 | -0.8 / -1.2 | -0.6 | -0.6 |
        | 5 lo | -1.7 / -2.5 | -1.2 / -2.0 | -0.6 / -1.2 | -0.6 | -0.6 |
        | 5 hi | 0 | 0 | 0 | -0.6 | +0.2 |
        | 15 lo | -0.9 / -2.0 | -0.8 / -1.5 | -0.3 | -0.4 | -1.0 / -1.5 |
        | 15 hi | +0.2 | +0.2 | +0.2 | 0 | 0 |
        | 30 lo | -0.5 / -1.5 | -0.5 / -1.5 | -0.2 | -0.4 | -0.5 |
        | 30 hi | +0.7 | +0.7 | +0.4 | 0 | 0 |
        | 45 lo | 0 | 0 | 0 | -0.2 | -0.3 |
        | 45 hi | +0.7 | +0.7 | +0.6 | 0 | 0 |
        | 60 | +0.7 | +0.7 | +0.7 | -0.2 | -0.3 |
        | 75 | +0.8 | +0.8 | +0.8 | -0.2 | -0.3 |
        | -10 | -2.4 / -2.65 | -1.25 / -2.0 | -0.85 / -1.2 | -0.55 | -0.65 / -0.9 |
        | 52.5 lo | +0.7 | +0.7 | +0.65 | -0.2 | -0.3 |
        | 52.5 hi | +0.7 | +0.7 | +0.65 | -0.1 | -0.15 |
        """);

    [Fact]
    public void Duopitch_at_90() => Table("Tab. C3.3.XII", "Duopitch", (a, area) => PressureCoefficients.LocalDuoPitchRoof(Pitched(a), Along, area), """
        | α | F | G | H | I |
        | -45 | -1.4 / -2.0 | -1.2 / -2.0 | -1.0 / -1.3 | -0.9 / -1.2 |
        | -30 | -1.5 / -2.1 | -1.2 / -2.0 | -1.0 / -1.3 | -0.9 / -1.2 |
        | -15 | -1.9 / -2.5 | -1.2 / -2.0 | -0.8 / -1.2 | -0.8 / -1.2 |
        | -5 | -1.8 / -2.5 | -1.2 / -2.0 | -0.7 / -1.2 | -0.6 / -1.2 |
        | 5 | -1.6 / -2.2 | -1.3 / -2.0 | -0.7 / -1.2 | -0.6 |
        | 15 | -1.3 / -2.0 | -1.3 / -2.0 | -0.6 / -1.2 | -0.5 |
        | 30 | -1.1 / -1.5 | -1.4 / -2.0 | -0.8 / -1.2 | -0.5 |
        | 45 | -1.1 / -1.5 | -1.4 / -2.0 | -0.9 / -1.2 | -0.5 |
        | 60 | -1.1 / -1.5 | -1.2 / -2.0 | -0.8 / -1.0 | -0.5 |
        | 75 | -1.1 / -1.5 | -1.2 / -2.0 | -0.8 / -1.0 | -0.5 |
        """);

    [Fact]
    public void Hipped() => Table("Tab. C3.3.XIV", "Hipped", (a, area) => PressureCoefficients.LocalHippedRoof(Pitched(a), area), """
        | α | F | G | H | I | J | K | L | M | N |
        | 5 lo | -1.7 / -2.5 | -1.2 / -2.0 | -0.6 / -1.2 | -0.3 | -0.6 | -0.6 | -1.2 / -2.0 | -0.6 / -1.2 | -0.4 |
        | 5 hi | 0 | 0 | 0 | -0.3 | -0.6 | -0.6 | -1.2 / -2.0 | -0.6 / -1.2 | -0.4 |
        | 15 lo | -0.9 / -2.0 | -0.8 / -1.5 | -0.3 | -0.5 | -1.0 / -1.5 | -1.2 / -2.0 | -1.4 / -2.0 | -0.6 / -1.2 | -0.3 |
        | 15 hi | +0.2 | +0.2 | +0.2 | -0.5 | -1.0 / -1.5 | -1.2 / -2.0 | -1.4 / -2.0 | -0.6 / -1.2 | -0.3 |
        | 30 lo | -0.5 / -1.5 | -0.5 / -1.5 | -0.2 | -0.4 | -0.7 / -1.2 | -0.5 | -1.4 / -2.0 | -0.8 / -1.2 | -0.2 |
        | 30 hi | +0.5 | +0.7 | +0.4 | -0.4 | -0.7 / -1.2 | -0.5 | -1.4 / -2.0 | -0.8 / -1.2 | -0.2 |
        | 45 lo | 0 | 0 | 0 | -0.3 | -0.6 | -0.3 | -1.3 / -2.0 | -0.8 / -1.2 | -0.2 |
        | 45 hi | +0.7 | +0.7 | +0.6 | -0.3 | -0.6 | -0.3 | -1.3 / -2.0 | -0.8 / -1.2 | -0.2 |
        | 60 | +0.7 | +0.7 | +0.7 | -0.3 | -0.6 | -0.3 | -1.2 / -2.0 | -0.4 | -0.2 |
        | 75 | +0.8 | +0.8 | +0.8 | -0.3 | -0.6 | -0.3 | -1.2 / -2.0 | -0.4 | -0.2 |
        """);

    [Theory]
    [InlineData(0.1, -2.5)]
    [InlineData(2, -2.5 + (0.7 * 0.30103))]
    [InlineData(5, -2.5 + (0.7 * 0.69897))]
    [InlineData(500, -1.8)]
    public void The_loaded_area_enters_by_its_logarithm(double area, double cpe)
    {
        ZoneCoefficients roof = PressureCoefficients.LocalFlatRoof(M2(area));
        Assert.Equal(cpe, roof["F"].Lower, 1e-6);
        Assert.Equal($"Loaded area: A = {area.ToString(CultureInfo.InvariantCulture)} m²  (Circ. 2019 §C3.3.8 [C3.3.3])", roof.Explain()["A"].ToString());
    }

    [Theory]
    [InlineData(5)]
    [InlineData(-5)]
    public void Up_to_five_degrees_a_roof_is_flat(double pitch)
    {
        ZoneCoefficients[] roofs =
        [
            PressureCoefficients.LocalMonoPitchRoof(Deg(pitch), Across, M2(1)),
            PressureCoefficients.LocalDuoPitchRoof(Deg(pitch), Along, M2(1)),
            PressureCoefficients.LocalHippedRoof(Deg(5), M2(1)),
        ];
        Assert.All(roofs, roof => Assert.Equal("Flat roof, local: F -2.5, G -2, H -1.2, I -0.2 or 0.2", roof.ToString()));
    }

    [Fact]
    public void Arguments_past_a_table_are_refused_with_its_clause()
    {
        Expect.OutOfRange("heightToDepth", () => PressureCoefficients.LocalWalls(5.001, M2(1)), "Tab. C3.3.II", "CNR-DT 207");
        Expect.OutOfRange("loadedArea", () => PressureCoefficients.LocalWalls(1, M2(0)));
        Expect.OutOfRange("parapetToHeight", () => PressureCoefficients.LocalFlatRoofWithParapet(-0.01, M2(1)));
        Expect.OutOfRange("radiusToHeight", () => PressureCoefficients.LocalFlatRoofWithCurvedEdges(-0.01, M2(1)));
        Expect.OutOfRange("slope", () => PressureCoefficients.LocalFlatRoofWithChamferedEdges(Deg(29.9), M2(1)), "from 30° to 90°", "Tab. C3.3.IV");
        Expect.OutOfRange("pitch", () => PressureCoefficients.LocalMonoPitchRoof(Deg(75.1), Across, M2(1)), "from -75° to 75°", "Tab. C3.3.VII");
        Expect.OutOfRange("pitch", () => PressureCoefficients.LocalDuoPitchRoof(Deg(-45.1), Across, M2(1)), "from -45° to 75°", "Tab. C3.3.XI");
        Expect.OutOfRange("pitch", () => PressureCoefficients.LocalHippedRoof(Deg(-1), M2(1)), "from 0° to 75°", "Tab. C3.3.XIV");
        Expect.OutOfRange("wind", () => PressureCoefficients.LocalDuoPitchRoof(Deg(20), 0, M2(1)));
        Expect.Refused("name", () => _ = PressureCoefficients.LocalFlatRoof(M2(1))["J"], "'J'", "F, G, H, I");
    }

    // The rows at ±5° are the limits that the values approach from the steeper side.
    private static Angle Pitched(double degrees) => Deg(Math.Abs(degrees) == 5 ? degrees * (1 + 1e-8) : degrees);

    private static void Table(string clause, string title, Func<double, Area, ZoneCoefficients> lookUp, string printed)
    {
        string[][] lines = [.. printed.Split('\n').Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
        foreach (string[] row in lines.Skip(1))
        {
            string[] key = row[0].Split(' ');
            foreach (int area in new[] { 10, 1 })
            {
                ZoneCoefficients found = lookUp(Number(key[0]), M2(area));
                for (int i = 1; i < row.Length; i++)
                {
                    double expected = Number(area == 10 ? row[i].Split('/')[0] : row[i].Split('/')[^1]);
                    ZoneCoefficient zone = found[lines[0][i]];
                    double[] values = key[^1] switch { "lo" => [zone.Lower], "hi" => [zone.Upper], _ => [zone.Lower, zone.Upper] };
                    Assert.True(values.All(value => Math.Abs(value - expected) < 1e-6), $"Row {row[0]}, {area} m²: {zone}, not {expected}");
                }
            }
        }

        Calculation why = Expect.Explained(lookUp(Number(lines[1][0].Split(' ')[0]), M2(10)));
        Assert.EndsWith(clause, why.Sections[0].Tables[0].Clause!.Reference, StringComparison.Ordinal);
        Assert.Contains(title, why.Title.English, StringComparison.Ordinal);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
