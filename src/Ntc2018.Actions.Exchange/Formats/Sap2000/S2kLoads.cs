using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.S2kText;

namespace Ntc2018.Actions.Exchange;

/// <summary>The tables of SAP2000 that put loads on a model.</summary>
internal sealed class S2kLoads
{
    private const string Global = "CoordSys=GLOBAL";

    private static readonly Dictionary<ForceUnit, string> Forces = new()
    {
        [ForceUnit.Kilonewton] = "KN",
        [ForceUnit.Newton] = "N",
        [ForceUnit.KilogramForce] = "Kgf",
        [ForceUnit.TonneForce] = "Tonf",
        [ForceUnit.KilopoundForce] = "Kip",
        [ForceUnit.PoundForce] = "lb",
    };

    private readonly FrameExport _export;
    private readonly FrameModel _model;
    private readonly FileUnits _units;
    private readonly S2kText _text;

    public S2kLoads(FrameExport export, S2kSource? source)
    {
        export.RequireNames();
        (_export, _model, _text) = (export, export.Model, new(export.Options.DecimalComma ?? source?.HasDecimalComma ?? false));
        bool isImperial = _model.ForceUnit is ForceUnit.KilopoundForce or ForceUnit.PoundForce;
        _units = source is not null ? new(_model.LengthUnit, _model.ForceUnit, source.IsFahrenheit) : FileUnits.Of(_model, Exists, isImperial);
        Units = source?.Units ?? $"{Forces[_units.Force]}, {_units.LengthName}, {_units.TemperatureName}";

        bool Exists(LengthUnit length, ForceUnit force) => Forces.ContainsKey(force) && FileUnits.IsUsual(length) && isImperial == FileUnits.IsImperial(length);
    }

    /// <summary>The value of CurrUnits.</summary>
    public string Units { get; }

    /// <summary>The definitions, and each table of loads that has a record.</summary>
    public (string Title, IEnumerable<string[]> Records)[] Tables()
    {
        (string Title, IEnumerable<string[]> Records)[] loads =
        [
            ("JOINT LOADS - FORCE", Each(load => load.Nodes.Select(OnJoint))),
            ("FRAME LOADS - DISTRIBUTED", Each(load => load.Segments.SelectMany(Distributed))),
            ("FRAME LOADS - POINT", Each(load => load.Points.SelectMany(Concentrated))),
            ("FRAME LOADS - TEMPERATURE", Each(load => Heated(load, "Frame", _model.Members.Select(member => member.Name)))),
            ("AREA LOADS - UNIFORM", Each(load => load.Shells.SelectMany(OnArea))),
            ("AREA LOADS - TEMPERATURE", Each(load => Heated(load, "Area", _model.Shells.Select(shell => shell.Name)))),
        ];
        return [.. S2kDefinitions.Of(_export.Definitions, _text, _export.SelfWeight), .. loads.Where(table => table.Records.Any())];
    }

    // The pattern is the second field of every record.
    private IEnumerable<string[]> Each(Func<FrameCase, IEnumerable<string[]>> records) => _export.Cases.SelectMany(load =>
        records(load).Select(string[] (fields) => [fields[0], Field("LoadPat", _export.NameOf(load)), .. fields.Skip(1)]));

    private string[] OnJoint(FrameCase.Nodal load)
    {
        Vec3 force = _units.OfForce(load.Force);
        return
        [
            Field("Joint", _model.Nodes[load.Node].Name), Global,
            _text.Field("F1", force.X), _text.Field("F2", force.Y), _text.Field("F3", force.Z), "M1=0", "M2=0", "M3=0",
        ];
    }

    private IEnumerable<string[]> Distributed(FrameCase.Segment load)
    {
        FrameMember member = _model.Members[load.Member];
        return FileUnits.Components(_units.OfLineLoad(load.AtFrom), _units.OfLineLoad(load.AtTo)).Select(part => new[]
        {
            Field("Frame", member.Name), Global, "Type=Force", Field("Dir", part.Axis), "DistType=RelDist",
            _text.Field("RelDistA", FileUnits.Share(load.From, member.Meters)), _text.Field("RelDistB", FileUnits.Share(load.To, member.Meters)),
            _text.Field("AbsDistA", load.From / _units.Meters), _text.Field("AbsDistB", load.To / _units.Meters),
            _text.Field("FOverLA", part.Start), _text.Field("FOverLB", part.End),
        });
    }

    private IEnumerable<string[]> Concentrated(FrameCase.Point load)
    {
        FrameMember member = _model.Members[load.Member];
        return FileUnits.Components(_units.OfForce(load.Force)).Select(part => new[]
        {
            Field("Frame", member.Name), Global, "Type=Force", Field("Dir", part.Axis), "DistType=RelDist",
            _text.Field("RelDist", FileUnits.Share(load.At, member.Meters)), _text.Field("AbsDist", load.At / _units.Meters), _text.Field("Force", part.Value),
        });
    }

    private IEnumerable<string[]> OnArea(FrameCase.Uniform load) => FileUnits.Components(_units.OfTraction(load.Traction)).Select(part => new[]
    {
        Field("Area", _model.Shells[load.Shell].Name), Global, Field("Dir", part.Axis), _text.Field("UnifLoad", part.Value),
    });

    private IEnumerable<string[]> Heated(FrameCase load, string kind, IEnumerable<string> names)
    {
        string change = _text.Field("Temp", _units.OfTemperatureChange(load.TemperatureChange));
        return load.TemperatureChange == 0 ? [] : names.Select(name => new[] { Field(kind, name), "Type=Temperature", change, "JtPattern=None" });
    }
}
