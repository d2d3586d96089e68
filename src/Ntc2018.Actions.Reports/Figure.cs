using System.Text;

namespace Ntc2018.Actions.Reports;

/// <summary>A drawing of a result, as SVG or for a <see cref="Report"/>. It shows what the result holds and computes nothing.</summary>
[TypeFormatterSource]
public sealed partial class Figure : INotebookHtml
{
    private static readonly Phrase Shears = new("Storey shears", "Tagli di piano");

    private readonly Func<ReportLanguage, Sketch> _draw;

    private Figure(Phrase caption, Edition? edition, IReadOnlyList<Note> notes, ReportLanguage language, Func<ReportLanguage, Sketch> draw) =>
        (Caption, Edition, Notes, Language, _draw) = (caption, edition, notes, Check.Defined(language), draw);

    /// <summary>What the figure shows.</summary>
    public Phrase Caption { get; }

    /// <summary>The language of <see cref="ToSvg"/>. A report draws the figure in its own.</summary>
    public ReportLanguage Language { get; }

    internal Edition? Edition { get; }

    internal IReadOnlyList<Note> Notes { get; }

    /// <summary>The profile of qp (pressione cinetica di picco) from the ground to a point, or to 10 m if the point is lower.</summary>
    /// <exception cref="ArgumentException">The point is a default value, or the language is undefined.</exception>
    public static Figure Of(WindPoint point, ReportLanguage language = ReportLanguage.English) => point.Equals(default(WindPoint))
        ? throw Check.Invalid("default-value", nameof(point), new(
            "point is a default value and holds nothing. Get one from WindExposure.At.",
            "point è un valore predefinito e non contiene nulla. Ottenerne uno da WindExposure.At."))
        : new(new("Peak velocity pressure over the height", "Profilo della pressione cinetica di picco"),
            point.Exposure.Edition, point.Notes, language, l => Charts.Profile(point, l));

    /// <summary>The zones of one wind direction in plan and elevation, with cpe: both values where the code gives two.</summary>
    /// <exception cref="ArgumentException">The wind is null, or the direction or the language undefined.</exception>
    public static Figure Of(BuildingWind wind, WindDirection direction, ReportLanguage language = ReportLanguage.English)
    {
        IReadOnlyList<WindLoadCase> cases = Check.NotNull(wind).CasesFor(direction);
        string towards = ((BuildingSide)direction).Label();
        ZonePatch[] patches =
        [
            .. cases[0].Zones.Select((zone, i) => new ZonePatch(
                zone.Face, zone.Polygon.Local, zone.Name, cases.Min(c => c.Zones[i].ExternalCoefficient),
                cases.Max(c => c.Zones[i].ExternalCoefficient))),
        ];
        return new(Phrase.Of($"Wind towards {towards}: zones and external pressure coefficients",
            $"Vento verso {towards}: zone e coefficienti di pressione esterna"),
            wind.Edition, wind.Notes, language, l => new ZoneMap(wind.Building, patches, direction, l).Draw(l.Math("c_pe")));
    }

    /// <summary>The zones of one load case in plan and elevation, with their net pressures.</summary>
    /// <exception cref="ArgumentException">The case is null or the language undefined.</exception>
    public static Figure Of(WindLoadCase loadCase, ReportLanguage language = ReportLanguage.English)
    {
        ZonePatch[] patches =
            [.. Check.NotNull(loadCase).Zones.Select(z => new ZonePatch(z.Face, z.Polygon.Local, z.Name, z.Pascals / 1000, z.Pascals / 1000))];
        return new(
            Phrase.Of($"Net pressures of {loadCase.Name}, positive inwards. {loadCase.Description}",
                $"Pressioni nette di {loadCase.Name}, positive verso l'interno. {loadCase.Description}"),
            loadCase.Edition, loadCase.Notes, language,
                l => new ZoneMap(loadCase.Building, patches, loadCase.Direction, l) { Cross = loadCase.CrossDirection }.Draw("p [kN/m²]"));
    }

    /// <summary>The zones of the cladding in plan and elevation, with their least and greatest net pressures.</summary>
    /// <exception cref="ArgumentException">The cladding is null or the language undefined.</exception>
    public static Figure Of(CladdingPressures cladding, ReportLanguage language = ReportLanguage.English)
    {
        ZonePatch[] patches =
            [.. Check.NotNull(cladding).Zones.SelectMany(z => z.Polygons.Select(p => new ZonePatch(z.Face, p.Local, z.Name,
                z.Lowest.Pascals / 1000, z.Highest.Pascals / 1000)))];
        Phrase area = Measure.SquareMeters.Show(cladding.LoadedArea.SquareMeters);
        return new(
            Phrase.Of($"Extreme net pressures on cladding of {area}, positive inwards",
                $"Pressioni nette estreme sui rivestimenti di {area}, positive verso l'interno"),
            cladding.Edition, cladding.Notes, language,
                l => new ZoneMap(cladding.Building, patches, null, l).Draw(l.Math("p_min / p_max [kN/m²]")));
    }

    /// <summary>The diagram of each snow case over the roof's outline.</summary>
    /// <exception cref="ArgumentException">The roof is null or the language undefined.</exception>
    public static Figure Of(SnowRoof roof, ReportLanguage language = ReportLanguage.English) => new(
        Phrase.Of($"Snow loads: {Check.NotNull(roof).Name}", $"Carichi della neve: {roof.Name}"), roof.Edition, roof.Notes, language,
            l => SnowSketch.Of(roof, l));

    /// <summary>An acceleration spectrum from 0 to 4 s, with its corner periods.</summary>
    /// <exception cref="ArgumentException">The spectrum is null or the language undefined.</exception>
    public static Figure Of(ResponseSpectrum spectrum, ReportLanguage language = ReportLanguage.English) =>
        Of(Check.NotNull(spectrum).BesideTheCode, language);

    /// <summary>Acceleration spectra on the same axes, such as those of the limit states.</summary>
    /// <exception cref="ArgumentException">There is no spectrum, the editions differ, or the language is undefined.</exception>
    public static Figure Of(IEnumerable<ResponseSpectrum> spectra, ReportLanguage language = ReportLanguage.English)
    {
        ResponseSpectrum[] all = Check.NotEmpty(spectra);
        return all.Any(spectrum => spectrum.Edition != all[0].Edition)
            ? throw Check.Invalid("mixed-editions", nameof(spectra), new(
                "spectra mixes NTC 2018 and NTC 2008. Draw one figure for each edition.",
                "spectra contiene spettri delle NTC 2018 e delle NTC 2008. Disegnare una figura per ogni edizione."))
            : new(all.Length == 1 ? Charts.Name(all[0]) : new("Response spectra", "Spettri di risposta"),
                all[0].Edition, Lists.NoNotes.With(all.SelectMany(spectrum => spectrum.Notes)), language, l => Charts.Spectra(all, l));
    }

    /// <summary>A displacement spectrum from 0 to TF.</summary>
    /// <exception cref="ArgumentException">The spectrum is null or the language undefined.</exception>
    public static Figure Of(DisplacementSpectrum spectrum, ReportLanguage language = ReportLanguage.English) => new(
        new("Elastic displacement spectrum", "Spettro di risposta elastico in spostamento"),
        Check.NotNull(spectrum).Edition, spectrum.Notes, language, l => Charts.Displacements(spectrum, l));

    /// <summary>Nominal fire curves on the same axes, from ignition.</summary>
    /// <param name="curves">One or more.</param>
    /// <param name="duration">Where the time axis ends; at least one minute.</param>
    /// <param name="language">The language of the labels.</param>
    /// <exception cref="ArgumentException">There is no curve, the duration is shorter, or the language is undefined.</exception>
    public static Figure Of(IEnumerable<FireCurve> curves, Duration duration, ReportLanguage language = ReportLanguage.English)
    {
        FireCurve[] all = Check.NotEmpty(curves);
        double minutes = Check.AtLeast(
            duration.Seconds, 60, Measure.Minutes, null, new("Give the duration of the fire.", "Indicare la durata dell'incendio.")) / 60;
        return new(all.Length == 1 ? all[0].Name : new("Nominal fire curves", "Curve nominali d'incendio"), null, Lists.NoNotes, language,
            l => Charts.Fires(all, minutes, l));
    }

    /// <summary>The storey shears (tagli di piano) over the height.</summary>
    /// <exception cref="ArgumentException">The forces are null or the language undefined.</exception>
    public static Figure Of(StoreyForces forces, ReportLanguage language = ReportLanguage.English) =>
        new(Shears, Check.NotNull(forces).Edition, forces.Notes, language, l => Charts.Shears(l, (Shears, forces.Storeys)));

    /// <summary>The storey shears of the factored wind and of the earthquake, on the same axes.</summary>
    /// <exception cref="ArgumentException">The comparison is null or the language undefined.</exception>
    public static Figure Of(LateralComparison comparison, ReportLanguage language = ReportLanguage.English) => new(
        Phrase.Of($"{Shears}: wind and earthquake", $"{Shears}: vento e sisma"), Check.NotNull(comparison).Edition,
        comparison.Notes, language,
        l => Charts.Shears(
            l,
            (Phrase.Of($"Wind × {comparison.WindFactor}", $"Vento × {comparison.WindFactor}"), [.. comparison.Storeys.Select(s => s.Wind)]),
            (new("Earthquake", "Sisma"), [.. comparison.Storeys.Select(s => s.Earthquake)])));

    /// <summary>One svg element, 640 pixels wide, that can be a file or go inside an HTML page.</summary>
    public string ToSvg() => SvgWriter.Write(Draw(Language), Language.Text(Caption));

    /// <summary>Writes the SVG, replacing any file at the path. A failure leaves that file as it was.</summary>
    /// <param name="path">It ends with .svg.</param>
    /// <exception cref="ArgumentException">The path is blank or has another extension.</exception>
    /// <exception cref="IOException">The folder does not exist or the file cannot be written.</exception>
    public void Save(string path)
    {
        if (!Check.Name(path).EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw Check.Invalid("unknown-format", nameof(path), Phrase.Of(
                $"path = '{path}' is not an SVG file. End it with .svg.", $"path = '{path}' non è un file SVG. Terminarlo con .svg."));
        }

        byte[] bytes = Encoding.UTF8.GetBytes(ToSvg());
        AtomicFile.Write(path, stream => stream.Write(bytes, 0, bytes.Length));
    }

    string INotebookHtml.ToNotebookHtml() => ToSvg();

    /// <summary>The caption in English.</summary>
    public override string ToString() => Caption.English;

    internal Sketch Draw(ReportLanguage language) => _draw(language);
}
