// A shed in the industrial area of Catania: from the name of the town to the governing loads on its roof.
using System.Text;
using Ntc2018.Actions;
using Ntc2018.Actions.Sites;

Console.OutputEncoding = new UTF8Encoding(false);

// The industrial area is south of the town, a few kilometres inland. The town centre itself is on the sea.
Site site = Site.In("Catania", altitude: Length.FromMeters(10)).WithCoastDistance(Length.FromKilometers(4));

// At 4°, this width puts the ridge at 13.54 m. The length and the roof's weights are assumed.
Building shed = Building.Rectangular(
    length: Length.FromMeters(36), width: Length.FromMeters(53.77), eavesHeight: Length.FromMeters(11.66), Roof.DuoPitch(Angle.FromDegrees(4)));
FloorBuildUp roof = FloorBuildUp.Named("Steel roof")
    .WithStructure("Trusses and purlins", Pressure.FromKilonewtonsPerSquareMeter(0.35))
    .WithLayer("Sandwich panels", Pressure.FromKilonewtonsPerSquareMeter(0.15));

BuildingLoads loads = BuildingLoads.Of(site.Wind(RoughnessClass.B).On(shed), site.Snow(), roof);

Console.WriteLine(loads.Explain());
Console.WriteLine();
Console.WriteLine("Governing loads normal to the roof (negative is uplift)");
Console.WriteLine($"  ULS:                 {loads.RoofEnvelope(loads.LoadSet.Fundamental(FactorSet.A1))}");
Console.WriteLine($"  SLS characteristic:  {loads.RoofEnvelope(loads.LoadSet.Characteristic())}");
Console.WriteLine($"  SLS frequent:        {loads.RoofEnvelope(loads.LoadSet.Frequent())}");
Console.WriteLine($"  SLS quasi-permanent: {loads.RoofEnvelope(loads.LoadSet.QuasiPermanent())}");
