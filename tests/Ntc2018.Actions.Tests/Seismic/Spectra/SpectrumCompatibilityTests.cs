using static Ntc2018.Actions.SeismicLimitState;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class SpectrumCompatibilityTests
{
    private static readonly ResponseSpectrum Elastic = Ground().Horizontal();

    [Theory]
    [InlineData(AccelerogramKind.Artificial, 0.9, 2, true)]
    [InlineData(AccelerogramKind.Artificial, 0.89, 1, false)]
    [InlineData(AccelerogramKind.Simulated, 0.8, 2, true)]
    [InlineData(AccelerogramKind.Simulated, 0.79, 1, false)]
    [InlineData(AccelerogramKind.Recorded, 0.9, 1.3, true)]
    [InlineData(AccelerogramKind.Recorded, 0.89, 1.3, false)]
    [InlineData(AccelerogramKind.Recorded, 0.9, 1.31, false)]
    public void Each_kind_has_its_tolerance(AccelerogramKind kind, double least, double greatest, bool isCompatible)
    {
        var check = SpectrumCompatibility.Of(Elastic, kind, [(Sec(0.2), G(0.804 * greatest)), (Sec(0.5), G(0.804 * least))]);
        Assert.Equal(isCompatible, check.IsCompatible);
        Assert.Equal(FormattableString.Invariant($"Ratios from {least} to {greatest}: {(isCompatible ? "" : "not ")}compatible"), check.ToString());
        Assert.Equal([null, 0.2, 0.5, check.MinRatio, check.MaxRatio, null], Expect.Explained(check).Sections[^1].Steps.Select(s => s.Value));
    }

    [Theory]
    [InlineData(LifeSafety, 0.5, false, 2)]
    [InlineData(CollapsePrevention, 1.5, false, 3)]
    [InlineData(Damage, 0.5, false, 0.75)]
    [InlineData(Operational, 0.05, false, 0.15)]
    [InlineData(LifeSafety, 2.5, true, 3)]
    public void The_range_depends_on_the_limit_state(SeismicLimitState state, double period, bool isolated, double last) =>
        Assert.Equal((Sec(0.15), Sec(last)), SpectrumCompatibility.PeriodRange(state, Sec(period), isolated));

    [Fact]
    public void Bad_inputs_are_refused()
    {
        (Duration, Acceleration)[] mean = [(Sec(0.3), G(0.8))];
        ResponseSpectrum old = Ground(edition: Edition.Ntc2008).Horizontal();
        Assert.True(SpectrumCompatibility.Of(old, AccelerogramKind.Artificial, mean).IsCompatible);
        Expect.Refused("kind", () => SpectrumCompatibility.Of(old, AccelerogramKind.Recorded, mean), "only for artificial");
        Expect.Refused("spectrum", () => SpectrumCompatibility.Of(Elastic.Design(1), AccelerogramKind.Recorded, mean));
        Expect.Refused("spectrum", () => SpectrumCompatibility.Of(Elastic.WithDamping(Ratio.FromPercent(10)), AccelerogramKind.Recorded, mean));
        Expect.OutOfRange("meanSpectrum", () => SpectrumCompatibility.Of(Elastic, AccelerogramKind.Recorded, [(Sec(5), G(1))]), "meanSpectrum[0]");
        Expect.OutOfRange("meanSpectrum", () => SpectrumCompatibility.Of(Elastic, AccelerogramKind.Recorded, [(Sec(1), G(-1))]));
    }
}
