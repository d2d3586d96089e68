using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Ntc2018.Actions.Benchmarks;

// On a shared machine the neighbours only ever add time, so the fastest iteration is the figure that repeats.
IConfig config = DefaultConfig.Instance.AddColumn(StatisticColumn.Min)
    .AddFilter(new SimpleFilter(benchmark => benchmark.Descriptor.Type != typeof(ReleaseBenchmarks) || ReleaseBenchmarks.ReleasedCore is not null));
Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config)];

// BenchmarkDotNet reports a benchmark that throws, but does not fail the process.
return summaries.Any(s => s.HasCriticalValidationErrors || s.Reports.Any(r => !r.Success)) ? 1 : 0;
