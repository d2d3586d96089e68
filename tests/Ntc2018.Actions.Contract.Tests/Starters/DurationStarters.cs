namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A timber envelope, with the factors and the lists around it.</summary>
internal sealed class DurationStarters : IStarters
{
    public object[] All()
    {
        CombinationSet uls = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Imposed("Q", UseCategory.A)).Fundamental(FactorSet.A1);
        ModificationFactors kmod = ModificationFactors.Of(0.6, 0.7, 0.8, 0.9, 1.1);
        Acceleration g = Acceleration.FromStandardGravity(1);
        return [kmod, uls.EnvelopeOver(kmod, ("G1", g), ("Q", g)), uls.Lasting(LoadDuration.Permanent), uls.Filter(_ => false)];
    }
}
