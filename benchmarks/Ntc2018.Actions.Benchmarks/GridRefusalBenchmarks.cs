using System.Text;
using BenchmarkDotNet.Attributes;
using Ntc2018.Actions.Sites;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Refusing a grid file that is one endless line, against only decoding it.</summary>
[MemoryDiagnoser]
public class GridRefusalBenchmarks
{
    private byte[] _file = [];

    [Params(4_900_000, 49_000_000)]
    public int Bytes { get; set; }

    [GlobalSetup]
    public void Write() => Array.Fill(_file = new byte[Bytes], (byte)',');

    [Benchmark(Baseline = true)]
    public string Decode() => Encoding.UTF8.GetString(_file);

    [Benchmark]
    public object Refuse()
    {
        try
        {
            return HazardGrid.Load(new MemoryStream(_file));
        }
        catch (InvalidDataException refusal)
        {
            return refusal;
        }
    }
}
