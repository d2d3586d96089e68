using BenchmarkDotNet.Attributes;
using Ntc2018.Actions.Reports;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>A DOCX of many results, each with its own section, at one and ten times the size, against only explaining them.</summary>
[MemoryDiagnoser]
public class ReportBenchmarks
{
    private static readonly WindExposure Exposure = Wind.Site(WindZone.Zone3, Length.Zero).Exposure(ExposureCategory.III);

    [Params(1000, 10_000)]
    public int Items { get; set; }

    [Benchmark(Baseline = true)]
    public int Explain() => Calculations().Sum(steps => steps.Steps.Count);

    [Benchmark]
    public byte[] AddAndWriteDocx() => Calculations().Aggregate(new Report("Vento", ReportLanguage.Italian), (report, steps) => report.Add(steps)).ToDocx();

    private IEnumerable<Calculation> Calculations() => Enumerable.Range(0, Items).Select(i => Exposure.At(Length.FromCentimeters(500 + i)).Explain());
}
