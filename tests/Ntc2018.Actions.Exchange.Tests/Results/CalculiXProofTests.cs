using System.Diagnostics;
using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>A test that runs CalculiX. It is skipped unless NTC_CCX names the program.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CalculiXFactAttribute : FactAttribute
{
    public CalculiXFactAttribute() => Skip = Program.Length == 0 ? "Set NTC_CCX to the CalculiX program." : null;

    public static string Program => Environment.GetEnvironmentVariable("NTC_CCX") ?? "";
}

/// <summary>A steel box of shells, 12 × 8 × 6 m and pinned at its foot, is solved for its single cases and then for the combinations that govern.</summary>
public sealed class CalculiXProofTests : IDisposable
{
    private const int Along = 6, Across = 4, Up = 3;
    private const double Side = 2;

    private static readonly BuildingLoads Loads = BuildingLoads.Of(
        Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.II).On(Building.Rectangular(M(Along * Side), M(Across * Side), M(Up * Side))),
        Snow.Site(SnowZone.II, M(10)), FloorBuildUp.Named("Roof").WithStructure("Deck", KPa(0.3)).WithLayer("Panels", KPa(0.2)));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly Dictionary<(int X, int Y, int Z), int> _nodes = [];
    private readonly List<(int Id, int[] Nodes)> _shells = [];

    public CalculiXProofTests()
    {
        AddFace(Along, Across, (u, v) => (u, v, Up));
        AddFace(Along, Up, (u, v) => (u, 0, v));
        AddFace(Along, Up, (u, v) => (Along - u, Across, v));
        AddFace(Across, Up, (u, v) => (0, Across - u, v));
        AddFace(Across, Up, (u, v) => (Along, u, v));
    }

    private IEnumerable<(int Id, double X, double Y, double Z)> Nodes => _nodes.Select(n => (n.Value, Side * n.Key.X, Side * n.Key.Y, Side * n.Key.Z));

    public void Dispose() => _folder.Delete(recursive: true);

    [CalculiXFact]
    public void The_envelope_of_the_cases_is_what_CalculiX_finds_in_the_governing_combinations()
    {
        CalculiXSteps steps = CalculiX.Steps(Loads, ShellMesh.Of(Nodes, _shells, LengthUnit.Meter, ForceUnit.Newton))
            .WithOutput("*NODE PRINT, NSET=FOOT", "RF", "*NODE PRINT, NSET=ALL", "U", "*EL PRINT, ELSET=WATCHED", "S");
        string cases = Solve("cases", steps.WithCases(Loads.Cases));
        string[] names = [.. Loads.Cases.Select(load => load.Name)];
        ResultEnvelope[] envelopes = [.. new[] { "forces", "displacements", "stresses" }.Select(table =>
            Table(cases, table, names).Envelope(Loads.LoadSet.Fundamental(FactorSet.A1), Loads.LoadSet.Fundamental(FactorSet.EQU)))];
        CombinationList governing = envelopes.Select(envelope => envelope.ReducedList()).Aggregate((all, next) => all.Union(next));
        Assert.True(governing.Count > 20);
        string combinations = Solve("combinations", steps.WithCombinations(governing));
        foreach (ResultEnvelope envelope in envelopes)
            Compare(envelope, Table(combinations, envelope.Table.Name, [.. governing.Select(combination => combination.Name)]));
        Assert.Contains(envelopes[0].Notes, note => note.Code == "results.calculix-forces");
        AssertForcesIncludeTheLoadsOnTheFoot(envelopes[0].Table, File.ReadAllText(Path.ChangeExtension(cases, "inp")).Split("*END STEP"));
    }

    private static ResultTable Table(string path, string table, string[] steps) =>
        ResultTable.Read(path, ResultOptions.Default.WithUnits(ForceUnit.Newton, LengthUnit.Meter).WithSheet(table))
            .WithCaseNames([.. steps.Select((name, i) => ($"{i + 1}", name))]);

    private static void Compare(ResultEnvelope envelope, ResultTable solved)
    {
        string[] components = [.. solved.Components.Select(component => component.Name)];

        // CalculiX prints seven digits, and a combination adds several cases.
        double tolerance = 1e-5 * components.Max(name => Math.Max(Number(envelope.Maximum(name).Value), -Number(envelope.Minimum(name).Value)));
        Assert.Equal(envelope.Table.Rows, solved.Rows);
        foreach ((int row, string name) in Enumerable.Range(0, solved.Rows.Count).SelectMany(_ => components, (row, name) => (row, name)))
        {
            double[] all = [.. solved.Cases.Select(combination => Number(solved.Value(row, combination, name)))];
            ResultRow own = envelope.Rows[row];
            foreach ((ResultExtreme extreme, double expected) in new[] { (own.Minimum(name), all.Min()), (own.Maximum(name), all.Max()) })
            {
                Assert.Equal(expected, Number(extreme.Value), tolerance);
                Assert.All(components, other =>
                    Assert.Equal(Number(solved.Value(row, extreme.Combination.Name, other)), Number(extreme.With(other)), tolerance));
            }
        }
    }

    /// <summary>RF less the loads on the foot is the reaction, which balances the resultant.</summary>
    private void AssertForcesIncludeTheLoadsOnTheFoot(ResultTable forces, string[] steps)
    {
        HashSet<string> foot = [.. _nodes.Where(node => node.Key.Z == 0).Select(node => $"{node.Value}")];
        double[] onFoot = [.. Loads.Cases.Select((_, step) => steps[step][steps[step].LastIndexOf("*CLOAD", StringComparison.Ordinal)..].Split('\n')
            .Select(line => line.Split(',', StringSplitOptions.TrimEntries)).Where(card => card is [_, "1", _] && foot.Contains(card[0]))
            .Sum(card => Readers.Number(card[2])))];
        Assert.Contains(onFoot, load => Math.Abs(load) > 1000);
        Assert.All(Loads.Cases, (load, step) => Assert.Equal(
            -load.Resultant.ForceX.Newtons, Enumerable.Range(0, forces.Rows.Count).Sum(row => Number(forces.Value(row, load.Name, "fx"))) - onFoot[step], 0.5));
    }

    private void AddFace(int width, int height, Func<int, int, (int, int, int)> place)
    {
        foreach ((int u, int v) in Enumerable.Range(0, width * height).Select(i => (i % width, i / width)))
        {
            (int, int, int)[] corners = [place(u, v), place(u + 1, v), place(u + 1, v + 1), place(u, v + 1)];
            _shells.Add((_shells.Count + 1, [.. corners.Select(corner => _nodes.TryGetValue(corner, out int id) ? id : _nodes[corner] = _nodes.Count + 1)]));
        }
    }

    private string Solve(string job, CalculiXSteps steps)
    {
        string[] model =
        [
            "*NODE, NSET=ALL", .. Nodes.Select(node => FormattableString.Invariant($"{node.Id}, {node.X}, {node.Y}, {node.Z}")),
            "*ELEMENT, TYPE=S4, ELSET=SKIN", .. _shells.Select(shell => $"{shell.Id}, {string.Join(", ", shell.Nodes)}"),
            "*NSET, NSET=FOOT", .. Nodes.Where(node => node.Z == 0).Select(node => $"{node.Id}"),
            "*ELSET, ELSET=WATCHED", "9, 30",
            "*MATERIAL, NAME=STEEL", "*ELASTIC", "210E9, 0.3", "*SHELL SECTION, ELSET=SKIN, MATERIAL=STEEL", "0.05",
            "*BOUNDARY", "FOOT, 1, 3",
        ];
        File.WriteAllText(
            Path.Combine(_folder.FullName, job + ".inp"), string.Join('\n', model) + '\n' + Examples.Text(writer => CalculiX.Write(writer, steps)));
        using Process ccx = Process.Start(
            new ProcessStartInfo(CalculiXFactAttribute.Program, job) { WorkingDirectory = _folder.FullName, RedirectStandardOutput = true })!;
        string log = ccx.StandardOutput.ReadToEnd();
        ccx.WaitForExit();
        Assert.True(ccx.ExitCode == 0 && !log.Contains("*ERROR", StringComparison.Ordinal), log);
        return Path.Combine(_folder.FullName, job + ".dat");
    }
}
