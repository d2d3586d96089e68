namespace Ntc2018.Actions.Sites.Tests;

/// <summary>A test of the Ministry's file, which is not in the repository. It is skipped unless NTC_HAZARD_GRID names the file.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RealGridFactAttribute : FactAttribute
{
    public RealGridFactAttribute() => Skip = Path.Length == 0 ? "Set NTC_HAZARD_GRID to the path of spettri2008.csv." : null;

    public static string Path => Environment.GetEnvironmentVariable("NTC_HAZARD_GRID") ?? "";
}
