namespace Ntc2018.Actions;

/// <summary>A <see cref="LoadCase"/> or a <see cref="LoadGroup"/>. Each item given to a <see cref="LoadSet"/> is one action.</summary>
[TypeFormatterSource]
public abstract class LoadItem
{
    private protected LoadItem()
    {
    }

    /// <summary>The cases of this item, in declaration order.</summary>
    internal abstract IEnumerable<LoadCase> Leaves { get; }

    /// <summary>The first case. It stands for all in what the members of a group must share.</summary>
    internal LoadCase First => Leaves.First();

    /// <summary>The same grouping of other cases.</summary>
    internal abstract LoadItem Replace(Func<LoadCase, LoadCase> change);
}
