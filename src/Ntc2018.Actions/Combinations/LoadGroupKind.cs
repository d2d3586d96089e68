namespace Ntc2018.Actions;

/// <summary>How the members of a <see cref="LoadGroup"/> may act.</summary>
public enum LoadGroupKind
{
    /// <summary>At most one member.</summary>
    Exclusive = 1,

    /// <summary>All members, with one factor.</summary>
    Together,

    /// <summary>Any subset of the members, with one factor.</summary>
    Pattern,

    /// <summary>The only member, with either sign.</summary>
    Reversible,
}
