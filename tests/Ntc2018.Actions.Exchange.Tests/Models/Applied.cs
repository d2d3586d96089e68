using System.Text.RegularExpressions;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

internal readonly record struct Xyz(double X, double Y, double Z)
{
    public double Norm => Math.Sqrt((X * X) + (Y * Y) + (Z * Z));

    public static Xyz operator +(Xyz a, Xyz b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Xyz operator -(Xyz a, Xyz b) => a + (-1 * b);

    public static Xyz operator *(double k, Xyz a) => new(k * a.X, k * a.Y, k * a.Z);

    public static Xyz Of(ModelPoint point) => new(point.X.Meters, point.Y.Meters, point.Z.Meters);

    public static Xyz Of(IEnumerable<string> parts) => parts.Select(Number).ToArray() is var all ? new(all[0], all[1], all[2]) : default;

    public static Xyz Along(char axis, double size) => new(axis is 'X' or '1' ? size : 0, axis is 'Y' or '2' ? size : 0, axis is 'Z' or '3' ? size : 0);

    public Xyz Cross(Xyz b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}

/// <summary>Adds up the loads of a file as its program would apply them, with no code of the writers. The units are in metres and newtons.</summary>
internal sealed class Applied(FrameModel model, double meters = 1, double newtons = 1000)
{
    private readonly Dictionary<string, (Xyz Force, Xyz Moment)> _sums = [];

    public Dictionary<string, double> Temperatures { get; } = [];

    /// <summary>Every case has the force of the structure, and the moment of the frame.</summary>
    public void AssertMatches(FrameLoads frame)
    {
        foreach (StructureLoadCase load in frame.Structure.Cases)
            AssertMatches(load.Name, load.Resultant, frame.Resultant(load.Name));
    }

    public void AssertMatches(string name, LoadResultant forces, LoadResultant moments)
    {
        LoadResultant about = moments.About(ModelPoint.FromMeters(0, 0, 0));
        (Xyz force, Xyz moment) = _sums.GetValueOrDefault(name);
        Xyz expected = new(forces.ForceX.Newtons, forces.ForceY.Newtons, forces.ForceZ.Newtons);
        double tolerance = 1e-9 * Math.Max(expected.Norm, 1000);
        Assert.True((force - expected).Norm <= tolerance, $"{name}: {force} is not {expected}");
        Xyz turning = new(about.MomentX.NewtonMeters, about.MomentY.NewtonMeters, about.MomentZ.NewtonMeters);
        Assert.True((moment - turning).Norm <= 200 * tolerance, $"{name}: the moment {moment} is not {turning}");
    }

    public Applied S2k(string text)
    {
        text = Regex.Replace(text.ReplaceLineEndings("\r\n"), "^ \r", "\r", RegexOptions.Multiline);
        foreach (var r in Rows("JOINT LOADS - FORCE"))
            OnNode(r["LoadPat"], r["Joint"], Xyz.Of([r["F1"], r["F2"], r["F3"]]));
        foreach (var r in Rows("FRAME LOADS - DISTRIBUTED"))
        {
            Assert.Equal(Number(r["RelDistB"]) * model.Member(r["Frame"]).Length.Meters, Number(r["AbsDistB"]) * meters, 1e-9);
            OnLine(r["LoadPat"], r["Frame"], Number(r["RelDistA"]), Number(r["RelDistB"]), Part(r, "FOverLA"), Part(r, "FOverLB"));
        }

        foreach (var r in Rows("FRAME LOADS - POINT"))
            OnMember(r["LoadPat"], r["Frame"], Number(r["RelDist"]), Part(r, "Force"));
        foreach (var r in Rows("AREA LOADS - UNIFORM"))
            OnShell(r["LoadPat"], r["Area"], Part(r, "UnifLoad"));
        foreach (var r in Table(text, "FRAME LOADS - TEMPERATURE").Concat(Table(text, "AREA LOADS - TEMPERATURE")))
            Temperatures[r.GetValueOrDefault("Frame") ?? r["Area"]] = Number(r["Temp"]);
        return this;

        IEnumerable<Dictionary<string, string>> Rows(string title) => Table(text, title).Where(row => row["CoordSys"] == "GLOBAL");

        static Xyz Part(Dictionary<string, string> row, string field) => Xyz.Along(row["Dir"][0], Number(row[field]));
    }

    public Applied Mgt(string text)
    {
        (string command, string name) = ("", "");
        foreach (string[] f in text.Split("\r\n").Select(line => line.Split(';')[0].Split(',', StringSplitOptions.TrimEntries)).Where(f => f[0] != ""))
        {
            if (f[0][0] == '*')
                (command, name) = (f[0], f[0] == "*USE-STLD" ? f[1] : name);
            else if (command == "*CONLOAD")
                OnNode(name, f[0], Xyz.Of(f[1..4]));
            else if (command == "*SYSTEMPER")
                Temperatures[name] = Number(f[0]);
            else if (command == "*BEAMLOAD" && f is [_, "BEAM", "UNILOAD", ['G', var axis], "NO", ..] and { Length: 24 })
                OnLine(name, f[0], Number(f[10]), Number(f[12]), Xyz.Along(axis, Number(f[11])), Xyz.Along(axis, Number(f[13])));
            else if (command == "*BEAMLOAD" && f is [_, "BEAM", "CONLOAD", ['G', var along], "NO", ..] and { Length: 24 })
                OnMember(name, f[0], Number(f[10]), Xyz.Along(along, Number(f[11])));
        }

        return this;
    }

    public Applied Saf(byte[] book, bool isYUp = false)
    {
        foreach (var r in SafRows(book, "StructuralPointAction"))
        {
            if (r["Force action"] == "In node")
                OnNode(r["Load case"], r["Reference node"], Part(r, "Value"));
            else
                OnMember(r["Load case"], r["Reference member"], Number(r["Position x"]), Part(r, "Value"));
        }

        foreach (var r in SafRows(book, "StructuralCurveAction"))
        {
            Xyz end = Part(r, r["Distribution"] == "Trapez" ? "Value 2" : "Value 1");
            OnLine(r["Load case"], r["Member"], Number(r["Start point"]), Number(r["End point"]), Part(r, "Value 1"), end);
        }

        foreach (var r in SafRows(book, "StructuralSurfaceAction"))
            OnShell(r["Load case"], r["2D Member"], Part(r, "Value"));
        foreach (var r in SafRows(book, "StructuralCurveActionThermal").Concat(SafRows(book, "StructuralSurfaceActionThermal")))
            Temperatures[r.GetValueOrDefault("Member") ?? r["2D Member"]] = Number(r.GetValueOrDefault("deltaT") ?? r["TempT"]);
        return this;

        Xyz Part(Dictionary<string, string> row, string column) =>
            Xyz.Along(row["Direction"][0], Number(row[column])) is var v && isYUp ? new(v.X, -v.Z, v.Y) : v;
    }

    public Applied Csv(string text)
    {
        foreach (string[] f in text.Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(line => line.Replace("'", "").Split(',')))
        {
            if (f[0] == "Line")
                OnLine(f[1], f[2], Share(f[2], f[8]), Share(f[2], f[9]), Xyz.Of(f[5..8]), Xyz.Of(f[10..13]));
            else if (f[0] == "Point")
                OnMember(f[1], f[2], Share(f[2], f[8]), Xyz.Of(f[5..8]));
            else if (f[0] == "Node")
                OnNode(f[1], f[2], Xyz.Of(f[5..8]));
            else if (f[0] == "Shell")
                OnShell(f[1], f[2], Xyz.Of(f[5..8]));
            else if (f[0] == "Temperature")
                Temperatures[f[1]] = Number(f[4]);
        }

        return this;

        double Share(string member, string distance) => Number(distance) * meters / model.Member(member).Length.Meters;
    }

    public Applied Tcl(string text)
    {
        foreach (Match list in Regex.Matches(text, @"^dict set ntcLoads \{(.*)\} \{\n(?:    \{(.*)\}\n)*", RegexOptions.Multiline))
        {
            string name = list.Groups[1].Value;
            foreach (string[] f in list.Groups[2].Captures.Select(item => item.Value.Split(' ')))
            {
                if (f[0] == "node")
                    OnNode(name, f[1], Xyz.Of(f[2..5]));
                else if (f[0] == "uniform")
                    OnLine(name, f[1], 0, 1, Xyz.Of(f[2..5]), Xyz.Of(f[2..5]));
                else if (f[0] == "point")
                    OnMember(name, f[1], Number(f[5]), Xyz.Of(f[2..5]));
                else
                    Temperatures[name] = Number(f[1]);
            }
        }

        return this;
    }

    public Applied Inp(string text, IEnumerable<string> steps)
    {
        foreach ((string name, string step) in steps.Zip(text.Split("*CLOAD, OP=NEW\n").Skip(1)))
        {
            foreach (string[] f in step.Split('\n').TakeWhile(line => line[0] != '*').Select(line => line.Split(", ")))
                OnNode(name, f[0], Xyz.Along(f[1][0], Number(f[2])));
        }

        return this;
    }

    /// <summary>The rows of a sheet by heading, without units; none if there is no such sheet.</summary>
    public static Dictionary<string, string>[] SafRows(byte[] book, string sheet)
    {
        string[][] rows = [.. Sheet(book, sheet).Select(row => row.Select(cell => FormattableString.Invariant($"{cell}")).ToArray())];
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary(p => p.First.Split(" [")[0], p => p.Second, StringComparer.OrdinalIgnoreCase))];
    }

    private void Add(string name, Xyz force, Xyz at) =>
        _sums[name] = _sums.GetValueOrDefault(name) is var (sum, moment) ? (sum + (newtons * force), moment + at.Cross(newtons * force)) : default;

    private void OnNode(string name, string node, Xyz force) => Add(name, force, Xyz.Of(model.Node(node).Point));

    private void OnMember(string name, string member, double share, Xyz force)
    {
        Assert.InRange(share, 0, 1 + 1e-12);
        Add(name, force, ((1 - share) * Xyz.Of(model.Member(member).Start.Point)) + (share * Xyz.Of(model.Member(member).End.Point)));
    }

    // A trapezium is two triangles.
    private void OnLine(string name, string member, double from, double to, Xyz start, Xyz end)
    {
        double half = (to - from) * model.Member(member).Length.Meters / meters / 2;
        OnMember(name, member, ((2 * from) + to) / 3, half * start);
        OnMember(name, member, (from + (2 * to)) / 3, half * end);
    }

    // The shells of the tests are rectangles.
    private void OnShell(string name, string shell, Xyz traction)
    {
        foreach (FrameNode corner in model.Shell(shell).Nodes)
            OnNode(name, corner.Name, model.Shell(shell).Area.SquareMeters / meters / meters / 4 * traction);
    }
}
