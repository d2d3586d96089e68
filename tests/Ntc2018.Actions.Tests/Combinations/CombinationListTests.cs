using System.Collections;
using System.Numerics;
using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class CombinationListTests
{
    private static readonly LoadSet Floor = LoadSet.Of(G1, G2, Q, S);

    [Theory]
    [InlineData(0, 10.65, 10.50)]
    [InlineData(1, 8.85, 8.72)]
    [InlineData(2, 10.05, 9.90)]
    [InlineData(3, 7.50, 7.40)]
    [InlineData(4, 6.00, 5.80)]
    [InlineData(5, 5.60)]
    public void The_short_list_gives_the_check_example(int rule, params double[] expected)
    {
        CombinationSet set = Sets(Floor)[rule];
        (string, Pressure)[] loads = [("G1", KPa(3)), ("G2", KPa(2)), ("Q", KPa(2)), ("S", KPa(1))];
        Assert.Equal(expected, set.ShortList().Select(c => Math.Round(c.Effect(loads).KilonewtonsPerSquareMeter, 9)));
        Assert.Equal(expected[0], set.Envelope(loads).Maximum.KilonewtonsPerSquareMeter, 1e-12);
    }

    [Fact]
    public void Order_names_and_formulas_are_stable()
    {
        Assert.Equal(
            [
                "ULS_A1_1: 1.3·G1 + 1.5·Q + 0.9·T", "ULS_A1_2: 1.3·G1 + 1.5·Q − 0.9·T", "ULS_A1_3: 1.3·G1 + 1.5·Q",
                "ULS_A1_4: 1·G1 + 1.5·Q + 0.9·T", "ULS_A1_5: 1·G1 + 1.5·Q − 0.9·T", "ULS_A1_6: 1·G1 + 1.5·Q",
                "ULS_A1_7: 1.3·G1 + 1.05·Q + 1.5·T",
            ],
            Uls(G1, Q, LoadGroup.Reversible(T)).Take(7).Select(c => c.ToString()));
        Assert.Equal(["1.5·T", "−1.5·T", "0"], Formulas(Uls(LoadGroup.Reversible(T))));
        Assert.Equal(["1.5·Q0 + 1.5·Q1", "1.5·Q0", "1.5·Q1", "0"], Formulas(Uls(Spans(2))));
    }

    [Fact]
    public void Each_set_has_its_tags()
    {
        var loads = LoadSet.Of(G1, Blast, Ex, LoadCase.Seismic("Dx", EarthquakeAxis.X, LimitStateClass.Serviceability));
        CombinationSet[] sets = [.. Sets(loads), loads.Accidental(), loads.Seismic(), loads.Seismic(LimitStateClass.Serviceability)];
        Assert.Equal(
            [
                "ULS_A1_1 Fundamental Ultimate A1", "ULS_A2_1 Fundamental Ultimate A2", "ULS_EQU_1 Fundamental Ultimate EQU",
                "SLS_CH_1 Characteristic Serviceability ", "SLS_FR_1 Frequent Serviceability ", "SLS_QP_1 QuasiPermanent Serviceability ",
                "ULS_ACC_1 Accidental Ultimate ", "ULS_E_1 Seismic Ultimate ", "SLS_E_1 Seismic Serviceability ",
            ],
            sets.Select(s => s.First()).Select(c => $"{c.Name} {c.Kind} {c.LimitState} {c.FactorSet}"));
        Assert.All(sets, s => Assert.Equal(s.First().LimitState, s.LimitState));
        Assert.Equal(["1·G1 + 1·Dx", "1·G1 − 1·Dx"], Formulas(sets[^1]));
        Assert.Equal([FactorSet.A1, FactorSet.A2], loads.Fundamental(DesignApproach.Approach1).Select(s => s.FactorSet));
        Assert.Equal([FactorSet.A1], loads.Fundamental(DesignApproach.Approach2).Select(s => s.FactorSet));
    }

    [Fact]
    public void A_combination_names_its_terms_and_its_leading_cases()
    {
        Combination[] all = [.. Uls(Spans(2), W)];
        Assert.Equal(["Q0 Q1", "Q0 Q1", "Q0", "Q0", "Q1", "Q1", "W", "W", "W", "W", ""], all.Select(c => string.Join(" ", c.Leading)));
        Assert.Equal(["1.05·Q0", "1.5·W"], all[7].Terms.Select(t => t.ToString()));
        Assert.Equal([1.05, 0, 1.5], [all[7].Factor("Q0"), all[7].Factor("Q1"), all[7].Factor("W")]);
        Expect.Refused("name", () => all[0].Factor("w"), "'w'");
    }

    [Fact]
    public void Equal_leading_and_accompanying_factors_give_no_duplicates() => Assert.Equal(
        ["1.5·A + 1.5·B", "1.5·A", "1.5·B", "0"], Formulas(Uls(LoadCase.Imposed("A", UseCategory.E1), LoadCase.Imposed("B", UseCategory.E2))));

    [Fact]
    public void The_earthquake_gives_32_combinations_or_96_with_the_vertical_component()
    {
        CombinationSet plane = LoadSet.Of(G1, Ex, Mx, Ey, My).Seismic();
        Assert.Equal(32, plane.Count);
        Assert.Equal("1·G1 + 1·Ex + 1·Mx + 0.3·Ey + 0.3·My", plane.First().Formula);
        Assert.Equal([Ey, My], plane.Last().Leading);
        Expect.Notes(plane);
        CombinationSet spatial = LoadSet.Of(G1, Q, Ex, Mx, Ey, My, Ez).Seismic();
        Assert.Equal(96, spatial.ShortList().Count);
        Assert.Equal(192, spatial.Count);
        Expect.Notes(spatial);

        CombinationSet shifted = LoadSet.Of(
            LoadGroup.Exclusive(Ex, LoadCase.Seismic("Ex'", EarthquakeAxis.X)), LoadGroup.Exclusive(Ey, LoadCase.Seismic("Ey'", EarthquakeAxis.Y))).Seismic();
        Assert.Equal(32, shifted.Count);
        Expect.Notes(shifted);
        Assert.Contains("for Ey.", LoadSet.Of(Ex, Mx, LoadGroup.Exclusive(Ey)).Seismic().Notes.Single().Text.English, StringComparison.Ordinal);
        Expect.Notes(LoadSet.Of(Ex, Ez).Seismic(), "combination.missing-direction", "combination.no-eccentricity");
    }

    [Fact]
    public void Seismic_masses_hold_every_gravity_load_once_and_no_prestress()
    {
        var loads = LoadSet.Of(G1, LoadCase.NonStructural("G2", mayBeAbsent: true), P, Spans(2), S, W, Ex, Blast, LoadGroup.Reversible(Q));
        CombinationList masses = loads.SeismicMasses();
        Assert.Equal("MASS_1: 1·G1 + 1·G2 + 0.3·Q0 + 0.3·Q1 + 0.3·Q", masses.Single().ToString());
        Assert.Equal(CombinationKind.SeismicMasses, masses.Single().Kind);
        Assert.Equal(
            ["Seismic masses: the expression has no term for P, Ex, Blast.", "Seismic masses: ψ = 0 leaves out S, W."],
            masses.Notes.Select(n => n.Text.English));
        Assert.Equal(5.6, Floor.SeismicMasses().Single().Effect(("G1", KN(3)), ("G2", KN(2)), ("Q", KN(2))).Kilonewtons, 1e-12);
        Assert.Equal(
            ["0.2·I", "0.2·II"], Formulas(LoadSet.Of(LoadGroup.Exclusive(H, LoadCase.Snow("I", M(1200)), LoadCase.Snow("II", M(1200)))).SeismicMasses()));
    }

    [Fact]
    public void No_case_is_dropped_silently()
    {
        var loads = LoadSet.Of(G1, H, Blast, Ex);
        Assert.Equal([H, Blast, Ex], loads.Frequent().UnusedCases);
        Expect.Notes(loads.Frequent(), "combination.case-left-out", "combination.zero-psi");
        Expect.Notes(loads.Characteristic().First(), "combination.case-left-out");
        Expect.Notes(loads.Characteristic().ShortList(), "combination.case-left-out", "combination.short-list");
        Expect.Notes(Uls(LoadCase.Variable("V", 1, 1, 1)).ReducedList([1]), "combination.given-psi", "combination.reduced-list");
    }

    [Fact]
    public void Cases_of_one_kind_declared_apart_get_a_note()
    {
        var loads = LoadSet.Of(G1, LoadCase.Structural("Soil"), Spans(2), Q, H, W);
        Expect.Notes(loads.Characteristic(), "combination.split-action");
        Assert.Contains(": Q0, Q1, Q.", loads.Characteristic().Notes[0].Text.Italian, StringComparison.Ordinal);
        Expect.Notes(loads.QuasiPermanent(), "combination.zero-psi");
        Expect.Notes(Uls(Spans(2), H, LoadCase.Variable("A", 1, 1, 1), LoadCase.Variable("B", 1, 1, 1)), "combination.given-psi");
    }

    [Fact]
    public void Huge_sets_are_counted_and_walked_but_never_held()
    {
        CombinationSet huge = Uls(G1, Spans(70));
        Assert.Equal(BigInteger.Pow(2, 71), huge.Count);
        Assert.Equal(["ULS_A1_1", "ULS_A1_2"], huge.Take(2).Select(c => c.Name).ToList());
        Assert.Equal(70, huge.ShortList().Single().Leading.Count);
        Action[] calls =
        [
            () => _ = huge.ToList(), () => _ = huge.ToArray(), () => ((ICollection<Combination>)huge).CopyTo([], 0),
            () => Uls([.. Enumerable.Range(0, 20).Select(i => LoadGroup.Reversible(LoadCase.Thermal($"T{i}")))]).ShortList(),
        ];
        Assert.All(calls, call => Assert.Matches("1000000.*Envelope.*ReducedList", Assert.Throws<InvalidOperationException>(call).Message));
    }

    [Fact]
    public void Exactly_a_million_may_be_held()
    {
        LoadItem[] tens = [.. Enumerable.Range(0, 6)
            .Select(i => LoadGroup.Exclusive([.. Enumerable.Range(0, 9).Select(j => LoadCase.Imposed($"{i}{j}", UseCategory.A))]))];
        var loads = LoadSet.Of([.. tens, Blast]);
        Assert.Equal(1_000_000, ((ICollection<Combination>)loads.QuasiPermanent()).Count);
        Assert.Throws<InvalidOperationException>(() => loads.QuasiPermanent().Union(loads.Accidental().ReducedList(new double[55])).ToList());
    }

    [Theory]
    [InlineData(43, "ULS_A1_8796093022208")]
    [InlineData(44, "UA10000000068HQLCQV4")]
    public void Names_turn_to_base_36_when_they_would_pass_20_characters(int spans, string last) =>
        Assert.Equal(last, Uls(Spans(spans)).Governing(new double[spans], 0).Maximum.Name);

    [Fact]
    public void Names_stay_short_and_distinct_beyond_what_20_characters_can_count()
    {
        const int Count = 130;
        double[] effects = [.. Enumerable.Range(0, Count * Count).Select(i => i / Count == i % Count ? 1.0 : -1)];
        string[] names = [.. Uls(Spans(Count)).ReducedList(effects).Select(c => c.Name)];
        Assert.Equal(2 * Count, names.Distinct().Count());
        Assert.All(names, name => Assert.Matches("^[A-Z0-9_]{1,20}$", name));
    }

    [Fact]
    public void A_union_holds_each_combination_once()
    {
        CombinationSet uls = Floor.Fundamental(FactorSet.A1);
        CombinationList down = uls.ReducedList([1, 1, 1, 1]), up = uls.ReducedList([1, 1, 1, -1]);
        Assert.Equal(uls.ReducedList([1, 1, 1, 1, 1, 1, 1, -1]), up.Union(down).Union(up).AsEnumerable());
        Expect.Notes(down.Union(uls.ShortList()), "combination.short-list", "combination.reduced-list");
        Assert.Equal(uls.Count, down.Union(uls).Count);
        Assert.Equal(uls.Count, uls.Union(down).Count);
        CombinationList both = uls.Union(Floor.Characteristic());
        Assert.Equal([.. uls, .. Floor.Characteristic()], both.ToList());
        Assert.Equal("Fundamental combination, ULS A1; Characteristic combination, SLS: 25 in all", both.ToString());
        Expect.Refused("other", () => uls.Union(Uls(G1)), "different load sets");
        Expect.Refused("other", () => uls.Union(null!));
    }

    [Fact]
    public void A_list_is_a_read_only_collection_of_equatable_combinations()
    {
        CombinationSet uls = Floor.Fundamental(FactorSet.A1);
        ICollection<Combination> all = uls, few = uls.ShortList();
        Combination first = uls.First(), last = uls.Last(), rare = Floor.Characteristic().First(), foreign = Uls(G1, G2, Q, S).First();
        Combination?[] candidates = [Floor.Fundamental(FactorSet.A1).First(), last, rare, foreign, null];
        Assert.Equal([true, false, false, false, false], candidates.Select(c => first.Equals((object?)c)));
        Assert.Equal([true, true, false, false, false], candidates.Select(c => all.Contains(c!)));
        Assert.Equal([true, false, false, false, false], candidates.Select(c => few.Contains(c!)));
        Assert.Equal([true, true, true, false, false], candidates.Select(c => uls.Union(Floor.Characteristic()).Contains(c!)));
        Assert.Equal(first.GetHashCode(), candidates[0]!.GetHashCode());
        Assert.True(((IEnumerable)uls).GetEnumerator().MoveNext());
        Assert.True(all.IsReadOnly);
        Assert.Throws<NotSupportedException>(() => all.Add(first));
        Assert.Throws<NotSupportedException>(() => all.Remove(first));
        Assert.Contains("ToList", Assert.Throws<NotSupportedException>(all.Clear).Message, StringComparison.Ordinal);
    }

    private static CombinationSet[] Sets(LoadSet loads) =>
        [.. loads.Fundamental(DesignApproach.Approach1), loads.Fundamental(FactorSet.EQU), loads.Characteristic(), loads.Frequent(), loads.QuasiPermanent()];
}
