using static Ntc2018.Actions.Tests.ShapedBuildings;
using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

/// <summary>Adding a feature never narrows an envelope. Each envelope holds zero, since the wind may not blow.</summary>
public sealed class SafeByDefaultWindTests
{
    [SeededProperty(MaxTest = 30)]
    public void A_door_never_narrows_a_resultant_or_a_face(int seed, bool old)
    {
        var random = new Random(seed);
        Building before = AnyShaped(seed);
        BuildingSide side = Any<BuildingSide>(random.Next());
        foreach (BuildingSide other in Enum.GetValues<BuildingSide>().Where(other => other != side && random.Next(2) == 0))
            before = random.Next(3) == 0 ? before.WithPermanentOpenings(other, Part(other, 0.29)) : before.WithOpenings(other, Part(other, 0.29));
        Building after = before.WithOpenings(side, Part(side, random.Next(4) == 0 ? 100 : 1));
        bool local = !old && random.Next(3) == 0;
        BuildingWind On(Building building) => old ? Old.On(building) : local ? New.On(building).WithLocalZones(M2(10)) : New.On(building);
        Covers(On(before), On(after), load => [.. load.Resultant.Six(), .. load.Zones.Select(zone => zone.NetPressure.Pascals)]);

        Area Part(BuildingSide wall, double most) => before.Faces[(int)wall - 1].Polygon.Area * Math.Min(most * random.NextDouble(), 1);
    }

    // Left out: the roof, whose local zones Tab. C3.3.IV lessens behind a parapet and whose strips grow with e = min(b, 2h), §C3.3.8.1.2.
    // For that reason the force is that on the walls and parapets.
    [SeededProperty(MaxTest = 40)]
    public void A_parapet_never_narrows_the_shear_or_a_wall(int seed, bool old)
    {
        Building before = AnyShaped(seed, edges: false), after = before.With(before.Roof.WithParapet(M(Between(0.2, 3, seed))));
        WindExposure wind = old ? Old : New;
        Covers(wind.On(before), wind.On(after),
            load => [.. new[] { 0, 1 }.Select(axis => Shear(load, axis)), .. Enumerable.Range(0, 4).Select(i => Low(load, i))]);

        static double Shear(WindLoadCase load, int axis) => ((int)load.Direction - 1) / 2 != axis ? 0 : load.Zones
            .Where(z => z.Face.Kind != BuildingFaceKind.Roof).Sum(z => -z.NetPressure.Pascals * z.Area.SquareMeters * z.Polygon.Normal.Xyz()[axis]);

        static double Low(WindLoadCase load, int wall) => load.Zones.First(z => z.Face == load.Building.Faces[wall]).NetPressure.Pascals;
    }

    [SeededProperty(MaxTest = 20)]
    public void Friction_changes_no_pressure_and_only_adds_to_the_storey_forces(int seed, bool old)
    {
        BuildingWind before = (old ? Old : New).On(AnyShaped(seed)), after = before.WithFriction(Any<SurfaceFinish>(seed));
        Length[] levels = [before.Building.EavesHeight / 2, before.Building.EavesHeight];
        foreach ((WindLoadCase smooth, WindLoadCase rough) in before.Cases.Zip(after.Cases))
        {
            Assert.Equal(smooth.Zones.Select(z => z.NetPressure.Pascals), rough.Zones.Select(z => z.NetPressure.Pascals));
            Assert.All(smooth.StoreyForcesWithFriction(levels).Storeys.Zip(rough.StoreyForcesWithFriction(levels).Storeys),
                pair => Assert.True(pair.Second.Force > pair.First.Force));
        }
    }

    [Fact]
    public void Storey_forces_share_the_friction_or_say_that_they_leave_it_out()
    {
        // 2000 m² of roof and the upper 3.5 m of 200 m of side walls.
        WindLoadCase load = New.On(Box(100, 20, 7)).WithFriction(SurfaceFinish.VeryRough).Cases[0];
        StoreyForces without = load.StoreyForces([M(7)]), with = load.StoreyForcesWithFriction([M(7)]);
        Assert.Equal(0.04 * Qp(7) * 2700, with.BaseShear.Newtons - without.BaseShear.Newtons, 1e-6);
        Expect.Notes(without, "wind.friction-left-out");
        Expect.Notes(with);
        Expect.Explained(without);
    }

    [Theory]
    [InlineData(0.85, 1)]
    [InlineData(1.2, 1.2)]
    public void A_dynamic_coefficient_never_lessens_local_pressures(double cd, double factor)
    {
        BuildingWind wind = New.WithDynamicCoefficient(cd).On(Box(60, 20, 10));
        CladdingPressures cladding = wind.Cladding(M2(1));
        Assert.Equal(-2.7 * factor * Qp(10), cladding.Zones.Min(z => z.MinPressure.Pascals), 1e-9);
        Assert.Equal(-2 * factor * Qp(10), wind.WithLocalZones(M2(10)).Cases[0].Zone("Roof", "F").NetPressure.Pascals, 1e-9);
        Assert.Equal(-cd * Qp(10), wind.Cases[0].Zone("Roof", "A").NetPressure.Pascals, 1e-9);
        Assert.Equal(factor, Expect.Explained(cladding)["cd"].Value);
    }

    private static void Covers(BuildingWind before, BuildingWind after, Func<WindLoadCase, double[]> effects)
    {
        foreach (WindDirection direction in Enum.GetValues<WindDirection>())
        {
            double[][] narrow = [.. before.CasesFor(direction).Select(effects)], wide = [.. after.CasesFor(direction).Select(effects)];
            for (int i = 0; i < narrow[0].Length; i++)
            {
                Assert.True(Math.Max(wide.Max(e => e[i]), 0) >= narrow.Max(e => e[i]) - 1e-4, $"{after}, {direction}: greatest of effect {i}");
                Assert.True(Math.Min(wide.Min(e => e[i]), 0) <= narrow.Min(e => e[i]) + 1e-4, $"{after}, {direction}: least of effect {i}");
            }
        }
    }
}
