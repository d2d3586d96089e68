namespace Ntc2018.Actions.Tests;

public sealed class ThermalFieldTests
{
    private static readonly Temperature[,] Deck = { { C(20), C(20), C(40) }, { C(20), C(20), C(40) } };

    [Fact]
    public void A_plane_field_has_no_remainder()
    {
        ThermalField field = Thermal.Field(M(0.4), M(0.5), (y, z) => C(25 + (10 * y.Meters) - (30 * z.Meters)), Edition.Ntc2008);
        Assert.Equal("ΔTu = 10 °C, ΔTMy = 4 °C, ΔTMz = -15 °C", field.ToString());
        Assert.Equal(10, field.GradientY.KelvinsPerMeter, 1e-9);
        Assert.Equal(-30, field.GradientZ.KelvinsPerMeter, 1e-9);
        Assert.Equal(0, field.MaximumSelfEquilibrated.Kelvins, 1e-9);
        Assert.Equal(19.5, field.At(M(0.2), M(0.25)).DegreesCelsius, 1e-9);
        Assert.Equal(Edition.Ntc2008, Expect.Explained(field).Edition);
    }

    // T = 12·z² over a unit height has a mean of 1, no moment, and a remainder from −1 to 2.
    [Fact]
    public void A_parabola_is_uniform_and_self_equilibrated()
    {
        ThermalField field = Thermal.Field(M(1), M(1), (_, z) => C(12 * z.Meters * z.Meters)).WithInitialTemperature(C(-4));
        Assert.Equal(5, field.UniformChange.Kelvins, 1e-4);
        Assert.Equal(0, field.LinearDifferenceZ.Kelvins, 1e-9);
        Assert.Equal(-1, field.MinimumSelfEquilibrated.Kelvins, 1e-4);
        Assert.Equal(2, field.MaximumSelfEquilibrated.Kelvins, 1e-4);
    }

    // A triangle of 20 °C over the top quarter: its mean is 2.5, and its centroid is 5/12 of the height above the middle.
    [Fact]
    public void A_kinked_profile_is_split_exactly()
    {
        ThermalField field = Thermal.Field([M(1), M(1.5)], [M(0), M(0.6), M(0.8)], Deck);
        Assert.Equal(
            ["b 0.5 m", "h 0.8 m", " 2 × 3", "T0 15 °C", "T 22.5 °C", "ΔTu 7.5 °C", "ΔTMy 0 °C", "gy 0 °C/m", "ΔTMz 12.5 °C", "gz 15.625 °C/m",
                "ΔTE,min -5.625 °C", "ΔTE,max 11.25 °C"],
            Expect.Explained(field).Steps.Select(s => $"{s.Symbol} {s.Result}"));
        Assert.Equal(22.5, field.MeanTemperature.DegreesCelsius, 1e-12);
        Assert.Equal([20, 20, 25, 40], new[] { 0, 0.6, 0.65, 0.8 }.Select(z => Math.Round(field.At(M(1.2), M(z)).DegreesCelsius, 9)));
        Assert.Equal(3.75, field.SelfEquilibratedAt(M(1), M(0)).Kelvins, 1e-12);
    }

    [SeededProperty]
    public void The_parts_sum_to_the_field_and_the_remainder_is_self_equilibrated(int seed)
    {
        var random = new Random(seed);
        Length[] ys = [M(-1), M(random.NextDouble() - 0.5), M(1)], zs = [M(-2), M(-random.NextDouble()), M(1), M(2)];
        Temperature[,] values = Grid((_, _) => C(100 * random.NextDouble()));
        ThermalField field = Thermal.Field(ys, zs, values);
        (double y, double z) = ((2 * random.NextDouble()) - 1, (4 * random.NextDouble()) - 2);
        double parts = field.UniformChange.Kelvins + (field.LinearDifferenceY.Kelvins * y / 2) + (field.LinearDifferenceZ.Kelvins * z / 4);
        Assert.Equal(field.At(M(y), M(z)).DegreesCelsius, field.InitialTemperature.DegreesCelsius + parts + field.SelfEquilibratedAt(M(y), M(z)).Kelvins, 1e-9);
        Assert.Equal(values[1, 2].DegreesCelsius, field.At(ys[1], zs[2]).DegreesCelsius, 1e-9);
        ThermalField rest = Thermal.Field(ys, zs, Grid((i, j) => C(15 + field.SelfEquilibratedAt(ys[i], zs[j]).Kelvins)));
        Assert.All([rest.UniformChange, rest.LinearDifferenceY, rest.LinearDifferenceZ], part => Assert.Equal(0, part.Kelvins, 1e-9));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Length[] two = [M(0), M(1)], three = [M(0), M(1), M(2)];
        Expect.Refused("y", () => Thermal.Field([M(0)], three, Deck), "at least two");
        Expect.Refused("y", () => Thermal.Field(null!, three, Deck));
        Expect.Refused("z", () => Thermal.Field(two, [M(0), M(1), M(1)], Deck), "beyond the one before");
        Expect.Refused("temperatures", () => Thermal.Field(three, three, Deck), "one row for each y");
        Expect.Refused("temperatures", () => Thermal.Field(two, two, Deck), "one column for each z");
        Expect.Refused("temperatures", () => Thermal.Field(two, two, null!));
        Expect.OutOfRange("temperatures", () => Thermal.Field(two, two, new Temperature[2, 2]));
        Expect.OutOfRange("width", () => Thermal.Field(M(0), M(1), (_, _) => C(0)));
        Expect.OutOfRange("height", () => Thermal.Field(M(1), M(0), (_, _) => C(0)));
        Expect.Refused("temperature", () => Thermal.Field(M(1), M(1), null!));
        Expect.OutOfRange("temperature", () => Thermal.Field(M(1), M(1), (_, _) => C(3000)));
        Expect.OutOfRange("y", () => Thermal.Field(two, three, Deck).At(M(1.01), M(0)), "from 0 m to 1 m");
        Expect.OutOfRange("z", () => Thermal.Field(two, three, Deck).SelfEquilibratedAt(M(1), M(-0.01)));
    }

    private static Temperature C(double celsius) => Temperature.FromDegreesCelsius(celsius);

    private static Temperature[,] Grid(Func<int, int, Temperature> value)
    {
        var values = new Temperature[3, 4];
        for (int node = 0; node < values.Length; node++)
            values[node / 4, node % 4] = value(node / 4, node % 4);
        return values;
    }
}
