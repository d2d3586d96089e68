namespace Ntc2018.Actions.Tests;

public sealed class ThermalMemberTests
{
    private static readonly ThermalSite Site = Thermal.Site(ThermalZone.I, M(500));
    private static readonly ThermalWall Concrete = ThermalWall.Around(M(0.2), Lambda(2), externalSurface: R(0.04), internalSurface: R(0.13));

    [Fact]
    public void A_bare_member_is_at_the_air_temperatures()
    {
        ThermalMember slab = Site.Member(M(0.25), SolarSurface.Light, SolarOrientation.Horizontal);
        AssertSeason(slab.Summer, 69, 20, 44.5, 29.5, 49, 196);
        AssertSeason(slab.Winter, -17, 20, 1.5, -13.5, -37, -148);
        Expect.Notes(slab, "thermal.bare-member");
        Calculation why = Expect.Explained(slab);
        Assert.Equal(4, why.Sections.Count);
        Assert.Equal(["light, horizontal", "30 °C", "0.25 m"], why.Sections[1].Steps.Select(s => s.Result.English));
        Assert.Equal("Summer: ΔTu = 29.5 °C, ΔTM = 49 °C; Winter: ΔTu = -13.5 °C, ΔTM = -37 °C", slab.ToString());
    }

    [Fact]
    public void The_2008_summer_surfaces_are_63_75_and_87_degrees()
    {
        ThermalSite old = Thermal.Site(ThermalZone.IV, M(900), Edition.Ntc2008);
        ThermalMember[] members = [.. Enum.GetValues<SolarSurface>().Select(surface => old.Member(M(0.2), surface, SolarOrientation.SouthWest))];
        Assert.Equal([63, 75, 87], members.Select(m => m.Summer.ExternalSurfaceTemperature.DegreesCelsius));
        Assert.Equal(-15, Expect.Explained(members[2])["Tsup,est"].Value);
    }

    // R = 2.24 outside + 0.1 + 0.36 inside = 2.7, so 54 °C drive 20 W/m² inwards and 44 °C drive 16.296 W/m² outwards.
    [Fact]
    public void Layers_share_the_drop_in_proportion_to_their_resistance()
    {
        ThermalWall wall = Concrete.WithOuterLayer("Wool", M(0.08), Lambda(0.04)).WithOuterLayer("Gap", R(0.2))
            .WithInnerLayer("Void", R(0.18)).WithInnerLayer("Board 1.5", M(0.015), Lambda(0.3));
        ThermalMember member = Site.WithInternalAirTemperature(Temperature.FromDegreesCelsius(27)).WithInitialTemperature(Temperature.FromDegreesCelsius(10))
            .Member(wall, SolarSurface.Dark, SolarOrientation.SouthWest);
        AssertSeason(member.Summer, 36.2, 34.2, 35.2, 25.2, 2, 10);
        AssertSeason(member.Winter, 19.5037, 21.1333, 20.3185, 10.3185, -1.6296, -8.1481);
        Expect.Notes(member.Winter, "thermal.steady-state");
        Assert.Equal(
            ["Superficie esterna|||0,04", "Gap|||0,2", "Wool|0,08|0,04|2", "Elemento strutturale|0,2|2|0,1", "Void|||0,18",
                "Board 1.5|0,015|0,3|0,05", "Superficie interna|||0,13"],
            Expect.Explained(member).Sections[1].Tables.Single().Rows.Select(row => string.Join("|", row.Select(cell => cell.Italian))));
        Assert.Equal("Wall around a member of 0.2 m: R = 2.7 m²·K/W", wall.ToString());
    }

    [Fact]
    public void Without_resistances_a_wall_is_a_bare_member() => AssertSeason(
        Site.Member(ThermalWall.Around(M(0.25), Lambda(2), R(0), R(0)), SolarSurface.Light, SolarOrientation.NorthEast).Summer, 41, 20, 30.5, 15.5, 21, 84);

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("thickness", () => Site.Member(M(0), SolarSurface.Dark, SolarOrientation.Horizontal));
        Expect.Refused("wall", () => Site.Member(null!, SolarSurface.Dark, SolarOrientation.Horizontal));
        Expect.OutOfRange("externalSurface", () => ThermalWall.Around(M(1), Lambda(1), R(-1), R(0)));
        Expect.OutOfRange("internalSurface", () => ThermalWall.Around(M(1), Lambda(1), R(0), R(-1)));
        Expect.OutOfRange("thickness", () => Concrete.WithOuterLayer("Wool", M(0), Lambda(1)));
        Expect.OutOfRange("conductivity", () => Concrete.WithInnerLayer("Wool", M(1), Lambda(0)));
        Expect.OutOfRange("resistance", () => Concrete.WithInnerLayer("Gap", R(-1)));
        Expect.Refused("name", () => Concrete.WithOuterLayer(" ", R(1)));
    }

    private static ThermalConductivity Lambda(double value) => ThermalConductivity.FromWattsPerMeterKelvin(value);

    private static ThermalResistance R(double value) => ThermalResistance.FromSquareMeterKelvinsPerWatt(value);

    private static void AssertSeason(ThermalSeason season, params double[] expected)
    {
        double[] results =
        [
            season.ExternalSurfaceTemperature.DegreesCelsius, season.InternalSurfaceTemperature.DegreesCelsius, season.MeanTemperature.DegreesCelsius,
            season.UniformChange.Kelvins, season.LinearDifference.Kelvins, season.Gradient.KelvinsPerMeter,
        ];
        Assert.Equal(expected, results.Select(value => Math.Round(value, 4)));
        Calculation why = Expect.Explained(season);
        Assert.Equal(results, new[] { "Tsup,est", "Tsup,int", "T", "ΔTu", "ΔTM", "g" }.Select(symbol => why[symbol].Value!.Value));
    }
}
