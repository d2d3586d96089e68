using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

public sealed class ResultEnvelopeTests
{
    private static readonly LoadCase G = LoadCase.Structural("G"), Ex = LoadCase.Seismic("EX", EarthquakeAxis.X), Ey = LoadCase.Seismic("EY", EarthquakeAxis.Y);
    private static readonly ModificationFactors Timber = ModificationFactors.Of(0.6, 0.7, 0.8, 0.9, 1.1);

    private static readonly LoadSet Varied = LoadSet.Of(
        G,
        LoadCase.NonStructural("G2"),
        LoadGroup.Pattern(LoadCase.Imposed("Qa", UseCategory.A), LoadCase.Imposed("Qb", UseCategory.A)),
        LoadGroup.Exclusive(LoadCase.Wind("W1"), LoadCase.Wind("W2")),
        Ex);

    [Fact]
    public void Each_row_has_its_extremes_their_combinations_and_what_goes_with_them()
    {
        ResultEnvelope envelope = Read(Beam).Envelope(BeamUls);
        ResultExtreme top = envelope.Rows[1].Maximum("M3"), bottom = envelope.Rows[1].Minimum("M3");
        Assert.Equal((1.3 * 20) + (1.5 * 8), Assert.IsType<Torque>(top.Value).KilonewtonMeters, 1e-12);
        Assert.Equal((1.3 * -10) + (1.5 * -4.5), Assert.IsType<Force>(top.With("P")).Kilonewtons, 1e-12);
        Assert.Equal("1.3·G1 + 1.5·Neve è", top.Combination.Formula);
        Assert.Equal((20 - 45, -10 + 9, "1·G1 + 1.5·W"), (Number(bottom.Value), Number(bottom.With("P")), bottom.Combination.Formula));
        Assert.Equal((bottom.With("P"), bottom.With("P")), bottom.BoundsWith("P"));
        Assert.Equal($"min M3 = -25 kN·m at 7, 2 m, 7-1 ({bottom.Combination.Name})", bottom.ToString().Replace('−', '-'));
        Assert.Null(top.Kmod);
        Assert.Equal("7, 0 m, 7-1", envelope.Member("7").Maximum("V2").Place.ToString());
        Assert.Equal(envelope.Rows[1].Place, envelope.Minimum("M3").Place);
        Assert.All(new IExplainable[] { envelope, top, envelope.Rows[0], envelope.Members[0] }, result => Expect.Explained(result));
        Expect.Refused("component", () => top.With("N"), "'P', 'V2'");
        Expect.Refused("name", () => envelope.Member("8"), "'7'");
        Expect.OutOfRange("index", () => _ = envelope.Rows[3], "from 0 to 2");
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(300, true)]
    [InlineData(2100, false)]
    public void Several_sets_agree_with_multiplying_out_their_lists(int rows, bool overKmod)
    {
        CombinationSet[] sets = [Varied.Fundamental(FactorSet.A1), Varied.Seismic()];
        (ResultTable table, double[][][] values) = Drawn(Varied, rows);
        ResultEnvelope envelope = overKmod ? table.EnvelopeOver(Timber, sets) : table.Envelope(sets);
        (Combination Combination, double[] Factors)[] all = [.. sets.SelectMany(set => set).Select(c =>
            (c, Varied.Cases.Select(load => c.Factor(load.Name) / (overKmod ? Timber.At(c.Duration) : 1)).ToArray()))];
        var governing = new HashSet<Combination>();
        foreach ((int row, int own, int sign) in Extremes(rows))
        {
            ResultExtreme extreme = Pick(envelope.Rows[row], own, sign);
            governing.Add(extreme.Combination);
            if (row % 7 != 0 && row < rows - 9)
                continue;
            double worst = all.Max(one => sign * Sum(one.Factors, own));
            double[] factors = all.First(one => one.Combination.Equals(extreme.Combination)).Factors;
            Assert.Equal(Sum(factors, own), Number(extreme.Value), 1e-10);
            Assert.Equal(Sum(factors, 1 - own), Number(extreme.With(table.Components[1 - own].Name)), 1e-10);
            Assert.True(overKmod && worst <= 0 ? sign * Number(extreme.Value) <= 0 : Math.Abs(worst - (sign * Number(extreme.Value))) < 1e-10);

            double Sum(double[] weights, int component) => weights.Select((factor, load) => factor * values[row][load][component]).Sum();
        }

        Assert.Equal(all.Select(one => one.Combination).Where(governing.Contains), envelope.ReducedList());
        Assert.Equal(envelope.Rows.Max(row => Number(row.Maximum("M").Value)), Number(envelope.Maximum("M").Value));
        Assert.All(envelope.Members, member => Assert.Equal(member.Rows.Min(row => Number(row.Minimum("N").Value)), Number(member.Minimum("N").Value)));
        Expect.Explained(envelope.Maximum("N"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    public void Ties_break_as_for_a_single_effect_however_many_the_combinations(int spans)
    {
        var loads = LoadSet.Of(G, LoadGroup.Pattern([.. Enumerable.Range(0, spans).Select(i => LoadCase.Imposed($"Q{i}", UseCategory.A))]), LoadCase.Wind("W"));
        CombinationSet uls = loads.Fundamental(FactorSet.A1);
        (ResultTable table, double[][][] values) = Drawn(loads, 24);
        (ResultEnvelope plain, ResultEnvelope timber) = (table.Envelope(uls), table.EnvelopeOver(Timber, uls));
        for (int row = 0; row < values.Length; row++)
        {
            (string, Force)[] effects = [.. loads.Cases.Select((load, i) => (load.Name, KN(values[row][i][0])))];
            Assert.Equal(uls.Envelope(effects).MinimumCombination, plain.Rows[row].Minimum("N").Combination);
            Assert.Equal(uls.Envelope(effects).MaximumCombination, plain.Rows[row].Maximum("N").Combination);
            Assert.Equal(uls.EnvelopeOver(Timber, effects).MinimumCombination, timber.Rows[row].Minimum("N").Combination);
            Assert.Equal(uls.EnvelopeOver(Timber, effects).MaximumCombination, timber.Rows[row].Maximum("N").Combination);
        }

        Assert.Contains(timber.Maximum("M").Combination, timber.ReducedList());
    }

    [Fact]
    public void Over_kmod_the_permanent_load_can_govern()
    {
        // With wind 1.3·10 + 1.5·2 = 16, over 1.1; without it 13, over 0.6.
        CombinationSet uls = LoadSet.Of(G, LoadCase.Wind("W")).Fundamental(FactorSet.A1);
        ResultExtreme top = Node(("G", -3, 10), ("W", 1, 2)).EnvelopeOver(Timber, uls).Maximum("M");
        Assert.Equal(("1.3·G", 0.6), (top.Combination.Formula, top.Kmod));
        Assert.Equal(13 / 0.6, Number(top.Value), 1e-12);
        Assert.Equal(-3.9 / 0.6, Number(top.With("N")), 1e-12);
    }

    [Fact]
    public void A_spectrum_has_no_sign_so_its_concomitant_values_are_bounds()
    {
        CombinationSet seismic = LoadSet.Of(G, Ex, Ey).Seismic();
        ResultEnvelope envelope = Node(("G", -100, 5), ("EX", 20, -40), ("EY", -10, 10)).WithSpectra("EX", "EY").Envelope(seismic);
        ResultExtreme top = envelope.Maximum("M");
        Assert.Equal((5 + 40 + 3, 5 - 40 - 3), (Number(top.Value), Number(envelope.Minimum("M").Value)));
        Assert.Equal((-123, -77), (Number(top.BoundsWith("N").Minimum), Number(top.BoundsWith("N").Maximum)));
        Assert.Equal((-123, 48), (Number(top.With("N")), Number(top.With("M"))));
        Assert.Contains(envelope.Notes, note => note.Code == "results.spectrum-bounds");
        Expect.Explained(top);
    }

    [Fact]
    public void A_spectrum_must_be_free_to_take_either_sign()
    {
        ResultTable table = Node(("G", 1, 1), ("EX", 1, 1), ("T", -1, -1)).WithSpectra("EX");
        LoadCase tied = LoadCase.Seismic("T", EarthquakeAxis.X), torque = LoadCase.SeismicTorque("T", EarthquakeAxis.X);
        Refused("spectrum-signed", () => table.Envelope(LoadSet.Of(G, LoadCase.Wind("EX"), LoadCase.Thermal("T")).Characteristic()), "'EX'");
        Refused("spectrum-signed", () => table.Envelope(LoadSet.Of(G, LoadGroup.Together(Ex, tied)).Seismic()), "SeismicTorque");
        Assert.Equal(3, Number(table.Envelope(LoadSet.Of(G, Ex, torque).Seismic()).Maximum("M").Value));
    }

    [Fact]
    public void Cases_are_matched_by_name_and_none_is_lost_in_silence()
    {
        ResultTable table = Node(("Dead", 1, 2), ("Extra", 5, 5));
        CombinationSet uls = LoadSet.Of(G, Ex).Fundamental(FactorSet.A1);
        Refused("case-missing", () => table.Envelope(uls), "no case 'G'", "'Dead', 'Extra'", "WithCaseNames");
        Refused("case-undeclared", () => table.WithCaseNames(("Dead", "G")).Envelope(uls), "'Extra'", "Without");
        ResultEnvelope envelope = table.WithCaseNames(("Dead", "G")).Without("Extra").Envelope(uls);
        Assert.Equal(2.6, Number(envelope.Maximum("M").Value));
        Assert.Contains(envelope.Notes, note => note.Code == "results.left-out" && note.Text.English.Contains("'Extra'", StringComparison.Ordinal));
        Assert.Equal(5, Number(table.WithCaseNames(("Dead", "Extra"), ("Extra", "Dead")).Value(0, "Dead", "N")));
        Expect.Refused("names", () => table.WithCaseNames(("Dead", "Extra")), "'Extra' would be used twice");
        Expect.Refused("names", () => table.WithCaseNames(("dead", "G")), "no case 'dead'");
        Expect.Refused("cases", () => table.Without("Other"), "no case 'Other'");
        Refused("mixed-load-sets", () => table.Envelope(uls, BeamUls));
    }

    [Theory]
    [InlineData("1;Q;Combination;;;1", "case-not-linear", "is a combination")]
    [InlineData("1;Q;LinModEigen;Mode;1;1", "case-not-linear", "holds modes")]
    [InlineData("1;Q;NonStatic;;;1", "case-not-linear", "is not linear")]
    [InlineData("1;Q;LinMoving;Max;;1", "case-not-linear", "Max and Min")]
    [InlineData("1;Q;LinStatic;Max;;1\n1;Q;LinStatic;Min;;1", "case-not-linear", "Max and Min")]
    [InlineData("1;Q(max);;;;1", "case-not-linear", "Max and Min")]
    [InlineData("1;Q;LinStatic;Step By Step;1;1\n1;Q;LinStatic;Step By Step;2;1", "case-has-steps", "'Q step 1', 'Q step 2'")]
    [InlineData("2;Q;LinStatic;;;1\n2;G;LinStatic;;;1", "row-missing", "Case 'Q' has no row at 1; it has 1 of the 2 rows")]
    public void What_is_not_one_linear_case_at_every_place_is_refused_by_name(string lines, string code, string fragment)
    {
        ResultTable table = Read($"Joint;OutputCase;CaseType;StepType;StepNum;F3 (kN)\n1;G;LinStatic;;;1\n{lines}");
        Refused(code, () => table.Envelope(LoadSet.Of(G, LoadCase.Imposed("Q", UseCategory.A)).Characteristic()), "'Q'", fragment);
        Assert.Equal(["G"], table.Without("Q").Cases);
    }

    [Fact]
    public void A_host_may_reuse_its_array_and_hears_of_a_bad_line()
    {
        double[] shared = [0, 0];
        ResultTable table = ResultTable.Of([N, Moment], Enumerable.Range(1, 2).Select(i => ("B", (Length?)M(shared[0] = i), "G", shared)));
        Assert.Equal(["B, 1 m G: 1 0", "B, 2 m G: 2 0"], Content(table).Skip(1));
        Expect.Refused("lines", () => Node(("G", 1, 1), ("Q", double.NaN, 1)), "lines[1]");
        Expect.Refused("lines", () => ResultTable.Of([N], [("A", null, "G", shared)]), "1 finite values");
        Expect.Refused("lines", () => Node(), "empty");
        Expect.Refused("components", () => ResultTable.Of([N, N], []), "'N'");
    }

    private static IEnumerable<(int Row, int Component, int Sign)> Extremes(int rows) =>
        Enumerable.Range(0, 4 * rows).Select(i => (i / 4, i / 2 % 2, i % 2 == 0 ? -1 : 1));

    private static ResultExtreme Pick(ResultRow row, int component, int sign) =>
        sign > 0 ? row.Maximum(component == 0 ? "N" : "M") : row.Minimum(component == 0 ? "N" : "M");

    /// <summary>values[row][case][component], three rows a member. Every other row is small whole numbers, for zeros and ties.</summary>
    private static (ResultTable Table, double[][][] Values) Drawn(LoadSet loads, int rows)
    {
        var random = new Random(rows);
        double[][][] values = [.. Enumerable.Range(0, rows).Select(row => loads.Cases.Select(_ => new[] { Draw(row), Draw(row) }).ToArray())];
        return (ResultTable.Of([N, Moment], loads.Cases.Index().Reverse().SelectMany(load =>
            values.Select((row, i) => ($"B{i / 3}", (Length?)M(i % 3), load.Item.Name, row[load.Index])))), values);

        double Draw(int row) => row % 2 == 0 ? random.Next(-1, 2) : (20 * random.NextDouble()) - 10;
    }

    [Fact]
    public void The_twin_that_holds_the_weight_of_a_SAF_model_is_added_to_G1_unless_it_is_declared()
    {
        ResultTable table = Tables.Node(("G1", 10, 1), ("G1_SW", 4, 2));
        ResultEnvelope envelope = table.Envelope(LoadSet.Of(LoadCase.Structural("G1")).Fundamental(FactorSet.A1));
        Assert.Equal(1.3 * 14, Tables.Number(envelope.Maximum("N").Value), 1e-12);
        Assert.Equal(1.3 * 3, Tables.Number(envelope.Maximum("N").With("M")), 1e-12);
        Assert.Contains(envelope.Notes, note => note.Code == "results.self-weight");

        CombinationSet apart = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.NonStructural("G1_SW")).Fundamental(FactorSet.A1);
        Assert.Equal((1.3 * 10) + (1.5 * 4), Tables.Number(table.Envelope(apart).Maximum("N").Value), 1e-12);
    }
}
