namespace Ntc2018.Actions.Exchange;

/// <summary>The forces of each case on the numbered nodes of a model. Each case is worked out once, and combinations add them up.</summary>
internal abstract class NodeLoader
{
    private readonly Lazy<Vec3[]>[] _forces;

    protected NodeLoader(StructureLoads loads, int[] nodeIds, FileUnits units)
    {
        (Loads, NodeIds, Units) = (loads, nodeIds, units);
        _forces = [.. loads.Cases.Select((_, i) => new Lazy<Vec3[]>(() => Work(i)))];
    }

    public StructureLoads Loads { get; }

    public int[] NodeIds { get; }

    public FileUnits Units { get; }

    public abstract IReadOnlyList<Note> Notes { get; }

    /// <summary>What the nodes belong to, and its units.</summary>
    public abstract string Target { get; }

    /// <summary>In newtons and model axes, in the order of <see cref="NodeIds"/>.</summary>
    public Vec3[] Forces(int caseIndex) => _forces[caseIndex].Value;

    /// <summary>Refuses a case of which a part would not reach the nodes.</summary>
    public virtual void CheckNothingLost(int caseIndex, bool isPartial, string parameter)
    {
    }

    protected abstract Vec3[] Work(int caseIndex);
}
