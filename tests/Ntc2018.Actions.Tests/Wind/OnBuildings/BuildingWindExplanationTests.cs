namespace Ntc2018.Actions.Tests;

public sealed class BuildingWindExplanationTests
{
    private static readonly Building Shed = Building.Rectangular(M(20), M(10), M(6), Roof.DuoPitch(Deg(30)));

    [Fact]
    public void Each_edition_prints_its_own_formula()
    {
        Assert.Contains("p = (qp(ze) · cpe − qp(h) · cpi) · cd", Text(On(Shed)), StringComparison.Ordinal);
        Assert.Contains("p = qp(ze) · (cpe − cpi) · cd", Text(On(Shed, Edition.Ntc2008)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_building_shows_its_roof_and_only_the_openings_that_it_has()
    {
        Assert.Contains("Roof: duopitch roof at 30° along X", Text(On(Shed)), StringComparison.Ordinal);
        Assert.DoesNotContain("Openings in wall", Text(On(Shed)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_source_of_the_coefficients_is_stated()
    {
        Assert.Contains("Coefficients of the walls: global", Text(On(Shed)), StringComparison.Ordinal);
        Assert.Contains("Coefficients of the roof (-Y): local", Text(On(Shed).Cladding(M2(1))), StringComparison.Ordinal);
        Assert.Contains("openings under a third", Text(On(Shed, Edition.Ntc2008)), StringComparison.Ordinal);
        Assert.Contains("at least a third open: -Y", Text(On(Shed.WithOpenings(BuildingSide.MinusY, M2(60)), Edition.Ntc2008)), StringComparison.Ordinal);
    }

    [Fact]
    public void In_2008_only_a_windward_slope_has_a_formula()
    {
        BuildingWind wind = On(Shed, Edition.Ntc2008);
        Assert.Equal(-0.1, wind.CasesFor(WindDirection.PlusY)[0].Explain()["cpe"].Value!.Value, 1e-12);
        Assert.DoesNotContain(wind.CasesFor(WindDirection.PlusX)[0].Explain().Steps, step => step.Symbol.ToString() == "cpe");
    }

    [Theory]
    [InlineData(Edition.Ntc2018, "§C3.3.8.1.2 Tab. C3.3.III")]
    [InlineData(Edition.Ntc2008, "§C3.3.10.1")]
    public void The_parapet_note_cites_its_edition(Edition edition, string reference) =>
        Assert.Equal(reference, Assert.Single(On(Building.Rectangular(M(20), M(10), M(6), Roof.FlatWithParapet(M(1))), edition).Notes).Clause.Reference);

    [Fact]
    public void The_height_of_a_slope_is_not_taken_for_that_of_the_building()
    {
        WindExposure onSlope = On(Shed).Exposure.WithTopography(WindTopography.Slope(M(100), M(400), siteHeight: M(50), z: M(9)));
        Calculation why = Expect.Explained(onSlope.On(Building.Rectangular(M(20), M(10), M(6))).Cases[0]);
        Assert.Equal("6 / 20", why["h/d"].Substitution!.ToString());
        Assert.Contains(why.Steps, step => step.Substitution?.ToString() == "1 + 0.5 · 0.75 · 50 / 100");
    }

    [Fact]
    public void Cladding_takes_the_lower_of_two_coefficients_for_its_suction()
    {
        // At 15°, zone J beside the ridge has −1.0 or 0, and it governs only with its lower value.
        BuildingWind wind = On(Shed).Exposure.On(Building.Rectangular(M(80), M(20), M(6), Roof.DuoPitch(Deg(15))), internalCoefficients: [0]);
        double qp = wind.Exposure.At(wind.Building.Height).PeakPressure.Pascals;
        Assert.Equal(-1.0, wind.Cladding(M2(10)).Zones.First(zone => zone.Name == "J").MinPressure.Pascals / qp, 1e-9);
    }

    [Fact]
    public void A_hip_end_has_no_zone_K_however_short_the_ridge()
    {
        BuildingWind wind = On(Building.Rectangular(M(20.2), M(20), M(9), Roof.Hipped(Deg(30)))).WithLocalZones(M2(10));
        Assert.DoesNotContain(wind.CasesFor(WindDirection.PlusX)[0].Zones, zone => zone.Name == "K");
        Assert.Contains(wind.CasesFor(WindDirection.PlusY)[0].Zones, zone => zone.Name == "K");
    }

    private static BuildingWind On(Building building, Edition edition = Edition.Ntc2018) =>
        Wind.Site(WindZone.Zone4, M(0), edition).Exposure(ExposureCategory.III).On(building);

    private static string Text(IExplainable result) => Expect.Explained(result).ToString();
}
