namespace Ntc2018.Actions;

/// <summary>Which quantities can be factored and summed.</summary>
internal static class Additive
{
    public static bool Holds(IQuantity quantity) => quantity is not (Temperature or Level or AmplitudeRatio or PowerRatio);
}
