namespace Ntc2018.Actions.Tests;

public sealed class FireTests
{
    private static readonly FireCurve[] Curves = [FireCurve.Standard, FireCurve.Hydrocarbon, FireCurve.External];
    private static readonly Irradiation Office = Irradiation.FromJoulesPerSquareMeter(500e6);

    [Theory]
    [InlineData(0, 20, 20, 20)]
    [InlineData(0.5, 261.1, 568.3, 262.7)] // By calculator: the fast terms have died out by 5 minutes.
    [InlineData(5, 576.4, 947.7, 588.5)]
    [InlineData(15, 738.6, 1071.3, 676.3)]
    [InlineData(20, 781.4, 1087.6, 679.2)]
    [InlineData(30, 841.8, 1097.7, 680)]
    [InlineData(45, 902.3, 1099.8, 680)]
    [InlineData(60, 945.3, 1100, 680)]
    [InlineData(90, 1006, 1100, 680)]
    [InlineData(120, 1049, 1100, 680)]
    [InlineData(180, 1109.7, 1100, 680)]
    [InlineData(240, 1152.8, 1100, 680)]
    [InlineData(360, 1213.5, 1100, 680)]
    public void The_nominal_curves(double minutes, double standard, double hydrocarbon, double external)
    {
        foreach ((FireCurve curve, double expected) in Curves.Zip([standard, hydrocarbon, external]))
        {
            Assert.Equal(expected, curve.At(Min(minutes)).DegreesCelsius, 0.051);
            CalculationStep step = curve.ExplainAt(Min(minutes))["θg"];
            Assert.Equal(expected, step.Value!.Value, 0.051);
            Assert.Equal(expected, Arithmetic.Evaluate(step.Substitution!.ToString()).Value, 0.051);
        }
    }

    [Fact]
    public void Curves_are_named_and_cited()
    {
        Assert.Equal(["Standard fire curve", "Hydrocarbon fire curve", "External fire curve"], Curves.Select(c => c.ToString()));
        Assert.Equal(["§3.6.1.5.1 [3.6.2]", "§3.6.1.5.1 [3.6.3]", "§3.6.1.5.1 [3.6.4]"], Curves.Select(c => c.ExplainAt(Min(1))["θg"].Clause!.Reference));
        Assert.Equal("NTC 2008 §3.6.1.5.1", FireCurve.Standard.ExplainAt(Min(1), Edition.Ntc2008)["θg"].Clause!.ToString());
    }

    [SeededProperty]
    public void Curves_rise_from_20_degrees(int a, int b)
    {
        double early = Between(0, 30, a), late = Between(early, 400, b);
        Assert.All(Curves, c => Assert.InRange(c.At(Min(early)).DegreesCelsius, 20, c.At(Min(late)).DegreesCelsius));
    }

    [Fact]
    public void The_design_load_is_the_product_of_its_factors()
    {
        FireLoad load = Fire.Load(Office, 1.2, 0.8, 0.54);
        Assert.Equal(259.2, load.Design.JoulesPerSquareMillimeter, 1e-9);
        Assert.Equal("500 · 1.2 · 0.8 · 0.54", Expect.Explained(load)["qf,d"].Substitution!.ToString());
        Assert.Equal("qf,d = 259.2 MJ/m²", load.ToString());

        FireLoad total = Fire.Load(Energy.FromMegajoules(200_000), M2(400), 1, 1.2, 0.2, Edition.Ntc2008);
        Assert.Equal(500e6, total.Nominal.JoulesPerSquareMeter, 1e-3);
        Assert.Equal(120e6, total.Design.JoulesPerSquareMeter, 1e-3);
        Assert.Equal("200000 / 400", Expect.Explained(total)["qf"].Substitution!.ToString());
        Assert.Equal(Edition.Ntc2008, total.Edition);
    }

    [Theory]
    [InlineData(FirePerformanceLevel.I, "Level I: No fire resistance is required")]
    [InlineData(FirePerformanceLevel.II, "Level II: Resistance until the occupants reach a safe place outside")]
    [InlineData(FirePerformanceLevel.III, "Level III: Resistance for a time consistent with managing the emergency")]
    [InlineData(FirePerformanceLevel.IV, "Level IV: Limited structural damage after the fire")]
    [InlineData(FirePerformanceLevel.V, "Level V: Full functionality after the fire")]
    public void Performance_levels(FirePerformanceLevel level, string text)
    {
        FirePerformance performance = Fire.Performance(level);
        Assert.Equal(text, performance.ToString());
        Assert.Null(performance.NaturalFireDuration);
        Assert.Equal(text, "Level " + string.Join(": ", Expect.Explained(performance).Steps.Select(s => s.Result)));
        Assert.NotEmpty(performance.Requirement.Italian);
    }

    [Theory]
    [InlineData(10, 30)]
    [InlineData(15, 30)]
    [InlineData(22, 44)]
    public void Level_II_cuts_a_natural_fire_at_twice_the_evacuation_time(double evacuation, double minutes)
    {
        FirePerformance performance = Fire.Performance(FirePerformanceLevel.II).WithEvacuationTime(Min(evacuation));
        Assert.Equal(minutes, performance.NaturalFireDuration!.Value.Minutes, 1e-9);
        Assert.Equal($"max(2 · {evacuation}; 30)", Expect.Explained(performance)["t"].Substitution!.ToString());
    }

    [Fact]
    public void A_duration_gets_the_lowest_class_that_covers_it()
    {
        int[] classes = [15, 20, 30, 45, 60, 90, 120, 180, 240, 360];
        Assert.Equal(classes.Select(c => $"R{c}"), Enum.GetNames<FireResistanceClass>());
        Assert.Equal(classes, classes.Select(c => (int)Fire.ResistanceFor(Min(c)).Duration.Minutes));
        Assert.Equal(classes, classes.SkipLast(1).Prepend(0).Select(c => (int)Fire.ResistanceFor(Min(c + 0.001)).Class));
        Calculation why = Expect.Explained(Fire.ResistanceFor(Min(50), Edition.Ntc2008).WithCurve(FireCurve.External));
        Assert.Equal(["50 min", "R60", "60 min", "680 °C"], why.Steps.Select(s => s.Result.English));
    }

    [Fact]
    public void A_class_ends_at_the_temperature_of_its_curve()
    {
        FireResistance r60 = Fire.Resistance(FireResistanceClass.R60);
        Assert.Equal("R60: θg = 945.3 °C", r60.ToString());
        Assert.Equal(1100, r60.WithCurve(FireCurve.Hydrocarbon).GasTemperature.DegreesCelsius, 0.05);
        Assert.Equal(3, Expect.Explained(r60).Steps.Count);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("time", () => FireCurve.Standard.At(Sec(-1)));
        Expect.OutOfRange("edition", () => FireCurve.Standard.ExplainAt(Sec(1), 0));
        Expect.OutOfRange("specificLoad", () => Fire.Load(-Office, 1, 1, 1));
        Expect.OutOfRange("areaFactor", () => Fire.Load(Office, 0.999, 1, 1), "at least 1", "[3.6.1]", "D.M. 09/03/2007");
        Expect.OutOfRange("activityFactor", () => Fire.Load(Office, 1, 0.799, 1));
        Expect.OutOfRange("protectionFactor", () => Fire.Load(Office, 1, 1, 0.199));
        Expect.OutOfRange("edition", () => Fire.Load(Office, 1, 1, 1, 0));
        Expect.OutOfRange("totalLoad", () => Fire.Load(Energy.FromJoules(-1), M2(1), 1, 1, 1));
        Expect.OutOfRange("floorArea", () => Fire.Load(Energy.Zero, M2(0), 1, 1, 1));
        Expect.OutOfRange("level", () => Fire.Performance(0));
        Expect.OutOfRange("time", () => Fire.Performance(FirePerformanceLevel.II).WithEvacuationTime(Sec(0)));
        Expect.Refused("time", () => Fire.Performance(FirePerformanceLevel.III).WithEvacuationTime(Min(5)), "level II");
        Expect.Refused("time", () => Fire.Performance(FirePerformanceLevel.II, Edition.Ntc2008).WithEvacuationTime(Min(5)), "NTC 2018");
        Expect.OutOfRange("resistanceClass", () => Fire.Resistance((FireResistanceClass)50));
        Expect.OutOfRange("duration", () => Fire.ResistanceFor(Min(360.001)), "at most 360 min", "§3.6.1.3", "natural fire");
        Expect.OutOfRange("duration", () => Fire.ResistanceFor(Min(0)));
        Expect.OutOfRange("edition", () => Fire.ResistanceFor(Min(1), 0));
        Expect.Refused("curve", () => Fire.Resistance(FireResistanceClass.R15).WithCurve(null!));
    }

    private static Duration Min(double minutes) => Duration.FromMinutes(minutes);
}
