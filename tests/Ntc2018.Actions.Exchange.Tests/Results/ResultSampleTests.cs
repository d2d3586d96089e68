using System.Globalization;
using ExcelDataReader;
using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>Tables that real programs exported.</summary>
public sealed class ResultSampleTests
{
    [ModelSampleFact]
    public void Every_table_of_every_sample_reads()
    {
        (string File, string? Sheet, int Rows, int Cases, int SetAside)[] samples =
        [
            ("sap2000-v16-truss-results.txt", null, 138, 1, 0),
            ("sap2000-v16-truss-results.txt", "Joint Displacements", 12, 1, 0),
            ("sap2000-v16-truss-results.txt", "Joint Reactions", 2, 1, 0),
            ("sap2000-v20-frame-forces.xlsx", null, 0, 0, 3),
            ("etabs-v22-forces-and-model.xlsx", "Element Forces - Beams", 501, 2, 1),
            ("etabs-v22-forces-and-model.xlsx", "Element Forces - Columns", 36, 2, 1),
            ("etabs-v22-forces-and-model.xlsx", "Joint Reactions", 4, 2, 1),
            ("etabs-joint-reactions.xlsx", null, 49, 8, 6),
            ("midas-beam-forces.xlsx", "CDS", 1134, 4, 0),
            ("midas-beam-forces.xlsx", "Mobili", 0, 0, 1),
            ("midas-beam-forces-units.xlsx", null, 0, 0, 2),
            ("midas-reactions.csv", null, 4, 2, 0),
            ("saf-2.2.0-house.xlsx", null, 0, 0, 1),
            ("saf-2.2.0-house.xlsx", "ResultInternalForce2DEdge", 4, 1, 0),
            ("calculix-2.20-roof.dat", "forces", 4, 3, 0),
            ("calculix-2.20-roof.dat", "displacements", 12, 3, 0),
            ("calculix-2.20-roof.dat", "stresses", 8, 3, 0),
        ];
        Assert.All(samples, sample =>
        {
            ResultTable table = ResultTable.Read(
                ModelSampleFactAttribute.PathOf(sample.File), sample.Sheet is null ? KilonewtonsAndMeters : KilonewtonsAndMeters.WithSheet(sample.Sheet));
            Assert.Equal((sample.Rows, sample.Cases, sample.SetAside), (table.Rows.Count, table.Cases.Count, table.SetAside.Count));
            Assert.Equal(1 + (sample.Rows * sample.Cases), Content(table).Length);
        });
    }

    [ModelSampleFact]
    public void The_combinations_of_ETABS_are_rebuilt_from_its_own_cases()
    {
        string path = ModelSampleFactAttribute.PathOf("etabs-joint-reactions.xlsx");
        ResultTable table = ResultTable.Read(path).Without("EQX", "EQY");
        CombinationSet rare = LoadSet.Of(LoadCase.Structural("Dead"), LoadCase.Imposed("Live", UseCategory.A)).Characteristic();
        ResultEnvelope envelope = table.Envelope(rare);
        List<string> joints = [.. table.Rows.Select(place => place.Member)];
        using IExcelDataReader sheet = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        int compared = 0;
        while (sheet.Read())
        {
            if (sheet.GetValue(3) is not string name || name is not ("G+Q" or "1.2G + 1.5Q"))
                continue;
            int row = joints.IndexOf(sheet.GetDouble(2).ToString(CultureInfo.InvariantCulture));
            foreach ((int i, ResultComponent component) in table.Components.Index())
            {
                (double dead, double live) = (Number(table.Value(row, "Dead", component.Name)), Number(table.Value(row, "Live", component.Name)));
                Assert.Equal(sheet.GetDouble(7 + i), name == "G+Q" ? dead + live : (1.2 * dead) + (1.5 * live), 1e-6);

                // The live load presses on every support, so G + Q is the characteristic combination of the greatest FZ.
                if (name == "G+Q")
                    Assert.Equal(sheet.GetDouble(7 + i), Number(envelope.Rows[row].Maximum("FZ").With(component.Name)), 1e-6);
                compared++;
            }
        }

        Assert.Equal(2 * 49 * 6, compared);
    }
}
