// A ten-storey concrete block in Cagliari: does the wind or the earthquake govern?
// Sardinia's hazard is built in. On the mainland and in Sicily, pass HazardGrid.Load(path) to site.Seismic.
using System.Text;
using Ntc2018.Actions;
using Ntc2018.Actions.Sites;

Console.OutputEncoding = new UTF8Encoding(false);

Site site = Site.In("Cagliari", altitude: Length.FromMeters(20)).WithCoastDistance(Length.FromKilometers(3));
Building block = Building.Rectangular(length: Length.FromMeters(24), width: Length.FromMeters(12), eavesHeight: Length.FromMeters(30));
Length[] levels = [.. Enumerable.Range(1, 9).Select(i => Length.FromMeters(3 * i))];

FloorBuildUp slab = FloorBuildUp.Named("Roof")
    .WithStructure("Clay-block slab 20+5", Pressure.FromKilonewtonsPerSquareMeter(3.12))
    .WithStructure("Beams and columns", Pressure.FromKilonewtonsPerSquareMeter(2.5))
    .WithLayer("Screed, insulation and finishes", Pressure.FromKilonewtonsPerSquareMeter(1.6));
FloorBuildUp floor = FloorBuildUp.Named("Dwelling")
    .WithStructure("Clay-block slab 20+5", Pressure.FromKilonewtonsPerSquareMeter(3.12))
    .WithStructure("Beams and columns", Pressure.FromKilonewtonsPerSquareMeter(2.5))
    .WithLayer("Screed, insulation and finishes", Pressure.FromKilonewtonsPerSquareMeter(1.6))
    .WithPartitions(ForcePerLength.FromKilonewtonsPerMeter(2.5));
FloorBuildUp infill = FloorBuildUp.Named("Infill").WithLayer(UnitWeight.HollowBrickMasonry, Length.FromCentimeters(25));

ResponseSpectrum spectrum = site.Seismic(SeismicLimitState.LifeSafety, nominalLifeYears: 50, UseClass.II)
    .Ground(SoilCategory.B, TopographicCategory.T1).Horizontal().Design(behaviourFactor: 1.5);

BuildingLoads loads = BuildingLoads.Of(site.Wind(RoughnessClass.B).On(block), site.Snow(), slab)
    .WithFloors(levels, floor, ImposedLoad.For(UseCategory.A))
    .WithWalls(infill)
    .WithTemperature(ThermalStructure.ProtectedConcrete)
    .WithEarthquake(spectrum, SeismicStructure.ConcreteFrame);

Console.WriteLine(loads);
Console.WriteLine(spectrum);
Console.WriteLine(loads.LoadSet.Fundamental(FactorSet.A1));
Console.WriteLine(loads.LoadSet.Seismic());
foreach (PlanAxis axis in new[] { PlanAxis.X, PlanAxis.Y })
{
    LateralComparison comparison = loads.WindAgainstEarthquake(axis);
    Console.WriteLine();
    Console.WriteLine($"Along {axis}. {loads.Earthquake(axis)}. {comparison}.");
    Console.WriteLine(comparison.Explain().Sections[^1]);
}

Console.WriteLine();
foreach (Note note in loads.Notes)
    Console.WriteLine(note);
