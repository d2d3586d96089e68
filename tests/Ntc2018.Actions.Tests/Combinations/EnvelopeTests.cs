using UnitsNet.Units;
using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

public sealed class EnvelopeTests
{
    private static readonly CombinationSet Roof = Uls(G1, G2, LoadGroup.Exclusive(H, S), W, Blast);

    [Fact]
    public void Wind_lifts_a_light_roof()
    {
        var effects = new Dictionary<string, Pressure> { ["W"] = KPa(-1), ["G1"] = KPa(0.3), ["G2"] = KPa(0.2), ["H"] = KPa(0.5), ["S"] = KPa(0.48) };
        EffectEnvelope<Pressure> load = Roof.Envelope(effects);
        Assert.Equal(0.3 + 0.16 - 1.5, load.Minimum.KilonewtonsPerSquareMeter, 1e-12);
        Assert.Equal(0.39 + 0.3 + 0.75, load.Maximum.KilonewtonsPerSquareMeter, 1e-12);
        Assert.Equal(["1·G1 + 0.8·G2 + 1.5·W", "1.3·G1 + 1.5·G2 + 1.5·H"], Formulas([load.MinimumCombination, load.MaximumCombination]));
        Assert.Equal(load.Minimum.Value, load.MinimumCombination.Effect(effects).Value);
        Assert.Equal("min -1.04 kN/m² (ULS_A1_24), max 1.44 kN/m² (ULS_A1_2)", load.ToString());
        Expect.Notes(load, "combination.case-left-out");

        Calculation why = Expect.Explained(load);
        Assert.Equal(
            "Minimum, in ULS_A1_24: Ed,min = 1 · G1 + 0.8 · G2 + 1.5 · W = 1 · 0.3 + 0.8 · 0.2 + 1.5 · (-1) = -1.04 kN/m²  (NTC 2018 §2.5.3 [2.5.1])",
            why["Ed,min"].ToString());
        Assert.Equal("Massimo, in ULS_A1_2", why["Ed,max"].Description.Italian);
        Assert.Equal(["G1", "G2", "H", "S", "W", "Ed,min", "Ed,max"], why.Sections[^1].Steps.Select(s => s.Symbol.ToString()));
    }

    [Fact]
    public void Any_additive_quantity_keeps_the_unit_of_the_first_effect()
    {
        CombinationSet set = Uls(Q);
        Assert.Equal(ForceUnit.TonneForce, set.Envelope(("Q", Force.FromTonnesForce(2))).Maximum.Unit);
        Assert.Equal("3 kN", Shown(Force.FromNewtons(2000)));
        Assert.Equal("3 kN·m", Shown(Torque.FromNewtonMeters(2000)));
        Assert.Equal("3 kN/m²", Shown(Pressure.FromPascals(2000)));
        Assert.Equal("3 MPa", Shown(Pressure.FromMegapascals(2)));
        Assert.Equal("3 N/mm²", Shown(Pressure.FromNewtonsPerSquareMillimeter(2)));
        Assert.Equal("3 kN/m", Shown(ForcePerLength.FromKilonewtonsPerMeter(2)));
        Assert.Equal("3 mm", Shown(Length.FromMillimeters(2)));
        Assert.Null(set.Envelope(("Q", KN(2))).Explain()["Ed,min"].Formula);

        string Shown<TQuantity>(TQuantity effect)
            where TQuantity : struct, IQuantity => Expect.Explained(set.Envelope(("Q", effect)))["Ed,max"].Result.English;
    }

    [Fact]
    public void Ties_go_to_the_first_action_and_loads_with_no_effect_are_absent()
    {
        CombinationSet set = Uls(G1, Spans(2), Q, LoadGroup.Reversible(T), LoadGroup.Exclusive(W, LoadCase.Wind("V")));
        Assert.Equal("1.3·G1 + 1.5·Q1 + 1.05·Q + 0.9·W", set.Governing([0, 0, 2, 2, 0, 1, 1], 0).Maximum.Formula);
        Assert.Equal("1·G1", set.Governing(new double[7], 0).Minimum.Formula);
        Assert.Equal("1·Ex + 0.3·Ey", LoadSet.Of(Ex, Ey).Seismic().Governing([0, 0], 0).Minimum.Formula);
    }

    [Fact]
    public void Bad_named_effects_are_refused()
    {
        CombinationSet set = Uls(G1, Q, W, Blast);
        Expect.Refused("effects", () => set.Envelope(("G1", KN(1))), "for Q, W.", "Give zero");
        Expect.Refused("effects", () => set.First().Effect(("G1", KN(1)), ("Q", KN(1))), "for W.");
        Expect.Refused("effects", () => set.Envelope(("G", KN(1))), "'G'", "G1, Q, W, Blast");
        Expect.Refused("effects", () => set.Envelope(((string)null!, KN(1))), "No load case");
        Expect.Refused("effects", () => set.Envelope(("Q", KN(1)), ("Q", KN(1))), "'Q' has two");
        Expect.Refused("effects", () => set.Envelope<Force>(), "empty");
        Expect.Refused("effects", () => set.Envelope((Dictionary<string, Force>)null!));
        Expect.OutOfRange("effects", () => set.Envelope(("Q", KN(-1e300))), "'Q'", "finite");
        Assert.Equal(1e15, Uls(P).Envelope(("P", KN(1e15))).Maximum.Value);
        Expect.Refused("effects", () => set.Envelope(("Q", Temperature.FromDegreesCelsius(1))), "Temperature do not add up");
        Expect.Refused("effects", () => set.Envelope(("Q", Level.FromDecibels(1))), "do not add up");
        Expect.Refused("effects", () => set.Envelope(("Q", PowerRatio.FromDecibelWatts(1))), "do not add up");
        Expect.Refused("effects", () => set.Envelope(("Q", AmplitudeRatio.FromDecibelVolts(1))), "do not add up");
    }
}
