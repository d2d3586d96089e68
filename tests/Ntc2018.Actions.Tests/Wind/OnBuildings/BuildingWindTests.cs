using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

public sealed class BuildingWindTests
{
    private static readonly Building Block = Box(40, 20, 10);
    private static readonly Building Shed = Box(80, 2 * 1.88 / Math.Tan(4 * Math.PI / 180), 11.66, Roof.DuoPitch(Deg(4)));

    [Theory]
    [InlineData(12.9, 0.2, -677.8, -679.14)]
    [InlineData(11.66, -0.2, 1096.8, 1097.6)]
    [InlineData(7.00, -0.2, 936.7, 935.9)]
    public void The_published_2008_shed(double z, double cpi, double recomputed, double published)
    {
        WindExposure wind = Wind.Site(WindZone.Zone4, M(100), Edition.Ntc2008).Exposure(RoughnessClass.B, Km(5));
        WindLoadCase load = wind.On(Shed).WithBands([M(7), M(12.9)]).CasesFor(WindDirection.PlusY).Single(c => c.InternalCoefficient == cpi);
        BuildingFace face = Shed.Faces[z > 11.66 ? 5 : 3];
        double p = load.PressureAt(ModelPoint.FromMeters(10, (Math.Max(z, 11.66) - 11.66) / Math.Tan(4 * Math.PI / 180), z), face.Polygon.Normal).Pascals;
        Assert.Equal(13.54, Shed.Height.Meters, 1e-9);
        Assert.Equal(recomputed, p, 0.05);
        Assert.Equal(published, p, 1.5);
    }

    [Fact]
    public void In_2008_a_wall_takes_the_wind_at_the_eaves_and_a_roof_at_the_ridge()
    {
        WindLoadCase load = Old.On(Shed).CasesFor(WindDirection.PlusY)[1];
        Close([11.66, 13.54, 11.66, 13.54, 11.66, 11.66, 13.54, 13.54], [.. load.Zones.Select(z => z.ReferenceHeight.Meters)]);
        Assert.All(load.Zones, z => Assert.Equal(z.ReferenceHeight.Meters, z.InternalReferenceHeight.Meters));
        Assert.Equal("Wall -Y, Windward: cpe = 0.8, cpi = -0.2, p = 1.097 kN/m²", load.Zone("Wall -Y", "Windward").ToString());
    }

    [Fact]
    public void Each_direction_has_its_roof_alternatives_times_its_internal_pressures()
    {
        BuildingWind wind = New.On(Block);
        Assert.Equal("W+X1 W+X2 W+X3 W+X4 W-X1 W-X2 W-X3 W-X4 W+Y1 W+Y2 W+Y3 W+Y4 W-Y1 W-Y2 W-Y3 W-Y4", string.Join(" ", wind.Cases.Select(c => c.Name)));
        Assert.Equal(
            [
                "W-Y1: Wind towards -Y; cpe(B) = -0.2; cpi = 0.2", "W-Y2: Wind towards -Y; cpe(B) = -0.2; cpi = -0.3",
                "W-Y3: Wind towards -Y; cpe(B) = 0.2; cpi = 0.2", "W-Y4: Wind towards -Y; cpe(B) = 0.2; cpi = -0.3",
            ],
            wind.CasesFor(WindDirection.MinusY).Select(c => c.ToString()));
        Assert.All(wind.CasesFor(WindDirection.MinusY), c =>
            Assert.Equal((WindDirection.MinusY, Edition.Ntc2018, Block), (c.Direction, c.Edition, c.Building)));
        Assert.Null(wind.Cases[0].Friction);
        Assert.Equal("Building 40 m × 20 m, eaves at 10 m, flat roof: 16 wind load cases", wind.ToString());
        Assert.Same(New, wind.Exposure);
        Assert.Equal(2, New.On(Box(5, 20, 10)).CasesFor(WindDirection.PlusX).Count);
    }

    [Fact]
    public void The_resultant_of_a_block()
    {
        // h/d = 0.25: walls 0.725 and -0.35 on 200 m²; roof -0.8 - 0.2 on 200 m² at x = 5 m and -0.2 - 0.2 on 600 m² at x = 25 m.
        double q = 1.1 * Qp(10);
        WindLoadCase load = New.WithDynamicCoefficient(1.1).On(Block).WithFriction(SurfaceFinish.Rough).Cases[0];
        Close([215 * q, 0, 440 * q, 0, ((215 * 5) + (200 * 15) - (240 * 5)) * q, 0], load.Resultant.Six(), 1e-6);
        Close([215 * q, 0, 440 * q, 4400 * q, (2875 - 8800) * q, -2150 * q], load.Resultant.About(ModelPoint.FromMeters(0, 0, 0)).Six(), 1e-6);

        // Friction has no cd: 800 m² of roof at 10 m and 800 m² of walls at 5 m.
        Close([1600 * 0.02 * Qp(10), 0, 0, 0, 12000 * 0.02 * Qp(10), 0], load.Friction!.Six(), 1e-6);
        Assert.Equal("F = (33.52, 0, 0) kN, M = (0, 251.4, 0) kN·m about (20, 10, 0) m", load.Friction!.ToString());
    }

    [Fact]
    public void A_tall_windward_wall_by_each_criterion()
    {
        BuildingWind tower = New.On(Box(10, 12, 30));
        Length[] floors = [M(5), M(10), M(15), M(20), M(25)];
        Assert.Equal("144@12 216@30", Bands(tower));
        Assert.Equal("144@12 36@15 60@20 60@25 60@30", Bands(tower.WithBands(floors)));
        Assert.Equal("144@12 6@12 60@15 60@20 30@25 60@30", Bands(tower.WithStoreyBands(floors)));
        Assert.Equal("90@5 60@10 60@15 60@20 30@25 60@30", Bands(Old.On(tower.Building).WithStoreyBands(floors)));
        Assert.Equal("240@20 120@30", Bands(Old.On(tower.Building).WithBands([M(20), M(30)])));
        WindLoadCase load = tower.WithBands(floors).Cases[0];
        Assert.Equal((0.8 * Qp(12)) - (0.2 * Qp(30)), load.Zone("Wall -X", "Windward").NetPressure.Pascals, 1e-9);
        Assert.Equal((-0.6 - 0.2) * Qp(30), load.Zone("Wall +X", "Leeward").NetPressure.Pascals, 1e-9);

        static string Bands(BuildingWind wind) => string.Join(" ", wind.Cases[0].Zones.Where(z => z.Name == "Windward")
            .Select(z => FormattableString.Invariant($"{z.Area.SquareMeters:0.##}@{z.ReferenceHeight.Meters}")));
    }

    [Fact]
    public void Storey_forces_take_tributary_strips_and_the_top_takes_the_roof()
    {
        // h/d = 0.8: walls 0.78 + 0.46, slopes 0.6 + 0.3 at 45° over a rise of 10 m, on a width of 40 m.
        Building house = Box(40, 20, 6, Roof.DuoPitch(Deg(45)));
        StoreyForces forces = New.On(house).CasesFor(WindDirection.MinusY)[2].StoreyForces([M(3), M(6)]);
        double walls = (0.78 + 0.46) * 40 * Qp(16), roof = 0.9 * 400 * Qp(16);
        Close([3 * walls, (1.5 * walls) + roof], [.. forces.Storeys.Select(s => s.Force.Newtons)], 1e-6);
        Assert.Contains(Expect.Explained(forces).Sections, section => section.Title.English == "Wind load case W-Y3");
    }

    // The wall at -X has 200 m². Wind towards +X, -X and +Y finds cpe = 0.725, -0.35 and -0.9 on it.
    [Theory]
    [InlineData(20, 10, 0.75)]
    [InlineData(200, 60, 0.90)]
    public void A_dominant_wall_gives_one_internal_pressure(double most, double rest, double share)
    {
        BuildingWind wind = New.On(Block.WithPermanentOpenings(BuildingSide.MinusX, M2(most)).WithPermanentOpenings(BuildingSide.PlusX, M2(rest)));
        Close([0.725 * share, -0.35 * share, -0.9 * share], [.. wind.Cases.Select(c => Math.Round(c.InternalCoefficient, 10)).Distinct()]);
        Expect.Notes(wind, "wind.dominant-opening");
        Assert.Contains(FormattableString.Invariant($"Internal pressure: wall -X is dominant, cpi = {share} · (0.725)"),
            Expect.Explained(wind).ToString(), StringComparison.Ordinal);
        Assert.Contains("Openings in wall +X: ", wind.Explain().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_other_walls_count_together_against_the_dominant_one()
    {
        Building even = Block.WithPermanentOpenings(BuildingSide.MinusX, M2(19)).WithPermanentOpenings(BuildingSide.PlusX, M2(10))
            .WithPermanentOpenings(BuildingSide.PlusY, M2(10));
        Assert.Equal([0.2, -0.3], New.On(even).Cases.Select(c => c.InternalCoefficient).Distinct());
        Expect.Notes(New.On(even));
    }

    [Theory]
    [InlineData(39.9, 0, "0.2 -0.2 0.2 -0.2 0.2 -0.2 0.2 -0.2")]
    [InlineData(40, 39.9, "0.8 -0.5 -0.5 -0.5 -0.5")]
    [InlineData(40, 40, "0.2 -0.2 0.2 -0.2 -0.5 -0.5")]
    public void In_2008_a_wall_is_open_from_a_third(double front, double back, string cpi)
    {
        BuildingWind wind = Old.On(Box(40, 20, 6).WithPermanentOpenings(BuildingSide.MinusX, M2(front)).WithPermanentOpenings(BuildingSide.PlusX, M2(back)));
        Assert.Equal(cpi, string.Join(" ", wind.Cases.Select(c => FormattableString.Invariant($"{c.InternalCoefficient}"))));
        if (back == 40)
            Close([-1.2, 1.2, -0.6, -0.6, -0.6], [.. wind.Cases[0].Zones.Select(z => z.NetPressure.Pascals / Qp(6))]);
    }

    [Fact]
    public void A_parapet_has_no_internal_pressure()
    {
        WindLoadCase load = New.On(Box(44, 20, 10, Roof.FlatWithParapet(M(1)))).Cases[0];
        double At(double z) => load.PressureAt(ModelPoint.FromMeters(0, 5, z), new ModelDirection(-1, 0, 0)).Pascals / Qp(11);
        Close([0.525, 1.2, 1.2], [At(10), At(10.001), At(11.01)]);
        Expect.Refused("point", () => At(11.011), "(0, 5, 11.011) m", "(-1, 0, 0)", "within 0.01 m", "5°", "outwards");
    }

    [SeededProperty(MaxTest = 40)]
    public void Internal_pressure_only_lifts_the_roof(int seed, bool old)
    {
        Building building = AnyBuilding(seed);
        BuildingWind wind = (old ? Old : New).On(building, [0, 1]).WithBands([building.Height * 0.4, building.Height * 0.9]);
        double[] change = [.. wind.Cases[1].Resultant.Six().Zip(wind.Cases[0].Resultant.Six(), (with, without) => with - without)];
        Close([0, 0, 0], [change[0], change[1], change[5]], 1e-3);
        Assert.True(old ? change[2] > 0 : Math.Abs(change[2] - (Qp(building.Height.Meters) * building.PlanArea.SquareMeters)) < 1e-3);
        Assert.Contains(wind.Notes, note => note.Code == "wind.given-cpi");
    }

    [SeededProperty(MaxTest = 30)]
    public void Placing_a_building_turns_its_resultants_and_nothing_else(int seed, int turn)
    {
        double angle = Between(-720, 720, turn);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(angle));
        Building building = AnyBuilding(seed), placed = building.WithPlacement(ModelPoint.FromMeters(300, -70, 12), Deg(angle));
        WindLoadCase a = New.On(building).CasesFor(Any<WindDirection>(turn))[0], b = New.On(placed).CasesFor(a.Direction)[0];
        double[] r = a.Resultant.Six();
        Close([(cos * r[0]) - (sin * r[1]), (sin * r[0]) + (cos * r[1]), r[2], (cos * r[3]) - (sin * r[4]), (sin * r[3]) + (cos * r[4]), r[5]],
            b.Resultant.Six(), 1e-4);
        Assert.Equal(a.Zones.Select(z => z.ToString()), b.Zones.Select(z => z.ToString()));
    }

    [SeededProperty(MaxTest = 24)]
    public void Turning_the_building_and_the_wind_together_changes_nothing(int seed, bool old)
    {
        // A quarter turn anticlockwise takes +X to +Y and +Y to -X.
        int[] turned = [0, 3, 4, 2, 1];
        double length = Between(12, 30, seed), width = Between(12, 30, seed + 1);
        Angle pitch = Deg(Between(0, 45, seed + 2));
        BuildingSide side = Any<BuildingSide>(seed + 3), next = (BuildingSide)turned[(int)side];
        (Roof first, Roof second) = Math.Abs(seed % 3) switch
        {
            0 => (Roof.MonoPitch(pitch, side), Roof.MonoPitch(pitch, next)),
            1 => (Roof.DuoPitch(pitch), Roof.DuoPitch(pitch, PlanAxis.Y)),
            _ => (Roof.Hipped(pitch), Roof.Hipped(pitch)),
        };
        BuildingWind On(Building building) => old ? Old.On(building) : New.On(building).WithLocalZones(M2(3));
        BuildingWind a = On(Box(length, width, 8, first).WithOpenings(side, M2(90)));
        BuildingWind b = On(Box(width, length, 8, second).WithOpenings(next, M2(90)).WithPlacement(ModelPoint.FromMeters(0, width, 0), Deg(-90)));
        foreach (WindDirection direction in Enum.GetValues<WindDirection>())
        {
            Close([.. a.CasesFor(direction).SelectMany(c => c.Resultant.Six())],
                [.. b.CasesFor((WindDirection)turned[(int)direction]).SelectMany(c => c.Resultant.Six())], 1e-4);
        }
    }

    [Fact]
    public void Cladding_takes_the_worst_of_all_directions()
    {
        CladdingPressures cladding = New.On(Box(60, 20, 10)).Cladding(M2(1));
        Assert.Equal(
            [
                "Wall +Y A 80 -1.6 1.3", "Wall +Y B 320 -1.3 1.3", "Wall +Y C 200 -0.7 1.3",
                "Roof F 64 -2.7 0.5", "Roof G 240 -2.2 0.5", "Roof H 896 -1.4 0.5",
            ],
            cladding.Zones.Where(z => z.Face.Side is null or BuildingSide.PlusY).Select(z => FormattableString.Invariant(
                $"{z.Face.Name} {z.Name} {z.Polygons.Sum(p => p.Area.SquareMeters):0.#} {z.MinPressure.Pascals / Qp(10):0.###} {z.MaxPressure.Pascals / Qp(10):0.###}")));
        Assert.Equal(2800, cladding.Zones.Sum(z => z.Area.SquareMeters), 1e-9);
        Assert.Equal("Cladding of 1 m²: from -2.828 to 1.362 kN/m²", cladding.ToString());
        Assert.Equal("Wall +X, A: from -1.676 kN/m² to 1.362 kN/m²", cladding.Zones[0].ToString());
        Assert.Equal(Edition.Ntc2018, cladding.Edition);
        CalculationTable table = Expect.Explained(cladding).Sections[^1].Tables.Single();
        Assert.Equal("Face Zone S [m²] ze [m] cpe cpi pmin [kN/m²] ze [m] cpe cpi pmax [kN/m²]", string.Join(" ", table.Columns));
        Assert.Equal("Wall +X A 80 10 -1.4 0.2 -1.676 10 1 -0.3 1.362", string.Join(" ", table.Rows[0]));
    }

    [Fact]
    public void The_explanation_has_one_section_a_direction()
    {
        BuildingWind wind = New.On(Block.WithPlacement(ModelPoint.FromMeters(0, 0, 0), Deg(90))).WithFriction(SurfaceFinish.Rough);
        Calculation why = Expect.Explained(wind), one = Expect.Explained(wind.Cases[0]);
        Assert.Equal(
            ["Edificio", "Vento alla quota z = 10 m", "Vento verso +X", "Vento verso -X", "Vento verso +Y", "Vento verso -Y"],
            why.Sections.Skip(2).Select(s => s.Title.Italian));
        Assert.Equal(
            "LX=40 LY=20 hg=10 h=10 θ=90 b=20 d=40 h/d=0.25 e=20 cf=0.02 Sf=1600 Ff=33.52",
            string.Join(" ", "LX LY hg h θ b d h/d e cf Sf Ff".Split(' ').Select(s => FormattableString.Invariant($"{s}={one[s].Value:0.##}"))));
        Assert.Equal(
            ["global  (Circ. 2019 §C3.3.8.1.1 Tab. C3.3.I)", "global  (Circ. 2019 §C3.3.8.1.2 Tab. C3.3.III)", "no dominant face  (Circ. 2019 §C3.3.8.5)"],
            one.Sections[^1].Steps.Where(s => s.Value is null).Select(s => $"{s.Result}  ({s.Clause})"));
        IReadOnlyList<CalculationTable> tables = why.Sections[4].Tables;
        Assert.Equal("Face Zone S [m²] ze [m] qp [kN/m²] cpe cpi p(W+X1) [kN/m²]", string.Join(" ", tables[0].Columns.Take(8)));
        Assert.Equal("Roof B 600 10 1.047 -0.2 / 0.2 0.2 / -0.3 -0.419 0.1047 0 0.5237", string.Join(" ", tables[0].Rows[^1]));
        Assert.Equal("Case Description FX [kN] FY [kN] FZ [kN] MX [kN·m] MY [kN·m] MZ [kN·m]", string.Join(" ", tables[1].Columns));
        Assert.Equal("W+X1 Wind towards +X; cpe(B) = -0.2; cpi = 0.2 0 225.2 460.9 -3012 0 0", string.Join(" ", tables[1].Rows[0]));
        Assert.Equal("Friction To add to each case 0 33.52 0 -251.4 0 0", string.Join(" ", tables[1].Rows[^1]));
        Calculation local = Expect.Explained(wind.WithLocalZones(M2(12)).Cases[0]);
        Assert.Equal(12, local["A"].Value);
        Assert.Single(local.Sections[^1].Tables[0].Rows, row => row[1].English == "F" && row[2].English == "20");
        Assert.DoesNotContain(Expect.Explained(Old.On(Shed)).Steps, step => step.Symbol.ToString() == "e");
    }

    [Fact]
    public void The_explanation_derives_the_global_coefficients()
    {
        Building house = Box(40, 20, 6, Roof.DuoPitch(Deg(40)));
        Assert.Equal(["0.772", "-0.444", "-0.133", "0.533", "-0.35"], Derived(New));
        Assert.Equal(["0.2"], Derived(Old));

        IEnumerable<string> Derived(WindExposure wind) => Expect.Explained(wind.On(house).CasesFor(WindDirection.PlusY)[0]).Steps
            .Where(step => step.Symbol.ToString() == "cpe").Select(step => FormattableString.Invariant($"{step.Value:0.###}"));
    }

    [SeededProperty(MaxTest = 8)]
    public void Any_building_explains_itself_and_its_cladding_covers_it(int seed)
    {
        BuildingWind wind = New.On(AnyBuilding(seed));
        Expect.Explained(wind);
        Assert.Equal(wind.Building.Faces.Sum(f => f.Polygon.Area.SquareMeters), wind.Cladding(M2(2)).Zones.Sum(z => z.Area.SquareMeters), 1e-6);
    }

    [Fact]
    public void Shapes_outside_the_code_are_refused_with_the_clause()
    {
        Expect.Notes(New.On(Box(40, 50, 200)), "wind.dynamic-above-80m");
        Expect.OutOfRange("building", () => Old.On(Box(50, 50, 200.1)), "height = 200.1 m", "NTC 2008 §3.3.7");
        Expect.OutOfRange("building", () => New.On(Box(20, 10, 9, Roof.DuoPitch(Deg(76)))), "roof pitch = 76°", "C3.3.IX");
        Expect.OutOfRange("building", () => New.On(Box(20, 10, 9, Roof.DuoPitch(Deg(-46)))), "from -45° to 75°", "Tab. C3.3.X");
        Expect.OutOfRange("building", () => New.On(Box(10, 10, 5, Roof.MonoPitch(Deg(76)))), "§C3.3.8.1.3");
        Expect.OutOfRange("building", () => New.On(Box(20, 10, 9, Roof.Hipped(Deg(30), Deg(76)))), "§C3.3.8.1.5");
        Expect.Refused("building", () => New.On(Box(20, 10, 9, Roof.Hipped(Deg(30), Deg(5)))), "both over 5°");
        Assert.Equal(8, Old.On(Box(20, 10, 60, Roof.DuoPitch(Deg(80)))).Cases.Count);

        Building open = Block.WithOpenings(BuildingSide.PlusX, M2(60.1)).WithOpenings(BuildingSide.MinusY, M2(140));
        Expect.Refused("building", () => New.On(open), "+X, -Y", "30%", "§C3.3.8.5", "canopy", "internalCoefficients");
        Expect.Refused("building", () => Old.On(open.WithOpenings(BuildingSide.PlusX, M2(70))), "+X, -Y", "§C3.3.10.1");
        Assert.Equal(8, New.On(open, [0.5]).Cases.Count);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        BuildingWind wind = New.On(Block);
        Expect.Refused("building", () => New.On(null!));
        Expect.Refused("internalCoefficients", () => New.On(Block, []));
        Expect.OutOfRange("internalCoefficients", () => New.On(Block, [double.NaN]));
        Expect.OutOfRange("direction", () => wind.CasesFor(0));
        Expect.OutOfRange("finish", () => wind.WithFriction(0));
        Expect.OutOfRange("tops", () => wind.WithBands([M(10.1)]));
        Expect.OutOfRange("levels", () => wind.WithStoreyBands([M(5), M(4)]));
        Expect.OutOfRange("levels", () => wind.Cases[0].StoreyForces([M(10.1)]));
        Expect.OutOfRange("loadedArea", () => wind.Cladding(M2(0)));
        Expect.Refused("loadedArea", () => Old.On(Block).Cladding(M2(1)), "Edition.Ntc2018");
        Expect.Refused("loadedArea", () => New.On(Box(40, 20, 10, Roof.FlatWithChamferedEdges(Deg(29)))).Cladding(M2(1)), "29°", "Tab. C3.3.IV");
    }
}
