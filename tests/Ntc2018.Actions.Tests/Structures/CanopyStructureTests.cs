using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class CanopyStructureTests
{
    private static readonly CanopyLoads Mono = Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), Deg(30), blockage: 1);

    // Zone II near the sea has qsk = 1 kN/m². The true area is 27.713 m², and the plan 24 m².
    [Fact]
    public void A_car_park_canopy_has_every_action_and_its_uplift()
    {
        StructureLoads loads = Loads(Mono);
        Assert.Equal(["G1", "G2", "Q_H", "S1", .. Enumerable.Range(1, 12).Select(i => $"W{i}"), .. Enumerable.Range(1, 10).Select(i => $"WP{i}")],
            loads.Cases.Select(c => c.Name));
        Assert.All(loads.Cases.Zip([0.3 * 27.713, 0.15 * 27.713, 0.5 * 24, 0.8 * 24]), each => Near(-each.Second, each.First.Resultant.ForceZ.Kilonewtons));
        double uplift = loads.LoadSet.Fundamental(FactorSet.EQU).Max(c => loads.Combined(c).Resultant.ForceZ.Kilonewtons);
        Near((1.5 * 0.77799 * 1.8 * 24) - (0.9 * 0.3 * 27.713) - (0.8 * 0.15 * 27.713), uplift);
        Assert.Superset(new HashSet<string> { "wind.canopy-purlins", "wind.canopy-friction", "building.self-weight" }, Codes(loads));
        Assert.DoesNotContain("wind.canopy-free", Codes(loads));
        Assert.Contains("wind.canopy-free", Codes(Loads(Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), Deg(5)))));
    }

    // Tab. 7.6 at 10°: A is +1.2 and −1.5, the edges +2.4 and −2.1. qp = 0.778 kN/m².
    [Theory]
    [InlineData(0.2, 3, 2.4, -2.1)]
    [InlineData(2, 3, 1.2, -1.5)]
    [InlineData(2, 0.3, 2.4, -2.1)]
    public void By_default_a_purlin_gets_the_local_pressures_along_it(double x, double y, double down, double up)
    {
        double z = 4.5 - ((4 - x) * Math.Tan(Math.PI / 18));
        MemberLoads purlin = Loads(Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), Deg(10)))
            .OnMember(ModelPoint.FromMeters(x, 0, z), ModelPoint.FromMeters(x, 6, z), tributaryWidth: M(0.4));
        double[] coefficients =
            [.. purlin.Cases.Where(c => c.Name.StartsWith("WP", StringComparison.Ordinal)).Select(c => c.At(M(y)).Normal.NewtonsPerMeter / 0.4 / 777.99)];
        Near(down, coefficients.Max());
        Near(up, coefficients.Min());
    }

    [Fact]
    public void The_cases_for_purlins_never_lift_a_canopy_more_than_the_code_does()
    {
        IEnumerable<CanopyLoads> canopies =
            from blockage in new[] { 0, 0.5, 1 }
            from pitch in Enumerable.Range(-4, 11).Select(i => Deg(5 * i))
            let mono = Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), pitch.Abs(), blockage)
            from canopy in new[] { mono, Exposure().DuoPitchCanopy(M(4), M(6), M(4.5), pitch, blockage) }
            select canopy;
        Assert.All(canopies, canopy => Assert.Equal(
            canopy.Cases.Max(c => c.Forces.Sum(f => f.Vertical.Newtons)), Loads(canopy).Cases.Max(c => c.Resultant.ForceZ.Newtons), 1e-6));
    }

    [SeededProperty]
    public void The_patches_have_the_resultant_and_the_position_of_the_forces(int seed)
    {
        CanopyLoads canopy = Random(seed, Between(0, 1, seed / 3));
        StructureLoads loads = Loads(canopy);
        foreach ((CanopyCase expected, int i) in canopy.Cases.Select((c, i) => (c, i + 1)))
        {
            LoadResultant total = loads.Case($"W{i}").Resultant.About(ModelPoint.FromMeters(0, 0, 0));
            Assert.Equal(expected.Forces.Sum(f => f.Vertical.Newtons), total.ForceZ.Newtons, 1e-5);
            Assert.Equal(expected.Forces.Sum(f => f.Horizontal.Newtons), total.ForceX.Newtons, 1e-5);
            Assert.Equal(expected.Forces.Sum(f => f.Vertical.Newtons * f.Point.Y.Meters), total.MomentX.NewtonMeters, 1e-4);
            Assert.Equal(expected.Forces.Sum(f => (f.Horizontal.Newtons * f.Point.Z.Meters) - (f.Vertical.Newtons * f.Point.X.Meters)),
                total.MomentY.NewtonMeters, 1e-4);
        }
    }

    [SeededProperty]
    public void Blockage_friction_guards_and_local_pressures_never_narrow_an_envelope(int seed, int blocked, int finish)
    {
        CanopyStructure free = Loads(Random(seed, 0));
        CanopyLoads half = Random(seed, Between(0, 0.5, blocked));
        Widens(free, Loads(half));
        Widens(Loads(half), Loads(Random(seed, Between(0.5, 1, blocked))));
        Widens(Loads(half), Loads(half.WithFriction(Any<SurfaceFinish>(finish))));
        Widens(free, free.WithSnowGuards().WithLocalPressures(0));
    }

    [SeededProperty]
    public void A_purlin_anywhere_gets_at_least_the_mean_pressure_and_with_local_pressures_those_of_its_zone(int slope, int place)
    {
        (double pitch, double x) = (Between(0, 30, slope), Between(0.1, 3.9, place));
        CanopyLoads canopy = Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), Deg(pitch));
        double z = 4.5 - ((4 - x) * Math.Tan(pitch * Math.PI / 180));
        double[] Pascals(StructureLoads loads) =>
        [
            .. loads.OnMember(ModelPoint.FromMeters(x, 0, z), ModelPoint.FromMeters(x, 6, z), tributaryWidth: M(0.1)).Cases
                .Where(c => c.Name[0] == 'W').Select(c => c.At(M(2.9)).Normal.NewtonsPerMeter / 0.1),
        ];
        double[] across = Pascals(Loads(canopy))[..4];
        Assert.True(across.Max() >= 0.9999 * Qp5 * canopy.Coefficients.Positive && across.Min() <= 0.9999 * Qp5 * canopy.Coefficients.Negative);
        if (x is > 0.45 and < 3.55 or < 0.35 or > 3.65)
            Near(canopy.LocalPressures().MinimumAt(M(x), M(2.9)).Pascals, Pascals(Loads(canopy).WithLocalPressures())[^1]);
    }

    [Fact]
    public void Friction_is_level_and_along_the_wind()
    {
        StructureLoads loads = Loads(Mono.WithFriction(SurfaceFinish.VeryRough));
        StructureLoadCase last = Overall(loads).Last();
        Near(-Qp5 * 0.04 * 2 * 27.713, last.Resultant.ForceY.Newtons);
        Near(loads.Case("W12").Resultant.ForceZ.Newtons, last.Resultant.ForceZ.Newtons);
    }

    // The edges locally take 3.8 · qp, with or without the cases for the whole roof.
    [Fact]
    public void Local_pressures_are_two_more_cases()
    {
        CanopyStructure frame = Loads(Mono), purlins = frame.WithLocalPressures();
        double Uplift(StructureLoads loads) => loads.RoofEnvelope(loads.LoadSet.Characteristic()).Minimum.Kilopascals - (0.45 * Math.Cos(Math.PI / 6));
        Near(-3.8 * 0.77799, Uplift(frame));
        Near(-3.8 * 0.77799, Uplift(purlins));
        Near(Qp5 * 24 * ((0.64 * 3) + (0.36 * 3.8)), purlins.Case("WL2").Resultant.ForceZ.Newtons);
        Assert.Contains("wind.canopy-local-cases", Codes(purlins));
    }

    // μ1 = 0.8, halved on one slope; at 15° a valley has μ2 = 1.2.
    [Theory]
    [InlineData(15, 1, 1, new[] { 0.8, 0.6, 0.6 })]
    [InlineData(-15, 1, 1, new[] { 0.8, 1, 0.6, 0.6 })]
    [InlineData(-15, 2, 3, new[] { 0.8, 1, 0.6, 0.6 })]
    [InlineData(15, 4, 900, new[] { 0.8, 1, 0.6, 0.6 })]
    [InlineData(15, 2, 2, new[] { 0.8, 0.9, 0.6, 0.6, 0.9 })]
    public void Each_shape_has_its_snow(double pitch, int bay, int bays, double[] meanShape)
    {
        CanopyLoads canopy = Exposure().DuoPitchCanopy(M(8), M(10), M(4), Deg(pitch));
        CanopyStructure loads = Loads(bays == 1 ? canopy : canopy.WithBay(bay, bays));
        StructureLoadCase[] snow = [.. loads.Cases.Where(c => c.Name[0] == 'S')];
        Assert.Equal(meanShape, snow.Select(c => Math.Round(-c.Resultant.ForceZ.Kilonewtons / 80, 9)));
        Assert.Equal(0, snow.Sum(c => c.Resultant.MomentY.NewtonMeters), 1e-6);
        Expect.Explained(loads);
    }

    [Fact]
    public void A_large_flat_canopy_collects_more_snow()
    {
        CanopyStructure loads = Loads(Exposure().MonoPitchCanopy(M(100), M(100), M(5), Deg(0)));
        Near(-0.8 * (1.25 - (0.25 * Math.Exp(-0.25))) * 1e4, loads.Case("S2").Resultant.ForceZ.Kilonewtons);
    }

    // μ1 = 0.8 · (60 − 45) / 30.
    [Fact]
    public void Guards_keep_the_snow_on_a_steep_canopy()
    {
        CanopyStructure bare = Loads(Exposure(edition: Edition.Ntc2008).MonoPitchCanopy(M(4), M(6), M(6), Deg(45))), guarded = bare.WithSnowGuards();
        Near(-0.4 * 24, bare.Case("S1").Resultant.ForceZ.Kilonewtons);
        Near(-0.8 * 24, guarded.Case("S1").Resultant.ForceZ.Kilonewtons);
        Assert.Contains("snow.no-guards", Codes(bare));
        Assert.DoesNotContain("snow.no-guards", Codes(guarded));
    }

    // qs = 0.8 · 0.85 · (1 + (1000 / 481)²) = 3.619 kN/m², so qse = 3 · qs.
    [Fact]
    public void Above_800_m_snow_overhangs_the_low_edge()
    {
        CanopyLoads canopy = Wind.Site(WindZone.Zone3, M(1000)).Exposure(ExposureCategory.III).MonoPitchCanopy(M(4), M(6), M(4), Deg(10));
        CanopyStructure loads = StructureLoads.Of(canopy, Snow.Site(SnowZone.II, M(1000)), BuildUp(Edition.Ntc2018));
        LoadLine edge = loads.Case("S2").Lines.Single();
        Near(-3 * 3.6191, edge.StartLoad.Z.KilonewtonsPerMeter);
        Assert.Equal(0, edge.Start.X.Meters);
        Assert.Empty(loads.Case("S1").Lines);
        Near(-3.6191 * 3.6191 / 3, loads.WithOverhangingSnow(1).Case("S2").Lines.Single().EndLoad.Z.KilonewtonsPerMeter);
        Expect.OutOfRange("shapeCoefficient", () => loads.WithOverhangingSnow(0));
        Expect.Explained(loads);
    }

    [Fact]
    public void Placement_moves_the_loads_and_maintenance_may_exclude_the_snow()
    {
        CanopyStructure loads = Loads(Mono), moved = loads.WithMaintenanceOrSnow().WithPlacement(ModelPoint.FromMeters(10, 0, 2), Deg(90));
        Near(loads.Case("W1").Resultant.ForceX.Newtons, moved.Case("W1").Resultant.ForceY.Newtons);
        Assert.Equal("(7, 2, 2) m", moved.Case("G1").Resultant.Point.ToString());
        Assert.Contains(loads.LoadSet.Characteristic(), c => c.Factor("Q_H") > 0 && c.Factor("S1") > 0);
        Assert.DoesNotContain(moved.LoadSet.Characteristic(), c => c.Factor("Q_H") > 0 && c.Factor("S1") > 0);
    }

    [Fact]
    public void Parts_that_do_not_fit_are_refused()
    {
        SnowSite snow = Snow.Site(SnowZone.II, M(0));
        Expect.Refused("snow", () => StructureLoads.Of(Mono, Snow.Site(SnowZone.II, M(100)), BuildUp(Edition.Ntc2018)), "same site");
        Expect.Refused("buildUp", () => StructureLoads.Of(Mono, snow, BuildUp(Edition.Ntc2008)), "same edition");
        Expect.Refused("canopy", () => Loads(Exposure(edition: Edition.Ntc2008).DuoPitchCanopy(M(2), M(6), M(5), Deg(-60))), "specific assessment");
        Expect.OutOfRange("canopy", () => Loads(Exposure().DuoPitchCanopy(M(0.001), M(6), M(5), Deg(10))), "from 0.01 m");
    }

    private static FloorBuildUp BuildUp(Edition edition) => FloorBuildUp.Named("Roof", edition).WithStructure("Steel", KPa(0.3)).WithLayer("Panels", KPa(0.15));

    private static CanopyStructure Loads(CanopyLoads canopy) =>
        StructureLoads.Of(canopy, Snow.Site(SnowZone.II, M(0), canopy.Edition), BuildUp(canopy.Edition));

    private static HashSet<string> Codes(StructureLoads loads) => [.. Expect.Explained(loads).Notes.Select(note => note.Code)];

    private static CanopyLoads Random(int seed, double blockage)
    {
        var random = new Random(seed);
        Edition edition = random.Next(4) == 0 ? Edition.Ntc2008 : Edition.Ntc2018;
        (Length span, Length length, double share) = (M(2 + (10 * random.NextDouble())), M(8 + (30 * random.NextDouble())), random.NextDouble());
        double phi = edition == Edition.Ntc2008 ? 0 : blockage;
        return random.Next(2) == 0
            ? Exposure(edition: edition).MonoPitchCanopy(span, length, M(8), Deg(30 * share), phi)
            : Exposure(edition: edition).DuoPitchCanopy(span, length, M(8), Deg((50 * share) - 20), phi);
    }

    // One wind case acts at a time, so the envelope over the cases is that of every combination.
    private static void Widens(StructureLoads narrow, StructureLoads wide)
    {
        Func<LoadResultant, double>[] effects =
        [
            r => r.ForceX.Newtons, r => r.ForceY.Newtons, r => r.ForceZ.Newtons,
            r => r.MomentX.NewtonMeters, r => r.MomentY.NewtonMeters, r => r.MomentZ.NewtonMeters,
        ];
        foreach (Func<LoadResultant, double> effect in effects)
        {
            double[] before = Effects(narrow, effect), after = Effects(wide, effect);
            Assert.True(after.Min() <= before.Min() + 1e-6 && after.Max() >= before.Max() - 1e-6);
        }

        static double[] Effects(StructureLoads loads, Func<LoadResultant, double> effect) =>
            [0, .. Overall(loads).Select(c => effect(c.Resultant))];
    }

    // The cases with the code's resultants, without those of the local pressures.
    private static IEnumerable<StructureLoadCase> Overall(StructureLoads loads) => loads.Cases.Where(c => c.Name[0] == 'W' && char.IsDigit(c.Name[1]));
}
