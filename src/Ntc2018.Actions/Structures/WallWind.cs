namespace Ntc2018.Actions;

/// <summary>The wind cases of a free-standing wall: either direction, with the zones counted from either end. Sizes are in metres.</summary>
/// <param name="Panel">The wall.</param>
/// <param name="Top">The wind at its top edge.</param>
internal sealed record WallWind(UprightPanel Panel, WindPoint Top)
{
    public const double GreatestShelter = 0.3;

    public static readonly Citation ShelterRule = WindEurocode.Cite("§7.4.2");

    private static readonly Citation Lattices = Citation.Circolare("§C3.3.8.6.1", in2008: "§C3.3.10.4.1");
    private static readonly Phrase FromStart = new("zones from X = 0", "zone da X = 0"), FromEnd = new("zones from the far end", "zone dall'estremo opposto");

    public double Solidity { get; init; } = 1;

    public (double AtStart, double AtEnd) Returns { get; init; }

    /// <summary>ψs for each direction of the wind.</summary>
    public (double PlusY, double MinusY) Shelter { get; init; } = (1, 1);

    public IReadOnlyList<Note> Notes => Top.Notes.With(Panel.Notes).With(IsLattice ? LatticeNote() : WindEurocode.Note).With(ShelterNote());

    private Edition Edition => Top.Exposure.Edition;

    private bool IsLattice => Limit.Below(Solidity, FreeWallRule.LeastSolidity);

    private bool IsSheltered => Shelter != (1, 1);

    /// <summary>A wall whose top is refused under the name of the caller's parameter. Its zones are local, so cd is at least 1.</summary>
    public static WallWind Of(WindExposure wind, UprightPanel panel, string name) => new(panel, wind.ForLocalPressures().At(panel.Top, name));

    public PanelCase[] Cases() =>
    [
        .. PanelCase.Senses.SelectMany(sense => new PanelCase[]
        {
            new(sense, FromStart, [.. Bands(Returns.AtStart, sense)]),
            new(sense, FromEnd, [.. Bands(Returns.AtEnd, sense).Reverse().Select(band => band.Mirrored(Panel.Length))]),
        }),
    ];

    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind on the free-standing wall", "Vento sul muro isolato"), Edition).After(Top.Explain());
        if (!IsLattice && Returns.AtStart != Returns.AtEnd)
            sheet.After(Coefficients(Returns.AtStart, FromStart)).After(Coefficients(Returns.AtEnd, FromEnd));
        else
            sheet.After(Coefficients(Returns.AtStart, new("either end", "entrambi gli estremi")));
        sheet.Add("z_b", new("Level of the foot", "Quota del piede"), Panel.Bottom, Measure.Meters);
        if (IsSheltered)
        {
            sheet.Add("ψ_s,1", new("Shelter from the wind towards +Y", "Schermatura dal vento verso +Y"), Shelter.PlusY, Measure.None);
            sheet.Add("ψ_s,2", new("Shelter from the wind towards −Y", "Schermatura dal vento verso −Y"), Shelter.MinusY, Measure.None);
        }

        Phrase formula = Phrase.Mathematical(IsSheltered ? "p = qp · cp,net · ψs · cd" : "p = qp · cp,net · cd");
        UprightPanel.Tabulate(sheet, Phrase.Of($"On the gross area: {formula}", $"Sull'area lorda: {formula}"), IsLattice ? Lattices : FreeWallRule.Source,
            Cases());
        return sheet.Finish(Notes);
    }

    private Calculation Coefficients(double corner, Phrase end)
    {
        var sheet = new Worksheet(Phrase.Of($"Coefficients of the wall, {end}", $"Coefficienti del muro, {end}"), Edition);
        var l = sheet.Add("l", new("Length", "Lunghezza"), Panel.Length, Measure.Meters);
        var h = sheet.Add("h", new("Height of the wall", "Altezza del muro"), Panel.Height, Measure.Meters);
        if (IsLattice)
        {
            (CalculationStep phi, CalculationStep cp) = ForceCoefficients.ExplainBeam(sheet, Solidity);
            sheet.Add("c_p,net", new("Net coefficient on the gross area", "Coefficiente netto sull'area lorda"), Zones(corner).Single().Coefficient,
                Measure.None, Lattices, $"{cp} · {phi}");
        }
        else
        {
            Rule(corner).Explain(sheet, l, h);
        }

        return sheet.Finish(Lists.NoNotes);
    }

    private FreeWallRule Rule(double corner) => new(Panel.Length, Panel.Height, Math.Max(Solidity, FreeWallRule.LeastSolidity), corner);

    private IEnumerable<FreeWallZone> Zones(double corner) =>
        IsLattice ? [new("", 0, Panel.Length, ForceCoefficients.Beam(Solidity, Edition).Value * Solidity)] : Rule(corner).Zones;

    // Within a height of either end there is no shelter.
    private IEnumerable<PanelBand> Bands(double corner, int sense)
    {
        double shelter = sense == 1 ? Shelter.PlusY : Shelter.MinusY, first = Panel.Height, last = Panel.Length - Panel.Height;
        (double From, double To, double Factor)[] stretches = shelter < 1 && Limit.Below(first, last)
            ? [(0, first, 1), (first, last, shelter), (last, Panel.Length, 1)]
            : [(0, Panel.Length, 1)];
        return from zone in Zones(corner)
               from stretch in stretches
               let band = new PanelBand(zone.Name, Math.Max(zone.From, stretch.From), Math.Min(zone.To, stretch.To),
                   Top.Pascals(zone.Coefficient * stretch.Factor))
               where stretches.Length == 1 ? band.To > band.From : Limit.Above(band.To, band.From)
               select band;
    }

    private Note LatticeNote() => new("wind.wall-as-lattice", Lattices[Edition], new(
        "Under a solidity of 0.8 the wall is a plane lattice: the pressure of a beam on its solid area is spread over the gross one, with no end zones.",
        "Con rapporto di pieno minore di 0,8 il muro è un traliccio piano: "
        + "la pressione della trave sull'area piena è ripartita su quella lorda, senza zone di bordo."));

    private Note? ShelterNote() => !IsSheltered ? null : new("wind.wall-shelter", ShelterRule[Edition], new(
        "The shelter factor is the engineer's. It needs a lasting upwind wall, "
        + "at least as tall and 80% solid, and is not applied within a height of either end.",
        "Il fattore di schermatura è del progettista. "
        + "Richiede un muro sopravento permanente, alto almeno altrettanto e pieno all'80%, e non si applica entro un'altezza dagli estremi."));
}
