using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>The sheets of SAF that put loads on a model.</summary>
internal sealed class SafLoads
{
    private const string Standard = "Standard", Global = "Global", OnBeam = "On beam", Relative = "Relative", FromStart = "From start";

    private readonly FrameExport _export;
    private readonly FrameModel _model;
    private readonly SafSource? _source;
    private readonly SafAxes _axes;
    private readonly FileUnits _units;
    private readonly string _prefix = "NTC_";

    public SafLoads(FrameExport export, SafSource? source)
    {
        export.RequireNames();
        (_export, _model, _source, _axes) = (export, export.Model, source, source?.Axes ?? SafAxes.Usual);
        _units = IsImperial ? new(LengthUnit.Foot, ForceUnit.KilopoundForce, isFahrenheit: true) : new(LengthUnit.Meter, ForceUnit.Kilonewton);
        HashSet<string> taken = [.. source?.LoadNames.Select(name => name.Split('_')[0].ToUpperInvariant() + "_") ?? []];
        for (int attempt = 2; taken.Contains(_prefix); attempt++)
            _prefix = $"NTC{ModelText.Number(attempt)}_";
    }

    private bool IsImperial => _source is { IsImperial: true };

    /// <summary>The definitions, and each sheet of loads that has a row.</summary>
    public SafTable[] Tables()
    {
        (string f, string l, string t, string e) = IsImperial ? ("kip", "ft", "°F", "in") : ("kN", "m", "°C", "mm");
        SafTable?[] loads =
        [
            Table(SafTable.Points, "F", load => load.Nodes.SelectMany(OnNode).Concat(load.Points.SelectMany(Concentrated)),
                "Type", "Direction", $"Value [{f}]", "Coordinate system", "Force action", "Reference node", "Reference member",
                "Origin", "Coordinate definition", $"Position x [{l}]", "Repeat (n)", $"Delta x [{l}]"),
            Table(SafTable.Lines, "L", load => load.Segments.SelectMany(Distributed),
                "Type", "Force action", "Distribution", "Direction", $"Value 1 [{f}/{l}]", $"Value 2 [{f}/{l}]", "Member", "Coordinate system", "Location",
                "Coordinate definition", "Origin", "Extent", $"Start point [{l}]", $"End point [{l}]", $"Eccentricity ey [{e}]", $"Eccentricity ez [{e}]"),
            Table(SafTable.Areas, "S", load => load.Shells.SelectMany(OnSurface),
                "Type", "Direction", "Force action", $"Value [{f}/{l}2]", "2D Member", "Coordinate system", "Location"),
            Table(SafTable.MemberTemperatures, "LT", HeatedMembers,
                "Force action", "Variation", $"deltaT [{t}]", "Member", "Coordinate definition", "Origin", $"Start point [{l}]", $"End point [{l}]"),
            Table(SafTable.SurfaceTemperatures, "ST", HeatedSurfaces, "Variation", $"TempT [{t}]", "2D Member"),
        ];
        return [.. SafDefinitions.Of(_export.Definitions, _prefix), .. loads.OfType<SafTable>()];
    }

    private SafTable? Table(string sheet, string letter, Func<FrameCase, IEnumerable<object?[]>> cells, params string[] headings)
    {
        IEnumerable<object?[]> rows = _export.Cases.SelectMany(load => cells(load).Select(row => (Case: _export.NameOf(load), Cells: row)))
            .Select(object?[] (row, i) => [$"{_prefix}{letter}{ModelText.Number(i + 1)}", row.Case, .. row.Cells]);
        int most = SafTable.MostCells / (headings.Length + 2), count = rows.Take(most + 1).Count();
        if (count == 0)
            return null;
        return count <= most ? new(sheet, ["Name", "Load case", .. headings], rows) : throw Check.Invalid("too-many-cells", "frame", Phrase.Of(
            $"Sheet {sheet} would have more than {most} rows. Load a part of the model, or write another format.",
            $"Il foglio {sheet} avrebbe più di {most} righe. Caricare una parte del modello o usare un altro formato."));
    }

    /// <summary>The member as the workbook knows it, where a member of the model starts along it, and its length.</summary>
    private (string Name, double Offset, double Length) Whole(FrameMember member) =>
        _source is not null && _source.Parts.TryGetValue(member.Name, out (string, double, double) whole) ? whole : (member.Name, 0, member.Meters);

    private IEnumerable<(string Axis, double Value)> Components(Vec3 load) => FileUnits.Components(_axes.ToFile(load));

    private IEnumerable<object?[]> OnNode(FrameCase.Nodal load) => Components(_units.OfForce(load.Force))
        .Select(object?[] (part) => [Standard, part.Axis, part.Value, Global, "In node", _model.Nodes[load.Node].Name]);

    private IEnumerable<object?[]> Concentrated(FrameCase.Point load)
    {
        (string name, double offset, double length) = Whole(_model.Members[load.Member]);
        return Components(_units.OfForce(load.Force)).Select(object?[] (part) =>
            [Standard, part.Axis, part.Value, Global, OnBeam, null, name, FromStart, Relative, FileUnits.Share(offset + load.At, length), 1.0, 0.0]);
    }

    private IEnumerable<object?[]> Distributed(FrameCase.Segment load)
    {
        (string name, double offset, double length) = Whole(_model.Members[load.Member]);
        return FileUnits.Components(_axes.ToFile(_units.OfLineLoad(load.AtFrom)), _axes.ToFile(_units.OfLineLoad(load.AtTo))).Select(object?[] (part) =>
        [
            Standard, OnBeam, part.Start == part.End ? "Uniform" : "Trapez", part.Axis, part.Start, part.Start == part.End ? null : part.End, name, Global,
            "Length", Relative, FromStart, "Full", FileUnits.Share(offset + load.From, length), FileUnits.Share(offset + load.To, length), 0.0, 0.0,
        ]);
    }

    private IEnumerable<object?[]> OnSurface(FrameCase.Uniform load)
    {
        FrameShell shell = _model.Shells[load.Shell];
        double whole = shell.AreaVector.Norm, solid = whole - (_source is not null && _source.Openings.TryGetValue(shell.Name, out double open) ? open : 0);
        if (!Limit.Above(solid, 0))
        {
            throw Check.Invalid("surface-all-opening", "frame", Phrase.Of(
                $"The openings of surface '{shell.Name}' leave it no area to carry its load. Correct them in the model.",
                $"Le aperture della superficie '{shell.Name}' non lasciano area che ne porti il carico. Correggerle nel modello."));
        }

        return Components(whole / solid * _units.OfTraction(load.Traction))
            .Select(object?[] (part) => [Standard, part.Axis, "On 2D member", part.Value, shell.Name, Global, "Length"]);
    }

    private IEnumerable<object?[]> HeatedMembers(FrameCase load) => load.TemperatureChange == 0 ? [] : _model.Members.Select(member => Whole(member).Name)
        .Distinct().Select(object?[] (name) => [OnBeam, "Constant", _units.OfTemperatureChange(load.TemperatureChange), name, Relative, FromStart, 0.0, 1.0]);

    private IEnumerable<object?[]> HeatedSurfaces(FrameCase load) => load.TemperatureChange == 0
        ? []
        : _model.Shells.Select(object?[] (shell) => ["Constant", _units.OfTemperatureChange(load.TemperatureChange), shell.Name]);
}
