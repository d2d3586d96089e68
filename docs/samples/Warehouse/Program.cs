// A shed in the industrial area of Catania: from the name of the town to the design loads on a rafter, and the report to sign.
// The report goes beside the program, or to the paths given, which end with .html, .md or .docx.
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
CombinationSet uls = loads.LoadSet.Fundamental(FactorSet.A1);

// The rafter of an inner frame, from the eaves to the ridge. The frames are 6 m apart.
Length spacing = Length.FromMeters(6), x = 3 * spacing;
MemberLoads rafter = loads.OnMember(new ModelPoint(x, Length.Zero, shed.EavesHeight), new ModelPoint(x, shed.Width / 2, shed.Height), spacing);
MemberEnvelope design = rafter.Envelope(uls);

Console.WriteLine(site);
Console.WriteLine(loads);
Console.WriteLine(loads.Wind.Exposure.At(shed.Height));
Console.WriteLine(loads.SnowSite);
foreach (Note note in loads.Notes)
    Console.WriteLine($"Note {note}");
Console.WriteLine();
Console.WriteLine("Governing loads normal to the roof (negative is uplift)");
Console.WriteLine($"  ULS: {loads.RoofEnvelope(uls)}");
Console.WriteLine($"  SLS: {loads.RoofEnvelope(loads.LoadSet.Characteristic())}");
Console.WriteLine();
Console.WriteLine("Design loads on an inner rafter, at 6 m centres");
Console.WriteLine(FormattableString.Invariant($"  down:   {design.Maximum.KilonewtonsPerMeter,6:F2} kN/m = {design.MaximumCombination.Formula}"));
Console.WriteLine(FormattableString.Invariant($"  uplift: {design.Minimum.KilonewtonsPerMeter,6:F2} kN/m = {design.MinimumCombination.Formula}"));
Console.WriteLine();

Report report = new Report("Analisi dei carichi", ReportLanguage.Italian)
    .WithCover("Nuovo capannone industriale", client: "(committente)", place: "Catania, zona industriale", designer: "(progettista)", revision: "0")
    .Add(loads)
    .AddChapter("Trave di un telaio interno").AddText("Ogni carico lineare è quello di superficie per l'interasse dei telai, 6 m.").Add(design);
string folder = AppContext.BaseDirectory;
foreach (string path in args.Length > 0 ? args : [Path.Combine(folder, "relazione.html"), Path.Combine(folder, "relazione.docx")])
{
    report.Save(path);
    Console.WriteLine($"Full report: {Path.GetFullPath(path)}");
}
