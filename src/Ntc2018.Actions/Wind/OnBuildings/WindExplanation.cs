namespace Ntc2018.Actions;

/// <summary>Writes the wind on a building as a few steps and tables.</summary>
internal static class WindExplanation
{
    private static readonly Measure Kpa = Measure.KilonewtonsPerSquareMeter;
    private static readonly Phrase Net = new("Net pressure", "Pressione netta");
    private static readonly Phrase External = new("External coefficient", "Coefficiente di pressione esterna");
    private static readonly Phrase Internal = new("Internal coefficient", "Coefficiente di pressione interna");
    private static readonly TableColumn Face = new(new("Face", "Superficie")), Zone = new(new("Zone", "Zona")), Case = new(new("Case", "Caso"));
    private static readonly TableColumn Extent = new(new("Area", "Area"), "S", Measure.SquareMeters);
    private static readonly TableColumn Reference = new(new("Reference height", "Altezza di riferimento"), "z_e", Measure.Meters);

    public static Phrase Heading(DirectionalWind wind) => Phrase.Of($"Wind towards {wind.Frame.Leeward.Label()}", $"Vento verso {wind.Frame.Leeward.Label()}");

    /// <summary>Some cases of one direction.</summary>
    public static Calculation Of(DirectionalWind wind, IReadOnlyList<WindLoadCase> cases, Phrase title)
    {
        WindOptions options = wind.Options;
        WindFrame frame = wind.Frame;
        Worksheet sheet = Start(options, title);
        var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), frame.B, Measure.Meters);
        var d = sheet.Add("d", new("Size along the wind", "Dimensione parallela al vento"), frame.D, Measure.Meters);
        Dictionary<string, CalculationStep> arguments = [];
        if (options.Edition == Edition.Ntc2018)
        {
            // On a slope the topography has an h of its own.
            CalculationStep h = frame.Building.Describe()["h"];
            arguments["h/d"] = sheet.Add("h/d", CoefficientInput.Slenderness(0).Description, frame.H / frame.D, Measure.None, formula: $"{h} / {d}");
            sheet.Add("e", new("Length that sizes the zones", "Lunghezza di riferimento delle zone"), frame.E, Measure.Meters,
                HeightBands.Source, $"min({b}; 2 · {h})");
        }

        Sources(sheet, wind, Phrase.Empty);
        foreach (ZoneCoefficients coefficients in wind.Zoning.Derived)
            coefficients.Derive(sheet, arguments);
        Zones(sheet, wind, cases);
        List<object[]> resultants = [.. cases.Select(c => (object[])[c.Name, c.Description, .. c.Resultant.Cells])];
        if (wind.Friction is { } friction)
        {
            var name = new Phrase("Friction", "Azione tangente");
            var cf = sheet.Add("c_f", new("Friction coefficient", "Coefficiente d'attrito"),
                PressureCoefficients.Friction(options.Finish!.Value), Measure.None, PressureCoefficients.FrictionTable);
            var area = sheet.Add("S_f", new("Area of the roof and the side walls", "Area della copertura e delle pareti laterali"),
                wind.Swept.Sum(face => face.Area), Measure.SquareMeters);
            sheet.Add("F_f", name, friction.Newtons.Norm, Measure.Kilonewtons, WindPoint.FrictionRule, $"{sheet["qp"]} · {cf} · {area}");
            resultants.Add([name, new Phrase("To add to each case", "Da sommare a ogni caso"), .. friction.Cells]);
        }

        sheet.Table(
            new("Resultants in model axes, about the centre of the plan at ground level",
                "Risultanti negli assi del modello, rispetto al centro della pianta al suolo"),
            null, [Case, new(new("Description", "Descrizione")), .. LoadResultant.Columns], resultants);
        return sheet.Finish(wind.Notes);
    }

    public static Calculation OfCladding(DirectionalWind[] directions, IEnumerable<CladdingZone> zones)
    {
        Worksheet sheet = Start(directions[0].Options, new("Wind on the cladding", "Vento sui rivestimenti"));
        foreach (DirectionalWind wind in directions)
            Sources(sheet, wind, Phrase.Of($" ({wind.Frame.Leeward.Label()})"));
        sheet.Table(
            new("Extreme net pressures over all directions, positive inwards",
                "Pressioni nette estreme su tutte le direzioni, positive verso l'interno"), WindPoint.PressureRule,
            [Face, Zone, Extent, .. Columns("min"), .. Columns("max")],
            zones.Select(zone => (object[])[zone.Face.Name, zone.Name, zone.Area.SquareMeters, .. Cells(zone.Lowest), .. Cells(zone.Highest)]));
        return sheet.Finish(directions[0].Notes);

        static TableColumn[] Columns(string extreme) =>
            [Reference, new(External, "c_pe", Measure.None), new(Internal, "c_pi", Measure.None), new(Net, "p_" + extreme, Kpa)];

        static object[] Cells(WindPressureZone zone) => [zone.ReferenceHeight.Meters, zone.ExternalCoefficient, zone.InternalCoefficient, zone.Pascals];
    }

    private static Worksheet Start(WindOptions options, Phrase title)
    {
        var sheet = new Worksheet(title, options.Edition).After(options.Exposure.Explain()).After(options.Building.Describe())
            .After(options.At(options.Building.Top).Explain());
        if (options.LoadedArea is { } loadedArea)
            CoefficientInput.LoadedArea(loadedArea).AddTo(sheet);
        return sheet;
    }

    private static void Sources(Worksheet sheet, DirectionalWind wind, Phrase suffix)
    {
        Phrase kind = wind.Options.LoadedArea is null ? new("global", "globali") : new("local", "locali");
        sheet.Choice(Phrase.Of($"Coefficients of the walls{suffix}", $"Coefficienti delle pareti{suffix}"), kind, wind.Zoning.WallSource);
        sheet.Choice(Phrase.Of($"Coefficients of the roof{suffix}", $"Coefficienti della copertura{suffix}"), kind, wind.Zoning.RoofSource);
        sheet.Choice(Phrase.Of($"Internal pressure{suffix}", $"Pressione interna{suffix}"), wind.Interior.Reason, PressureCoefficients.InternalRule);
    }

    // Pieces of a face that bear the same load share a row, and each case has a column.
    private static void Zones(Worksheet sheet, DirectionalWind wind, IReadOnlyList<WindLoadCase> cases)
    {
        IReadOnlyList<WindPressureZone> first = cases[0].Zones;
        string formula = wind.Options.Edition == Edition.Ntc2008 ? "p = qp(ze) · (cpe − cpi) · cd" : "p = (qp(ze) · cpe − qp(h) · cpi) · cd";
        sheet.Table(
            Phrase.Of($"Net pressures, positive inwards: {formula}", $"Pressioni nette, positive verso l'interno: {formula}"), WindPoint.PressureRule,
            [
                Face, Zone, Extent, Reference, new(new("Peak velocity pressure", "Pressione cinetica di picco"), "q_p", Kpa),
                new(External, "c_pe", Measure.None), new(Internal, "c_pi", Measure.None), .. cases.Select(c => new TableColumn(Net, $"p({c.Name})", Kpa)),
            ],
            Enumerable.Range(0, first.Count).GroupBy(i => (first[i].Face, first[i].Name, Ze: first[i].ReferenceHeight.Meters)).Select(row => (object[])
            [
                row.Key.Face.Name, ZoneCoefficient.Translate(row.Key.Name), row.Sum(i => first[i].Area.SquareMeters), row.Key.Ze,
                wind.Options.At(row.Key.Ze).PeakPascals,
                Values(row.First(), zone => zone.ExternalCoefficient), Values(row.First(), zone => zone.InternalCoefficient),
                .. cases.Select(c => (object)c.Zones[row.First()].Pascals),
            ]));

        Phrase Values(int i, Func<WindPressureZone, double> value) => Phrase.Join(" / ", cases.Select(c => Phrase.Number(value(c.Zones[i]))).Distinct());
    }
}
