using static Ntc2018.Actions.NonStructuralElement;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class ElementDemandTests
{
    private static readonly FloorSpectrum Floor = Ground().FloorSpectrumOfFrame(M(9), M(12), Sec(0.6));

    [Fact]
    public void An_infill_of_10_kN_takes_7_362_kN()
    {
        ElementDemand demand = Floor.Demand(Wall, Sec(0.1));
        Assert.Equal(7.362, demand.ForceOn(KN(10)).Kilonewtons, 5e-4);
        Assert.Equal(1.8405, demand.PressureOn(KPa(2.5)).Kilopascals, 5e-4);
        Assert.Equal("1.472 · 10 / 2", demand.ExplainForceOn(KN(10))["Fa"].Substitution!.ToString());
        Assert.Equal(1.8405, demand.ExplainPressureOn(KPa(2.5))["pa"].Value!.Value, 5e-4);
        Assert.Equal("Sa = 1.472 g, qa = 2: Fa = 0.7362 Wa", demand.ToString());
        Assert.Equal(Sec(0.1), demand.ElementPeriod);
    }

    [Fact]
    public void Only_parapets_signs_and_unbraced_plant_have_no_reduction() => Assert.All(Enum.GetValues<NonStructuralElement>(), element =>
        Assert.Equal(element is Parapet or Sign or UnbracedPlant ? 1 : 2, Expect.Explained(Floor.Demand(element))["qa"].Value));

    [Theory]
    [InlineData(0, 0.335)]
    [InlineData(9, 0.711875)]
    [InlineData(12, 0.8375)]
    public void A_masonry_wall_has_its_own_formula_and_qa_of_3(double z, double sa)
    {
        ElementDemand wall = Ground().MasonryWallDemand(M(z), M(12));
        Assert.Equal(sa, Expect.Explained(wall)["Sa"].Value!.Value, 1e-12);
        Assert.Equal(2 * sa, wall.PressureOn(KPa(6)).Kilopascals, 1e-12);
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.OutOfRange("behaviourFactor", () => Floor.Demand(3.9), "not q of the building");
        Expect.OutOfRange("behaviourFactor", () => Floor.Demand(0.99));
        Expect.OutOfRange("element", () => Floor.Demand((NonStructuralElement)99));
        Expect.OutOfRange("weight", () => Floor.Demand(Wall).ForceOn(KN(-1)));
        Expect.OutOfRange("weight", () => Floor.Demand(Wall).ExplainPressureOn(KPa(-1)));
        Assert.Equal("not-in-2008", Refusal(() => Ground(edition: Edition.Ntc2008).MasonryWallDemand(M(3), M(6))));
    }
}
