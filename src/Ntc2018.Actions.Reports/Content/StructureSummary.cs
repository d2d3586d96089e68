namespace Ntc2018.Actions.Reports;

/// <summary>What a checker looks for first (sintesi): the site, the parameters of each action, the build-ups and the governing loads.</summary>
internal sealed class StructureSummary(StructureLoads loads, LoadChapter[] chapters, SitePlace? place, GoverningLoads governing)
{
    private const double LabelWidth = 78, NumberWidth = 98;

    private static readonly Measure Kpa = Measure.KilonewtonsPerSquareMeter;

    public Edition Edition => loads.Edition;

    public IEnumerable<Block> Blocks(ReportLanguage language)
    {
        Cell[][] rows =
        [
            Row(new("Subject", "Voce"), [new("Data", "Dati")]),
            Row(new("Site", "Sito"), Site()),
            [new(CellKind.Choice, language.Text("Structure", "Struttura")), new(CellKind.Text, [.. Shape(language)])],
            Row(new("Imposed loads", "Sovraccarichi"), All<ImposedLoad>().Select(Imposed).Distinct()),
            Row(new("Snow", "Neve"), All<SnowSite>().Take(1).Select(Snow)),
            Row(new("Wind", "Vento"), loads.TopOfWind() is { } top ? [Wind(top)] : []),
            Row(new("Temperature", "Temperatura"), All<UniformTemperatureChange>().Select(Temperature).Distinct()),
            Row(new("Earthquake", "Sisma"), All<ResponseSpectrum>().SelectMany(Earthquake)),
        ];
        return
        [
            new TableBlock(null, [LabelWidth, Page.TextWidth - LabelWidth], [.. rows.Where(row => row[1].Lines.Length > 0)]) { ShowsHeader = false },
            .. BuildUps().Concat(governing.Brief()).SelectMany(table => DataTable.Of(table, null, language)).Select(Widened),
        ];

        Cell[] Row(Phrase label, IEnumerable<Phrase> lines) =>
            [new(CellKind.Choice, language.Text(label)), new(CellKind.Text, [.. lines.Select(line => language.Value(line))])];
    }

    // Small tables of several widths would look ragged together.
    private static TableBlock Widened(TableBlock table) =>
        table with { Widths = [Page.TextWidth - (NumberWidth * (table.Widths.Count - 1)), .. table.Widths.Skip(1).Select(_ => NumberWidth)] };

    private static Phrase Temperature(UniformTemperatureChange change) => Phrase.Of($"ΔTu = ±{Measure.Celsius.Fixed(change.Rise.Kelvins)}");

    // "Roof: flat roof" needs no label.
    private static RichText InWords(CalculationStep step, ReportLanguage language)
    {
        (RichText name, RichText value) = (language.Value(step.Description).Uncapitalised(), language.Value(StepTable.Result(step)));
        return value.ToString().Contains(name.ToString()) ? value : name + (step.Value is null ? ": " : " ") + value;
    }

    private static Phrase Coefficient(double value, string symbol = "") => Measure.None.Fixed(value, symbol);

    private static Phrase Imposed(ImposedLoad use) => Phrase.Of(
        $"Category {ImposedLoadTable.Label(use.Category, use.Edition)}: qk = {Kpa.Fixed(use.Distributed.Pascals)}",
        $"Categoria {ImposedLoadTable.Label(use.Category, use.Edition)}: qk = {Kpa.Fixed(use.Distributed.Pascals)}");

    private static Phrase Wind(WindPoint top)
    {
        WindExposure wind = top.Exposure;
        Phrase velocity = Measure.MetersPerSecond.Fixed(wind.Site.BaseVelocity.MetersPerSecond);
        Phrase peak = Phrase.Of($"qp({Measure.Meters.Fixed(top.Height.Meters)}) = {Kpa.Fixed(top.PeakPascals)}; cd = {Coefficient(wind.DynamicCoefficient)}");
        return Phrase.Of(
            $"Zone {(int)wind.Site.Zone}; vb = {velocity}; exposure category {wind.Category}; {peak}",
            $"Zona {(int)wind.Site.Zone}; vb = {velocity}; categoria di esposizione {wind.Category}; {peak}");
    }

    private IEnumerable<T> All<T>() => loads.Sites.Concat(chapters.SelectMany(chapter => chapter.Parts).Select(part => part.Result)).OfType<T>().Distinct();

    private IEnumerable<Phrase> Site()
    {
        Phrase? town = place is null ? null : Phrase.Of($"{place.Town}, province of {place.Province}", $"{place.Town}, provincia di {place.Province}");
        IEnumerable<Length> altitudes = All<WindExposure>().Select(wind => wind.Site.Altitude).Concat(All<SnowSite>().Select(snow => snow.Altitude));
        Phrase[] parts =
        [
            .. new[] { town }.OfType<Phrase>(),
            .. altitudes.Take(1).Select(altitude => Phrase.Of($"{altitude.Meters} m above sea level", $"{altitude.Meters} m sul livello del mare")),
        ];
        return parts.Length == 0 ? [] : [Phrase.Join("; ", parts)];
    }

    private IEnumerable<RichText> Shape(ReportLanguage language) =>
        from chapter in chapters
        where chapter.Subject == LoadSubject.Geometry
        from section in chapter.Parts.SelectMany(part => part.Steps.Sections)
        where section.Steps.Count > 0
        select language.Value(section.Title) + ": " + RichText.Join("; ", section.Steps.Select(step => InWords(step, language)));

    private Phrase Snow(SnowSite site)
    {
        Phrase zone = GroundSnowRule.For(site.Zone).Name;
        Phrase ground = Phrase.Of(
            $"qsk = {Kpa.Fixed(site.GroundLoad.Pascals)}; CE = {Coefficient(site.ExposureCoefficient)}; Ct = {Coefficient(site.ThermalCoefficient)}");
        Phrase? most = All<SnowRoof>().Any() ? Kpa.Fixed(All<SnowRoof>().Max(roof => roof.MaxLoad.Pascals)) : null;
        Phrase onRoof = most is null ? Phrase.Empty : Phrase.Of($"; greatest on the roof qs = {most}", $"; massimo in copertura qs = {most}");
        return Phrase.Of($"Zone {zone}; {ground}{onRoof}", $"Zona {zone}; {ground}{onRoof}");
    }

    private IEnumerable<Phrase> Earthquake(ResponseSpectrum spectrum)
    {
        (SeismicGround ground, SeismicHazard hazard) = (spectrum.Ground, spectrum.Ground.Site.Hazard);
        Phrase parameters = Phrase.Of(
            $"ag = {Measure.Gravity.Fixed(hazard.Ag)}; Fo = {Coefficient(hazard.Amplification, "Fo")}; TC* = {Measure.Seconds.Fixed(hazard.TcStar)}");
        Phrase amplification = Coefficient(ground.SiteAmplification, "S");
        yield return Charts.Name(spectrum);
        yield return Phrase.Of(
            $"{parameters}; ground {ground.Soil}, {ground.Topography}; S = {amplification}",
            $"{parameters}; sottosuolo {ground.Soil}, {ground.Topography}; S = {amplification}");

        // A spectrum's analyses are along X and then along Y.
        IEnumerable<SeismicStaticAnalysis> analyses = All<SeismicStaticAnalysis>().Where(each => each.Spectrum == spectrum);
        foreach ((SeismicStaticAnalysis analysis, char axis) in analyses.Zip("XY", (a, b) => (a, b)))
        {
            Phrase values = Phrase.Of(
                $"T1 = {Measure.Seconds.Fixed(analysis.Period.Seconds)}; Sd = {Measure.Gravity.Fixed(analysis.SpectralAcceleration.MetersPerSecondSquared)}");
            Phrase forces = Phrase.Of(
                $"W = {Measure.Kilonewtons.Fixed(analysis.Weight.Newtons)}; Fh = {Measure.Kilonewtons.Fixed(analysis.BaseShear.Newtons)}");
            yield return Phrase.Of($"Along {axis}: {values}; {forces}", $"Lungo {axis}: {values}; {forces}");
        }
    }

    private IEnumerable<CalculationTable> BuildUps() => !All<FloorBuildUp>().Any() ? [] :
    [
        new(new("Permanent loads", "Carichi permanenti"), null,
            [new(new("Build-up", "Stratigrafia")), new(new("Structural", "Strutturali"), "", Kpa), new(new("Non-structural", "Non strutturali"), "", Kpa)],
            All<FloorBuildUp>().Select(each => (each.Name, G1: each.StructuralLoad.Pascals, G2: each.NonStructuralLoad.Pascals)).Distinct()
                .Select(row => new object[] { row.Name, row.G1, row.G2 })),
    ];
}
