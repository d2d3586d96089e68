using Ntc2018.Actions;
using UnitsNet;

Length altitude = Length.FromMeters(600);
Building shed = Building.Rectangular(Length.FromFeet(100), Length.FromMeters(20), Length.FromMeters(8), Roof.DuoPitch(Angle.FromRadians(0.3)));
BuildingLoads loads = BuildingLoads.Of(
    Wind.Site(WindZone.Zone3, altitude).Exposure(RoughnessClass.B, Length.FromKilometers(25)).On(shed),
    Snow.Site(Province.Parse("L'Aquila"), altitude),
    FloorBuildUp.Named("Roof").WithStructure(UnitWeight.Steel, Length.FromMillimeters(5)));
Console.WriteLine(loads.WithTemperature(ThermalStructure.ExposedSteel).Explain());
Console.WriteLine(LoadSet.Of(LoadCase.Structural("G")).Characteristic().Envelope(("G", Length.FromMillimeters(3))).Explain());
Console.WriteLine(Fire.ResistanceFor(Duration.FromHours(1)).Explain());
