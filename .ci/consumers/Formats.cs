using Ntc2018.Actions;
using Ntc2018.Actions.Exchange;

// These writers load other packages, which is where a .NET Framework host fails if a dependency does not bind.
internal static class Formats
{
    public static void Write(string prefix)
    {
        CombinationSet uls = LoadSet.Of(LoadCase.Structural("G1"), LoadCase.Wind("W")).Fundamental(FactorSet.A1);
        Csv.Write(prefix + ".csv", uls);
        Json.Write(prefix + ".json", uls);
        Saf.Write(prefix + ".xlsx", uls);
    }
}
