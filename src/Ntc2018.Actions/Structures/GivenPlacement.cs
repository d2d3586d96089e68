namespace Ntc2018.Actions;

/// <summary>Checks the arguments of a structure's WithPlacement.</summary>
internal static class GivenPlacement
{
    public static Placement Of(ModelPoint origin, Angle rotation) => new(Check.NotNull(origin).Meters, Check.Finite(rotation.Degrees, Measure.Degrees));
}
