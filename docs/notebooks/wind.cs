// A script with no project: copy it to any folder and run "dotnet run wind.cs".
#:package Ntc2018.Actions@1.1.0
#:property PublishAot=false

using Ntc2018.Actions;
using UnitsNet;

WindExposure wind = Wind.Site(WindZone.Zone4, altitude: Length.FromMeters(10))
    .Exposure(RoughnessClass.B, coastDistance: Length.FromKilometers(4));

foreach (double z in new[] { 5, 10, 13.54 })
    Console.WriteLine(wind.At(Length.FromMeters(z)));

Console.WriteLine();
Console.WriteLine(wind.At(Length.FromMeters(13.54)).ExplainPressure(pressureCoefficient: 0.8));
