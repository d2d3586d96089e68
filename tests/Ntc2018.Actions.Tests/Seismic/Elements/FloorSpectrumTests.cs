using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

/// <summary>α·S = 0.335, and z/H = 0.75 in a building of four storeys. The tables were worked out apart from the library.</summary>
public sealed class FloorSpectrumTests
{
    private static readonly ResponseSpectrum Elastic = Ground().Horizontal();
    private static readonly (Duration, double, double)[] FirstMode = [(Sec(0.6), 4.0 / 3, 0.75)];
    private static readonly (Duration, double, double)[] TwoModes = [(Sec(0.6), 1.3, 0.8), (Sec(0.2), -0.4, 0.5)];

    [Theory]
    [InlineData(0, 0.6963, 0.6963, 0.6998, 0.5863, 0.7119)]
    [InlineData(0.1, 0.7161, 0.7121, 0.9312, 1.4724, 0.8705)]
    [InlineData(0.3, 0.9264, 0.8750, 1.8958, 2.3450, 1.2395)]
    [InlineData(0.6, 6.9634, 4.3936, 3.4426, 2.3450, 1.5913)]
    [InlineData(1.0, 0.3900, 0.4379, 1.2436, 1.6131, 1.0501)]
    [InlineData(2.0, 0.0688, 0.1093, 0.3386, 0.3350, 0.3350)]
    [InlineData(3.0, 0.0290, 0.0548, 0.1822, 0.3350, 0.3350)]
    public void Each_formulation_gives_the_check_case(double ta, double modalHalf, double modalLow, double simplified, double frame, double in2008)
    {
        (FloorSpectrum Spectrum, double Expected)[] all =
        [
            (Elastic.ModalFloorSpectrum(FirstMode, exponent: 0.5), modalHalf),
            (Elastic.ModalFloorSpectrum(FirstMode, exponent: 0.4), modalLow),
            (Elastic.ModalFloorSpectrum(FirstMode), Math.Max(modalHalf, modalLow)),
            (Elastic.SimplifiedFloorSpectrum(FirstMode), simplified),
            (Elastic.SimplifiedFloorSpectrum(M(9), M(12), Sec(0.6), storeys: 4), simplified),
            (Frame(0.6), frame),
            (Frame(0.6, Edition.Ntc2008), in2008),
        ];
        Assert.All(all, each =>
        {
            Assert.Equal(each.Expected, InG(each.Spectrum, ta), 6e-5);
            Assert.Equal(each.Expected, Expect.Explained(each.Spectrum.Demand(1, Sec(ta)))["Sa"].Value!.Value, 6e-5);
            Assert.Equal(each.Expected, each.Spectrum.ExplainAt(Sec(ta))["Sa"].Value!.Value, 6e-5);
        });
    }

    // Ta = 0.1, 0.9 and 2 s against 0.58625·ap / [1 + (ap − 1)·(1 − Ta/(a·T1 or b·T1))²].
    [Theory]
    [InlineData(0.25, 0.1, 1.465625)]
    [InlineData(0.25, 0.7, 0.58625)]
    [InlineData(0.45, 0.5, 2.93125)]
    [InlineData(0.55, 0.5, 2.345)]
    [InlineData(0.9, 0.135, 1.34)]
    [InlineData(1.1, 1, 1.465625)]
    [InlineData(2, 0.3, 1.065909)]
    [InlineData(2, 3, 1.065909)]
    public void Ten_percent_from_a_jump_only_one_row_counts(double t1, double ta, double expected)
    {
        Assert.Equal(expected, InG(Frame(t1), ta), 1e-6);
        Expect.Notes(Frame(t1));
    }

    [Theory]
    [InlineData(0.499, 0.1, 0.9028, 1.7588)]
    [InlineData(0.451, 0.1, 0.9487, 1.7588)]
    [InlineData(0.5, 0.1, 1.7588, 1.7588)]
    [InlineData(0.5, 0.5, 2.345, 2.9313)]
    [InlineData(0.549, 0.5, 2.345, 2.9313)]
    [InlineData(1.0, 0.5, 2.345, 2.345)]
    [InlineData(1.001, 0.5, 1.4656, 2.345)]
    [InlineData(1.099, 0.5, 1.4656, 2.345)]
    public void Near_a_jump_the_worse_side_is_taken_unless_the_period_is_exact(double t1, double ta, double exact, double worse)
    {
        Assert.Equal(worse, Expect.Explained(Frame(t1).Demand(2, Sec(ta)))["Sa"].Value!.Value, 1e-4);
        Assert.Equal(exact, InG(Frame(t1).WithExactPeriod(), ta), 1e-4);
        Expect.Notes(Frame(t1), "seismic.floor-spectrum-jump");
        Expect.Notes(Frame(t1).WithExactPeriod());
    }

    [SeededProperty(MaxTest = 40)]
    public void A_range_gives_the_worst_of_its_periods(int a, int b, int c, int kind)
    {
        (double shortest, double ta) = (Between(0.1, 1.2, a), Between(0, 2, c));
        double longest = shortest * Between(1, 2, b);
        double[] periods = [.. Enumerable.Range(0, 41).Select(i => shortest + ((longest - shortest) * i / 40)), Math.Clamp(ta, shortest, longest)];
        double[] edges = [0.499999, 0.5, 1, 1.000001];
        double sampled = periods.Concat(edges.Where(t => t > shortest && t < longest)).Max(t1 => InG(Of(kind, t1), ta));

        FloorSpectrum range = Of(kind, shortest).WithBuildingPeriods(Sec(shortest), Sec(longest));
        Assert.InRange(InG(range, ta), sampled - 1e-6, 1.04 * sampled);
        Assert.Equal(InG(range, ta), Expect.Explained(range.Demand(1, Sec(ta)))["Sa"].Value!.Value, 1e-12);
    }

    [SeededProperty(MaxTest = 40)]
    public void An_unknown_period_takes_the_peak(int a, int kind)
    {
        FloorSpectrum spectrum = Of(kind, Between(0.1, 2, a));
        double sampled = spectrum.Ordinates(Sec(0.002)).Max(ordinate => ordinate.Value.StandardGravity);
        Assert.InRange(spectrum.Demand(1).Acceleration.StandardGravity, sampled - 1e-9, 1.001 * sampled);
        Expect.Explained(spectrum.Demand(1));
        Expect.Explained(spectrum);
    }

    [SeededProperty]
    public void The_frame_spectrum_is_continuous_in_the_element_and_never_below_the_ground(int a, int b)
    {
        (FloorSpectrum spectrum, double ta) = (Frame(Between(0.1, 3, a)), Between(0, 3.9, b));
        Assert.Equal(InG(spectrum, ta), InG(spectrum, ta + 1e-7), 1e-4);
        Assert.InRange(InG(spectrum, ta), 0.335 - 1e-12, (5 * 1.75 * 0.335) + 1e-12);
    }

    // Se(0.6) = 0.69634 and Se(0.2) = 0.804. At Ta = 0 the modes give 1.04·0.69634 and 0.2·0.804.
    [Fact]
    public void Modes_combine_by_the_root_of_their_squares()
    {
        Assert.Equal(0.74183, InG(Elastic.ModalFloorSpectrum(TwoModes), 0), 1e-5);
        Assert.Equal(0.74183 / 3, InG(Elastic.Design(3).ModalFloorSpectrum(TwoModes), 0), 1e-5);
        Assert.Equal(0.74183 * Math.Sqrt(1.01), InG(Elastic.SimplifiedFloorSpectrum(TwoModes), 0), 1e-5);
        Assert.Equal("√(Sa,1^2 + Sa,2^2)", Elastic.ModalFloorSpectrum(TwoModes).ExplainAt(Sec(0.2))["Sa"].Formula!.ToString());
    }

    // ξk = 10%: η = 0.8165, az = 0.69634·0.8165·√1.04. ξ = 2%: η = 1.1952, A = 1.1/√0.1·1.1952. In the general form R = 1/(2ξ) at resonance.
    [Fact]
    public void Both_dampings_count()
    {
        FloorSpectrum damped = Elastic.WithDamping(Ratio.FromPercent(10)).SimplifiedFloorSpectrum(FirstMode, Ratio.FromPercent(2));
        Assert.Equal(0.57982 * 4.1576, Expect.Explained(damped.Demand(1, Sec(0.6)))["Sa"].Value!.Value, 2e-4);
        Assert.Equal(2, damped.ElementDamping!.Value.Percent, 1e-12);
        Assert.Contains(damped.Notes, note => note.Code == "seismic.damping-range");
        Assert.Equal(25 * 0.69634, InG(Elastic.ModalFloorSpectrum(FirstMode, Ratio.FromPercent(2)), 0.6), 2e-4);
    }

    [Fact]
    public void At_the_base_the_simplified_form_is_zero_up_to_T1_and_then_the_ground()
    {
        FloorSpectrum atBase = Elastic.SimplifiedFloorSpectrum(M(0), M(12), Sec(0.6), storeys: 4);
        Assert.Equal(0, InG(atBase, 0.6));
        Assert.Equal(0.4178, InG(atBase, 1), 1e-4);
        Expect.Notes(atBase, "seismic.floor-spectrum-below-ground");
        Expect.Notes(atBase.Demand(1, Sec(0.1)), "seismic.floor-spectrum-below-ground");
        Expect.Notes(atBase.Demand(1), "seismic.floor-spectrum-below-ground");
        Expect.Notes(atBase.Demand(1, Sec(1)));
        Expect.Notes(Elastic.SimplifiedFloorSpectrum(FirstMode));
    }

    [Fact]
    public void Notes_mark_the_recalled_formula_and_a_single_period()
    {
        Expect.Notes(Frame(0.6, Edition.Ntc2008).Demand(NonStructuralElement.Wall), "seismic.recalled-rule");
        Expect.Notes(Elastic.ModalFloorSpectrum(FirstMode).Demand(1, Sec(0.1)), "seismic.floor-spectrum-one-period");
        Expect.Notes(Elastic.ModalFloorSpectrum(FirstMode).WithBuildingPeriods(Sec(0.5), Sec(0.7)).Demand(1, Sec(0.1)));
        Assert.Equal(5.5 * 0.335, Ground(edition: Edition.Ntc2008).FloorSpectrumOfFrame(M(9), M(9), Sec(1)).Demand(1).Acceleration.StandardGravity, 1e-12);
    }

    [Fact]
    public void The_inputs_can_be_read_back()
    {
        FloorSpectrum floor = Frame(0.6).WithBuildingPeriods(Sec(0.3), Sec(0.8));
        Assert.Equal((M(9), M(12), null), (floor.Level, floor.BuildingHeight, floor.ElementDamping));
        Assert.Equal((0.3, 0.6, 0.8), (floor.ShortestBuildingPeriod.Seconds, floor.BuildingPeriod.Seconds, floor.LongestBuildingPeriod.Seconds));
        Assert.Equal((false, true, 0), (floor.IsPeriodExact, floor.WithExactPeriod().IsPeriodExact, floor.Modes.Count));
        FloorSpectrum modal = Elastic.ModalFloorSpectrum(TwoModes, exponent: 0.45);
        Assert.Equal(TwoModes, modal.Modes);
        Assert.Equal((Elastic, 0.45, null), (modal.BuildingSpectrum, modal.Exponent, modal.Level));
        Assert.Equal("Floor spectrum of a framed building, T1 = 0.6 s: 0.58625 g on a rigid element", floor.ToString());
        Assert.Superset(new HashSet<double> { 0.18, 0.72 }, Frame(0.6).Ordinates().Select(o => Math.Round(o.Period.Seconds, 9)).ToHashSet());
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.OutOfRange("z", () => Ground().FloorSpectrumOfFrame(M(12.1), M(12), Sec(0.6)), "foundation");
        Expect.OutOfRange("z", () => Ground().FloorSpectrumOfFrame(M(-0.1), M(12), Sec(0.6)));
        Expect.OutOfRange("height", () => Ground().FloorSpectrumOfFrame(M(0), M(0), Sec(0.6)));
        Expect.OutOfRange("buildingPeriod", () => Frame(0));
        Expect.OutOfRange("buildingPeriod", () => Frame(4.01));
        Expect.OutOfRange("elementPeriod", () => Frame(0.6).At(Sec(-0.1)));
        Expect.OutOfRange("shortest", () => Frame(0.6).WithBuildingPeriods(Sec(0.61), Sec(1)), "own T1");
        Expect.OutOfRange("longest", () => Frame(0.6).WithBuildingPeriods(Sec(0.3), Sec(0.59)));
        Expect.OutOfRange("storeys", () => Elastic.SimplifiedFloorSpectrum(M(9), M(12), Sec(0.6), 0));
        Expect.OutOfRange("exponent", () => Elastic.ModalFloorSpectrum(FirstMode, exponent: 0.51));
        Expect.OutOfRange("elementDamping", () => Elastic.ModalFloorSpectrum(FirstMode, Ratio.FromPercent(0.05)));
        Expect.OutOfRange("modes", () => Elastic.ModalFloorSpectrum([(Sec(0.6), 35, 0.75)]), "modes[0]", "same scaling");
        Expect.Refused("modes", () => Elastic.ModalFloorSpectrum(Enumerable.Repeat(FirstMode[0], int.MaxValue)), "100");
        Assert.Equal("not-elastic", Refusal(() => Elastic.Design(1.5).SimplifiedFloorSpectrum(FirstMode)));
        Assert.Equal("not-elastic", Refusal(() => Elastic.WithDamping(Ratio.FromPercent(31)).SimplifiedFloorSpectrum(FirstMode)));
        Assert.Equal("vertical-spectrum", Refusal(() => Ground().Vertical().ModalFloorSpectrum(FirstMode)));
        Assert.Equal("not-in-2008", Refusal(() => Ground(edition: Edition.Ntc2008).Horizontal().ModalFloorSpectrum(FirstMode)));
    }

    private static FloorSpectrum Frame(double t1, Edition edition = Edition.Ntc2018) =>
        Ground(edition: edition).FloorSpectrumOfFrame(z: M(9), height: M(12), buildingPeriod: Sec(t1));

    private static FloorSpectrum Of(int kind, double t1) => (kind & 3) switch
    {
        0 => Frame(t1).WithExactPeriod(),
        1 => Frame(t1, Edition.Ntc2008),
        2 => Elastic.SimplifiedFloorSpectrum([(Sec(t1), 1.3, 0.8), (Sec(t1 / 3), -0.4, 0.5)]),
        _ => Elastic.ModalFloorSpectrum([(Sec(t1), 1.3, 0.8), (Sec(t1 / 3), -0.4, 0.5)], Ratio.FromPercent(10)),
    };

    private static double InG(FloorSpectrum spectrum, double ta) => spectrum.At(Sec(ta)).StandardGravity;
}
