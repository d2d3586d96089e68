namespace Ntc2018.Actions;

/// <summary>The section of the members of a lattice tower or pole.</summary>
public enum TowerMembers
{
    /// <summary>Circular tubes (elementi tubolari a sezione circolare).</summary>
    CircularTubes = 1,

    /// <summary>Any other section, such as angles.</summary>
    OtherSections,
}
