using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Reads the nodes, members and surfaces of a SAF workbook.</summary>
internal sealed class SafReader(SafSource source, InputWorkbook book)
{
    private static readonly Phrase CurvedSurfaces = new("surfaces that are curved or have curved edges", "superfici curve o con bordi curvi");

    private static readonly (string Sheet, Phrase Kind)[] Unused =
    [
        ("StructuralCurveMemberRib", new("ribs", "nervature")), ("StructuralSurfaceActionDistri", new("load panels", "pannelli di carico")),
        ("StructuralProxyElement", new("solids", "elementi solidi")),
    ];

    private readonly ModelBuilder _model = new();
    private readonly Dictionary<string, Vec3> _nodes = [];

    private LengthUnit Unit => source.IsImperial ? LengthUnit.Foot : LengthUnit.Meter;

    public static FrameModel Read(Stream stream, string? path)
    {
        var source = new SafSource(stream, path);
        using var file = new InputFile(new MemoryStream(source.Bytes), ModelSource.MostMegabytes);
        using var book = new InputWorkbook(file);
        return new SafReader(source, book).ReadSheets();
    }

    private static bool AreStraight(string[] segments) => segments.All(segment => SafSheet.Key(segment) == "LINE");

    private FrameModel ReadSheets()
    {
        ReadSettings();
        Each("StructuralPointConnection", ReadNode);
        Each("StructuralCurveMember", ReadMember);
        Each("StructuralSurfaceMember", ReadSurface);
        Each("StructuralSurfaceMemberOpening", ReadOpening);
        foreach ((string sheet, Phrase kind) in Unused)
            Each(sheet, (_, name) => _model.LeaveOut(kind, name));
        foreach (string sheet in SafTable.LoadSheets)
            source.LoadSheets[sheet] = Each(sheet, (row, name) => ReadLoad(sheet, row, name));
        NoteConversions();
        return _model.Build(source, Unit, source.IsImperial ? ForceUnit.KilopoundForce : ForceUnit.Kilonewton);
    }

    private SafSheet Each(string name, Action<SafSheet, string> read)
    {
        var sheet = new SafSheet(name);
        foreach (string item in sheet.Read(book))
            read(sheet, item);
        return sheet;
    }

    private void ReadSettings()
    {
        const string Units = "System of units", Axes = "Global coordinate system";
        Phrase place = new("Sheet Model", "Foglio Model");
        ILookup<string, string> settings = book.Rows("Model")
            .Select(row => row.Select(InputWorkbook.Text).Where(text => text.Length > 0).Take(2).ToArray())
            .Where(pair => pair.Length == 2).ToLookup(pair => SafSheet.Key(pair[0]), pair => pair[1]);
        source.IsImperial = SafSheet.Key(Setting(Units)) switch
        {
            "METRIC" => false,
            "IMPERIAL" => true,
            _ => throw ModelBuilder.Unknown(place, Units, Setting(Units), "Metric, Imperial"),
        };
        source.Axes = SafAxes.All.FirstOrDefault(axes => SafSheet.Key(axes.Name) == SafSheet.Key(Setting(Axes)))
            ?? throw ModelBuilder.Unknown(place, Axes, Setting(Axes), string.Join(", ", SafAxes.All.Select(axes => axes.Name)));

        string Setting(string key) => settings[SafSheet.Key(key)].FirstOrDefault() ?? throw ModelBuilder.Missing(place, key);
    }

    private void ReadNode(SafSheet row, string name)
    {
        Vec3 inFile = new(row.Number("Coordinate X"), row.Number("Coordinate Y"), row.Number("Coordinate Z"));
        _model.AddNode(name, _nodes[name] = ShellMesh.MetersIn(Unit) * source.Axes.ToModel(inFile));
    }

    private void ReadMember(SafSheet row, string name)
    {
        string[] nodes = row.List("Nodes");
        if (nodes.Length < 2)
            throw ModelBuilder.Missing(row.Place, "Nodes");
        if (nodes.Length == 2)
            _model.AddMember(name, nodes[0], nodes[1]);
        else if (AreStraight(row.List("Segments")))
            AddPolyline(name, nodes, Places(row, nodes));
        else
            _model.LeaveOut(ModelNotes.CurvedMembers, name);
    }

    private void AddPolyline(string name, string[] nodes, Vec3[] places)
    {
        double[] lengths = [.. places.Zip(places.Skip(1), (start, end) => (end - start).Norm)];
        (double offset, double whole) = (0, lengths.Sum());
        for (int i = 0; i < lengths.Length; offset += lengths[i++])
        {
            string part = $"{name}/{ModelText.Number(i + 1)}";
            _model.AddMember(part, nodes[i], nodes[i + 1]);
            source.Parts[part] = (name, offset, whole);
        }
    }

    private void ReadSurface(SafSheet row, string name)
    {
        string[] nodes = row.List("Nodes");
        if (AreStraight(row.List("Edges")) && SafSheet.Key(row.Text("Shape")) != "CURVED")
            _model.AddShell(name, nodes.Length > 1 && nodes[0] == nodes[nodes.Length - 1] ? [.. nodes.Skip(1)] : nodes);
        else
            _model.LeaveOut(CurvedSurfaces, name);
    }

    private void ReadOpening(SafSheet row, string name)
    {
        Vec3[] places = Places(row, row.List("Nodes"));
        Vec3 polygon = places.Skip(1).Zip(places.Skip(2), (a, b) => 0.5 * (a - places[0]).Cross(b - places[0])).Aggregate(default(Vec3), (a, b) => a + b);
        double area = AreStraight(row.List("Edges")) ? polygon.Norm : row.Number("Area") * Math.Pow(ShellMesh.MetersIn(Unit), 2);
        string surface = row.Required("2D Member");
        source.Openings[surface] = area + (source.Openings.TryGetValue(surface, out double others) ? others : 0);
    }

    private Vec3[] Places(SafSheet row, string[] nodes) => Array.ConvertAll(nodes, node => _nodes.TryGetValue(node, out Vec3 place)
        ? place
        : throw ModelBuilder.Fault("node-unknown", row.Place, Phrase.Of(
            $"there is no node '{InputText.Excerpt(node)}'. Add it or correct the name.",
            $"il nodo '{InputText.Excerpt(node)}' non esiste. Aggiungerlo o correggere il nome.")));

    private void ReadLoad(string sheet, SafSheet row, string name)
    {
        source.LoadNames.Add(name);
        if (sheet is SafTable.Cases or SafTable.Combinations)
            source.Reserve(name);
        if (sheet is SafTable.Cases)
        {
            source.Cases.Add(name);
            source.SelfWeight = SafSheet.Key(row.Text("Load type")) == "SELFWEIGHT" ? 1 : source.SelfWeight;
        }
    }

    private void NoteConversions()
    {
        if (source.Axes != SafAxes.Usual)
        {
            _model.Notes.Add(ModelNotes.Converted(Phrase.Of(
                $"The workbook has '{source.Axes.Name}'. The model is turned so that Z is up, and its loads are turned back when written as SAF.",
                $"Il file dichiara '{source.Axes.Name}'. Il modello è ruotato con Z verso l'alto; in formato SAF i carichi tornano negli assi originali.")));
        }

        if (source.Parts.Count > 0)
        {
            Phrase names = NameList.Of(source.Parts.Values.Select(part => part.Member).Distinct());
            _model.Notes.Add(ModelNotes.Converted(Phrase.Of(
                $"Polylines {names} are read as their straight parts, named with /1, /2 and so on. In SAF their loads go back on the whole member.",
                $"Le polilinee {names} sono lette come tratti rettilinei, con suffisso /1, /2 e così via. In SAF i carichi tornano sull'asta intera.")));
        }

        if (source.Openings.Count > 0)
        {
            Phrase names = NameList.Of(source.Openings.Keys);
            _model.Notes.Add(ModelNotes.Converted(Phrase.Of(
                $"Surfaces {names} have openings. Each is loaded as if it had none, and in SAF that whole load is spread over the area that remains.",
                $"Le superfici {names} hanno aperture. Sono caricate come se fossero piene; in SAF l'intero carico è ripartito sull'area restante.")));
        }
    }
}
