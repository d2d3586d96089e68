using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

public sealed class BuildingLoadsTests
{
    private static readonly BuildingLoads Shed = LoadsOn(Box());
    private static readonly BuildingLoads Shaken = Block().WithTemperature(ThermalStructure.ExposedSteel).WithEarthquake(Spectrum, Sec(0.2), Sec(0.6));

    [Fact]
    public void The_cases_are_declared_in_their_groups()
    {
        Assert.Equal(
            $"NTC 2018: G1, G2, Q_A, Q_H, Exclusive(S1), Exclusive({string.Join(", ", Shaken.Wind.Cases.Select(c => c.Name))}), Reversible(T), EX, EX_T, EY, EY_T",
            Shaken.LoadSet.ToString());
        Assert.Equal(Shaken.LoadSet.Cases.Select(c => c.Name), Shaken.Cases.Select(c => c.Name));
        Assert.Equal([null, null, 0.7, 0, 0.5, 0.6], Shaken.LoadSet.Cases.Take(6).Select(c => c.Psi0));
        Assert.Equal(0.7, LoadsOn(Box(), altitude: 1001).LoadSet.Cases.Single(c => c.Name == "S1").Psi0);
        Assert.Equal("Q_A: Imposed load, category A", Shaken.Case("Q_A").ToString());
        Assert.EndsWith("flat roof: 20 load cases", Shed.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Gravity_resultants_by_hand()
    {
        // 200 m² of roof and of each of three floors; 60 m × 9 m of wall.
        string[] names = ["G1", "G2", "Q_A", "Q_H", "S1", "T"];
        Assert.Equal(
            [200 * (2 + 9), (200 * (1 + 6)) + (540 * 2), 200 * 6, 200 * 0.5, 200 * 0.8, 0],
            names.Select(name => Math.Round(-Shaken.Case(name).Resultant.ForceZ.Kilonewtons, 6)));
        Assert.Equal([25, 0], [Shaken.Case("T").TemperatureChange.Kelvins, Shaken.Case("G1").TemperatureChange.Kelvins]);
    }

    [Fact]
    public void Seismic_masses_and_forces_by_hand()
    {
        // A floor weighs 200·(3 + 2 + 0.3·2) + 60·3·2 = 1480 kN and the roof 200·3 + 60·1.5·2 = 780 kN. The ground floor has no mass.
        Assert.Equal([(3, 1480), (6, 1480), (9, 780)], Shaken.SeismicMasses.Select(s => (Math.Round(s.Level.Meters, 9), Math.Round(s.Weight.Kilonewtons, 6))));
        Assert.Equal(780 / 9.80665, Shaken.SeismicMasses[2].Mass.Tonnes, 1e-9);
        Assert.Equal("z = 9 m: 79.54 t", Shaken.SeismicMasses[2].ToString());

        // Along X, Sd = 0.25 g and λ = 0.85. Along Y, T1 = 2·TC, so Sd = 0.125 g and λ = 1.
        double alongX = 0.25 * 3740 * 0.85, alongY = 0.125 * 3740, arm = ((1480 * 9) + (1480 * 36) + (780 * 81)) / ((1480 * 9) + (780 * 9.0));
        Assert.Equal(alongX, Shaken.Earthquake(PlanAxis.X).BaseShear.Kilonewtons, 1e-6);
        AssertResultant([alongX, 0, 0, 0, alongX * arm, 0], Shaken.Case("EX"));
        AssertResultant([0, alongY, 0, -alongY * arm, 0, 0], Shaken.Case("EY"));
        AssertResultant([0, 0, 0, 0, 0, alongX * 0.05 * 10], Shaken.Case("EX_T"));
        AssertResultant([0, 0, 0, 0, 0, alongY * 0.05 * 20], Shaken.Case("EY_T"));
    }

    [Fact]
    public void Snow_enters_the_mass_only_above_1000_m_with_its_heaviest_case()
    {
        Building chalet = Box(Roof.DuoPitch(Deg(30)));
        double roof = 3 * 200 / Math.Cos(Math.PI / 6), qsk = 0.85 * (1 + Math.Pow(1200.0 / 481, 2));
        StoreyMass low = Assert.Single(LoadsOn(chalet, 1000).SeismicMasses), high = Assert.Single(LoadsOn(chalet, 1200).SeismicMasses);
        Assert.Equal(roof, low.Weight.Kilonewtons, 1e-9);
        Assert.Equal(roof + (0.2 * 0.8 * qsk * 200), high.Weight.Kilonewtons, 1e-9);
        Assert.Equal(9 + (2.5 * Math.Tan(Math.PI / 6)), high.Level.Meters, 1e-9);
    }

    [Fact]
    public void A_combination_is_the_sum_of_its_cases()
    {
        IEnumerable<Combination> some = Shaken.LoadSet.Fundamental(FactorSet.A1).Where((_, i) => i % 97 == 0).Concat(Shaken.LoadSet.Seismic().Take(3));
        foreach (Combination combination in some)
        {
            double[] Sum(Func<BuildingLoadCase, double[]> of) =>
                [.. of(Shaken.Cases[0]).Select((_, k) => combination.Terms.Sum(t => t.Factor * of(Shaken.Case(t.Case.Name))[k]))];

            BuildingLoadCase combined = Shaken.Combined(combination);
            AssertResultant(Sum(Components), combined);
            Assert.Equal(Sum(c => c.ForceAt([1, 1, 9], [0, 0, 1])), combined.ForceAt([1, 1, 9], [0, 0, 1]), (a, b) => Math.Abs(a - b) < 1e-5);
            Assert.Equal(25 * combination.Factor("T"), combined.TemperatureChange.Kelvins, 1e-9);
            Assert.Equal(combination.ToString(), combined.ToString());
        }
    }

    [Fact]
    public void The_roof_envelope_by_hand()
    {
        // qp(9 m) = 0.49 · 0.04 · ln 90 · (7 + ln 90). A flat roof takes −0.8 − 0.2 at worst, and +0.2 + 0.3.
        double qp = 0.49 * 0.04 * Math.Log(90) * (7 + Math.Log(90));
        RoofEnvelope uls = Shed.RoofEnvelope(Shed.LoadSet.Fundamental(FactorSet.A1));
        Assert.Equal(2 + 0.8 - (1.5 * qp), uls.Minimum.Kilopascals, 1e-9);
        Assert.Equal(2.6 + 1.5 + 0.75 + 0.6 + (0.9 * 0.5 * qp), uls.Maximum.Kilopascals, 1e-9);
        Assert.Equal(("Q_H", ActionType.Wind), (uls.MaximumCombination.Leading[0].Name, uls.MinimumCombination.Leading[0].Type));
        Assert.Matches(
            @"^max 5\.906 kN/m² = 1\.3·G1 \+ 1\.5·G2 \+ 1\.5·Q_H \+ 0\.75·S1 \+ 0\.9·W.+; min 1\.279 kN/m² = 1·G1 \+ 0\.8·G2 \+ 1\.5·W", uls.ToString());
        Calculation why = Expect.Explained(uls);
        Assert.Equal([uls.Minimum.Kilopascals, uls.Maximum.Kilopascals], [why["qmin"].Value!.Value, why["qmax"].Value!.Value], (a, b) =>
            Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void The_roof_envelope_finds_the_bottom_of_a_valley()
    {
        // μ2 = 1.6 at 30°. Snow leads the frequent combination with ψ1 = 0.5; on a slope it acts with cos², and weight with cos.
        BuildingLoads trough = LoadsOn(Box(Roof.DuoPitch(Deg(-30))), 1200);
        double snow = 0.5 * 1.6 * 0.85 * (1 + Math.Pow(1200.0 / 481, 2)) * 0.75;
        Assert.Equal((3 * Math.Cos(Math.PI / 6)) + snow, trough.RoofEnvelope(trough.LoadSet.Frequent()).Maximum.Kilopascals, 1e-5);
    }

    [Fact]
    public void Wind_is_compared_with_the_earthquake_along_each_axis()
    {
        // Along Y, h/d = 0.9 gives 0.79 + 0.48 on 20 m; along X, h/d = 0.45 gives 0.745 + 0.39 on 10 m. The lowest 1.5 m goes to the ground.
        double qp = 0.49 * 0.04 * Math.Log(90) * (7 + Math.Log(90));
        Assert.Equal(1.5 * qp * 1.27 * 20 * 7.5, Shaken.WindAgainstEarthquake(PlanAxis.Y).Storeys[0].Wind.Shear.Kilonewtons, 1e-6);
        Assert.Equal(1.5 * qp * 1.135 * 10 * 7.5, Shaken.WindAgainstEarthquake(PlanAxis.X).Storeys[0].Wind.Shear.Kilonewtons, 1e-6);
        Assert.Equal(0.075 * Math.Pow(9, 0.75), Block().WithEarthquake(Spectrum, SeismicStructure.ConcreteFrame).Earthquake(PlanAxis.Y).Period.Seconds, 1e-12);
    }

    [Fact]
    public void A_walkable_roof_takes_the_engineers_psi()
    {
        BuildingLoads terrace = Block().WithRoofUse(ImposedLoad.ForWalkableRoof(UseCategory.C1), 0.7, 0.6, 0.5);
        Assert.Equal([("Q_A", 0.3), ("Q_I", 0.5)], terrace.LoadSet.Cases.Where(c => c.Category is not null).Select(c => (c.Name, c.Psi2!.Value)));
        Assert.Equal(780 + (200 * 3 * 0.5), terrace.SeismicMasses[2].Weight.Kilonewtons, 1e-9);
        Expect.Notes(terrace, "building.self-weight", "combination.given-psi");
        Assert.Equal(-200 * 2.5, terrace.WithRoofUse(ImposedLoad.For(UseCategory.F)).Case("Q_F").Resultant.ForceZ.Kilonewtons, 1e-9);
    }

    [Fact]
    public void One_explanation_holds_every_action_and_note()
    {
        string[] titles = [.. Expect.Explained(Shaken).Sections.Select(section => section.Title.English)];
        Assert.Subset(titles.ToHashSet(), new HashSet<string>
        {
            "Building", "Permanent loads: Roof", "Permanent loads: Floor", "Permanent loads: Infill", "Imposed loads: category A", "Floors", "Snow at the site",
            "Wind at the site", "Thermal action on the building", "Seismic masses", "Earthquake along X: Linear static analysis", "Load cases",
        });
        Assert.Equal(4, titles.Count(title => title.EndsWith("loads normal to the roof", StringComparison.Ordinal)));
        Assert.Equal(["3", "Floor", "A", "3", "2", "2"], Row("Floors", 1));
        Assert.Equal(["9", "780", "79.54"], Row("Seismic masses", 2));
        Assert.Equal(["G1", "Structural permanent loads", "0", "0", "-2200"], Row("Load cases", 0));
        Assert.DoesNotContain(Expect.Explained(Shed).Sections, section => section.Title.English is "Floors" or "Seismic masses");
        Expect.Notes(Shaken, "building.self-weight", "building.static-analysis");
        Assert.Contains("Walls, beams", Assert.Single(Shed.Notes).Text.English, StringComparison.Ordinal);

        static IEnumerable<string> Row(string title, int row) =>
            Shaken.Explain().Sections.Single(s => s.Title.English == title).Tables[0].Rows[row].Select(cell => cell.English);
    }

    [Fact]
    public void Partitions_outside_dwellings_and_offices_get_a_note()
    {
        FloorBuildUp partitioned = FloorLayers.WithPartitions(ForcePerLength.FromKilonewtonsPerMeter(1));
        Expect.Notes(Shed.WithFloor(M(3), partitioned, ImposedLoad.For(UseCategory.B2)), "building.self-weight");
        Expect.Notes(Shed.WithFloor(M(3), partitioned, ImposedLoad.For(UseCategory.C1)), "building.self-weight", "building.partitions");
    }

    [Fact]
    public void A_2008_building_stays_in_2008()
    {
        const Edition Old = Edition.Ntc2008;
        BuildingLoads loads = BuildingLoads.Of(WindOn(Box(), 0, Old), Snow.Site(SnowZone.II, M(0), Old), BuildUp("Roof", 2, 1, Old));
        Assert.Equal(0, loads.RoofEnvelope(loads.LoadSet.Fundamental(FactorSet.A1)).MinimumCombination.Factor("G2"));
        Assert.Equal(Old, Expect.Explained(loads.WithTemperature(ThermalStructure.ExposedSteel)).Edition);
        BuildingWind steep = WindOn(Box(Roof.DuoPitch(Deg(-60)), eaves: 12), 0, Old);
        Expect.Refused("wind", () => BuildingLoads.Of(steep, Snow.Site(SnowZone.II, M(0), Old), BuildUp("Roof", 2, 1, Old)), "valley at 60°");
        Expect.Refused("snow", () => BuildingLoads.Of(loads.Wind, Snow.Site(SnowZone.II, M(0)), RoofLayers), "NTC 2018", "NTC 2008");
        Expect.Refused("roof", () => BuildingLoads.Of(loads.Wind, Snow.Site(SnowZone.II, M(0), Old), RoofLayers));
        Expect.Refused("buildUp", () => loads.WithWalls(RoofLayers));
        Expect.Refused("buildUp", () => loads.WithFloor(M(3), RoofLayers, ImposedLoad.For(UseCategory.A, Old)));
        Expect.Refused("use", () => loads.WithRoofUse(ImposedLoad.For(UseCategory.H)));
        Expect.Refused("spectrum", () => loads.WithEarthquake(Spectrum, SeismicStructure.ConcreteFrame));
    }

    [Fact]
    public void The_roof_envelope_reaches_the_corner_zones()
    {
        // Zone F has cpe,10 = −1.8, and lies only at the corners.
        BuildingLoads local = BuildingLoads.Of(WindOn(Box()).WithLocalZones(M2(10)), Snow.Site(SnowZone.II, M(0)), RoofLayers);
        RoofEnvelope rare = local.RoofEnvelope(local.LoadSet.Characteristic());
        Assert.Equal(3 - (2.0 * 0.49 * 0.04 * Math.Log(90) * (7 + Math.Log(90))), rare.Minimum.Kilopascals, 1e-9);
        Assert.Equal(local.LoadSet.Characteristic().Count.ToString(null, null), rare.Explain().Sections[^1].Steps[0].Result.English);
    }

    [Fact]
    public void The_wind_case_with_the_greatest_shear_is_compared()
    {
        // The windward slope at 30° takes −0.4 or +0.4, and the leeward one −0.45.
        BuildingLoads loads = LoadsOn(Box(Roof.DuoPitch(Deg(30)))).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        double[] shears = [.. loads.Wind.CasesFor(WindDirection.PlusY).Select(c => c.StoreyForces([loads.SeismicMasses[0].Level]).BaseShear.Newtons)];
        Assert.True(shears.Min() < 0.9 * shears.Max());
        Assert.Equal(1.5 * shears.Max(), loads.WindAgainstEarthquake(PlanAxis.Y).Storeys[0].Wind.Shear.Newtons, 1e-6);
    }

    [Fact]
    public void The_comparison_table_names_the_greater_action()
    {
        static string[] Verdicts(BuildingLoads loads) =>
            [.. loads.WindAgainstEarthquake(PlanAxis.Y).Explain().Sections[^1].Tables[0].Rows[0].Where((_, i) => i is 3 or 6).Select(cell => cell.English)];

        BuildingLoads light = BuildingLoads.Of(WindOn(Box()), Snow.Site(SnowZone.II, M(0)), BuildUp("Sheet", 0.1, 0));
        Assert.Equal(["wind", "wind"], Verdicts(light.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2))));
        Assert.Equal(["earthquake", "earthquake"], Verdicts(Block().WithEarthquake(Spectrum, Sec(0.2), Sec(0.2))));
    }

    [Theory]
    [InlineData(SeismicLimitState.Operational, LimitStateClass.Serviceability)]
    [InlineData(SeismicLimitState.Damage, LimitStateClass.Serviceability)]
    [InlineData(SeismicLimitState.LifeSafety, LimitStateClass.Ultimate)]
    public void The_hazard_sets_the_limit_state_of_the_seismic_cases(SeismicLimitState state, LimitStateClass expected)
    {
        ResponseSpectrum spectrum = Seismic.Site(Spectrum.Ground.Site.Hazard.WithLimitState(state)).Ground(SoilCategory.A, TopographicCategory.T1).Horizontal();
        BuildingLoads loads = Shed.WithEarthquake(spectrum, Sec(0.2), Sec(0.2));
        string[] titles = [.. loads.Explain().Sections.Select(section => section.Title.English)];
        Assert.All(loads.LoadSet.Cases.TakeLast(4), load => Assert.Equal(expected, load.LimitState));
        Assert.StartsWith("Seismic combination", titles[^1], StringComparison.Ordinal);
        Assert.Single(titles, title => title.Contains("elastic spectrum", StringComparison.Ordinal));
    }

    [Fact]
    public void The_explanation_starts_with_the_building_and_puts_the_walls_after_the_floors()
    {
        Calculation why = Block().Explain();
        Assert.Equal(
            ["Building", "Permanent loads: Roof", "Imposed loads: category H", "Permanent loads: Floor", "Imposed loads: category A",
                "Permanent loads: Infill"],
            why.Sections.Take(6).Select(section => section.Title.English));
        Assert.Equal(["FX [kN]", "FY [kN]", "FZ [kN]"],
            why.Sections.Single(s => s.Title.English == "Load cases").Tables[0].Columns.Skip(2).Select(c => c.ToString()));
        Assert.DoesNotContain("Walls", Assert.Single(why.Notes).Text.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        ImposedLoad home = ImposedLoad.For(UseCategory.A), terrace = ImposedLoad.ForWalkableRoof(UseCategory.A);
        Expect.Refused("snow", () => BuildingLoads.Of(Shed.Wind, Snow.Site(SnowZone.II, M(5)), RoofLayers), "5 m", "0 m");
        Expect.OutOfRange("level", () => Shed.WithFloor(M(9.1), FloorLayers, home), "to 9 m");
        Expect.OutOfRange("level", () => LoadsOn(Box(Roof.DuoPitch(Deg(-45)))).WithFloor(M(5), FloorLayers, home), "to 4 m");
        Expect.OutOfRange("levels", () => Shed.WithFloors([M(3), M(-1)], FloorLayers, home), "levels[1]");
        Expect.Refused("level", () => Shed.WithFloor(M(9), FloorLayers, home), "already");
        Expect.Refused("level", () => Block().WithFloor(M(3), FloorLayers, home), "already");
        Expect.Refused("use", () => Shed.WithFloor(M(3), FloorLayers, terrace), "WithRoofUse");
        Expect.Refused("use", () => Shed.WithRoofUse(terrace), "psi0");
        Expect.Refused("use", () => Shed.WithRoofUse(home, 1, 1, 1), "Leave them out");
        Expect.OutOfRange("periodAlongY", () => Shed.WithEarthquake(Spectrum, Sec(0.75), Sec(0.76)), "modal analysis");
        Expect.OutOfRange("structure", () => LoadsOn(Box(eaves: 40)).WithEarthquake(Spectrum, SeismicStructure.SteelFrame), "modal analysis");
        Expect.Refused("structure", () => LoadsOn(Box(eaves: 41)).WithEarthquake(Spectrum, SeismicStructure.SteelFrame), "up to 40 m");
        Expect.Refused("buildUp", () => Shed.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2))
            .WithFloor(M(3), BuildUp("None", 0, 0), ImposedLoad.For(UseCategory.H)), "z = 3 m: 0 t");
        Expect.Refused("name", () => Shed.Case("EX"));
        Expect.Refused("axis", () => Shed.Earthquake(PlanAxis.X), "WithEarthquake");
        Expect.Refused("combination", () => Shaken.Combined(Shed.LoadSet.Frequent().First()), "another load set");
        Expect.Refused("combinations", () => Shaken.RoofEnvelope(Shed.LoadSet.Frequent()), "another load set");
    }

    private static double[] Components(BuildingLoadCase loads)
    {
        LoadResultant r = loads.Resultant;
        return [r.ForceX.Kilonewtons, r.ForceY.Kilonewtons, r.ForceZ.Kilonewtons, r.MomentX.KilonewtonMeters, r.MomentY.KilonewtonMeters,
            r.MomentZ.KilonewtonMeters];
    }

    private static void AssertResultant(double[] expected, BuildingLoadCase loads) =>
        Assert.Equal(expected, Components(loads), (a, b) => Math.Abs(a - b) < 1e-6);
}
