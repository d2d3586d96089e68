using System.Globalization;
using BenchmarkDotNet.Attributes;
using Ntc2018.Actions.Exchange;
using Sylvan.Data.Csv;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>A SAP2000 table of 1,000,080 lines in memory (18 cases × 55,560 sections), read and enveloped, against only parsing its numbers.</summary>
[MemoryDiagnoser]
public class ResultTableBenchmarks
{
    private const int Frames = 11_112, Stations = 5;

    private static readonly CombinationSet Uls = Models.Shed().Fundamental(FactorSet.A1);
    private static readonly int[] NumberColumns = [1, 4, 5, 6, 7, 8, 9];

    private readonly byte[] _csv = Table();

    [Benchmark(Baseline = true)]
    public double ParseWithSylvan()
    {
        using var text = new StreamReader(new MemoryStream(_csv), bufferSize: 1 << 16);
        using var reader = CsvDataReader.Create(text);
        double sum = 0;
        while (reader.Read())
        {
            foreach (int column in NumberColumns)
                sum += reader.GetDouble(column);
        }

        return sum;
    }

    [Benchmark]
    public ResultEnvelope ReadAndEnvelope() => ResultTable.Read(new MemoryStream(_csv), ResultOptions.Default).Envelope(Uls);

    private static byte[] Table()
    {
        var random = new Random(1);
        string[] numbers = [.. Enumerable.Range(0, 100_000).Select(_ => ((400 * random.NextDouble()) - 200).ToString("0.###", CultureInfo.InvariantCulture))];
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes))
        {
            text.WriteLine("Frame,Station (m),OutputCase,CaseType,P (kN),V2 (kN),V3 (kN),T (kN-m),M2 (kN-m),M3 (kN-m),FrameElem");
            foreach ((int frame, LoadCase load) in Enumerable.Range(1, Frames).SelectMany(_ => Uls.LoadSet.Cases, (frame, load) => (frame, load)))
            {
                for (int station = 0; station < Stations; station++)
                {
                    text.WriteLine(FormattableString.Invariant(
                        $"{frame},{1.25 * station},{load},LinStatic,{string.Join(',', random.GetItems(numbers, 6))},{frame}-1"));
                }
            }
        }

        return bytes.ToArray();
    }
}
