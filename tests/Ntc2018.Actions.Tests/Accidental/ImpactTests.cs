namespace Ntc2018.Actions.Tests;

public sealed class ImpactTests
{
    [Theory]
    [InlineData(RoadType.Motorway, RoadVehicle.Heavy, 1000, 500, 1.25, 0.5)]
    [InlineData(RoadType.Local, RoadVehicle.Heavy, 750, 375, 1.25, 0.5)]
    [InlineData(RoadType.Urban, RoadVehicle.Heavy, 500, 250, 1.25, 0.5)]
    [InlineData(RoadType.CarPark, RoadVehicle.Heavy, 150, 75, 1.25, 0.5)]
    [InlineData(RoadType.Motorway, RoadVehicle.Car, 1000, 500, 0.5, 0.25, "impact.cars-only")]
    [InlineData(RoadType.Local, RoadVehicle.Car, 750, 375, 0.5, 0.25, "impact.cars-only")]
    [InlineData(RoadType.Urban, RoadVehicle.Car, 500, 250, 0.5, 0.25, "impact.cars-only")]
    [InlineData(RoadType.CarPark, RoadVehicle.Car, 50, 25, 0.5, 0.25)]
    public void Vehicles_follow_table_3_6_III(RoadType road, RoadVehicle vehicle, double x, double y, double z, double contact, params string[] notes)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            ImpactAction impact = Impact.VehicleOnColumn(road, vehicle, M(0.4), edition);
            Holds(impact, [(x, 0, 0), (0, y, 0)], (z, 0.4, contact), ("Fd,x", x), ("Fd,y", y), ("z", z), ("b", 0.4), ("bc", 0.4), ("hc", contact));
            Expect.Notes(impact, notes);
            Assert.Equal(edition, impact.Edition);
        }
    }

    [Fact]
    public void A_wide_member_is_struck_over_one_and_a_half_metres()
    {
        ImpactAction impact = Impact.VehicleOnColumn(RoadType.Urban, RoadVehicle.Heavy, M(4));
        Assert.Equal(1.5, impact.ContactWidth!.Value.Meters);
        Assert.Equal(["Urban roads", "Vehicles other than cars"], Expect.Explained(impact).Steps.Take(2).Select(s => s.Result.English));
        Assert.Equal(
            "Vehicle impact on a vertical member. Along the direction of travel: 500 kN; Across the direction of travel: 250 kN", impact.ToString());
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(5, 1)]
    [InlineData(5.25, 0.75)]
    [InlineData(6, 0)]
    [InlineData(7, 0)]
    public void The_overhead_force_fades_from_5_to_6_m(double h, double r)
    {
        ImpactAction impact = Impact.VehicleOverhead(RoadType.Motorway, RoadVehicle.Heavy, M(h));
        Holds(impact, [(1000 * r, 0, 0), (984.808 * r, 0, 173.648 * r)], (h, 0.25, 0.25), ("Fd,x", 1000), ("h", h), ("r", r), ("F", 1000 * r), ("bc", 0.25));
        Assert.Equal(1000 * r, impact.Cases[1].Resultant.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_forklift_gives_five_times_its_weight() =>
        Holds(Impact.Forklift(KN(46)), [(230, 0, 0)], (0.75, null, null), ("W", 46), ("F", 230), ("z", 0.75));

    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(0.9, 0.8)]
    [InlineData(1.1, 1)]
    [InlineData(1.6, 1)]
    public void A_barrier_is_struck_at_the_lower_of_two_heights(double top, double z)
    {
        Holds(Impact.Barrier(M(top)), [(0, 100, 0)], (z, null, null), ("F", 100), ("h", top), ("z", z));
        Holds(Impact.Barrier(M(top), Edition.Ntc2008), [(0, 100, 0)], (z, 0.5, null), ("F", 100), ("h", top), ("z", z), ("bc", 0.5));
    }

    [Theory]
    [InlineData(0, 4000, 1500)]
    [InlineData(5, 4000, 1500)]
    [InlineData(5.001, 2000, 750)]
    [InlineData(15, 2000, 750)]
    [InlineData(15.001, 0, 0)]
    public void Train_forces_step_with_the_distance(double d, double x, double y)
    {
        Holds(Impact.Train(M(d)), [(x, 0, 0), (0, y, 0)], (1.8, null, null), ("d", d), ("Fd,x", x), ("Fd,y", y), ("z", 1.8));
        Expect.Notes(Impact.Train(M(d), Edition.Ntc2008), "impact.train-without-risk-analysis");
    }

    [Theory]
    [InlineData(BoatClass.Small, "Small", 50, 3000, 30000, 15000, 6000)]
    [InlineData(BoatClass.Medium, "Medium", 100, 10000, 80000, 40000, 16000)]
    [InlineData(BoatClass.Large, "Large", 200, 40000, 240000, 120000, 48000)]
    [InlineData(BoatClass.VeryLarge, "Very large", 300, 100000, 460000, 230000, 92000)]
    public void Boats_of_2008(BoatClass boat, string name, double length, double mass, double x, double y, double friction)
    {
        ImpactAction impact = Impact.Boat(boat, Edition.Ntc2008);
        Holds(impact, [(x, 0, 0), (friction, y, 0)], (null, null, null), ("L", length), ("m", mass), ("Fd,x", x), ("Fd,y", y), ("FR", friction));
        Assert.Equal(name, impact.Explain().Steps[0].Result.English);
        Assert.Equal(double.Hypot(y, friction), impact.Cases[1].Resultant.Kilonewtons, 1e-6);
        Expect.Notes(impact, "impact.boat-incomplete");
    }

    [Fact]
    public void A_helicopter_of_2008_lands_with_the_root_of_its_mass()
    {
        ImpactAction impact = Impact.Helicopter(Mass.FromTonnes(4), Edition.Ntc2008);
        Holds(impact, [(0, 0, -200)], (null, 2, 2), ("m", 4), ("Fd", 200), ("bc", 2), ("a", 7));
        Expect.Notes(impact, "impact.helicopter-unconfirmed");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.Refused("edition", () => Impact.Boat(BoatClass.Small, Edition.Ntc2018), "NTC 2018 §3.6.3.5", "EN 1991-1-7");
        Expect.Refused("edition", () => Impact.Helicopter(Mass.FromTonnes(4), Edition.Ntc2018));
        Expect.OutOfRange("boat", () => Impact.Boat(0, Edition.Ntc2008));
        Expect.OutOfRange("mass", () => Impact.Helicopter(Mass.Zero, Edition.Ntc2008));
        Expect.OutOfRange("road", () => Impact.VehicleOnColumn(0, RoadVehicle.Car, M(1)));
        Expect.OutOfRange("vehicle", () => Impact.VehicleOnColumn(RoadType.Local, 0, M(1)));
        Expect.OutOfRange("memberWidth", () => Impact.VehicleOnColumn(RoadType.Local, RoadVehicle.Car, M(0)));
        Expect.OutOfRange("clearHeight", () => Impact.VehicleOverhead(RoadType.Local, RoadVehicle.Car, M(0)));
        Expect.OutOfRange("weight", () => Impact.Forklift(KN(0)));
        Expect.OutOfRange("barrierHeight", () => Impact.Barrier(M(0.099)), "§3.6.3.3.2", "from the road");
        Expect.OutOfRange("trackDistance", () => Impact.Train(M(-1)));
        Expect.OutOfRange("edition", () => Impact.Train(M(1), 0));
    }

    private static void Holds(
        ImpactAction impact, (double, double, double)[] kilonewtons, (double?, double?, double?) heightAndContact, params (string, double)[] steps)
    {
        static double? Rounded(double? value) => value is { } known ? Math.Round(known, 6) : null;
        Assert.Equal(kilonewtons.Length, impact.Cases.Count);
        foreach (((double x, double y, double z), ImpactCase actual) in kilonewtons.Zip(impact.Cases))
            Assert.Equal([x, y, z], [actual.Along.Kilonewtons, actual.Across.Kilonewtons, actual.Upward.Kilonewtons], (a, b) => Math.Abs(a - b) < 1e-3);
        Assert.Equal(heightAndContact, (Rounded(impact.Height?.Meters), Rounded(impact.ContactWidth?.Meters), Rounded(impact.ContactHeight?.Meters)));

        Calculation why = Expect.Explained(impact);
        Assert.Equal(steps, why.Steps.Where(s => s.Value is not null).Select(s => (s.Symbol.ToString(), Math.Round(s.Value!.Value, 6))));
        CalculationTable table = why.Sections.Single().Tables.Single();
        Assert.Equal(["Case", "Fx [kN]", "Fy [kN]", "Fz [kN]"], table.Columns.Select(c => c.ToString()));
        Assert.Equal(impact.Cases.Select(c => c.Name), table.Rows.Select(row => row[0]));
    }
}
