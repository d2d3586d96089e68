using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class FilterTests
{
    private static readonly LoadSet Loads = LoadSet.Of(G1, Q, W);
    private static readonly CombinationList Both = Loads.Fundamental(FactorSet.A1).Union(Loads.Characteristic());

    [Fact]
    public void A_filtered_list_keeps_names_and_order_and_says_that_it_is_a_choice()
    {
        CombinationList windy = Both.Filter(c => c.Factor("W") > 0);

        // Three ways to hold the wind: two factors of G1 each at ULS, and one at SLS.
        Assert.Equal(9, windy.Count);
        Assert.Equal(Both.Where(c => c.Factor("W") > 0).Select(c => c.ToString()), windy.Select(c => c.ToString()));
        Assert.All(windy.Notes, note => Assert.Equal("combination.filtered-list", note.Code));
        Assert.Contains("SLS_CH_1", Expect.Explained(windy).ToString(), StringComparison.Ordinal);
        Assert.Equal(Both, windy.Union(Both.Filter(c => c.Factor("W") == 0)));
        Expect.Notes(windy.Union(Both));
    }

    [Fact]
    public void A_filter_may_leave_nothing()
    {
        CombinationList none = Both.Filter(_ => false);
        Assert.Empty(none);
        Assert.EndsWith("0 in all", none.ToString(), StringComparison.Ordinal);
        Expect.Explained(none);
    }

    [Fact]
    public void A_short_list_stays_one_when_filtered() =>
        Expect.Notes(Uls(G1, W).ShortList().Filter(_ => true), "combination.short-list", "combination.filtered-list");

    [Fact]
    public void A_list_too_long_to_hold_is_not_filtered()
    {
        Assert.Throws<InvalidOperationException>(() => Uls(Spans(40)).Filter(_ => false));
        Expect.Refused("predicate", () => Both.Filter(null!));
    }
}
