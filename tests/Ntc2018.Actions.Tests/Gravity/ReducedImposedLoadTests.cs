using static Ntc2018.Actions.UseCategory;

namespace Ntc2018.Actions.Tests;

public sealed class ReducedImposedLoadTests
{
    [Theory]
    [InlineData(10, 1.00, 1.00, 1.00)]
    [InlineData(20, 1.00, 1.00, 0.50)]
    [InlineData(40, 0.75, 0.75, 0.25)]
    [InlineData(100, 0.60, 0.60, 0.10)]
    [InlineData(200, 0.55, 0.60, 0.05)]
    public void Reduction_for_the_area(double area, double homesAndOffices, double crowds, double roofs)
    {
        foreach ((UseCategory category, double factor) in new[] { (A, homesAndOffices), (B2, homesAndOffices), (C1, crowds), (D2, crowds), (H, roofs) })
        {
            ReducedImposedLoad reduced = ImposedLoad.For(category).ReducedForArea(M2(area));
            Assert.Equal(factor, reduced.Factor, 1e-12);
            Assert.Equal(factor, Expect.Explained(reduced)["αA"].Value!.Value, 1e-12);
            Expect.Notes(reduced, category == H ? ["gravity.roof-reduction"] : []);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(3, 0.90)]
    [InlineData(4, 0.85)]
    [InlineData(5, 0.82)]
    [InlineData(10, 0.76)]
    public void Reduction_for_the_storeys(int storeys, double factor)
    {
        ReducedImposedLoad reduced = ImposedLoad.For(D2).ReducedForStoreys(storeys);
        Assert.Equal(factor, reduced.Factor, 1e-12);
        Assert.Equal(5 * factor, reduced.Distributed.Kilopascals, 1e-12);
        Assert.Equal(5 * factor, Expect.Explained(reduced)["qk,red"].Value!.Value, 1e-12);
        Assert.NotNull(reduced.Explain()["ψ0"].Clause);
    }

    [Fact]
    public void A_walkable_roof_takes_the_callers_psi_and_the_floor_of_its_rooms()
    {
        ReducedImposedLoad terrace = ImposedLoad.ForWalkableRoof(A).ReducedForArea(M2(100), psi0: 0.35);
        Assert.Equal("qk reduced by 0.35 to 0.7 kN/m²", terrace.ToString());
        Assert.Null(terrace.Explain()["ψ0"].Clause);
        Assert.Equal(0.6, ImposedLoad.ForWalkableRoof(C3).ReducedForArea(M2(100), psi0: 0.35).Factor);
    }

    [Fact]
    public void A_reduction_outside_its_conditions_is_refused()
    {
        ImposedLoad home = ImposedLoad.For(A), terrace = ImposedLoad.ForWalkableRoof(A), old = ImposedLoad.For(A, Edition.Ntc2008);
        Expect.Refused("tributaryArea", () => ImposedLoad.For(E1).ReducedForArea(M2(50)), "Category E1", "[3.1.1]");
        Expect.Refused("loadedStoreys", () => ImposedLoad.For(H).ReducedForStoreys(4), "Category H", "[3.1.2]");
        Expect.Refused("tributaryArea", () => old.ReducedForArea(M2(50)), "NTC 2008");
        Expect.Refused("loadedStoreys", () => old.ReducedForStoreys(4), "NTC 2008");
        Expect.OutOfRange("tributaryArea", () => home.ReducedForArea(M2(0)));
        Expect.OutOfRange("loadedStoreys", () => home.ReducedForStoreys(0));
        Expect.Refused("psi0", () => home.ReducedForArea(M2(50), 0.5), "Leave psi0 out");
        Expect.Refused("psi0", () => terrace.ReducedForArea(M2(50)), "Give psi0");
        Expect.OutOfRange("psi0", () => terrace.ReducedForArea(M2(50), 1.1));
    }
}
