// Loads two sheds and writes a CalculiX deck for each: the Warehouse sample as a mesh of shells, and five portal frames of beams.
// Usage: FemPreprocessor [FOLDER [--solve]]. With --solve it runs ccx and compares the results with the library's.
using FemPreprocessor;
using Ntc2018.Actions;
using Ntc2018.Actions.Exchange;
using Ntc2018.Actions.Sites;
using UnitsNet.Units;

string folder = (args.Length > 0 ? Directory.CreateDirectory(args[0]) : Directory.CreateTempSubdirectory("shed")).FullName;

Site site = Site.In("Catania", altitude: Length.FromMeters(10)).WithCoastDistance(Length.FromKilometers(4));
Building shed = Building.Rectangular(
    length: Length.FromMeters(36), width: Length.FromMeters(53.77), eavesHeight: Length.FromMeters(11.66), Roof.DuoPitch(Angle.FromDegrees(4)));
FloorBuildUp roof = FloorBuildUp.Named("Steel roof")
    .WithStructure("Trusses and purlins", Pressure.FromKilonewtonsPerSquareMeter(0.35))
    .WithLayer("Sandwich panels", Pressure.FromKilonewtonsPerSquareMeter(0.15));
BuildingLoads loads = BuildingLoads.Of(site.Wind(RoughnessClass.B).On(shed), site.Snow(), roof).WithTemperature(ThermalStructure.ExposedSteel);

var model = new ShedModel(shed, along: 18, across: 28, up: 6);
ShellMesh mesh = ShellMesh.Of(model.Nodes, model.Shells, LengthUnit.Millimeter, ForceUnit.Newton);
CalculiXSteps steps = CalculiX.Steps(loads, mesh)
    .WithTemperature("STRUCTURE", Temperature.FromDegreesCelsius(ShedModel.InitialCelsius))
    .WithOutput("*NODE PRINT, NSET=GROUND", "RF", "*NODE PRINT, NSET=STRUCTURE", "U");

string deck = WriteDeck("cases", model.Write, steps.WithCases(loads.Cases));
Console.WriteLine($"{deck}: {mesh}, a step for each of {string.Join(", ", loads.LoadSet.Cases)}");

var portals = new PortalModel();
FrameLoads frame = BuildingLoads.Of(site.Wind(RoughnessClass.B).On(portals.Geometry.FitBuilding()), site.Snow(), roof)
    .WithTemperature(ThermalStructure.ExposedSteel).OnFrame(portals.Geometry);
string portalDeck = WriteDeck("portals", portals.Write, CalculiX.Steps(frame).WithCases(frame.Structure.Cases)
    .WithTemperature("STRUCTURE", Temperature.FromDegreesCelsius(PortalModel.InitialCelsius))
    .WithOutput("*NODE PRINT, NSET=GROUND", "RF", "*NODE PRINT, NSET=FEET", "U", "*EL FILE, SECTION FORCES, OUTPUT=2D", "S"));
Console.WriteLine($"{portalDeck}: {portals.Geometry}");
if (!args.Contains("--solve"))
    return 0;

bool shellsHold = new Proof(loads, model, Solver.Run(deck))
    .Holds(combinations => Solver.Run(WriteDeck("combinations", model.Write, steps.WithCombinations(combinations))));

// Catania is in snow zone III, where qsk is 0.6 kN/m² up to 200 m, and a pitch under 30° has μ1 = 0.8.
bool beamsHold = new PortalProof(frame, portals, portalDeck).Holds(snowOnPlan: Pressure.FromKilonewtonsPerSquareMeter(0.8 * 0.6));
return shellsHold && beamsHold ? 0 : 1;

string WriteDeck(string job, Action<TextWriter> writeModel, CalculiXSteps content)
{
    string path = Path.Combine(folder, job + ".inp");
    using StreamWriter writer = File.CreateText(path);
    writeModel(writer);
    CalculiX.Write(writer, content);
    return path;
}
