using Ntc2018.Actions.Reports;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A cover, and a hut under both editions.</summary>
internal sealed class ReportStarters : IStarters
{
    public object[] All() =>
        [new Report("Hut", ReportLanguage.Italian).WithCover("Works").Cover!, EditionComparison.Of(Hut(Edition.Ntc2008), Hut(Edition.Ntc2018))];

    private static BuildingLoads Hut(Edition edition) => BuildingLoads.Of(
        Wind.Site(WindZone.Zone3, M(10), edition).Exposure(ExposureCategory.III).On(Building.Rectangular(M(6), M(4), M(3))),
        Snow.Site(SnowZone.III, M(10), edition), FloorBuildUp.Named("Roof", edition).WithStructure("Slab", KPa(3)));
}
