using System.Globalization;
using System.IO.Compression;

namespace Ntc2018.Actions.Sites;

/// <summary>Reads the tab-separated, compressed files that tools/municipalities builds.</summary>
internal static class EmbeddedTable
{
    public static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(new GZipStream(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name)!, CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
            yield return line.Split('\t');
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
