using static Ntc2018.Actions.LoadDuration;
using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class LoadDurationTests
{
    private static readonly ModificationFactors Solid = ModificationFactors.For(TimberProduct.Solid, ServiceClass.Class1);

    [Fact]
    public void Each_action_has_the_class_of_the_clause()
    {
        Assert.All([G1, G2, P], load => Assert.Equal(Permanent, load.Duration));
        Assert.All([Q, H, T, LoadCase.Imposed("D", UseCategory.D2), LoadCase.Imposed("F", UseCategory.F)], load => Assert.Equal(Medium, load.Duration));
        Assert.All(
            [LoadCase.Imposed("E", UseCategory.E1), LoadCase.Imposed("E", UseCategory.E2), LoadCase.Variable("Crane", 1, 0.9, 0.5)],
            load => Assert.Equal(Long, load.Duration));
        Assert.All([W, LoadCase.Snow("S", M(999.9))], load => Assert.Equal(Short, load.Duration));
        Assert.Equal(Medium, LoadCase.Snow("S", M(1000)).Duration);
        Assert.All([Blast, Ex, Mx], load => Assert.Equal(Instantaneous, load.Duration));
    }

    [Fact]
    public void A_class_can_be_changed_within_what_the_clause_allows()
    {
        LoadCase gust = W.WithDuration(Instantaneous);
        Assert.Equal((Instantaneous, Short, "W", 0.6), (gust.Duration, W.Duration, gust.Name, gust.Psi0));
        Assert.Equal(Long, S.WithDuration(Long).Duration);
        Expect.OutOfRange("duration", () => S.WithDuration(Instantaneous), "'S'", "than short");
        Expect.OutOfRange("duration", () => LoadCase.Snow("S", M(1000)).WithDuration(Short), "than medium");
        Expect.OutOfRange("duration", () => G1.WithDuration(Long), "than permanent");
        Expect.OutOfRange("duration", () => P.WithDuration(Long), "than permanent");
        Expect.OutOfRange("duration", () => G2.WithDuration(Medium), "than long");
        Expect.OutOfRange("duration", () => W.WithDuration(0));
    }

    [Fact]
    public void A_removable_permanent_load_leaves_the_self_weight_to_be_checked_alone()
    {
        CombinationSet uls = Uls(G1, G2.WithDuration(Long));
        Assert.Equal(["1.3·G1", "1·G1"], Formulas(uls.Lasting(Permanent)));
        Assert.Equal(1.3 * 10 / 0.6, uls.EnvelopeOver(Solid, ("G1", KN(10)), ("G2", KN(1))).Maximum.Kilonewtons, 1e-9);
        Assert.False(G2.WithDuration(Long).WithDuration(Permanent).MayBeAbsent);
    }

    [Fact]
    public void The_greatest_load_need_not_govern()
    {
        // 4.3 / 0.6 = 7.167, 7.3 / 0.8 = 9.125 and 7.9 / 0.9 = 8.778.
        CombinationSet uls = Uls(G1, G2, Q, S);
        var effects = new Dictionary<string, Force> { ["G1"] = KN(1), ["G2"] = KN(2), ["Q"] = KN(2), ["S"] = KN(0.8) };
        DurationEnvelope<Force> envelope = uls.EnvelopeOver(Solid, effects);
        Assert.Equal(7.9, uls.Envelope(effects).Maximum.Kilonewtons, 1e-9);
        Assert.Equal(9.125, envelope.Maximum.Kilonewtons, 1e-9);
        Assert.Equal(7.3, envelope.MaximumEffect.Kilonewtons, 1e-9);
        Assert.Equal(("1.3·G1 + 1.5·G2 + 1.5·Q", Medium), (envelope.MaximumCombination.Formula, envelope.MaximumCombination.Duration));
        Assert.Equal(2.6, envelope.MinimumEffect.Kilonewtons, 1e-9);
        Assert.Equal(2.6 / 0.6, envelope.Minimum.Kilonewtons, 1e-9);
        Assert.Equal(9.125, Expect.Explained(envelope)["Emax"].Value!.Value, 1e-9);
        Assert.Contains("max 9.125 kN (ULS_A1_2, medium)", envelope.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_lasting_set_needs_no_effect_of_the_cases_that_it_leaves_out()
    {
        CombinationSet uls = Uls(G1, Q, W), medium = uls.Lasting(Medium);
        Assert.Equal(4.3, medium.Envelope(("G1", KN(1)), ("Q", KN(2))).Maximum.Kilonewtons, 1e-9);
        Assert.Equal([W], medium.UnusedCases);
        Expect.Notes(medium, "combination.lasting");
        Assert.DoesNotContain("Wind", Expect.Explained(medium).ToString(), StringComparison.Ordinal);
        Assert.Same(uls, uls.Lasting(Short));
        Assert.Equal(Formulas(uls.Lasting(Permanent)), Formulas(medium.Lasting(Long)));
    }

    [Fact]
    public void No_seismic_or_accidental_combination_lasts()
    {
        var loads = LoadSet.Of(G1, Ex, Ey, Blast);
        Expect.OutOfRange("duration", () => loads.Seismic().Lasting(Short), "The longest is instantaneous");
        Expect.OutOfRange("duration", () => loads.Accidental().Lasting(Permanent), "The longest is instantaneous");
        Assert.Equal(11, loads.Accidental().EnvelopeOver(Solid, ("G1", KN(2.1)), ("Blast", KN(10))).Maximum.Kilonewtons, 1e-9);
    }

    [Fact]
    public void Classes_that_the_code_does_not_give_are_noted()
    {
        Expect.Notes(Uls(G1, T, W).Lasting(Medium), "combination.lasting", "combination.assumed-duration");
        Expect.Notes(Uls(G1, T.WithDuration(Medium), W).Lasting(Medium), "combination.lasting");
        Expect.Notes(Uls(W.WithDuration(Instantaneous)).EnvelopeOver(Solid, ("W", KN(1))), "combination.shortened-duration");
    }

    [Fact]
    public void Under_2008_the_factors_are_the_callers()
    {
        CombinationSet uls = LoadSet.Of(Edition.Ntc2008, G1, W).Fundamental(FactorSet.A1);
        Expect.Refused("kmod", () => uls.EnvelopeOver(Solid, ("G1", KN(1)), ("W", KN(-4))), "ModificationFactors.Of");
        DurationEnvelope<Force> envelope = uls.EnvelopeOver(ModificationFactors.Of(0.5, 0.6, 0.7, 0.8, 1), ("G1", KN(1)), ("W", KN(-4)));
        Assert.Equal(-5 / 0.8, envelope.Minimum.Kilonewtons, 1e-9);
        Expect.Explained(envelope);
        Expect.Notes(envelope, "combination.duration-2008");
    }

    [Theory]
    [InlineData("Solid Glulam LaminatedVeneer Plywood", "0.6, 0.7, 0.8, 0.9, 1.1", "0.6, 0.7, 0.8, 0.9, 1.1", "0.5, 0.55, 0.65, 0.7, 0.9")]
    [InlineData("CrossLaminated", "0.6, 0.7, 0.8, 0.9, 1.1", "0.6, 0.7, 0.8, 0.9, 1.1")]
    [InlineData("Osb2 Particleboard4", "0.3, 0.45, 0.65, 0.85, 1.1")]
    [InlineData("Osb3Or4 Particleboard7", "0.4, 0.5, 0.7, 0.9, 1.1", "0.3, 0.4, 0.55, 0.7, 0.9")]
    [InlineData("Particleboard5 Hardboard", "0.3, 0.45, 0.65, 0.85, 1.1", "0.2, 0.3, 0.45, 0.6, 0.8")]
    [InlineData("Particleboard6", "0.4, 0.5, 0.7, 0.9, 1.1")]
    [InlineData("MediumBoard", "0.2, 0.4, 0.6, 0.8, 1.1")]
    public void The_table_is_the_codes(string products, params string[] rows)
    {
        foreach (TimberProduct product in products.Split(' ').Select(Enum.Parse<TimberProduct>))
        {
            foreach (ServiceClass service in Enum.GetValues<ServiceClass>())
            {
                if ((int)service <= rows.Length)
                    Assert.Equal($"kmod = {rows[(int)service - 1]}", ModificationFactors.For(product, service).ToString());
                else
                    Expect.OutOfRange("serviceClass", () => ModificationFactors.For(product, service), "Tab. 4.4.IV");
            }
        }
    }

    [Fact]
    public void The_callers_factors_rise_with_the_class()
    {
        Assert.Equal([0.2, 0.3, 0.4, 0.5, 1.1], Enum.GetValues<LoadDuration>().Select(ModificationFactors.Of(0.2, 0.3, 0.4, 0.5, 1.1).At));
        Expect.OutOfRange("permanent", () => ModificationFactors.Of(0, 0.7, 0.8, 0.9, 1));
        Expect.OutOfRange("longTerm", () => ModificationFactors.Of(1.1, 0.9, 0.8, 0.7, 0.6), "check the order");
        Expect.OutOfRange("mediumTerm", () => ModificationFactors.Of(0.6, 0.7, 0.69, 0.9, 1));
        Expect.OutOfRange("shortTerm", () => ModificationFactors.Of(0.6, 0.7, 0.8, 0.79, 1));
        Expect.OutOfRange("instantaneous", () => ModificationFactors.Of(0.6, 0.7, 0.8, 0.9, 1.11));
    }

    [SeededProperty(MaxTest = 150)]
    public void A_lasting_set_is_the_whole_one_without_its_shorter_combinations(int seed)
    {
        var random = new RandomLoads(seed) { MixesDurations = true };
        CombinationSet set = random.Set();
        double[] effects = random.Effects(set.LoadSet.Cases.Count, 2), min = new double[2], max = new double[2], each = new double[2];
        foreach (LoadDuration duration in Enum.GetValues<LoadDuration>())
        {
            Combination[] expected = [.. set.Where(c => c.Terms.All(term => term.Case.Duration <= duration))];
            if (expected.Length == 0)
            {
                Expect.OutOfRange("duration", () => set.Lasting(duration));
                continue;
            }

            CombinationSet lasting = set.Lasting(duration);
            Assert.Equal(expected.Select(c => c.ToString()), lasting.Select(c => c.ToString()));
            Assert.Equal(expected.Length, lasting.Count);
            Assert.Equal(expected, set.Where(((ICollection<Combination>)lasting).Contains));
            Assert.Subset(expected.ToHashSet(), lasting.ShortList().Concat(lasting.ReducedList(effects)).ToHashSet());
            Assert.Equal(set.Where(expected.Concat(set.ShortList()).ToHashSet().Contains), lasting.Union(set.ShortList()));
            lasting.Envelope(effects, min, max);
            double[] values = [.. expected.Select(Second)];
            Assert.Equal(values.Min(), min[1], 1e-11);
            Assert.Equal(values.Max(), max[1], 1e-11);
        }

        double Second(Combination combination)
        {
            combination.Effects(effects, each);
            return each[1];
        }
    }

    [SeededProperty(MaxTest = 300)]
    public void The_envelope_over_kmod_is_the_brute_force_one(int seed)
    {
        double[] kmod = [0.3, 0.45, 0.65, 0.85, 1.1];
        var random = new RandomLoads(seed) { MixesDurations = true };
        CombinationSet set = random.Set();
        IReadOnlyList<LoadCase> cases = set.LoadSet.Cases;
        double[] effects = [.. random.Effects(cases.Count, 2).Where((_, i) => (i + seed) % 2 == 0)];
        DurationEnvelope<Force> envelope = set.EnvelopeOver(
            ModificationFactors.Of(0.3, 0.45, 0.65, 0.85, 1.1), [.. cases.Select((load, i) => (load.Name, KN(effects[i])))]);
        (double Effect, double Kmod)[] all =
        [
            .. new BruteForce(set).Factors().Select(factors => (
                factors.Zip(effects, (factor, effect) => factor * effect).Sum(),
                cases.Where((_, i) => factors[i] != 0).Select(load => kmod[(int)load.Duration - 1]).DefaultIfEmpty(kmod[0]).Max())),
        ];
        foreach ((int sign, Force ratio, Force effect) in new[] { (-1, envelope.Minimum, envelope.MinimumEffect), (1, envelope.Maximum, envelope.MaximumEffect) })
        {
            double greatest = all.Max(c => sign * c.Effect);
            if (greatest > 0)
                Assert.Equal(all.Max(c => sign * c.Effect / c.Kmod), sign * ratio.Kilonewtons, 1e-9);
            else
                Assert.Equal(greatest, sign * effect.Kilonewtons, 1e-9);
        }
    }
}
