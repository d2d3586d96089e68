using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>The commands of MIDAS that put loads on a model.</summary>
internal sealed class MidasLoads
{
    private static readonly Dictionary<ForceUnit, string> Forces = new()
    {
        [ForceUnit.Kilonewton] = "KN",
        [ForceUnit.Newton] = "N",
        [ForceUnit.KilogramForce] = "KGF",
        [ForceUnit.TonneForce] = "TONF",
        [ForceUnit.KilopoundForce] = "KIPS",
        [ForceUnit.PoundForce] = "LBF",
    };

    private readonly FrameExport _export;
    private readonly FrameModel _model;
    private readonly MidasSource? _source;
    private readonly FileUnits _units;

    public MidasLoads(FrameExport export, MidasSource? source)
    {
        export.RequireNumbers();
        (_export, _model, _source) = (export, export.Model, source);
        _units = source is not null
            ? new(_model.LengthUnit, _model.ForceUnit, source.IsFahrenheit)
            : FileUnits.Of(_model, (length, force) => Forces.ContainsKey(force) && FileUnits.IsUsual(length), isFahrenheit: false);
        export.Add(ModelNotes.MovedToNodes(NodalLoads.Loaded(_model, export.Cases).Where(IsTruss)));
        export.Add(source is null && export.Cases.Any(load => load.TemperatureChange != 0) ? ModelNotes.InitialTemperature : null);
    }

    public IEnumerable<string> Comments => ModelText.Comments(";", _export.Preamble);

    public IEnumerable<string> Units =>
        ["", "*UNIT", "   " + (_source?.Units ?? $"{Forces[_units.Force]}, {_units.LengthName.ToUpperInvariant()}, KJ, {_units.TemperatureName}")];

    public IEnumerable<string> Commands => MidasDefinitions.Cases(_export.Definitions, _export.SelfWeight)
        .Concat(_export.Cases.SelectMany(Loads))
        .Concat(MidasDefinitions.Combinations(_export.Definitions, _export.Options.MidasHeader ?? _source?.Header)).Append("");

    private static IEnumerable<string> Command(string name, IEnumerable<string> lines) =>
        lines.SelectMany(IEnumerable<string> (line, i) => i == 0 ? ["", name, line] : [line]);

    private static string BeamLoad(FrameMember member, string type, string axis, params double[] places) =>
        $"   {member.Name}, BEAM, {type}, G{axis}, NO, NO, aDir[1], , , , {ModelText.Numbers(", ", places)}, 0, 0, 0, 0, , NO, 0, 0, NO,";

    private bool IsTruss(FrameMember member) => _source?.Trusses.Contains(member.Name) == true;

    private IEnumerable<string> Loads(FrameCase load)
    {
        IEnumerable<string> onNodes = NodalLoads.Of(_model, load, IsTruss).Select(_units.OfForce)
            .Select((force, i) => force == default ? null : $"   {_model.Nodes[i].Name}, {ModelText.Numbers(", ", force.X, force.Y, force.Z)}, 0, 0, 0,")
            .OfType<string>();

        // MIDAS takes the final temperature, and subtracts the model's initial one.
        double final = (_source?.InitialTemperature ?? 0) + _units.OfTemperatureChange(load.TemperatureChange);
        return Command("*CONLOAD", onNodes)
            .Concat(Command("*BEAMLOAD", load.Segments.SelectMany(Distributed).Concat(load.Points.SelectMany(Concentrated))))
            .Concat(Command("*SYSTEMPER", load.TemperatureChange == 0 ? [] : [$"   {ModelText.Number(final)},"]))
            .Prepend(MidasDefinitions.Use(_export.Definitions, load.Case)).Prepend("");
    }

    private IEnumerable<string> Distributed(FrameCase.Segment load)
    {
        FrameMember member = _model.Members[load.Member];
        return IsTruss(member) ? [] : FileUnits.Components(_units.OfLineLoad(load.AtFrom), _units.OfLineLoad(load.AtTo)).Select(part =>
            BeamLoad(member, "UNILOAD", part.Axis, FileUnits.Share(load.From, member.Meters), part.Start, FileUnits.Share(load.To, member.Meters), part.End));
    }

    private IEnumerable<string> Concentrated(FrameCase.Point load)
    {
        FrameMember member = _model.Members[load.Member];
        return IsTruss(member) ? [] : FileUnits.Components(_units.OfForce(load.Force)).Select(part =>
            BeamLoad(member, "CONLOAD", part.Axis, FileUnits.Share(load.At, member.Meters), part.Value, 0, 0));
    }
}
