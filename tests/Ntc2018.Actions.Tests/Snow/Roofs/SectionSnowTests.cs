using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

/// <summary>The snow that each form of a building's roof gets. Zone II at sea level has qsk = 1 kN/m², so loads read as μ.</summary>
public sealed class SectionSnowTests
{
    private static readonly SnowSite Site = Snow.Site(SnowZone.II, M(0));

    [Fact]
    public void A_valley_roof_has_unbalanced_cases_after_its_drift() =>
        Assert.Equal(["0.8 0.8", "1 1", "0.8 0.4", "0.4 0.8"], Samples(Roof.DuoPitch(Deg(-15)), 3, 9));

    [Fact]
    public void Bays_drift_into_their_valleys_and_overhangs_widen_the_outer_slopes()
    {
        Roof bays = Roof.MultiSpan(2, Deg(45)).WithOverhang(M(1));
        Assert.Equal(["0.4 0.4 0.4", "0.4 1.6 0.4", "0.2 0.4 0.4", "0.4 0.4 0.2"], Samples(bays, 0, 7, 14));
        Assert.Equal("0.8 1.2 0.8", Samples(bays.WithSnowGuards(), 0, 5.5, 14)[1]);
        Assert.Equal("0.8 0.4 0.8", Samples(Roof.MultiSpan(2, Deg(45)).WithParapet(M(1)), 0, 5, 12)[0]);
    }

    [Fact]
    public void A_sawtooth_drifts_against_its_vertical_faces()
    {
        Assert.Equal(["0.4 0.8 0.8", "0.4 1.4 0.8"], Samples(Roof.Sawtooth(3, Deg(45)), 1, 5, 12));
        Assert.Equal(["0.8 0.8 0.4", "0.8 1.4 0.4"], Samples(Roof.Sawtooth(3, Deg(45), BuildingSide.PlusY), 0, 7, 11));
        Expect.Notes(On(Roof.Sawtooth(3, Deg(20))), "snow.sawtooth");
        Close([0, 4, 0, 4, 0, 4], [.. On(Roof.Sawtooth(3, Deg(45))).Cases[0].Diagram!.Outline.Select(point => point.Z.Meters)]);
        Expect.Refused("snow", () => On(Roof.Sawtooth(3, Deg(60))), "specific assessment");
        Expect.Refused("snow", () => On(Roof.MultiSpan(3, Deg(60))), "specific assessment");
    }

    [Fact]
    public void A_vault_keeps_snow_on_its_steep_ends_only_behind_guards()
    {
        Assert.Equal("0 0.8", Samples(Roof.Vault(M(6)), 0.5, 6)[0]);
        Assert.Equal(["0.8 0.8", "0.8 0", "0.8 0"], Samples(Roof.Vault(M(6)).WithSnowGuards(), 0.5, 6));
        Assert.Equal(["0.8 0.8", "0 0.6", "0 1.2"], Samples(Roof.Vault(M(1.2)).WithOverhang(M(1)), 0.5, 4));
        Assert.Equal(0.8 * 12, Site.Cylindrical(M(12), M(6), parapets: true).Cases[0].Diagram!.Resultant.KilonewtonsPerMeter, 1e-9);
    }

    [Fact]
    public void Guards_hold_the_snow_on_every_shape_and_a_note_asks_for_them()
    {
        Roof[] steep =
        [
            Roof.MonoPitch(Deg(60)), Roof.DuoPitch(Deg(20), Deg(31)), Roof.DuoPitch(Deg(-45)), Roof.Hipped(Deg(60)), Roof.MultiSpan(2, Deg(45)),
            Roof.Sawtooth(2, Deg(45)), Roof.Vault(M(6)),
        ];
        foreach (Roof roof in steep)
        {
            Assert.Contains(Expect.Explained(On(roof)).Notes, note => note.Code == "snow.no-guards");
            Assert.DoesNotContain(Expect.Explained(On(roof.WithSnowGuards())).Notes, note => note.Code == "snow.no-guards");
            Assert.Equal("0.8 0.8 0.8", Samples(roof.WithSnowGuards(), 0, 5, 12)[0]);
        }

        Expect.Notes(On(Roof.DuoPitch(Deg(30))));
    }

    [Fact]
    public void Overhanging_snow_takes_a_given_k()
    {
        // qs = 0.8 · 1.39 · (1 + (1000/728)²) = 3.2102 kN/m².
        SnowRoof roof = Snow.Site(SnowZone.IAlpine, M(1000)).MonoPitch(Deg(10));
        SnowLineLoad edge = roof.OverhangWithShape(2);
        Assert.Equal(2 * 3.2102 * 3.2102 / 3, edge.Load.KilonewtonsPerMeter, 1e-3);
        Assert.Equal(2, Expect.Explained(edge)["k"].Value);
        Expect.Notes(edge, "snow.local-effect", "snow.given-overhang-shape");
        Expect.OutOfRange("shapeCoefficient", () => roof.OverhangWithShape(0));
    }

    [Fact]
    public void Every_input_of_a_site_reads_back()
    {
        Assert.True(Site is { Province: null, Topography: SnowTopography.Normal, Transmittance: null, PhaseDuration: null, LocalGroundLoad: null });
        SnowSite site = Snow.Site(Province.Parse("AO"), M(900)).WithTopography(SnowTopography.Sheltered).WithLocalGroundLoad(KPa(4))
            .WithThermalCoefficient(0.9, HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(2)).WithReturnPeriod(100, 0.5)
            .WithConstructionPhase(Duration.FromDays(30));
        Assert.Equal((Province.Parse("AO"), SnowTopography.Sheltered), (site.Province, site.Topography));
        Close([4000, 2, 0.5, 30],
            [site.LocalGroundLoad!.Value.Pascals, site.Transmittance!.Value.WattsPerSquareMeterKelvin, site.Variation, site.PhaseDuration!.Value.Days]);
    }

    private static SnowRoof On(Roof roof) =>
        BuildingLoads.Of(Winds.New.On(Box(30, 12, 8, roof)), Site, FloorBuildUp.Named("Roof").WithStructure("Deck", KPa(1))).Snow[^1];

    /// <summary>For each case, the loads at some distances from the edge of the roof.</summary>
    private static string[] Samples(Roof roof, params double[] xs) =>
        [.. On(roof).Cases.Select(c => string.Join(" ", xs.Select(x => FormattableString.Invariant($"{c.Diagram!.At(M(x)).Pascals / 1000:0.###}"))))];
}
