namespace Ntc2018.Actions;

public static partial class PressureCoefficients
{
    /// <summary>cpe around a circular wall, for h/b up to 5 and a roughness k/b up to 0.0005. 2018 only.</summary>
    /// <param name="reynolds">The row of Tab. C3.3.XVIII. <see cref="WindExposure.CircularWall"/> chooses it from the wind.</param>
    /// <exception cref="ArgumentOutOfRangeException">The row is undefined.</exception>
    public static CircularWallCoefficients CircularWall(ReynoldsRow reynolds) => CircularWallCoefficients.Rows[(int)Check.Defined(reynolds) - 1];

    /// <summary>cpe over a spherical dome (cupola sferica), from the three values that the engineer reads in Fig. C3.3.27. 2018 only.</summary>
    /// <param name="windward">cpe,A, at the windward edge.</param>
    /// <param name="crown">cpe,B, on the arc through the crown.</param>
    /// <param name="leeward">cpe,C, at the leeward edge.</param>
    /// <exception cref="ArgumentOutOfRangeException">A coefficient is not finite.</exception>
    public static DomeCoefficients Dome(double windward, double crown, double leeward) =>
        new(Check.Finite(windward, Measure.None), Check.Finite(crown, Measure.None), Check.Finite(leeward, Measure.None));
}
