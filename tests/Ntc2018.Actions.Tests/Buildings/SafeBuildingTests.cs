using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>A feature that is added to a building never narrows an envelope, unless a clause says so.</summary>
public sealed class SafeBuildingTests
{
    [Fact]
    public void Floors_of_one_letter_lead_together()
    {
        BuildingLoads loads = LoadsOn(Box(eaves: 12)).WithFloor(M(3), FloorLayers, ImposedLoad.For(UseCategory.C3))
            .WithFloor(M(6), FloorLayers, ImposedLoad.For(UseCategory.C4)).WithFloor(M(9), FloorLayers, ImposedLoad.For(UseCategory.C5));
        CombinationSet uls = loads.LoadSet.Fundamental(FactorSet.A1);
        Assert.Equal(1.5 * 3 * 5 * 200, loads.Range(uls, each => each.Name.StartsWith("Q_C", StringComparison.Ordinal) ? loads.Weight(each.Name) : 0).Max,
            1e-9);
        Assert.Equal(["G1", "G2", "Q_C3", "Q_C4", "Q_C5", "Q_H"], loads.Cases.Take(6).Select(each => each.Name));
        Assert.DoesNotContain(uls.Notes, note => note.Code == "combination.split-action");
    }

    [Fact]
    public void Guards_keep_the_snow_on_every_steep_roof()
    {
        // Zone I Alpine at 1224 m: qsk = 1.39 · (1 + (1224/728)²) = 5.319, and μ = 0.8.
        Roof[] roofs = [Roof.DuoPitch(Deg(60)), Roof.MonoPitch(Deg(60)), Roof.Hipped(Deg(60)), Roof.DuoPitch(Deg(60), Deg(70))];
        foreach (Roof roof in roofs)
        {
            BuildingLoads Loads(Roof shape) => BuildingLoads.Of(WindOn(Box(shape, 6), 1224), Snow.Site(SnowZone.IAlpine, M(1224)), RoofLayers);
            Assert.Equal(4.255, Loads(roof.WithSnowGuards()).Weight("S1") / 200, 5e-4);
            Assert.Equal(0, Loads(roof).Weight("S1"), 1e-9);
            Assert.Contains(Loads(roof).Notes, note => note.Code == "snow.no-guards");
        }
    }

    [Fact]
    public void A_parapet_does_not_lengthen_the_period()
    {
        static SeismicStaticAnalysis Frame(Roof roof) =>
            LoadsOn(Building.Rectangular(M(30), M(16), M(12), roof)).WithEarthquake(Spectrum, SeismicStructure.ConcreteFrame).Earthquake(PlanAxis.X);
        Assert.Equal(0.075 * Math.Pow(12, 0.75), Frame(Roof.FlatWithParapet(M(1.5))).Period.Seconds, 1e-12);
        Assert.Equal(Frame(Roof.Flat()).BaseShear.Newtons, Frame(Roof.FlatWithParapet(M(1.5))).BaseShear.Newtons, 1e-6);

        // The mass of a 45° roof is half way up its 8 m.
        Assert.Equal(0.075 * Math.Pow(16, 0.75), Frame(Roof.DuoPitch(Deg(45))).Period.Seconds, 1e-12);
    }

    [Theory]
    [InlineData(6, 3, 6, 1)]
    [InlineData(6.5, 3, 6, 1)]
    [InlineData(9, 3, 6, 0.85)]
    [InlineData(8, 3, 6, 0.85)]
    [InlineData(7, 0.5, 3.5, 1)]
    public void An_attic_and_its_roof_are_one_level(double eaves, double first, double second, double lambda) => Assert.Equal(lambda,
        LoadsOn(Box(Roof.DuoPitch(Deg(6)), eaves)).WithFloors([M(first), M(second)], FloorLayers, ImposedLoad.For(UseCategory.A))
            .WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)).Earthquake(PlanAxis.X).CorrectionFactor);

    [Fact]
    public void Landings_do_not_count_as_storeys()
    {
        BuildingFloor Landing(double z) => BuildingFloor.At(M(z), FloorLayers, ImposedLoad.For(UseCategory.A)).WithRectangle(M(0), M(0), M(3), M(2));
        BuildingLoads loads = LoadsOn(Box()).WithWalls(BuildUp("Infill", 0, 2)).WithFloor(Landing(3)).WithFloor(Landing(6))
            .WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        Assert.Equal(1, loads.Earthquake(PlanAxis.X).CorrectionFactor);

        // A landing is 6 m² × (5 + 0.3 × 2); the roof has 600 kN and the upper 4.5 m of 60 m of wall.
        Shapes.Close([33.6, 33.6, 1140], [.. loads.SeismicMasses.Select(storey => storey.Weight.Kilonewtons)]);
    }

    [SeededProperty(MaxTest = 25)]
    public void A_door_never_narrows_an_envelope(int seed) => NeverNarrower(new(seed),
        new(seed) { ChangeBuilding = building => building.WithOpenings(Any<BuildingSide>(seed), M2(Between(1, 30, seed))) });

    // The frames of an earthquake and the wind's own uplift are left alone: only the snow grows.
    [SeededProperty(MaxTest = 25)]
    public void Guards_never_lower_the_greatest_load(int seed) => NeverNarrower(new(seed), new(seed) { ChangeRoof = roof => roof.WithSnowGuards() }, Downward);

    // §C3.3.8.1.2 lets a parapet lessen the suction on the roof, so only the load down and the drag are compared.
    [SeededProperty(MaxTest = 25)]
    public void A_parapet_never_lowers_the_weight(int seed) => NeverNarrower(
        new(seed) { HasEdgeFeatures = false }, new(seed) { HasEdgeFeatures = false, ChangeRoof = roof => roof.WithParapet(M(1)) }, Downward);

    [SeededProperty(MaxTest = 25)]
    public void Friction_never_lowers_the_drag(int seed) => NeverNarrower(
        new(seed), new(seed) { ChangeWind = wind => wind.WithFriction(SurfaceFinish.VeryRough) }, (six, i) => i < 3 ? six[i] : null);

    [SeededProperty(MaxTest = 25)]
    public void An_attic_never_lowers_the_earthquake(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed) { ChangeRoof = _ => Roof.DuoPitch(Deg(Between(3, 40, seed))) }.Loads();
        BuildingLoads attic = loads.WithFloor(loads.Building.EavesHeight, BuildUp("Ceiling", 0.3, 0), ImposedLoad.For(UseCategory.H));
        Assert.True(attic.Earthquake(PlanAxis.X).BaseShear > loads.Earthquake(PlanAxis.X).BaseShear);
    }

    [SeededProperty(MaxTest = 25)]
    public void Relabelling_a_floor_within_its_letter_changes_no_envelope(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed).Loads();
        Assert.All(Enumerable.Range(0, 6), i =>
        {
            ((double Min, double Max) same, (double Min, double Max) other) = (Range(UseCategory.C3, i), Range(UseCategory.C5, i));
            Assert.True(other.Min <= same.Min + 1e-3 && other.Max >= same.Max - 1e-3);
        });

        (double, double) Range(UseCategory category, int component)
        {
            BuildingLoads floored = loads.WithFloor(M(5.5), FloorLayers, ImposedLoad.For(category));
            return floored.Range(floored.LoadSet.Fundamental(FactorSet.A1), each => each.Resultant.Six()[component]);
        }
    }

    private static double? Downward(double[] six, int component) => component == 2 ? Math.Min(six[2], 0) : null;

    private static void NeverNarrower(RandomStructure plain, RandomStructure featured, Func<double[], int, double?>? effect = null)
    {
        (BuildingLoads before, BuildingLoads after) = (plain.Loads(), featured.Loads());
        foreach (int i in Enumerable.Range(0, 6))
        {
            ((double Min, double Max) was, (double Min, double Max) now) = (Range(before, i), Range(after, i));
            Assert.True(now.Min <= was.Min + 1e-3 && (effect == Downward || now.Max >= was.Max - 1e-3), $"Component {i} of {after}: {was} became {now}");
        }

        (double, double) Range(BuildingLoads loads, int i) => loads.Range(
            loads.LoadSet.Fundamental(FactorSet.A1), each => effect is null ? each.Resultant.Six()[i] : effect(each.Resultant.Six(), i) ?? 0);
    }
}
