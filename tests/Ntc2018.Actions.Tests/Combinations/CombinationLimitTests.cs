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
    public void The_deepest_member_sets_the_depth_of_a_group()
    {
        LoadItem deep = Enumerable.Range(0, 16).Aggregate((LoadItem)LoadCase.Wind("W"), (inner, _) => LoadGroup.Exclusive(inner));
        Expect.Refused("members", () => LoadGroup.Exclusive(LoadGroup.Exclusive(LoadCase.Wind("V")), deep), "more than 16 deep");
    }

    [Fact]
    public void A_null_in_the_first_place_is_refused() => Expect.Refused("actions", () => LoadSet.Of(null!, LoadCase.Wind("W")), "actions[0] is null");
}
