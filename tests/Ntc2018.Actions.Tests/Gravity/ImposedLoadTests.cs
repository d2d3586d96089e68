using static Ntc2018.Actions.UseCategory;

namespace Ntc2018.Actions.Tests;

public sealed class ImposedLoadTests
{
    [Theory]
    [InlineData(A, 2, 2, 2, 1)]
    [InlineData(B1, 2, 2, 2, 1)]
    [InlineData(B2, 3, 2, 2, 1)]
    [InlineData(C1, 3, 3, 2, 1)]
    [InlineData(C2, 4, 4, 4, 2)]
    [InlineData(C3, 5, 5, 5, 3)]
    [InlineData(C4, 5, 5, 5, 3)]
    [InlineData(C5, 5, 5, 5, 3)]
    [InlineData(D1, 4, 4, 4, 2)]
    [InlineData(D2, 5, 5, 5, 2)]
    [InlineData(E1, 6, 7, 6, 1)]
    [InlineData(F, 2.5, 10, 10, 1)]
    [InlineData(H, 0.5, 1.2, 1.2, 1)]
    public void Table_3_1_II(UseCategory category, double qk, double concentrated2018, double concentrated2008, double hk)
    {
        AssertLoads(ImposedLoad.For(category), qk, concentrated2018, hk);
        AssertLoads(ImposedLoad.For(category, Edition.Ntc2008), qk, concentrated2008, hk);
    }

    [Fact]
    public void Minima_and_footnotes_become_notes()
    {
        AssertLoads(ImposedLoad.For(G), 5, 50, 1);
        Expect.Notes(ImposedLoad.For(G), "gravity.minimum-load", "gravity.vehicle-barriers");
        Expect.Notes(ImposedLoad.For(E1), "gravity.minimum-load", "gravity.stored-goods-thrust");
        Expect.Notes(ImposedLoad.For(F), "gravity.vehicle-barriers");
        Expect.Notes(ImposedLoad.For(A));
        Expect.Notes(Assessed(E1, 9, 7, 1), "gravity.stored-goods-thrust");
    }

    [Theory]
    [InlineData(A, 4, 4, 2)]
    [InlineData(B1, 4, 4, 2)]
    [InlineData(B2, 4, 4, 2)]
    [InlineData(C1, 4, 4, 2)]
    [InlineData(C2, 4, 4, 2)]
    [InlineData(C3, 5, 5, 3)]
    [InlineData(C4, 5, 5, 3)]
    [InlineData(C5, 5, 5, 3)]
    [InlineData(D1, 4, 4, 2)]
    [InlineData(D2, 5, 5, 2)]
    public void Stairs_and_balconies(UseCategory served, double qk, double concentrated, double hk)
    {
        ImposedLoad now = ImposedLoad.ForStairsAndBalconies(served), old = ImposedLoad.ForStairsAndBalconies(served, Edition.Ntc2008);
        AssertLoads(now, qk, concentrated, hk);
        AssertLoads(old, 4, 4, 2);
        Assert.Equal((served, C2), (now.Category, old.Category));
    }

    [Fact]
    public void A_walkable_roof_takes_the_loads_of_its_rooms()
    {
        Assert.Equal(I, ImposedLoad.ForWalkableRoof(B2).Category);
        Assert.Equal("Category I, loaded as B2: qk = 3 kN/m², Qk = 2 kN, Hk = 1 kN/m", ImposedLoad.ForWalkableRoof(B2).ToString());
        Assert.StartsWith("Category H2, loaded as C3:", ImposedLoad.ForWalkableRoof(C5, Edition.Ntc2008).ToString(), StringComparison.Ordinal);
        Assert.StartsWith("Category H1:", ImposedLoad.For(H, Edition.Ntc2008).ToString(), StringComparison.Ordinal);
        Assert.StartsWith("Category H3,", Assessed(K, 1, 1, 1, Edition.Ntc2008).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Footprints_and_heights()
    {
        LoadFootprint car = ImposedLoad.For(F).Footprint, room = ImposedLoad.For(A).Footprint;
        Assert.Equal((2, 0.1, 1.8), (car.Count, car.Side.Meters, car.Spacing!.Value.Meters));
        Assert.Equal((1, "50 × 50 mm", null), (room.Count, room.ToString(), room.Spacing));
        Assert.Equal("2 squares of 200 × 200 mm, 1.8 m apart", ImposedLoad.For(G).Footprint.ToString());
        Assert.Equal(0.2, ImposedLoad.For(F, Edition.Ntc2008).Footprint.Side.Meters);
        Assert.Contains("Qk = 2 × 10 kN", ImposedLoad.For(F).ToString(), StringComparison.Ordinal);
        Assert.Contains(ImposedLoad.For(A).Explain().Steps, step => step.Result.English == "50 × 50 mm");
        Assert.Equal((1.2, 1.1), (ImposedLoad.HorizontalLoadHeight().Meters, ImposedLoad.HorizontalLoadHeight(M(1.1)).Meters));
        Assert.Equal(1.2, ImposedLoad.For(A).Explain()["zH"].Value);
    }

    [Fact]
    public void Assessed_loads_are_checked_against_the_table()
    {
        AssertLoads(Assessed(E2, 12, 20, 0), 12, 20, 0);
        AssertLoads(Assessed(G, 4, 30, 1, Edition.Ntc2008), 4, 30, 1);
        Assert.Null(Assessed(E2, 12, 20, 0).Explain()["qk"].Clause);
        Assert.Equal("NTC 2018 §3.1.4 Tab. 3.1.II", ImposedLoad.For(A).Explain()["qk"].Clause!.ToString());
        Expect.OutOfRange("distributed", () => Assessed(G, 4.9, 50, 1), "at least 5 kN/m²");
        Expect.OutOfRange("concentrated", () => Assessed(G, 5, 49, 1), "at least 50 kN");
        Expect.OutOfRange("horizontal", () => Assessed(G, 5, 50, 0.9), "at least 1 kN/m");
        Expect.OutOfRange("distributed", () => Assessed(K, -1, 0, 0));
    }

    [Fact]
    public void Categories_without_values_are_refused_with_the_way_out()
    {
        Expect.OutOfRange("category", () => ImposedLoad.For(E2), "CaseByCase", "Tab. 3.1.II");
        Expect.OutOfRange("category", () => ImposedLoad.For(K), "CaseByCase");
        Expect.OutOfRange("category", () => ImposedLoad.For(G, Edition.Ntc2008), "CaseByCase");
        Expect.OutOfRange("category", () => ImposedLoad.For(I), "ForWalkableRoof");
        Expect.OutOfRange("category", () => Assessed(I, 9, 9, 9), "ForWalkableRoof");
        Expect.OutOfRange("category", () => ImposedLoad.For(default));
        Expect.OutOfRange("served", () => ImposedLoad.ForStairsAndBalconies(E1), "from A to D2");
        Expect.OutOfRange("served", () => ImposedLoad.ForWalkableRoof(H));
        Expect.OutOfRange("parapetHeight", () => ImposedLoad.HorizontalLoadHeight(M(0)));
    }

    private static ImposedLoad Assessed(UseCategory category, double qk, double concentrated, double hk, Edition edition = Edition.Ntc2018) =>
        ImposedLoad.CaseByCase(category, KPa(qk), KN(concentrated), ForcePerLength.FromKilonewtonsPerMeter(hk), edition);

    private static void AssertLoads(ImposedLoad load, double qk, double concentrated, double hk)
    {
        Calculation why = Expect.Explained(load);
        Assert.Equal((qk, concentrated, hk), (load.Distributed.Kilopascals, load.Concentrated.Kilonewtons, load.Horizontal.KilonewtonsPerMeter));
        Assert.Equal([qk, concentrated, hk], [why["qk"].Value, why["Qk"].Value, why["Hk"].Value]);
    }
}
