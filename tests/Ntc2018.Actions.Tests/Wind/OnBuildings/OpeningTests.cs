using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

public sealed class OpeningTests
{
    private const BuildingSide Front = BuildingSide.MinusX, Back = BuildingSide.PlusX;

    // Towards +X, h/d = 0.25: the walls are +0.725, -0.7 and -0.35.
    private static readonly Building Block = Box(40, 20, 10);

    [Fact]
    public void A_door_keeps_the_loads_of_the_shut_building()
    {
        WindExposure wind = Wind.Site(WindZone.Zone3, M(0)).Exposure(ExposureCategory.III);
        Building shed = Box(60, 24, 7);
        Close([-0.69, 0.90], Range(shed.WithOpenings(BuildingSide.MinusY, M2(2))), 0.005);
        Close([-0.05, 0.06], Range(shed.WithPermanentOpenings(BuildingSide.MinusY, M2(2))), 0.005);

        double[] Range(Building building)
        {
            double[] all = [.. wind.On(building).Cases.Select(c => c.Zones.Single(z => z.Face.Side == BuildingSide.MinusY).NetPressure.Pascals / 1000)];
            return [all.Min(), all.Max()];
        }
    }

    [Fact]
    public void The_shut_cases_come_after_the_open_ones() => Assert.Equal(
        [
            "W+X1: Wind towards +X; cpe(B) = -0.2; cpi = 0.6525", "W+X2: Wind towards +X; cpe(B) = 0.2; cpi = 0.6525",
            "W+X3: Wind towards +X; cpe(B) = -0.2; cpi = 0.2; openings shut", "W+X4: Wind towards +X; cpe(B) = -0.2; cpi = -0.3; openings shut",
            "W+X5: Wind towards +X; cpe(B) = 0.2; cpi = 0.2; openings shut", "W+X6: Wind towards +X; cpe(B) = 0.2; cpi = -0.3; openings shut",
        ],
        New.On(Block.WithOpenings(Front, M2(5))).CasesFor(WindDirection.PlusX).Select(c => c.ToString()));

    [Fact]
    public void Cladding_takes_both_states()
    {
        CladdingZone corner = New.On(Block.WithOpenings(Front, M2(5))).Cladding(M2(1)).Zones.First(z => z.Face.Side == Front && z.Name == "A");
        Close([-1.6, 1.3], [corner.MinPressure.Pascals / Qp(10), corner.MaxPressure.Pascals / Qp(10)]);
    }

    [Fact]
    public void Doors_in_two_walls_may_each_be_open_alone()
    {
        BuildingWind wind = New.On(Block.WithOpenings(Front, M2(10)).WithOpenings(Back, M2(10)));
        Close([0.2, -0.3, 0.6525, -0.315], Values(wind));
        Assert.EndsWith("cpi = 0.6525; open only in -X", wind.Cases[4].Description.English, StringComparison.Ordinal);
        Expect.Explained(wind);
    }

    [Fact]
    public void A_wall_just_short_of_dominant_is_also_taken_as_dominant()
    {
        BuildingWind Open(double front) => New.On(Box(80, 40, 20).WithPermanentOpenings(Front, M2(front)).WithPermanentOpenings(Back, M2(100)));
        Assert.Equal(Open(200).Cases.Max(c => c.Resultant.ForceZ.Newtons), Open(199).Cases.Max(c => c.Resultant.ForceZ.Newtons), 1e-6);
        Close([0.2, -0.3, 0.75 * 0.725], Values(Open(199)));
        Expect.Notes(Open(199), "wind.uneven-openings");
        Close([0.2, -0.3, 0.75 * -0.9], Values(Open(100), WindDirection.PlusY));
    }

    [Fact]
    public void The_openings_may_be_anywhere_in_their_wall()
    {
        BuildingWind local = New.On(Block.WithPermanentOpenings(BuildingSide.PlusY, M2(5))).WithLocalZones(M2(10));
        Close([0.9 * -0.7, 0.9 * -0.5, 0.9 * -1.2], Values(local));
        Close([0.72, 0.72 * Qp(15) / Qp(60)], Values(New.On(Box(15, 15, 60).WithPermanentOpenings(Front, M2(5)))));
    }

    [Fact]
    public void A_wall_that_is_all_opening_carries_nothing()
    {
        // 0.8 + 0.5 on the 12 m² of the windward wall, and no relief from the leeward one.
        BuildingWind wind = Old.On(Box(6, 4, 3).WithOpenings(Back, M2(12)));
        Assert.Equal(1.3 * 12 * Qp(3), wind.Cases[0].Resultant.ForceX.Newtons, 1e-9);
        Assert.Equal(0, wind.Cases[0].Zone("Wall +X", "Leeward").NetPressure.Pascals);
        Close([-0.5, 0.2, -0.2], Values(wind));
        Assert.Equal(0, New.On(Box(10, 10, 30).WithOpenings(Front, M2(300))).Cases[0].Zone("Wall -X", "Windward").NetPressure.Pascals);
    }

    [Fact]
    public void Leeward_openings_give_no_relief()
    {
        // With half of it open, the leeward wall's +0.1 against the wind acts on 6 m², but its solid parts still bear all of it.
        IReadOnlyList<WindLoadCase> cases = Old.On(Box(6, 4, 3).WithPermanentOpenings(Back, M2(6))).CasesFor(WindDirection.PlusX);
        Close([1.2 * 12, 1.25 * 12], [.. cases.Select(c => c.Resultant.ForceX.Newtons / Qp(3))]);
        Assert.EndsWith("leeward openings taken off the wall", cases[1].Description.English, StringComparison.Ordinal);
    }

    private static double[] Values(BuildingWind wind, WindDirection direction = WindDirection.PlusX) =>
        [.. wind.CasesFor(direction).Select(c => c.InternalCoefficient).Distinct()];
}
