using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Writes Tcl commands for OpenSees.</summary>
public static partial class OpenSees
{
    /// <summary>
    /// Writes a Path time series for responseSpectrumAnalysis: from 0 to 4 s, every 0.01 s and at each corner.
    /// The values are in g and the factor is g in the model's units.
    /// </summary>
    /// <param name="writer">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="spectrum">Elastic or for design.</param>
    /// <param name="lengthUnit">The model's unit of length. Its unit of time is the second.</param>
    /// <param name="tag">The tag of the series; at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The unit is undefined, or the tag is below 1.</exception>
    public static void WriteSpectrum(TextWriter writer, ResponseSpectrum spectrum, LengthUnit lengthUnit, int tag = 1)
    {
        (double Seconds, double InG)[] points = SpectrumTable.Of(spectrum);
        double gravity = Measure.StandardGravity / ShellMesh.MetersIn(lengthUnit);
        Check.AtLeast(tag, 1, Measure.None, null, new("Give a tag that no other time series has.", "Indicare un tag che nessun'altra serie temporale usa."));
        IEnumerable<object> preamble =
        [
            Phrase.Of($"Ntc2018.Actions, NTC {(int)spectrum.Edition}. {spectrum}."),
            Phrase.Of($"Damping {Measure.Percent.Show(spectrum.Damping.DecimalFractions)}. Periods in s, values in g, factor in {lengthUnit}/s2."),
            "The code's spectrum ends at 4 s. A longer period reads the last value, where it would otherwise read zero.",
            .. spectrum.Notes,
        ];
        Check.NotNull(writer).WriteLines("\n",
        [
            .. ModelText.Comments("#", preamble),
            $"timeSeries Path {ModelText.Number(tag)} -time {List(p => p.Seconds)} -values {List(p => p.InG)} "
                + $"-factor {ModelText.Number(gravity)} -useLast",
        ]);

        string List(Func<(double Seconds, double InG), double> column) => $"{{{string.Join(" ", points.Select(p => ModelText.Number(column(p))))}}}";
    }

    /// <summary>
    /// Creates or replaces a file, whole or not at all. See <see cref="WriteSpectrum(TextWriter, ResponseSpectrum, LengthUnit, int)"/>.
    /// </summary>
    public static void WriteSpectrum(string path, ResponseSpectrum spectrum, LengthUnit lengthUnit, int tag = 1) =>
        TextFile.Save(path, TextFile.Utf8, writer => WriteSpectrum(writer, spectrum, lengthUnit, tag));
}
