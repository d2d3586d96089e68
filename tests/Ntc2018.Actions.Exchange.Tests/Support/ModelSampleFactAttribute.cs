namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>A test of models written by real programs, which are not in the repository. It is skipped unless NTC_FEM_SAMPLES names their folder.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ModelSampleFactAttribute : FactAttribute
{
    public ModelSampleFactAttribute() => Skip = Folder.Length == 0 ? "Set NTC_FEM_SAMPLES to the folder of exported models." : null;

    private static string Folder => Environment.GetEnvironmentVariable("NTC_FEM_SAMPLES") ?? "";

    public static string PathOf(string file) => Path.Combine(Folder, file);
}
