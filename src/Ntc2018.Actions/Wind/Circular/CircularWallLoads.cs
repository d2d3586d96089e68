namespace Ntc2018.Actions;

/// <summary>The wind on the wall of a building with a circular plan (edificio a pianta circolare), §C3.3.8.3.</summary>
[TypeFormatterSource]
public sealed class CircularWallLoads : IExplainable
{
    private const double Slenderest = 5;

    private static readonly Citation Source = Citation.Circolare("§C3.3.8.3");

    private readonly double _diameter;
    private readonly WindPoint[] _tops;

    private CircularWallLoads(WindExposure wind, double diameter, double height, IEnumerable<double> levels)
    {
        _diameter = diameter;
        _tops = [.. levels.Append(Math.Min(diameter, height)).Append(height).Distinct().OrderBy(z => z).Select(z => wind.At(z, nameof(height)))];
        Top = _tops[_tops.Length - 1];
        ReynoldsNumber = Reynolds(Top);

        // No rule covers the numbers between the rows, so the rows on both sides of every band are kept.
        CircularWallCoefficients[] rows = CircularWallCoefficients.Rows;
        double least = Reynolds(_tops[0]);
        int first = Array.FindLastIndex(rows, row => Limit.AtLeast(least / row.ReynoldsNumber, 1));
        if (first < 0)
        {
            throw Check.OutOfRange(nameof(diameter), diameter, Measure.Meters,
                Phrase.Of($"large enough for Re = 500000, not {least}", $"abbastanza grande da dare Re = 500000, non {least}"),
                CircularWallCoefficients.Table[Edition],
                new("For a thinner cylinder use CNR-DT 207.", "Per un cilindro più sottile usare le CNR-DT 207."));
        }

        int passed = rows.Count(row => Limit.Above(ReynoldsNumber / row.ReynoldsNumber, 1));
        Cases = rows.Take(passed + 1).Skip(first).Select(row => new CircularWallCase(row, diameter, _tops)).Freeze();
        Notes = Top.Notes.With(new Note("wind.circular-wall-smooth", CircularWallCoefficients.Table[Edition], new(
                "The coefficients are indicative, and hold for a surface roughness up to 0.0005 of the diameter.",
                "I coefficienti sono indicativi e valgono per scabrezza superficiale fino a 0,0005 volte il diametro.")))
            .With(passed < rows.Length ? null : new Note("wind.reynolds-above-table", CircularWallCoefficients.Table[Edition], Phrase.Of(
                $"Re = {ReynoldsNumber} is beyond the table. Its last row, for Re = 10⁷, is used.",
                $"Re = {ReynoldsNumber} è oltre la tabella. Si usa l'ultima riga, per Re = 10⁷.")));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Top.Exposure.Edition;

    /// <summary>The wind at the top of the wall.</summary>
    public WindPoint Top { get; }

    /// <summary>Re = b·vm/ν (numero di Reynolds), at the top.</summary>
    public double ReynoldsNumber { get; }

    /// <summary>The alternatives to check: the rows of Tab. C3.3.XVIII on either side of the wall's Reynolds numbers.</summary>
    public IReadOnlyList<CircularWallCase> Cases { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The same wall with the part above z = b cut into bands (tronchi), each with ze at its own top instead of at h.</summary>
    /// <param name="tops">The heights of the cuts, in any order, each from the diameter to the height of the wall.</param>
    /// <exception cref="ArgumentException">There are none, or one is outside that range.</exception>
    public CircularWallLoads WithBands(IEnumerable<Length> tops) => new(
        Top.Exposure, _diameter, Top.Height.Meters, Check.NotEmpty(tops).Select((z, i) => Check.Within(
            z.Meters, _tops[0].Height.Meters, Top.Height.Meters, Measure.Meters, Source[Edition],
            new("Only the part of the wall above one diameter can be cut.", "Si può suddividere solo la parte di parete oltre un diametro di altezza."),
            $"{nameof(tops)}[{i}]")));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        WindPointSteps wind = Top.Steps();
        var sheet = new Worksheet(new("Wind on the circular wall", "Vento sulla parete circolare"), Edition).After(wind.Calculation);
        foreach (CircularWallCase loadCase in Cases)
            sheet.After(loadCase.Coefficients.Explain());
        var b = sheet.Add("b", new("Diameter", "Diametro"), _diameter, Measure.Meters);
        var nu = SectionCoefficient.ExplainViscosity(sheet);
        Phrase reynolds = SectionCoefficient.ReynoldsName;
        sheet.Add("Re", reynolds, ReynoldsNumber, Measure.None, Citation.Other("CNR-DT 207", ""), $"{b} · {wind.Vm} / {nu}");
        sheet.Table(
            new("Bands, with p = qp · cpe · cd", "Tronchi, con p = qp · cpe · cd"), Source,
            [
                new(new("Top of the band", "Sommità del tronco"), "z_e", Measure.Meters),
                new(new("Peak velocity pressure", "Pressione cinetica di picco"), "q_p", Measure.KilonewtonsPerSquareMeter),
                new(reynolds, "Re", Measure.None),
            ],
            _tops.Select(top => new object[] { top.Height.Meters, top.PeakPascals, Reynolds(top) }));
        sheet.Table(
            new("Resultants of the alternative cases", "Risultanti delle condizioni alternative"), null,
            [
                new(reynolds, "Re", Measure.None),
                new(new("Force along the wind", "Forza nella direzione del vento"), "F", Measure.Kilonewtons),
                new(new("Overturning moment", "Momento ribaltante"), "M", Measure.KilonewtonMeters),
            ],
            Cases.Select(c => new object[] { c.Coefficients.ReynoldsNumber, c.Drag.Newtons, c.OverturningMoment.NewtonMeters }));
        return sheet.Finish(Notes);
    }

    /// <summary>The resultant of each case.</summary>
    public override string ToString() => $"Circular wall. {string.Join("; ", Cases)}";

    internal static CircularWallLoads Of(WindExposure wind, Length diameter, Length height)
    {
        if (wind.Edition != Edition.Ntc2018)
        {
            throw Check.Invalid("not-in-2008", nameof(diameter), new(
                "The 2008 pressures around a cylinder are only a chart. Use Cylinder for the force, or NTC 2018.",
                "Nel 2008 le pressioni attorno a un cilindro sono date solo da un grafico. Usare Cylinder per la forza, o le NTC 2018."));
        }

        double b = Check.Positive(diameter.Meters, Measure.Meters), h = Check.Positive(height.Meters, Measure.Meters);
        Check.Within(h, 0, Slenderest * b, Measure.Meters, Source[wind.Edition], new(
            "Beyond five diameters use CNR-DT 207.", "Oltre cinque diametri usare le CNR-DT 207."), nameof(height));
        return new(wind, b, h, []);
    }

    private double Reynolds(WindPoint point) => _diameter * point.MeanVelocity.MetersPerSecond / SectionCoefficient.Viscosity;
}
