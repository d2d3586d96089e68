using System.Text;
using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

public class CalculiXTests
{
    private static readonly FloorBuildUp Slab = FloorBuildUp.Named("Slab").WithStructure("Slab", KPa(2)).WithLayer("Screed", KPa(1));
    private static readonly Building Box = Building.Rectangular(M(12), M(8), M(6));
    private static readonly BuildingLoads Flat = LoadsOn(Box).WithTemperature(ThermalStructure.ExposedSteel);

    // A patch of 3 m by 2 m on the roof of the box, with the middles of its sides and of a diagonal.
    private static readonly (int, double, double, double)[] Patch =
        [(40, 0, 2, 6), (10, 0, 0, 6), (20, 3, 0, 6), (30, 3, 2, 6), (50, 1.5, 0, 6), (60, 3, 1, 6), (70, 1.5, 2, 6), (80, 0, 1, 6), (90, 1.5, 1, 6)];

    private static CalculiXSteps OnPatch => CalculiX.Steps(Flat, Mesh(10, 20, 30, 40)).WithPartialMesh();

    [Theory]
    [InlineData(new[] { 10, 20, 30, 40 }, new[] { -3.0, -3, -3, -3 })]
    [InlineData(new[] { 40, 30, 20, 10 }, new[] { -3.0, -3, -3, -3 })]
    [InlineData(new[] { 10, 20, 30 }, new[] { -2.0, -2, -2 })]
    [InlineData(new[] { 10, 20, 30, 50, 60, 90 }, new[] { 0.0, 0, 0, -2, -2, -2 })]
    [InlineData(new[] { 10, 20, 30, 40, 50, 60, 70, 80 }, new[] { 1.0, 1, 1, 1, -4, -4, -4, -4 })]
    public void A_uniform_load_gives_the_consistent_nodal_forces_of_the_textbooks(int[] nodes, double[] kilonewtons)
    {
        var forces = Forces(CalculiX.Steps(Flat, Mesh(nodes)).WithPartialMesh().WithCases([Flat.Case("G1")])).Single();
        Assert.All(forces.Keys, key => Assert.Equal(3, key.Axis));
        Assert.All(nodes.Zip(kilonewtons), pair => Assert.Equal(pair.Second, forces.GetValueOrDefault((pair.First, 3)), 1e-12));
    }

    [Fact]
    public void A_trapezium_loads_its_long_side_more()
    {
        // Sides a = 3 and b = 1.5, height 2: a node of side a takes h·(2a + b)/12 of the area.
        var forces = Forces(CalculiX.Steps(Flat, Mesh(10, 20, 70, 40)).WithPartialMesh().WithCases([Flat.Case("G1")])).Single();
        Assert.Equal([-2.5, -2.5, -2, -2], forces.Values.Select(force => Math.Round(force, 10)));
    }

    [Fact]
    public void Each_step_clears_the_one_before_even_without_forces_and_sets_the_temperature()
    {
        CalculiXSteps steps = OnPatch.WithCases([Flat.Case("T")]).WithCases([Flat.Case("G2")])
            .WithTemperature("ALL", Temperature.FromKelvins(288.15)).WithOutput("*NODE PRINT, NSET=BASE", "RF ~");
        string text = Cultures.In("it-IT", () => Encoding.ASCII.GetString(Saved(path => CalculiX.Write(path, steps))));
        Assert.EndsWith("""
            ** T: Uniform temperature rise
            *STEP
            *STATIC
            *CLOAD, OP=NEW
            *DLOAD, OP=NEW
            *TEMPERATURE
            ALL, 40
            *NODE PRINT, NSET=BASE
            RF ~
            *END STEP
            ** G2: Non-structural permanent loads
            *STEP
            *STATIC
            *CLOAD, OP=NEW
            10, 3, -1.5
            20, 3, -1.5
            30, 3, -1.5
            40, 3, -1.5
            *DLOAD, OP=NEW
            *TEMPERATURE
            ALL, 15
            *NODE PRINT, NSET=BASE
            RF ~
            *END STEP

            """, text);
        Assert.Equal(["T", "G2"], steps.Names);
        Assert.Equal("2 steps for 1 shells on 9 nodes, in Meter and Kilonewton", steps.ToString());
        Assert.Matches(@"NTC 2018\. Building 12 m x 8 m.*Meter and Kilonewton.*No step adds gravity.*15 +degC on ALL.*only part.*building\.self-weight", Comments(text, "**"));
    }

    [Fact]
    public void A_temperature_change_is_factored_or_refused_never_lost()
    {
        Combination cold = Flat.LoadSet.Fundamental(FactorSet.A1).First(c => c.Factor("T") == -1.5);
        CalculiXSteps steps = OnPatch.WithCases([Flat.Case("G1")]).WithCombinations([cold]);
        Refused("steps", w => CalculiX.Write(w, steps), "Case T", "WithTemperature");
        Assert.Contains("\nN, -27.5\n", Text(w => CalculiX.Write(w, steps.WithTemperature("N", Temperature.FromDegreesCelsius(10)))));
    }

    [Fact]
    public void Gravity_takes_the_factor_of_G1_in_the_models_units()
    {
        Combination heavy = Flat.LoadSet.Fundamental(FactorSet.A1).First(c => c.Factor("G1") == 1.3 && c.Factor("T") == 0);
        string text = Text(w =>
            CalculiX.Write(w, CalculiX.Steps(Flat, Envelope(Box, 1)).WithCombinations([heavy]).WithCases([Flat.Case("G2")]).WithSelfWeight("FRAME")));
        Assert.Equal("FRAME, GRAV, 12748.645, 0., 0., -1.", Assert.Single(text.Split('\n'), line => line.Contains("GRAV")));
        Assert.Contains("gravity on FRAME", Comments(text, "**"));
        Assert.DoesNotMatch("only part|EXPANSION|TEMPERATURE", text);
    }

    [Fact]
    public void Snow_is_vertical_by_plan_area_and_weight_by_true_area_in_newtons()
    {
        Building shed = Building.Rectangular(M(12), M(8), M(6), Roof.MonoPitch(Deg(25)));
        BuildingLoads loads = LoadsOn(shed);
        var steps = Forces(CalculiX.Steps(loads, Envelope(shed, 2)).WithCases([loads.Case("S1"), loads.Case("G1")]));
        Assert.All(steps.SelectMany(step => step.Keys), key => Assert.Equal(3, key.Axis));
        Assert.Equal(-0.8 * 600 * 96, steps[0].Values.Sum(), 1e-6);
        Assert.Equal(-2000 * 96 / Math.Cos(25 * Math.PI / 180), steps[1].Values.Sum(), 1e-6);
    }

    [Fact]
    public void Wind_friction_and_earthquake_reach_the_nodes_of_a_turned_building_whatever_the_node_order()
    {
        Building turned = Box.WithPlacement(ModelPoint.FromMeters(100, -50, 3), Deg(30));
        BuildingLoads loads = BuildingLoads.Of(WindOn(turned).WithFriction(Enum.GetValues<SurfaceFinish>()[^1]), Snow.Site(SnowZone.III, M(10)), Slab)
            .WithEarthquake(Spectrum, Sec(0.3), Sec(0.3));
        BuildingLoadCase[] cases = [loads.Case(loads.Wind.Cases[0].Name), loads.Case("EY")];
        var steps = Forces(CalculiX.Steps(loads, Envelope(turned, 3)).WithCases(cases));
        foreach ((BuildingLoadCase load, var forces) in cases.Zip(steps))
        {
            double[] expected = [load.Resultant.ForceX.Newtons, load.Resultant.ForceY.Newtons, load.Resultant.ForceZ.Newtons];
            for (int axis = 1; axis <= 3; axis++)
                Assert.Equal(expected[axis - 1], forces.Where(f => f.Key.Axis == axis).Sum(f => f.Value), 1e-9 * expected.Max(Math.Abs));
        }
    }

    [Fact]
    public void A_wind_zone_that_ends_inside_an_element_keeps_its_force_and_its_place()
    {
        ShellMesh roof = ShellMesh.Of([(1, 0, 0, 6), (2, 12, 0, 6), (3, 12, 8, 6), (4, 0, 8, 6)], [(1, [1, 2, 3, 4])], LengthUnit.Meter, ForceUnit.Newton);
        foreach (WindLoadCase wind in Flat.Wind.Cases)
        {
            var forces = Forces(CalculiX.Steps(Flat, roof).WithPartialMesh().WithCases([Flat.Case(wind.Name)])).Single();
            double Exact(Func<ModelPoint, double> arm) => -wind.Zones.Where(zone => zone.Face.Kind == BuildingFaceKind.Roof)
                .Sum(zone => zone.NetPressure.Pascals * zone.Area.SquareMeters * arm(zone.Polygon.Centroid));
            double tolerance = 1e-9 * 96 * wind.Zones.Max(zone => Math.Abs(zone.NetPressure.Pascals));
            Assert.Equal(Exact(_ => 1), forces.Values.Sum(), tolerance);
            Assert.Equal(Exact(p => p.X.Meters / 12), forces[(2, 3)] + forces[(3, 3)], tolerance);
            Assert.Equal(Exact(p => p.Y.Meters / 8), forces[(3, 3)] + forces[(4, 3)], tolerance);
        }
    }

    [Theory, InlineData(1), InlineData(7)]
    public void Any_covering_mesh_gets_the_resultant_of_every_case_of_any_structure(int divisions)
    {
        Building shed = Building.Rectangular(M(60), M(24), M(7), Roof.MonoPitch(Deg(8))).WithPlacement(ModelPoint.FromMeters(-30, 12, 2), Deg(-70));
        StructureLoads loads = BuildingLoads.Of(WindOn(shed).WithLocalZones(M2(10)), Snow.Site(SnowZone.III, M(10)), Slab).WithWalls(Slab);
        Combination combination = loads.LoadSet.Fundamental(FactorSet.A1).ShortList().Last();
        var steps = Forces(CalculiX.Steps(loads, Envelope(shed, divisions)).WithCases(loads.Cases).WithCombinations([combination]));
        foreach ((LoadResultant whole, var forces) in loads.Cases.Append(loads.Combined(combination)).Select(load => load.Resultant).Zip(steps))
        {
            double[] expected = [whole.ForceX.Newtons, whole.ForceY.Newtons, whole.ForceZ.Newtons];
            for (int axis = 1; axis <= 3; axis++)
                Assert.Equal(expected[axis - 1], forces.Where(f => f.Key.Axis == axis).Sum(f => f.Value), 1e-9 * expected.Max(Math.Abs));
        }
    }

    [Fact]
    public void Line_and_point_loads_reach_the_nodes_under_them_or_are_refused()
    {
        // 8 kN at a third and a quarter of the sides gives 4, 2, 2/3 and 4/3; 2 kN/m along the far side gives 3 at each of its ends.
        Assert.Equal([-4, -2, -3 - (2 / 3.0), -3 - (4 / 3.0)], Forces(OnHoist(
            LoadPoint.Downward(ModelPoint.FromMeters(1, 0.5, 6), KN(8)),
            LoadLine.Downward(ModelPoint.FromMeters(0, 2, 6), ModelPoint.FromMeters(3, 2, 6), ForcePerLength.FromKilonewtonsPerMeter(2))))
            .Single().Values, (a, b) => Math.Abs(a - b) < 1e-9);
        Refused("steps", w => CalculiX.Write(w, OnHoist(LoadPoint.Downward(ModelPoint.FromMeters(5, 4, 3), KN(8)))), "Case Hoist", "on no element");

        static CalculiXSteps OnHoist(params AppliedLoad[] given)
        {
            BuildingLoads loads = LoadsOn(Box).WithAction(LoadCase.Variable("Hoist", 1, 1, 1)).WithLoads("Hoist", given);
            return CalculiX.Steps(loads, Mesh(10, 20, 30, 40)).WithPartialMesh().WithCases([loads.Case("Hoist")]);
        }
    }

    [Fact]
    public void A_mesh_that_misses_more_than_one_percent_of_a_case_is_refused()
    {
        CalculiXSteps Covering(double length) => CalculiX.Steps(Flat, ShellMesh.Of(
            [(1, 0, 0, 6), (2, length, 0, 6), (3, length, 8, 6), (4, 0, 8, 6)], [(1, [1, 2, 3, 4])], LengthUnit.Meter, ForceUnit.Newton))
                .WithCases([Flat.Case("G1")]);
        Assert.Equal(-2000 * 8 * 11.89, Forces(Covering(11.89)).Single().Values.Sum(), 1e-6);
        Refused("steps", w => CalculiX.Write(w, Covering(11.875)), "Case G1", "(0, 0, -190) kN on the mesh", "(0, 0, -192) kN on the building",
            "WithPartialMesh");
    }

    [Fact]
    public void Elements_off_the_building_are_refused_by_number_unless_within_the_tolerance()
    {
        ShellMesh high = ShellMesh.Of([(1, 0, 0, 6.1), (2, 3, 0, 6.1), (3, 3, 2, 6.1)], [(77, [1, 2, 3])], LengthUnit.Meter, ForceUnit.Kilonewton);
        Expect.Refused("mesh", () => CalculiX.Steps(Flat, high), "Elements 77 (1 in all)", "placement");
        Assert.Equal(-6, Forces(CalculiX.Steps(Flat, high, M(0.2)).WithPartialMesh().WithCases([Flat.Case("G1")])).Single().Values.Sum(), 1e-9);
    }

    [Fact]
    public void The_notes_of_a_list_join_those_of_the_building()
    {
        CombinationList list = Flat.LoadSet.Frequent().ShortList();
        Assert.Equal(Flat.Notes.Union(list.Notes), OnPatch.WithCombinations(list).Notes);
        Assert.Equal(list.Select(c => c.Name), OnPatch.WithCombinations(list).Names);
    }

    [Fact]
    public void Bad_steps_are_refused()
    {
        Refused("steps", w => CalculiX.Write(w, OnPatch), "no step");
        Refused("steps", w => CalculiX.Write(w, null!));
        Expect.Refused("writer", () => CalculiX.Write((TextWriter)null!, OnPatch));
        Expect.Refused("loads", () => CalculiX.Steps(null!, Mesh(10, 20, 30)));
        Expect.Refused("mesh", () => CalculiX.Steps(Flat, null!));
        Expect.Refused("cases", () => OnPatch.WithCases(LoadsOn(Box).Cases), "'G1'", "WithCombinations");
        Expect.Refused("combinations", () => OnPatch.WithCombinations(Slu1), "another load set");
        Expect.Refused("combinations", () => OnPatch.WithCombinations(Permanent(20)), "1048576");
        Expect.Refused("combinations", () => OnPatch.WithCombinations(Enumerable.Repeat(Slu1.Single(), int.MaxValue)), "more than 1000000");
        Expect.Refused("combinations", () => OnPatch.WithCombinations([]), "empty");
        Expect.OutOfRange("initial", () => OnPatch.WithTemperature(new string('n', 80), Temperature.FromDegreesCelsius(-274)), "-273.15");
        Assert.All(["1a", "a b", "a,b", "a\n", "", new string('n', 81)], name => Expect.Refused("nodeSet", () => OnPatch.WithTemperature(name, default), "79"));
        Expect.Refused("elementSet", () => OnPatch.WithSelfWeight(null!));
        Assert.All<string[]>([["U"], ["** note", "U"], ["*NODE FILE", "U\n*STEP"], ["*é"]],
            lines => Expect.Refused("lines", () => OnPatch.WithOutput(lines), "keyword"));
    }

    [Fact]
    public void Bad_meshes_are_refused()
    {
        Expect.Refused("elements", () => Mesh(10, 20), "Element 1 has 2 nodes");
        Expect.Refused("elements", () => Mesh(null!), "0 nodes");
        Expect.Refused("elements", () => Mesh(10, 20, 5), "node 5");
        Expect.Refused("elements", () => Mesh(10, 50, 20), "no area");
        Expect.Refused("elements", () => Mesh(10, 20, 40, 70), "out of order");
        Expect.Refused("elements", () => Of(Patch, (1, [10, 20, 30]), (2, [30, 20, 10])), "Elements 1 and 2", "twice");
        Expect.Refused("elements", () => Of(Patch, (1, [10, 20, 30]), (1, [10, 30, 40])), "number 1");
        Expect.Refused("nodes", () => Of([(0, 0, 0, 0)], (1, [])), "number 0");
        Expect.Refused("nodes", () => Of([(3, 0, double.NaN, 0)], (1, [])), "Node 3");
        Expect.Refused("nodes", () => Of([(3, 1e300, 0, 0)], (1, [])), "Node 3");
        Expect.Refused("forceUnit", () => ShellMesh.Of(Patch, [(1, [10, 20, 30])], LengthUnit.Meter, (ForceUnit)(-1)));

        static ShellMesh Of((int, double, double, double)[] nodes, params (int, int[])[] elements) =>
            ShellMesh.Of(nodes, elements, LengthUnit.Meter, ForceUnit.Newton);
    }

    private static BuildingWind WindOn(Building building) => Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III).On(building);

    private static BuildingLoads LoadsOn(Building building) => BuildingLoads.Of(WindOn(building), Snow.Site(SnowZone.III, M(10)), Slab);

    private static ShellMesh Mesh(params int[] nodes) => ShellMesh.Of(Patch, [(1, nodes)], LengthUnit.Meter, ForceUnit.Kilonewton);

    /// <summary>Each four-sided face as a grid in millimetres, with every other element facing inwards.</summary>
    private static ShellMesh Envelope(Building building, int divisions)
    {
        List<(int, double, double, double)> nodes = [];
        List<(int, int[])> elements = [];
        foreach (IReadOnlyList<ModelPoint> corners in building.Faces.Select(face => face.Polygon.Vertices))
        {
            for (int cell = 0; cell < divisions * divisions; cell++)
            {
                (int i, int j) = Math.DivRem(cell, divisions);
                int[] ids = [Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)];
                elements.Add((elements.Count + 1, cell % 2 == 0 ? ids : [.. Enumerable.Reverse(ids)]));
            }

            int Node(double i, double j)
            {
                (double u, double v) = (i / divisions, j / divisions);
                double[] weights = [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
                double Mean(Func<ModelPoint, Length> part) => corners.Zip(weights, (corner, weight) => weight * part(corner).Millimeters).Sum();
                nodes.Add((nodes.Count + 1, Mean(p => p.X), Mean(p => p.Y), Mean(p => p.Z)));
                return nodes.Count;
            }
        }

        return ShellMesh.Of(nodes, elements, LengthUnit.Millimeter, ForceUnit.Newton);
    }

    private static Dictionary<(int Node, int Axis), double>[] Forces(CalculiXSteps steps) =>
    [
        .. Text(w => CalculiX.Write(w, steps)).Split("*CLOAD, OP=NEW\n").Skip(1).Select(step => step.Split('\n').TakeWhile(line => line[0] != '*')
            .Select(line => line.Split(',').Select(Number).ToArray()).ToDictionary(line => ((int)line[0], (int)line[1]), line => line[2])),
    ];
}
