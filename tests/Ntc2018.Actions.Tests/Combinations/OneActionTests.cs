using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class OneActionTests
{
    [Theory]
    [InlineData("B1 B2")]
    [InlineData("C1 C2 C3 C4 C5")]
    [InlineData("D1 D2")]
    [InlineData("E1 E2")]
    public void The_categories_of_one_letter_are_one_action(string categories)
    {
        LoadCase[] cases = [.. categories.Split(' ').Select(name => LoadCase.Imposed(name, Enum.Parse<UseCategory>(name)))];
        Expect.Notes(Uls(cases), "combination.split-action");
        CombinationSet grouped = Uls(LoadGroup.Pattern(cases));
        Expect.Notes(grouped);
        Assert.Equal(1500 * cases.Length, grouped.Envelope([.. cases.Select(load => (load.Name, KN(1000)))]).Maximum.Kilonewtons, 1e-9);
    }

    [Fact]
    public void Two_letters_are_two_actions_even_with_the_same_factors() =>
        Expect.Notes(Uls(LoadCase.Imposed("C", UseCategory.C5), LoadCase.Imposed("D", UseCategory.D1)));

    [Fact]
    public void A_permanent_case_with_no_effect_is_favourable_in_a_minimum()
    {
        EffectEnvelope<Force> envelope = Uls(G1, G2, S, W).Envelope(("G1", KN(1)), ("G2", KN(0)), ("S", KN(0)), ("W", KN(-3)));
        Assert.Equal("1·G1 + 0.8·G2 + 1.5·W", envelope.MinimumCombination.Formula);
        Assert.Equal("1.3·G1 + 1.5·G2", envelope.MaximumCombination.Formula);
    }

    [Fact]
    public void Exclusive_limit_states_are_mixed_across_the_axes_and_cover_each_one()
    {
        // Alone, the first state gives 10 + 0.3 · 4 and the second 9 + 0.3 · 8.
        var loads = LoadSet.Of(
            LoadGroup.Exclusive(Ex, LoadCase.Seismic("Ex'", EarthquakeAxis.X)), LoadGroup.Exclusive(Ey, LoadCase.Seismic("Ey'", EarthquakeAxis.Y)));
        Assert.Equal(10 + (0.3 * 9), loads.Seismic().Envelope(("Ex", KN(10)), ("Ey", KN(4)), ("Ex'", KN(8)), ("Ey'", KN(9))).Maximum.Kilonewtons, 1e-9);
    }
}
