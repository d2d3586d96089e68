using System.Numerics;

namespace Ntc2018.Actions.Tests;

public sealed class CombinationLimitTests
{
    [Fact]
    public void A_number_beyond_the_code_becomes_its_remainder_by_the_documented_prime()
    {
        LoadCase[] spans = [.. Enumerable.Range(0, 100).Select(i => LoadCase.Imposed($"Q{i}", UseCategory.A))];
        CombinationSet set = LoadSet.Of(LoadCase.Structural("G"), LoadGroup.Pattern(spans)).Characteristic();

        // The combination with no variable load comes last, so its number is the count, 2^100.
        string name = set.Governing([.. Enumerable.Repeat(1.0, 101)], row: 0).Minimum.Name;
        BigInteger code = name[3..].Aggregate(BigInteger.Zero, (sum, digit) => (36 * sum) + (char.IsDigit(digit) ? digit - '0' : digit - 'A' + 10));
        Assert.Equal(BigInteger.Pow(2, 100) % (BigInteger.Pow(36, 17) - 5), code);
    }

    [Fact]
    public void Ten_thousand_independent_actions_are_counted_numbered_and_refused_in_a_line()
    {
        const int Count = 10_000;
        CombinationSet set = Cases.Uls([.. Enumerable.Range(0, Count).Select(i => LoadCase.Variable($"Q{i}", 0.7, 0.5, 0.3))]);

        // Each action leads with any subset of the others, or none acts.
        Assert.Equal((Count * BigInteger.Pow(2, Count - 1)) + 1, set.Count);
        Assert.Contains("There are about 10^3014 combinations", Assert.Throws<InvalidOperationException>(() => set.ToList()).Message, StringComparison.Ordinal);
        Assert.EndsWith("about 10^3014 in all", set.ToString(), StringComparison.Ordinal);
        Combination worst = set.Governing([.. Enumerable.Range(0, Count).Select(i => i == 7000 ? 5.0 : (i % 3) - 1)], row: 0).Maximum;
        Assert.Equal("Q7000", Assert.Single(worst.Leading).Name);
        Assert.Equal(Enumerable.Range(0, Count).Select(i => i == 7000 ? 1.5 : i % 3 == 2 ? 1.05 : 0), Cases.Factors(set.LoadSet, worst));
    }

    [Fact]
    public void Each_of_many_exclusive_cases_leads_in_turn()
    {
        LoadItem[] winds = [.. Enumerable.Range(0, 20_000).Select(i => LoadCase.Wind($"W{i}"))];
        CombinationSet set = Cases.Uls(Cases.G1, LoadGroup.Exclusive(winds));
        Assert.Equal(winds, set.ShortList().Select(c => c.Terms[1].Case));
        Assert.EndsWith("W98, ….", InputError.Of(Expect.Refused("name", () => set.LoadSet.IndexOf("V")))!.Text.English, StringComparison.Ordinal);
    }

    [Fact]
    public void The_deepest_member_sets_the_depth_of_a_group()
    {
        LoadItem deep = Enumerable.Range(0, 16).Aggregate((LoadItem)LoadCase.Wind("W"), (inner, _) => LoadGroup.Exclusive(inner));
        Expect.Refused("members", () => LoadGroup.Exclusive(LoadGroup.Exclusive(LoadCase.Wind("V")), deep), "more than 16 deep");
    }

    [Fact]
    public void A_null_in_the_first_place_is_refused() => Expect.Refused("actions", () => LoadSet.Of(null!, LoadCase.Wind("W")), "actions[0] is null");
}
