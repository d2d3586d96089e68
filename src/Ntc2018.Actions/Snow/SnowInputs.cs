namespace Ntc2018.Actions;

/// <summary>What was given for a <see cref="SnowSite"/>, in SI, with the notes and steps that follow from it.</summary>
internal sealed record SnowInputs(SnowZone Zone, double Altitude, Edition Edition)
{
    /// <summary>Ct may be below 1 only where qsk exceeds this, in Pa (§C3.4.5).</summary>
    public const double LeastLoadForMelting = 1500;

    public static readonly Citation ThermalRule = Citation.Decree("§3.4.5", in2008: "§3.4.4");
    public static readonly Citation ThermalLimits = Citation.Mixed(Citation.Circolare("§C3.4.5"), ThermalRule);
    public static readonly Measure WattsPerSquareMeterKelvin = new("W/(m²·K)");

    private static readonly Citation ExposureRule = Citation.Decree("§3.4.4 Tab. 3.4.I", in2008: "§3.4.3 Tab. 3.4.I");

    private static readonly (Phrase Name, double Coefficient)[] Topographies =
    [
        (new("windswept", "battuta dai venti"), 0.9),
        (new("normal", "normale"), 1.0),
        (new("sheltered", "riparata"), 1.1),
    ];

    public Province? Province { get; init; }

    public double Years { get; init; } = ConstructionPhase.StandardReturnPeriod;

    public double Variation { get; init; } = SnowReturnRule.UsualVariation;

    public double? Phase { get; init; }

    public double? LocalLoad { get; init; }

    public SnowTopography Topography { get; init; } = SnowTopography.Normal;

    public double Ct { get; init; } = 1;

    public double? Transmittance { get; init; }

    public IReadOnlyList<Note> EarlierNotes { get; init; } = Lists.NoNotes;

    public Func<Calculation>? Origin { get; init; }

    public double ZoneLoad => GroundSnowRule.For(Zone).At(Altitude);

    public double CharacteristicLoad => LocalLoad ?? ZoneLoad;

    public double ReturnCoefficient => SnowReturnRule.At(Years, Variation);

    public double GroundLoad => CharacteristicLoad * ReturnCoefficient;

    public double Ce => Topographies[(int)Topography - 1].Coefficient;

    public bool IsAboveTable => Limit.Above(Altitude, GroundSnowRule.HighestAltitude);

    public string GroundSymbol => ConstructionPhase.IsStandard(Years) ? "qsk" : "qsn";

    public IReadOnlyList<Note> AllNotes() => EarlierNotes.With(LoadNote()).With(SnowReturnRule.Notes(Years, Variation)).With(ThermalNote());

    public SnowSiteSteps Steps()
    {
        var sheet = new Worksheet(new("Snow at the site", "Neve nel sito"), Edition);
        if (Origin is not null)
            sheet.After(Origin());
        if (Province is not null)
            sheet.Choice(new("Province", "Provincia"), Province.Name);
        sheet.Choice(new("Snow zone", "Zona di carico della neve"), GroundSnowRule.For(Zone).Name, GroundSnowRule.Source);
        var altitude = sheet.Add("a_s", new("Altitude of the site", "Altitudine del sito"), Altitude, Measure.Meters);
        Phrase name = GroundSnowRule.LoadName;
        var ground = LocalLoad is { } local
            ? sheet.Add("q_sk", Phrase.Of($"{name}, from a site study", $"{name}, da studi locali"), local, Measure.KilonewtonsPerSquareMeter)
            : GroundSnowRule.For(Zone).Explain(sheet, altitude);
        if (Phase is { } phase)
            sheet.Add("t", new("Length of the construction phase", "Durata della fase di costruzione"), phase, Measure.Days);
        var period = sheet.Add("T_R", new("Return period", "Periodo di ritorno"), Years, Measure.Years,
            Phase is null ? null : GroundSnowRule.Source);
        if (!ConstructionPhase.IsStandard(Years))
        {
            var ratio = SnowReturnRule.Explain(sheet, period, Variation);
            ground = sheet.Add("q_sn", Phrase.Of($"{name} for the return period", $"{name} per il periodo di ritorno"),
                GroundLoad, Measure.KilonewtonsPerSquareMeter, SnowReturnRule.Source, $"{ground} · {ratio}");
        }

        sheet.Choice(new("Topography", "Topografia"), Topographies[(int)Topography - 1].Name);
        var ce = sheet.Add("C_E", new("Exposure coefficient", "Coefficiente di esposizione"), Ce, Measure.None, ExposureRule);
        if (Transmittance is { } u)
            sheet.Add("U", new("Thermal transmittance of the roof", "Trasmittanza termica della copertura"), u, WattsPerSquareMeterKelvin);
        var ct = sheet.Add("C_t", new("Thermal coefficient", "Coefficiente termico"), Ct, Measure.None, Limit.On(Ct, 1) ? ThermalRule : ThermalLimits);
        return new(sheet.Finish(AllNotes()), ground, ce, ct);
    }

    private Note? LoadNote()
    {
        Clause clause = GroundSnowRule.Source[Edition];
        if (LocalLoad is { } local)
        {
            (Phrase given, Phrase zone) = (Measure.KilonewtonsPerSquareMeter.Show(local), Measure.KilonewtonsPerSquareMeter.Show(ZoneLoad));
            return new("snow.local-load", clause, Phrase.Of(
                $"qsk = {given} comes from a site study of snow depth and density, which must be documented. The zone gives {zone}.",
                $"qsk = {given} deriva da studi locali su altezza e densità del manto, che vanno documentati. La zona fornisce {zone}."));
        }

        return !IsAboveTable ? null : new("snow.above-1500m", clause, new(
            "The site is above 1500 m. The 1500 m load is used, but it is only a floor: the load must come from local data.",
            "Il sito è oltre 1500 m. Si usa il carico a 1500 m, che è solo un minimo: il carico va ricavato da dati locali."));
    }

    private Note? ThermalNote() => Limit.AtLeast(Ct, 1) ? null : new("snow.reduced-thermal-coefficient", ThermalLimits[Edition], Phrase.Of(
        $"Ct = {Ct} counts on heat lost through the roof to melt snow. It needs a specific, documented study.",
        $"Ct = {Ct} conta sullo scioglimento della neve per il calore disperso dalla copertura. Richiede uno studio specifico e documentato."));
}
