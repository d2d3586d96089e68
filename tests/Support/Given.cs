namespace Ntc2018.Actions.Testing;

/// <summary>Short names for the quantities that tests type most.</summary>
internal static class Given
{
    public static Length M(double meters) => Length.FromMeters(meters);

    public static Length Km(double kilometers) => Length.FromKilometers(kilometers);

    public static Area M2(double squareMeters) => Area.FromSquareMeters(squareMeters);

    public static Angle Deg(double degrees) => Angle.FromDegrees(degrees);

    public static Duration Sec(double seconds) => Duration.FromSeconds(seconds);

    public static Force KN(double kilonewtons) => Force.FromKilonewtons(kilonewtons);

    public static Pressure KPa(double kilonewtonsPerSquareMeter) => Pressure.FromKilonewtonsPerSquareMeter(kilonewtonsPerSquareMeter);

    /// <summary>Maps any integer that FsCheck draws into a range, so that properties need no custom generators.</summary>
    public static double Between(double min, double max, int seed) => min + ((max - min) * new Random(seed).NextDouble());

    /// <summary>Picks a value of an enum from any integer that FsCheck draws.</summary>
    public static T Any<T>(int seed)
        where T : struct, Enum => Enum.GetValues<T>()[new Random(seed).Next(Enum.GetValues<T>().Length)];
}
