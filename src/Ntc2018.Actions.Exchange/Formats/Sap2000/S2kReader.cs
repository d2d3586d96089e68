using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Reads the joints, frames and areas of a SAP2000 text file.</summary>
internal sealed class S2kReader
{
    private static readonly Phrase LoadAreas = new("areas with no section", "aree senza sezione");

    private static readonly (string Table, string Key, Phrase Kind)[] Unused =
    [
        ("CONNECTIVITY - CABLE", "Cable", new("cables", "funi")), ("CONNECTIVITY - TENDON", "Tendon", new("tendons", "cavi di precompressione")),
        ("CONNECTIVITY - LINK", "Link", new("links", "elementi link")), ("CONNECTIVITY - SOLID", "Solid", new("solids", "elementi solidi")),
    ];

    private readonly ModelBuilder _model = new();
    private readonly S2kSource _source;
    private readonly S2kNumbers _numbers;
    private readonly ILookup<string, S2kTable> _tables;

    private S2kReader(S2kSource source)
    {
        List<S2kTable> tables = S2kTables.Read(source.Text, out int closing);
        source.Closing = closing >= 0 ? closing : throw TextSource.CutShort(S2kTables.Closing, "SAP2000");
        tables.ForEach(table => source.TableEnds[table.Title] = table.End);
        (_source, _numbers, _tables) = (source, new(source.Text), tables.ToLookup(table => table.Title));
        source.HasDecimalComma = _numbers.HasDecimalComma;
    }

    public static FrameModel Read(Stream stream, string? path)
    {
        var reader = new S2kReader(new(stream, path));
        (LengthUnit length, ForceUnit force) = reader.ReadUnits();
        reader.ReadJoints(ShellMesh.MetersIn(length));
        reader.ReadFrames();
        reader.ReadAreas();
        reader.ReadNames();
        return reader._model.Build(reader._source, length, force);
    }

    private static string Required(S2kRecord record, string field) =>
        record[field] is { } text && text.Trim().Length > 0 ? text : throw ModelBuilder.Missing(ModelBuilder.Line(record.Line), field);

    private static bool Is(string? value, string word) => string.Equals(value, word, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<S2kRecord> Records(string title) => _tables[title].SelectMany(table => table.Records);

    private (LengthUnit, ForceUnit) ReadUnits()
    {
        const string Title = "PROGRAM CONTROL";
        S2kRecord control = Records(Title).FirstOrDefault() ?? throw ModelBuilder.Missing(Phrase.Of($"Table {Title}", $"Tabella {Title}"), "CurrUnits");
        string units = Required(control, "CurrUnits");
        string[] parts = [.. units.Split(',').Select(part => part.Trim())];
        if (parts.Length != 3 || UnitNames.Force(parts[0]) is not { } force || UnitNames.Length(parts[1]) is not { } length
            || !(Is(parts[2], "C") || Is(parts[2], "F")))
        {
            throw ModelBuilder.Unknown(ModelBuilder.Line(control.Line), "CurrUnits", units, "\"KN, m, C\", \"N, mm, C\", \"Kip, in, F\"...");
        }

        (_source.Version, _source.Units, _source.IsFahrenheit) = (control["Version"], units, Is(parts[2], "F"));
        return (length, force);
    }

    private void ReadJoints(double meters)
    {
        ILookup<string, S2kRecord> systems = Records("COORDINATE SYSTEMS").ToLookup(system => Required(system, "Name"), StringComparer.OrdinalIgnoreCase);
        List<string> contradicted = [];
        foreach (S2kRecord joint in Records("JOINT COORDINATES"))
        {
            string name = Required(joint, "Joint");
            Vec3? derived = joint["GlobalX"] is null ? null : Triple(joint, "GlobalX", "GlobalY", "GlobalZ");
            Vec3 place = Place(joint, systems) ?? derived ?? throw ModelBuilder.Unknown(
                ModelBuilder.Line(joint.Line), "CoordSys, CoordType", $"{joint["CoordSys"]}, {joint["CoordType"]}", "GLOBAL, Cartesian");
            if (derived is { } other && meters * (other - place).Norm > 0.001)
                contradicted.Add(name);
            _model.AddNode(name, meters * place);
        }

        if (contradicted.Count > 0)
        {
            _model.Notes.Add(ModelNotes.Converted(Phrase.Of(
                $"GlobalX, GlobalY and GlobalZ disagree with the coordinates that define joints {NameList.Of(contradicted)}. The defining ones are used.",
                $"GlobalX, GlobalY e GlobalZ non concordano con le coordinate che definiscono i nodi {NameList.Of(contradicted)}. Si usano queste ultime.")));
        }
    }

    /// <summary>In the global system; null if the joint's own system is of an unknown kind or is not in the file.</summary>
    private Vec3? Place(S2kRecord joint, ILookup<string, S2kRecord> systems)
    {
        Vec3? local = (joint["CoordType"] ?? "Cartesian").ToUpperInvariant() switch
        {
            "CARTESIAN" => Triple(joint, "XorR", "Y", "Z"),
            "CYLINDRICAL" => AboutZ(new(_numbers.Of(joint, "XorR"), 0, _numbers.Of(joint, "Z")), _numbers.Of(joint, "T")),
            _ => null,
        };
        if (joint["CoordSys"] is not { } name || Is(name, "GLOBAL"))
            return local;
        if (local is not { } point || systems[name].FirstOrDefault() is not { } system)
            return null;

        // A system turns about Z, then about the resulting Y, then about the resulting X.
        Vec3 aboutX = AboutZ(new(point.Y, point.Z, point.X), _numbers.Of(system, "AboutX", 0));
        Vec3 aboutY = AboutZ(new(aboutX.Y, aboutX.Z, aboutX.X), _numbers.Of(system, "AboutY", 0));
        return Triple(system, "X", "Y", "Z") + AboutZ(new(aboutY.Y, aboutY.Z, aboutY.X), _numbers.Of(system, "AboutZ", 0));

        static Vec3 AboutZ(Vec3 vector, double degrees) => new Placement(default, degrees).VectorToModel(vector);
    }

    private Vec3 Triple(S2kRecord record, string x, string y, string z) => new(_numbers.Of(record, x), _numbers.Of(record, y), _numbers.Of(record, z));

    private void ReadFrames()
    {
        foreach (S2kRecord frame in Records("CONNECTIVITY - FRAME"))
        {
            if (Is(frame["IsCurved"], "Yes"))
                _model.LeaveOut(ModelNotes.CurvedMembers, Required(frame, "Frame"));
            else
                _model.AddMember(Required(frame, "Frame"), Required(frame, "JointI"), Required(frame, "JointJ"));
        }

        foreach ((string table, string key, Phrase kind) in Unused)
        {
            foreach (S2kRecord record in Records(table))
                _model.LeaveOut(kind, Required(record, key));
        }
    }

    // An area of more than four joints runs on over further records with its name.
    private void ReadAreas()
    {
        string[] corners = ["Joint1", "Joint2", "Joint3", "Joint4"];
        HashSet<string> bare = [.. Records("AREA SECTION ASSIGNMENTS").Where(area => Is(area["Section"], "None")).Select(area => Required(area, "Area"))];
        foreach (IGrouping<string, S2kRecord> area in Records("CONNECTIVITY - AREA").GroupBy(area => Required(area, "Area")))
        {
            string[] joints = [.. area.SelectMany(record => corners.Select(corner => record[corner])).OfType<string>()];
            if (joints.Length < _numbers.Of(area.First(), "NumJoints", 0))
                throw ModelBuilder.Missing(ModelBuilder.Line(area.Last().Line), corners[joints.Length % corners.Length]);
            if (bare.Contains(area.Key))
                _model.LeaveOut(LoadAreas, area.Key);
            else
                _model.AddShell(area.Key, joints);
        }
    }

    private void ReadNames()
    {
        foreach (S2kRecord pattern in Records("LOAD PATTERN DEFINITIONS"))
        {
            _source.Cases.Add(Required(pattern, "LoadPat"));
            _source.SelfWeight = Math.Max(_source.SelfWeight, _numbers.Of(pattern, "SelfWtMult", 0));
        }

        _source.Cases.ForEach(_source.Reserve);
        foreach (S2kRecord record in Records("LOAD CASE DEFINITIONS").Concat(Records("COMBINATION DEFINITIONS")))
            _source.Reserve(record["Case"] ?? record["ComboName"]);
    }
}
