using System.Text;
using Ntc2018.Actions.Exchange;
using Ntc2018.Actions.Sites;
using UnitsNet.Units;

namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A shed with its actions, a mesh and a hazard grid.</summary>
internal sealed class BasicStarters : IStarters
{
    public object[] All()
    {
        Building shed = Building.Rectangular(M(20), M(10), M(9), Roof.DuoPitch(Deg(10)));
        WindExposure wind = Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III);
        ResponseSpectrum spectrum = Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.4, Sec(0.3)))
            .Ground(SoilCategory.B, TopographicCategory.T1).Horizontal().Design(1.5);
        BuildingLoads loads = BuildingLoads.Of(wind.On(shed), Snow.Site(SnowZone.II, M(10)), FloorBuildUp.Named("Roof").WithStructure("Slab", KPa(3)))
            .WithEarthquake(spectrum, SeismicStructure.SteelFrame);
        CombinationSet small = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Imposed("Q", UseCategory.A)).Fundamental(FactorSet.A1);
        Acceleration g = Acceleration.FromStandardGravity(1);
        ShellMesh mesh = ShellMesh.Of([(1, 0, 0, 0), (2, 5, 0, 0), (3, 5, 0, 5)], [(1, [1, 2, 3])], LengthUnit.Meter, ForceUnit.Newton);
        return
        [
            mesh, CalculiX.Steps(loads, mesh).WithPartialMesh().WithCases(loads.Cases),
            shed, wind, spectrum, loads, loads.RoofEnvelope(loads.LoadSet.Frequent()), small, small.Envelope(("G1", g), ("Q", g)), Grid(),
        ];
    }

    // One made-up cell around Catania.
    private static HazardGrid Grid()
    {
        int[] years = [30, 50, 72, 101, 140, 201, 475, 975, 2475];
        string header = string.Concat(years.Select(t => $",T{t}ag,T{t}F0,T{t}Tc"));
        string values = string.Concat(years.Select((_, i) => $",1.{i},2.5,0.3"));
        string[] nodes = ["100,15.05,37.53", "101,15.11,37.53", "322,15.05,37.48", "323,15.11,37.48"];
        return HazardGrid.Load(new MemoryStream(Encoding.UTF8.GetBytes($"ID,LON,LAT{header}\n{string.Join('\n', nodes.Select(node => node + values))}")));
    }
}
