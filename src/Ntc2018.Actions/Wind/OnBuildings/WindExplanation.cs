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

    public static Calculation Of(WindLoadCase load)
    {
        Phrase title = Phrase.Of($"Wind load case {load.Name}", $"Caso di carico del vento {load.Name}");
        if (load.Content.Sources.Length == 0)
            return Of(load.Content.Wind, [load], title);
        WindOptions options = load.Content.Wind.Options;
        var sheet = new Worksheet(title, options.Edition);
        foreach (WindLoadCase source in load.Content.Sources)
            sheet.After(Of(source));
        DerivedInputs(sheet, options, [load]);
        Zones(sheet, options, [load]);
        Resultants(sheet, [Row(load), .. FrictionRow(load)]);
        return sheet.Finish(load.Notes);
    }

    /// <summary>Some cases of one direction.</summary>
    public static Calculation Of(DirectionalWind wind, IReadOnlyList<WindLoadCase> cases, Phrase title)
    {
        (Worksheet sheet, CalculationStep h, CalculationStep qp) = Start(wind.Options, title);
        var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), wind.Frame.B, Measure.Meters);
        var d = sheet.Add("d", new("Size along the wind", "Dimensione parallela al vento"), wind.Frame.D, Measure.Meters);
        Dictionary<CoefficientInput, CalculationStep> arguments = wind.Options.Edition == Edition.Ntc2018 ? Proportions(sheet, wind.Frame, b, d, h) : [];
        Sources(sheet, wind, Phrase.Empty);
        foreach (ZoneCoefficients coefficients in wind.Zoning.Code.Derived)
            coefficients.Derive(sheet, arguments);
        wind.Zoning.Parapets?.Explain(sheet, b);
        Zones(sheet, wind.Options, cases);
        wind.Friction?.Explain(sheet, qp);
        Resultants(sheet, [.. cases.Select(Row), .. FrictionRow(cases[0])]);
        return sheet.Finish(wind.Notes);
    }

    /// <summary>The diagonal and torsional cases, by their resultants.</summary>
    public static Calculation OfDerived(WindOptions options, WindLoadCase[] cases)
    {
        Worksheet sheet = Start(options, new("Diagonal and torsional wind", "Vento diagonale e torsione")).Sheet;
        DerivedInputs(sheet, options, cases);
        Resultants(sheet, cases.Select(Row));
        return sheet.Finish(Lists.NoNotes);
    }

    public static Calculation OfCladding(DirectionalWind[] directions, IEnumerable<CladdingZone> zones, IReadOnlyList<Note> notes)
    {
        Worksheet sheet = Start(directions[0].Options, new("Wind on the cladding", "Vento sui rivestimenti")).Sheet;
        foreach (DirectionalWind wind in directions)
            Sources(sheet, wind, Phrase.Of($" ({wind.Frame.Leeward.Label()})"));
        sheet.Table(
            new("Extreme net pressures over all directions, positive inwards",
                "Pressioni nette estreme su tutte le direzioni, positive verso l'interno"), WindPoint.PressureRule,
            [Face, Zone, Extent, .. Columns("min"), .. Columns("max")],
            zones.Select(zone => (object[])
                [zone.Face.Name, ZoneCoefficient.Translate(zone.Name), zone.Area.SquareMeters, .. Cells(zone.Lowest), .. Cells(zone.Highest)]));
        return sheet.Finish(notes);

        static TableColumn[] Columns(string extreme) =>
            [Reference, new(External, "c_pe", Measure.None), new(Internal, "c_pi", Measure.None), new(Net, "p_" + extreme, Kpa)];

        static object[] Cells(WindPressureZone zone) => [zone.ReferenceHeight.Meters, zone.ExternalCoefficient, zone.InternalCoefficient, zone.Pascals];
    }

    private static (Worksheet Sheet, CalculationStep Height, CalculationStep Qp) Start(WindOptions options, Phrase title)
    {
        WindPointSteps top = options.At(options.Building.Top).Steps();
        var sheet = new Worksheet(title, options.Edition)
            .After(top.Exposure.Calculation).After(options.Building.Describe(out CalculationStep height)).After(top.Calculation);
        if (options.LoadedArea is { } loadedArea)
            CoefficientInput.LoadedArea(loadedArea).AddTo(sheet);
        return (sheet, height, top.Qp);
    }

    private static Dictionary<CoefficientInput, CalculationStep> Proportions(
        Worksheet sheet, WindFrame frame, CalculationStep b, CalculationStep d, CalculationStep h)
    {
        var ratio = CoefficientInput.Slenderness(frame.Slenderness);
        FormattableString plain = $"{h} / {d}", capped = $"min({h} / {d}; {PressureCoefficients.MostSlender})";
        var slenderness = sheet.Add(ratio.Symbol, ratio.Description, ratio.Value, Measure.None, formula: frame.IsTower ? capped : plain);
        sheet.Add("e", new("Length that sizes the zones", "Lunghezza di riferimento delle zone"), frame.E, Measure.Meters,
            HeightBands.Source, $"min({b}; 2 · {h})");
        return new() { [ratio] = slenderness };
    }

    private static void DerivedInputs(Worksheet sheet, WindOptions options, WindLoadCase[] cases)
    {
        if (cases.Any(load => load.CrossDirection is not null))
        {
            sheet.Add("k_d", new("Share of each principal wind in a diagonal case", "Quota di ciascun vento principale nei casi diagonali"),
                options.DiagonalShare!.Value, Measure.None, WindNotes.Directions);
        }

        if (cases.Any(load => load.CrossDirection is null))
        {
            sheet.Add("e/b", new("Relative eccentricity of the force", "Eccentricità relativa della forza"),
                options.RelativeEccentricity!.Value, Measure.None);
        }
    }

    private static object[] Row(WindLoadCase load) => [load.Name, load.Description, .. load.Resultant.Cells];

    private static object[][] FrictionRow(WindLoadCase load) =>
        load.Friction is null ? [] : [[WindFriction.Name, new Phrase("To add to each case", "Da sommare a ogni caso"), .. load.Friction.Cells]];

    private static void Resultants(Worksheet sheet, IEnumerable<object[]> rows) => sheet.Table(
        new("Resultants in model axes, about the centre of the plan at ground level",
            "Risultanti negli assi del modello, rispetto al centro della pianta al suolo"),
        null, [Case, new(new("Description", "Descrizione")), .. LoadResultant.Columns], rows);

    private static void Sources(Worksheet sheet, DirectionalWind wind, Phrase suffix)
    {
        Phrase kind = wind.Options.LoadedArea is null ? new("global", "globali") : new("local", "locali");
        sheet.Choice(Phrase.Of($"Coefficients of the walls{suffix}", $"Coefficienti delle pareti{suffix}"), kind, wind.Zoning.Code.WallSource);
        sheet.Choice(Phrase.Of($"Coefficients of the roof{suffix}", $"Coefficienti della copertura{suffix}"), kind, wind.Zoning.Code.RoofSource);
        sheet.Choice(Phrase.Of($"Internal pressure{suffix}", $"Pressione interna{suffix}"), wind.Interior.Reason, PressureCoefficients.InternalRule);
        if (wind.Frame.Building.Roof.Form.Overhang > 0)
        {
            sheet.Choice(Phrase.Of($"Under the overhang{suffix}", $"Sotto lo sporto{suffix}"),
                new Phrase("the pressure of the wall, in place of the internal one", "la pressione della parete, al posto di quella interna"),
                SkinZoning.OverhangRule);
        }
    }

    // Pieces of a face that bear the same load share a row, and each case has a column.
    private static void Zones(Worksheet sheet, WindOptions options, IReadOnlyList<WindLoadCase> cases)
    {
        IReadOnlyList<WindPressureZone> first = cases[0].Zones;
        var rows = Enumerable.Range(0, first.Count)
            .GroupBy(i => (first[i].Face, first[i].Name, Ze: first[i].Outside.Height, first[i].Pascals, first[i].Inside));
        Phrase formula = Phrase.Mathematical(options.Building.Roof.Form.Overhang > 0 ? "p = (qp(ze) · cpe − qp(zi) · cpi) · cd"
            : options.Edition == Edition.Ntc2008 ? "p = qp(ze) · (cpe − cpi) · cd"
            : "p = (qp(ze) · cpe − qp(h) · cpi) · cd");
        sheet.Table(
            Phrase.Of($"Net pressures, positive inwards: {formula}", $"Pressioni nette, positive verso l'interno: {formula}"), WindPoint.PressureRule,
            [
                Face, Zone, Extent, Reference, new(new("Peak velocity pressure", "Pressione cinetica di picco"), "q_p", Kpa),
                new(External, "c_pe", Measure.None), new(Internal, "c_pi", Measure.None), .. cases.Select(c => new TableColumn(Net, $"p({c.Name})", Kpa)),
            ],
            rows.Select(row => (object[])
            [
                row.Key.Face.Name, ZoneCoefficient.Translate(row.Key.Name), row.Sum(i => first[i].Area.SquareMeters), row.Key.Ze,
                options.At(row.Key.Ze).PeakPascals,
                Values(row.First(), zone => zone.ExternalCoefficient), Values(row.First(), zone => zone.InternalCoefficient),
                .. cases.Select(c => (object)c.Zones[row.First()].Pascals),
            ]));

        Phrase Values(int i, Func<WindPressureZone, double> value) => Phrase.Join(" / ", cases.Select(c => Phrase.Number(value(c.Zones[i]))).Distinct());
    }
}
