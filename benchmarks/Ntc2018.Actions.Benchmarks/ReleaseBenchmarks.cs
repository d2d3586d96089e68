using System.Reflection;
using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Jobs of release 1.0 on today's core, against the same compiled jobs on the released core, which NTC_RELEASED_CORE names.</summary>
[MemoryDiagnoser]
public class ReleaseBenchmarks
{
    private Func<double> _released = null!, _today = null!;

    public static string? ReleasedCore => Environment.GetEnvironmentVariable("NTC_RELEASED_CORE");

    [Params(nameof(ReleasedJobs.WarehouseCases), nameof(ReleasedJobs.FacetForces))]
    public string Work { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        Assembly own = typeof(ReleasedJobs).Assembly;
        (_today, _released) = (Prepare(own), Prepare(new ReleasedContext().LoadFromAssemblyPath(own.Location)));

        Func<double> Prepare(Assembly jobs) => (Func<double>)jobs.GetType(typeof(ReleasedJobs).FullName!)!.GetMethod(Work)!.Invoke(null, null)!;
    }

    [Benchmark(Baseline = true)]
    public double Released() => _released();

    [Benchmark]
    public double Today() => _today();

    private sealed class ReleasedContext : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == "Ntc2018.Actions" ? LoadFromAssemblyPath(Path.GetFullPath(ReleasedCore!)) : null;
    }
}
