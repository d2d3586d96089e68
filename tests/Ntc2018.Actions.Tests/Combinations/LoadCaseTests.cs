using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class LoadCaseTests
{
    [Theory]
    [InlineData("A B1 B2 G", 0.7, 0.5, 0.3)]
    [InlineData("C1 C2 C3 C4 C5 D1 D2 F", 0.7, 0.7, 0.6)]
    [InlineData("E1 E2", 1.0, 0.9, 0.8)]
    [InlineData("H", 0.0, 0.0, 0.0)]
    public void Imposed_loads_follow_table_2_5_I(string categories, double psi0, double psi1, double psi2)
    {
        foreach (UseCategory category in categories.Split(' ').Select(Enum.Parse<UseCategory>))
        {
            var load = LoadCase.Imposed("Q", category);
            Assert.Equal([psi0, psi1, psi2], Psi(load));
            Assert.Equal(category, load.Category);
        }
    }

    [Fact]
    public void Climatic_actions_follow_table_2_5_I_and_snow_steps_above_1000_m()
    {
        Assert.Equal([0.6, 0.2, 0], Psi(W));
        Assert.Equal([0.6, 0.5, 0], Psi(T));
        Assert.Equal([0.5, 0.2, 0], Psi(LoadCase.Snow("S", Km(1))));
        Assert.Equal([0.7, 0.5, 0.2], Psi(LoadCase.Snow("S", M(1000.001))));
        Assert.Equal([null, null, null], Psi(G1));
        Expect.OutOfRange("altitude", () => LoadCase.Snow("S", Km(200)));
    }

    [Theory]
    [InlineData(UseCategory.I)]
    [InlineData(UseCategory.K)]
    public void Categories_I_and_K_take_the_callers_psi(UseCategory category)
    {
        var roof = LoadCase.Imposed("R", category, 0.2, 0.6, 0.4);
        Assert.Equal([0.2, 0.6, 0.4], Psi(roof));
        Assert.Equal(category, roof.Category);
        Expect.Notes(Uls(roof), "combination.given-psi");
        Expect.Refused("category", () => LoadCase.Imposed("R", category), $"category {category}", "Give psi0");
    }

    [Fact]
    public void Bad_cases_are_refused()
    {
        Assert.Equal([1, 1, 1], Psi(LoadCase.Variable("V", 1, 1, 1)));
        Assert.Equal([0, 0, 0], Psi(LoadCase.Variable("V", 0, 0, 0)));
        foreach (double bad in new[] { -0.01, 1.01, double.NaN })
        {
            Expect.OutOfRange("psi0", () => LoadCase.Variable("V", bad, 0.5, 0), "share");
            Expect.OutOfRange("psi1", () => LoadCase.Variable("V", 0.5, bad, 0));
            Expect.OutOfRange("psi2", () => LoadCase.Variable("V", 0.5, 1, bad));
        }

        Expect.OutOfRange("psi2", () => LoadCase.Imposed("R", UseCategory.K, 1, 0.5, 0.51), "from 0 to 0.5", "cannot exceed");
        Expect.Refused("category", () => LoadCase.Imposed("Q", UseCategory.A, 1, 1, 1), "LoadCase.Variable");
        Expect.OutOfRange("category", () => LoadCase.Imposed("Q", 0));
        Expect.Refused("name", () => LoadCase.Wind(" "));
        Expect.Refused("name", () => LoadCase.Wind(null!));
        Expect.OutOfRange("axis", () => LoadCase.Seismic("E", 0));
        Expect.OutOfRange("axis", () => LoadCase.SeismicTorque("E", 0));
        Expect.OutOfRange("limitState", () => LoadCase.Seismic("E", EarthquakeAxis.X, 0));
        Expect.OutOfRange("limitState", () => LoadCase.SeismicTorque("E", EarthquakeAxis.X, 0));
        Expect.Refused("axis", () => LoadCase.SeismicTorque("E", EarthquakeAxis.Z), "X or Y");
    }

    [Fact]
    public void Cases_are_classified_as_in_2_5_1()
    {
        LoadCase[] all = [G1, G2, P, Q, W, S, T, LoadCase.Variable("V", 1, 1, 1), Blast, Ex, Mx];
        Assert.Equal(Enum.GetValues<ActionType>(), all.Select(c => c.Type));
        Assert.Equal("PPPVVVVVASS", string.Concat(all.Select(c => c.Class.ToString()[0])));
        Assert.Equal([P, T], all.Where(c => c.IsIndirect));
    }

    [Fact]
    public void Names_are_any_text_and_compared_exactly()
    {
        var odd = LoadCase.Wind(" Vento {0} à_1.5 <+X> ");
        var loads = LoadSet.Of(Q, LoadGroup.Exclusive(LoadCase.Wind("q"), odd));
        Assert.Equal([0, 1, 2], new[] { "Q", "q", odd.Name }.Select(loads.IndexOf));
        Calculation why = Expect.Explained(Uls(odd).Envelope((odd.Name, KN(2))));
        Assert.Equal($"1.5 · {odd.Name}", why["Ed,max"].Formula!.ToString());
        Expect.Refused("name", () => loads.IndexOf("X"), "'X'", "Q, q");
        Expect.Refused("name", () => loads.IndexOf(null!));
    }

    [Fact]
    public void A_load_set_keeps_its_declarations()
    {
        LoadItem[] actions = [G1, LoadGroup.Exclusive(H, Spans(2))];
        var loads = LoadSet.Of(Edition.Ntc2008, actions);
        actions[0] = G2;
        Assert.Equal("NTC 2008: G1, Exclusive(H, Pattern(Q0, Q1))", loads.ToString());
        Assert.Equal(["G1", "H", "Q0", "Q1"], loads.Cases.Select(c => c.Name));
        Assert.Equal(Edition.Ntc2018, LoadSet.Of(G1).Edition);
    }

    [Fact]
    public void Bad_groups_are_refused()
    {
        Expect.Refused("members", () => LoadGroup.Exclusive(), "empty");
        Expect.Refused("members", () => LoadGroup.Pattern(Q, null!), "null");
        Expect.Refused("member", () => LoadGroup.Reversible(null!));
        Expect.Refused("members", () => LoadGroup.Together(Q, Q), "'Q' is used twice");
        Expect.Refused("members", () => LoadGroup.Exclusive(Q, Blast), "'Q' is Variable and 'Blast' is Accidental");
        Expect.Refused("members", () => LoadGroup.Exclusive(G1, LoadCase.Structural("B")), "permanent", "mayBeAbsent");
        Expect.Refused("member", () => LoadGroup.Reversible(Ex), "seismic");
        Expect.Refused("members", () => LoadGroup.Pattern(Ex), "seismic");
        Expect.Refused("member", () => LoadGroup.Reversible(LoadGroup.Exclusive(Spans(1), LoadGroup.Reversible(Q))), "already changes sign");
        Expect.Refused("member", () => LoadGroup.Reversible(LoadGroup.Exclusive(H, S)), "one factor");
        Expect.Refused("members", () => LoadGroup.Pattern(Q, H), "'Q' and 'H'", "one factor");
        Expect.Refused("members", () => LoadGroup.Together(G1, G2), "one factor");
        Expect.Refused("members", () => LoadGroup.Together(G2, LoadCase.NonStructural("B", mayBeAbsent: true)), "one factor");
        Expect.Refused("members", () => LoadGroup.Exclusive(Ex, Ey), "one factor");
        Assert.Equal(2, Uls(LoadGroup.Together(G1, LoadCase.NonStructural("B", wellDefined: true))).Count);
    }

    [Fact]
    public void Groups_nest_sixteen_deep()
    {
        LoadItem deep = Enumerable.Range(0, 16).Aggregate((LoadItem)Ex, (item, _) => LoadGroup.Together(item));
        double[] min = [0], max = [0];
        LoadSet.Of(deep).Seismic().Envelope([2], min, max);
        Assert.Equal((-2, 2), (min[0], max[0]));
        Expect.Refused("members", () => LoadGroup.Together(deep), "16 deep");
    }

    [Fact]
    public void Bad_load_sets_are_refused()
    {
        Expect.Refused("actions", () => LoadSet.Of(), "empty");
        Expect.Refused("actions", () => LoadSet.Of(W, LoadGroup.Exclusive(LoadCase.Wind("W"))), "'W' is used twice");
        Expect.Refused("actions", () => LoadSet.Of(Ex, LoadCase.Seismic("E2", EarthquakeAxis.X)), "'Ex' and 'E2'", "Exclusive");
        Expect.Refused("actions", () => LoadSet.Of(Ex, My), "'My'", "along Y");
        Expect.OutOfRange("edition", () => LoadSet.Of((Edition)1, G1));
        var loads = LoadSet.Of(G1, Ex);
        Expect.OutOfRange("factors", () => loads.Fundamental((FactorSet)0));
        Expect.OutOfRange("approach", () => loads.Fundamental((DesignApproach)0));
        Expect.OutOfRange("limitState", () => loads.Seismic(0));
        Expect.Refused("limitState", () => loads.Seismic(LimitStateClass.Serviceability), "LoadCase.Seismic");
        Assert.Contains("LoadCase.Accidental", Assert.Throws<InvalidOperationException>(loads.Accidental).Message, StringComparison.Ordinal);
    }

    private static double?[] Psi(LoadCase load) => [load.Psi0, load.Psi1, load.Psi2];
}
