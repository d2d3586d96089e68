namespace Ntc2018.Actions.Sites.Tests.Municipalities;

/// <summary>Where the look-up has to choose, its choice never gives less wind than the other.</summary>
public class SevereSideTests
{
    private static readonly double[] Heights = [1, 4, 8, 12, 30, 100, 200];
    private static readonly double[] Distances = [0, 2, 2.1, 10, 10.1, 40, 40.1];
    private static readonly double[] Altitudes = [0, 600, 900, 1500];

    private static readonly (WindSite Wind, RoughnessClass Roughness)[] Terrains =
    [
        .. from edition in Enum.GetValues<Edition>()
           from zone in Enum.GetValues<WindZone>()
           from altitude in Altitudes
           from roughness in Enum.GetValues<RoughnessClass>()
           select (Wind.Site(zone, M(altitude), edition), roughness),
    ];

    [Fact]
    public void A_nearer_coast_or_lake_never_gives_less_wind() => Assert.All(Terrains, terrain =>
    {
        WindExposure[] byDistance = [.. Distances.Select(km => terrain.Wind.Exposure(terrain.Roughness, Km(km)))];
        Assert.All(byDistance.Zip(byDistance.Skip(1)), pair => AtLeast(pair.First, pair.Second));
        Assert.All(Distances.Zip(byDistance), pair => AtLeast(terrain.Wind.WithLakeDistance(M(0)).Exposure(terrain.Roughness, Km(pair.First)), pair.Second));
    });

    [Fact]
    public void Zone_9_never_gives_less_wind_than_the_Sardinian_zones() => Assert.All(
        Terrains.Where(terrain => terrain.Wind.Zone is WindZone.Zone5 or WindZone.Zone6),
        terrain => AtLeast(
            Wind.Site(WindZone.Zone9, terrain.Wind.Altitude, terrain.Wind.Edition).Exposure(terrain.Roughness, Km(0)),
            terrain.Wind.Exposure(terrain.Roughness, Km(0))));

    [Fact]
    public void A_distance_or_an_altitude_that_Italy_does_not_have_is_noted()
    {
        Site milano = Site.In("Milano", M(120));
        IExplainable[] slips =
            [Site.In("Milano", M(5000)), milano.WithCoastDistance(Km(800)).Wind(), milano.WithLakeDistance(Km(500)).Wind()];
        Assert.All(slips, result => Assert.Single(result.Notes, note => note.Code == "site.check-unit"));
    }

    private static void AtLeast(WindExposure severe, WindExposure mild) =>
        Assert.All(Heights, z => Assert.True(severe.At(M(z)).PeakPressure >= mild.At(M(z)).PeakPressure, $"{severe} against {mild} at {z} m"));
}
