using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class CombinationExplanationTests
{
    private static readonly LoadItem[] Everything =
    [
        G1, LoadCase.NonStructural("G2", wellDefined: true, mayBeAbsent: true), P, LoadGroup.Exclusive(S, Spans(2)),
        LoadGroup.Together(W), LoadGroup.Reversible(T), LoadCase.Variable("V", 0.4, 0.3, 0.1), LoadGroup.Exclusive(Blast), Ex, Mx,
    ];

    [Fact]
    public void A_set_shows_its_expression_its_factors_and_its_short_list()
    {
        Calculation why = Expect.Explained(Uls(Everything));
        Assert.Equal("Combinazione fondamentale, SLU A1", why.Title.Italian);
        Assert.Equal(
            ["one of (S, any subset of (Q0, Q1))", "together (W)", "±(T)", "A1"], why.Sections[0].Steps.Skip(1).Select(s => s.Result.English));
        Assert.Equal(["una tra (S, a scacchiera (Q0, Q1))", "insieme (W)"], why.Steps.Skip(1).Take(2).Select(s => s.Result.Italian));
        Assert.Equal(
            [
                "Permanent actions NTC 2018 §2.6.1 Tab. 2.6.I", "Load case|Action|Unfavourable|Favourable",
                "G1|Structural, G1|1.3|1", "G2|Non-structural, G2, well defined, may be absent|1.3|0", "P|Prestress, P|1|1",
                "Variable actions, left out where favourable NTC 2018 §2.5.2 Tab. 2.5.I", "Load case|Action|ψ0|ψ1|ψ2|Factor if leading|Factor if accompanying",
                "S|Snow at 200 m|0.5|0.2|0|1.5|0.75", "Q0, Q1|Imposed, category A|0.7|0.5|0.3|1.5|1.05",
                "W|Wind|0.6|0.2|0|1.5|0.9", "T|Temperature change|0.6|0.5|0|1.5|0.9", "V|Other variable action|0.4|0.3|0.1|1.5|0.6",
            ],
            why.Sections[0].Tables.SelectMany(Lines));

        CalculationSection list = Expect.Explained(Uls(G1, Q, W)).Sections[1];
        Assert.Equal("Number of combinations: 10", list.Steps.Single().ToString());
        Assert.Equal(
            [
                "Those with every load present and unfavourable NTC 2018 §2.5.3 [2.5.1]", "Name|Leading action|Combination",
                "ULS_A1_1|Q|1.3·G1 + 1.5·Q + 0.9·W", "ULS_A1_5|W|1.3·G1 + 1.05·Q + 1.5·W",
            ],
            Lines(list.Tables.Single()));
        Assert.Equal("1,3·G1 + 1,5·Q + 0,9·W", list.Tables[0].Rows[0][2].Italian);
    }

    [Fact]
    public void Seismic_and_accidental_cases_have_their_own_tables()
    {
        var loads = LoadSet.Of(G2, Q, Blast, Ex, Mx);
        Assert.Equal(
            [
                "Permanent actions NTC 2018 §2.5.3 [2.5.5]", "Load case|Action|Unfavourable|Favourable", "G2|Non-structural, G2|1|1",
                "Variable actions, left out where favourable NTC 2018 §2.5.2 Tab. 2.5.I", "Load case|Action|ψ0|ψ1|ψ2|Factor",
                "Q|Imposed, category A|0.7|0.5|0.3|0.3",
                "Seismic components, with either sign NTC 2018 §7.3.5 [7.3.10]", "Load case|Action|Factor if leading|Factor if accompanying",
                "Ex|Earthquake along X|1|0.3", "Mx|Accidental eccentricity, earthquake along X|1|0.3",
            ],
            loads.Seismic().Explain().Sections[0].Tables.SelectMany(Lines));
        Assert.Equal(
            ["Accidental actions, one at a time NTC 2018 §2.5.3 [2.5.6]", "Load case|Action|Factor", "Blast|Accidental, Ad|1"],
            Lines(loads.Accidental().Explain().Sections[0].Tables[2]));
        Assert.Equal(
            "G2|Non-structural, G2, may be absent|1|1",
            Lines(LoadSet.Of(LoadCase.NonStructural("G2", mayBeAbsent: true)).SeismicMasses().Explain().Sections[0].Tables[0])[2]);
    }

    [Theory]
    [InlineData(Edition.Ntc2018, "§2.5.3 [2.5.7]")]
    [InlineData(Edition.Ntc2008, "§3.2.4")]
    public void Every_expression_is_cited_and_written_in_both_languages(Edition edition, string masses)
    {
        var loads = LoadSet.Of(edition, Everything);
        CombinationList[] lists =
            [loads.Fundamental(FactorSet.EQU), loads.Characteristic(), loads.Frequent(), loads.QuasiPermanent(), loads.Seismic(),
                loads.Accidental(), loads.SeismicMasses()];
        Assert.Equal(
            [
                "§2.5.3 [2.5.1] γG1·G1 + γG2·G2 + γP·P + γQ1·Qk1 + Σ γQj·ψ0j·Qkj", "§2.5.3 [2.5.2] G1 + G2 + P + Qk1 + Σ ψ0j·Qkj",
                "§2.5.3 [2.5.3] G1 + G2 + P + ψ11·Qk1 + Σ ψ2j·Qkj", "§2.5.3 [2.5.4] G1 + G2 + P + Σ ψ2j·Qkj", "§2.5.3 [2.5.5] E + G1 + G2 + P + Σ ψ2j·Qkj",
                "§2.5.3 [2.5.6] G1 + G2 + P + Ad + Σ ψ2j·Qkj", $"{masses} G1 + G2 + Σ ψ2j·Qkj",
            ],
            lists.Select(list => Expect.Explained(list).Steps[0]).Select(step => $"{step.Clause!.Reference} {step.Result}"));

        Calculation all = Expect.Explained(lists.Aggregate((a, b) => a.Union(b)).Union(loads.Fundamental(FactorSet.A1).ShortList()));
        CalculationTable[] tables = [.. all.Sections.SelectMany(s => s.Tables)];
        Assert.Equal(("Combinazioni delle azioni", 16), (all.Title.Italian, all.Sections.Count));
        Assert.All(tables.Select(t => t.Clause!).Concat(all.Notes.Select(n => n.Clause)), clause => Assert.Equal(edition, clause.Edition));
        Assert.All(
            [.. all.Sections.Select(s => s.Title), .. all.Notes.Select(n => n.Text),
                .. tables.SelectMany(t => t.Columns.Select(c => c.Heading).Append(t.Title))],
            (Phrase text) => Assert.True(text.English.Length > 3 && text.Italian.Length > 3 && text.English != text.Italian, text.English));
    }

    [Fact]
    public void A_chosen_list_and_a_single_combination_show_themselves()
    {
        CombinationSet set = Uls(G1, W);
        Assert.Equal(
            ["Combinations used NTC 2018 §2.5.3 [2.5.1]", "Name|Leading action|Combination", "ULS_A1_2|W|1·G1 + 1.5·W", "ULS_A1_3||1.3·G1"],
            Lines(Expect.Explained(set.ReducedList([1, -1])).Sections[1].Tables[0]));
        Calculation one = Expect.Explained(set.Last());
        Assert.Equal(("Combination ULS_A1_4", "Combinazione ULS_A1_4"), (one.Title.English, one.Title.Italian));
        Assert.Equal("ULS_A1_4||1·G1", Lines(one.Sections[1].Tables[0])[^1]);
    }

    [Theory]
    [InlineData(200, "unfavourable")]
    [InlineData(201, "unfavourable (the first 200 of 201)")]
    public void A_report_never_gets_more_than_200_rows(int count, string end)
    {
        CalculationTable table = Uls(LoadGroup.Exclusive([.. Enumerable.Range(0, count).Select(i => LoadCase.Wind($"W{i}"))])).Explain().Sections[1].Tables[0];
        Assert.Equal(200, table.Rows.Count);
        Assert.EndsWith(end, table.Title.English, StringComparison.Ordinal);
    }

    private static string[] Lines(CalculationTable table) =>
        [$"{table.Title} {table.Clause}", string.Join("|", table.Columns), .. table.Rows.Select(row => string.Join("|", row))];
}
