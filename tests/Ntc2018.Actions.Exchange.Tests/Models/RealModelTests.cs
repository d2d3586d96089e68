using System.Text;
using static Ntc2018.Actions.Exchange.Tests.ModelSampleFactAttribute;

namespace Ntc2018.Actions.Exchange.Tests;

public class RealModelTests
{
    [ModelSampleFact]
    public void Every_sample_has_the_elements_that_its_tables_list()
    {
        (string File, int Nodes, int Members, int Shells)[] samples =
        [
            ("sap2000-v16-truss-model.s2k", 12, 26, 0), ("sap2000-v25-inclined-frame.s2k", 4, 3, 0), ("sap2000-v25-shell-floors.s2k", 264, 620, 150),
            ("sap2000-v26-decimal-comma.s2k", 80, 153, 0), ("sap2000-v26-steel-building.s2k", 340, 372, 0), ("midas-civil-v9.4.5-girder.mct", 86, 81, 0),
            ("saf-2.1.0-steel-hall.xlsx", 45, 47, 0), ("saf-2.2.0-house.xlsx", 127, 40, 10),
        ];
        Assert.Equal(samples, samples.Select(sample => Read(sample.File) is var m ? (sample.File, m.Nodes.Count, m.Members.Count, m.Shells.Count) : default));
        Assert.Equal(120, Read("sap2000-v25-inclined-frame.s2k").Member("1").Length.Inches, 1e-9);
        Assert.Equal(3.8, Read("sap2000-v26-decimal-comma.s2k").Member("2").Length.Meters, 1e-9);
    }

    [ModelSampleFact]
    public void The_steel_hall_goes_from_its_file_to_a_loaded_copy()
    {
        FrameModel model = Read("saf-2.1.0-steel-hall.xlsx");
        FrameLoads frame = LoadsOn(model);
        byte[] copy = Shed.Copy("saf", frame, frame.LoadSet.Fundamental(FactorSet.A1).ShortList());
        Shed.AssertSame(model, Shed.Read("saf", copy));
        Assert.Equal(WriteLoadsTests.SchemaErrors(File.ReadAllBytes(PathOf("saf-2.1.0-steel-hall.xlsx"))), WriteLoadsTests.SchemaErrors(copy));
        new Applied(model).Saf(copy).AssertMatches(frame);

        // μ1 × qsk × the spacing in plan = 0.8 × 1 kN/m² × 2 m
        string purlin = model.Members.First(member => Math.Abs(member.Start.Point.X.Meters - 2) + Math.Abs(member.End.Point.X.Meters - 2) < 1e-6).Name;
        Dictionary<string, string> snow = Applied.SafRows(copy, "StructuralCurveAction").Single(row => (row["Member"], row["Load case"]) == (purlin, "S1"));
        Assert.Equal(-1.6, Readers.Number(snow["Value 1"]), 1e-9);
    }

    [ModelSampleFact]
    public void The_Sap2000_buildings_take_their_loads()
    {
        foreach (string file in new[] { "sap2000-v25-shell-floors.s2k", "sap2000-v26-steel-building.s2k" })
        {
            FrameLoads frame = LoadsOn(Read(file));
            byte[] copy = Shed.Copy("s2k", frame, frame.LoadSet.Frequent().ShortList(), ExportOptions.Default.WithClashPrefix("N"));
            Shed.AssertSame(frame.Model, Shed.Read("s2k", copy));
            new Applied(frame.Model).S2k(Encoding.UTF8.GetString(copy)).AssertMatches("S1", frame.Structure.Case("S1").Resultant, frame.Resultant("S1"));
        }
    }

    private static FrameLoads LoadsOn(FrameModel model) => BuildingLoads.Of(
        Wind.Site(WindZone.Zone3, M(10)).Exposure(ExposureCategory.III).On(model.FitBuilding()), Snow.Site(SnowZone.II, M(10)), Shed.Loads.RoofBuildUp)
            .OnFrame(model);

    private static FrameModel Read(string file) =>
        Shed.Read(Path.GetExtension(file) switch { ".s2k" => "s2k", ".mct" => "mgt", _ => "saf" }, File.ReadAllBytes(PathOf(file)));
}
