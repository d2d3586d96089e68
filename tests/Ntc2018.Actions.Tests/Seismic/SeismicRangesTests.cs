using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class SeismicRangesTests
{
    private static readonly ResponseSpectrum Design = Ground().Horizontal().Design(3);

    private static readonly Dictionary<string, Func<IExplainable>> Slips = new()
    {
        ["0.75 g"] = () => Ground(ag: 0.75),
        ["q: 39"] = () => Ground().Horizontal().Design(39),
        ["0.294 t"] = () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3, 0.294), Sec(0.3)),
        ["294000 t"] = () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3, 294_000), Sec(0.3)),
        ["640 m"] = () => Seismic.StaticAnalysis(Design, [M(320), M(640)], Masses(2), Sec(0.3)),
        ["0.064 m"] = () => Seismic.StaticAnalysis(Design, [M(0.032), M(0.064)], Masses(2), Sec(0.3)),
        ["0.0005 s"] = () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3), Duration.FromMilliseconds(0.5)),
        ["0.005 s"] = () => Ground().FloorSpectrumOfFrame(M(3), M(9), Sec(0.005)),
        ["18 s"] = () => FundamentalPeriod.FromDisplacement(M(81), M(20)),
        ["0.024 m"] = () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3), Sec(0.3)).Torsion(Length.FromMillimeters(24)),
        ["170000 m/s"] = () => SoilProfile.FromVelocities([(M(30), Speed.FromKilometersPerSecond(170))]),
        ["600 m"] = () => SoilProfile.FromVelocities([(M(600), Speed.FromMetersPerSecond(200)), (M(2400), Speed.FromMetersPerSecond(900))]),
        ["80000 kPa"] = () => SoilProfile.FromUndrainedStrengths([(M(30), Pressure.FromMegapascals(80))]),
        ["200000 m/s"] = () => Seismic.RelativeDisplacement(Ground(), Ground(), M(50), Speed.FromKilometersPerSecond(200)),
    };

    public static TheoryData<string> Values => [.. Slips.Keys];

    [Theory]
    [MemberData(nameof(Values))]
    public void A_slip_of_the_unit_is_used_as_given_with_a_note(string value)
    {
        Note note = Assert.Single(Expect.Explained(Slips[value]()).Notes);
        Assert.Equal("seismic.check-unit", note.Code);
        Assert.Contains($"{value}, while real values", note.Text.English);
    }

    [Fact]
    public void A_light_mass_on_a_pole_and_a_thick_last_layer_are_no_slips()
    {
        Expect.Notes(Seismic.StaticAnalysis(Design, [M(8)], Masses(1, 0.2), Sec(0.3)));
        Expect.Notes(SoilProfile.FromVelocities([(M(6), Speed.FromMetersPerSecond(200)), (M(1000), Speed.FromMetersPerSecond(900))]));
    }
}
