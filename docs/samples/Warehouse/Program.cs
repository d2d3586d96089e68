// A shed in the industrial area of Catania: from the name of the town to the governing loads on its roof.
// Give paths that end with .html, .md or .docx to have its report written there.
using System.Text;
using Ntc2018.Actions;
using Ntc2018.Actions.Reports;
using Ntc2018.Actions.Sites;

Console.OutputEncoding = new UTF8Encoding(false);

// The industrial area is south of the town, a few kilometres inland. The town centre itself is on the sea.
Site site = Site.In("Catania", altitude: Length.FromMeters(10)).WithCoastDistance(Length.FromKilometers(4));

// At 4°, this width puts the ridge at 13.54 m. The length and the roof's weights are assumed.
Building shed = Building.Rectangular(
    length: Length.FromMeters(36), width: Length.FromMeters(53.77), eavesHeight: Length.FromMeters(11.66), Roof.DuoPitch(Angle.FromDegrees(4)));
FloorBuildUp roof = FloorBuildUp.Named("Copertura in acciaio")
    .WithStructure("Capriate e arcarecci", Pressure.FromKilonewtonsPerSquareMeter(0.35))
    .WithLayer("Pannelli sandwich", Pressure.FromKilonewtonsPerSquareMeter(0.15));

BuildingLoads loads = BuildingLoads.Of(site.Wind(RoughnessClass.B).On(shed), site.Snow(), roof);

Console.WriteLine(loads.Explain());
Console.WriteLine();
Console.WriteLine("Governing loads normal to the roof (negative is uplift)");
Console.WriteLine($"  ULS:                 {loads.RoofEnvelope(loads.LoadSet.Fundamental(FactorSet.A1))}");
Console.WriteLine($"  SLS characteristic:  {loads.RoofEnvelope(loads.LoadSet.Characteristic())}");
Console.WriteLine($"  SLS frequent:        {loads.RoofEnvelope(loads.LoadSet.Frequent())}");
Console.WriteLine($"  SLS quasi-permanent: {loads.RoofEnvelope(loads.LoadSet.QuasiPermanent())}");

foreach (string path in args)
    new Report("Capannone a Catania: analisi dei carichi", ReportLanguage.Italian).WithCover("Nuovo capannone industriale", "Impresa committente", "Catania, zona industriale", "Studio di ingegneria", new DateTime(2026,3,2), "0").Add(loads).Save(path);
