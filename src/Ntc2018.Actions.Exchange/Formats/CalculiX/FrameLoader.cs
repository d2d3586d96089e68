namespace Ntc2018.Actions.Exchange;

/// <summary>The loads on a frame as forces on its nodes. The beams of CalculiX take no line load in a global direction.</summary>
internal sealed class FrameLoader(FrameLoads frame) : NodeLoader(
    frame.Structure, [.. frame.Model.Nodes.Select(node => FrameExport.NumberOf(node.Name, "CalculiX"))], new(frame.Model.LengthUnit, frame.Model.ForceUnit))
{
    public FrameModel Model => frame.Model;

    public override IReadOnlyList<Note> Notes { get; } =
        frame.Notes.With(ModelNotes.MovedToNodes(NodalLoads.Loaded(frame.Model, frame.Cases)));

    public override string Target => Phrase.Of($"{Model.Members.Count} members on {NodeIds.Length} nodes, in {Units.Length} and {Units.Force}").English;

    protected override Vec3[] Work(int caseIndex) => NodalLoads.Of(Model, frame.Cases[caseIndex], _ => true);
}
