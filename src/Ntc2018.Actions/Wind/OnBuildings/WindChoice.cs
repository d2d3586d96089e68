namespace Ntc2018.Actions;

/// <summary>What sets one load case of a direction apart.</summary>
/// <param name="UpperGroups">One bit for each group of zones that takes its upper values.</param>
/// <param name="Inside">The internal pressure.</param>
internal sealed record WindChoice(int UpperGroups, InteriorState Inside)
{
    public double External(ZoneLabel label) =>
        (((UpperGroups >> label.Group) & 1) == 1) != label.Coefficient.IsReversed ? label.Coefficient.Upper : label.Coefficient.Lower;
}
