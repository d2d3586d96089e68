namespace Ntc2018.Actions.Tests;

public sealed class UsualWindTests
{
    [Fact]
    public void A_slip_of_the_unit_is_used_as_given_with_a_note()
    {
        WindExposure wind = OpenCountry.In2018;
        IExplainable[] slips =
        [
            wind.WithTopography(120), wind.WithDynamicCoefficient(95), wind.WithDynamicCoefficient(0.1),
            Wind.Site(WindZone.Zone1, M(6000)), wind.Site.WithLocalVelocity(Speed.FromMetersPerSecond(100)), wind.Site.Exposure(RoughnessClass.B, Km(500)),
            wind.MonoPitchCanopy(M(4000), M(6), M(3), Deg(0)), wind.FreeStandingWall(M(20000), M(2)),
            wind.CircularMember(M(219), M(10), M(10), M(0)), ForceCoefficients.Given(130, "In per cent"),
            wind.DynamicResponse(M(10), M(50), Frequency.FromHertz(1), logarithmicDecrement: 5),
            wind.VortexShedding(M(1), M(10), VortexSection.Circular)
                .Mode(Frequency.FromHertz(1), LinearDensity.FromKilogramsPerMeter(500), Ratio.FromDecimalFractions(0.5)),
        ];
        Assert.All(slips, result => Assert.Contains(result.Notes, note => note.Code == "wind.check-unit"));
        Assert.Equal("Topography coefficient: 120", slips[0].Notes.Single().Text.English.Split(',')[0]);
        Expect.Notes(wind.WithTopography(3).WithDynamicCoefficient(0.5));
    }

    [Fact]
    public void The_floor_of_ct_is_not_laid_on_the_code()
    {
        ArgumentException error = Expect.Refused("coefficient", () => OpenCountry.In2018.WithTopography(0.9), "at least 1.", "The library");
        Assert.Null(InputError.Of(error)!.Clause);
    }
}
