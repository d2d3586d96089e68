namespace Ntc2018.Actions;

/// <summary>
/// The local net pressures on a free-standing canopy with one skin (pressioni locali), by EN 1991-1-4 §7.3, positive downwards.
/// They are the worst of all directions, for sheeting, purlins and fixings; they do not act together, so the frame takes the canopy's cases.
/// </summary>
[TypeFormatterSource]
public sealed class CanopyPressures : IExplainable
{
    /// <summary>The width of a strip, as a share of the size of the plan across it.</summary>
    private const double StripShare = 0.1;

    private readonly CanopyZoneTable _table;

    internal CanopyPressures(CanopyLoads canopy, double blockage)
    {
        Canopy = canopy;
        _table = CanopyZoneTable.For(canopy.Slopes);
        Clause clause = _table.Source[Edition];
        Blockage = ForceCoefficients.CheckBlockage(blockage, clause);
        if (!_table.Covers(Shape.Pitch))
        {
            throw Check.BadState("canopy-too-steep", Phrase.Of(
                $"The pitch is {Shape.Pitch}°, but local pressures are given only from -20° to 30° ({clause}). Use wind-tunnel data.",
                $"L'inclinazione è di {Shape.Pitch}°, ma le pressioni locali sono date solo da -20° a 30° ({clause}). Usare prove in galleria del vento."),
                clause);
        }

        Top = canopy.Top.Exposure.ForLocalPressures().At(canopy.Height);
        Zones = Layout().GroupBy(part => part.Zone, part => part.Piece).OrderBy(zone => zone.Key, StringComparer.Ordinal).Select(Zone).Freeze();
        Notes = Top.Notes.With(WindEurocode.Note).With(new Note("wind.canopy-edges", clause, new(
                "The sources disagree on which edges are zone B and which are zone C, so every edge takes the worse of the two.",
                "Le fonti non concordano su quali bordi siano la zona B e quali la zona C, quindi ogni bordo assume la più gravosa delle due.")))
            .With(Blockage == 0 ? FreeNote(Edition) : null).With(UsualWind.PlanSize.Of(Shape.Span)).With(UsualWind.PlanSize.Of(Shape.Length));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Canopy.Edition;

    /// <summary>The canopy.</summary>
    public CanopyLoads Canopy { get; }

    /// <summary>φ (grado di bloccaggio). The uplift is the greater of this state and the unblocked one.</summary>
    public double Blockage { get; }

    /// <summary>The wind at the highest level. Its cd is at least 1.</summary>
    public WindPoint Top { get; }

    /// <summary>The zones, which cover the canopy without overlapping. Their strips are a tenth of the span or of the length wide, in plan.</summary>
    public IReadOnlyList<CanopyZone> Zones { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private CanopyShape Shape => Canopy.Shape;

    /// <summary>The greatest uplift at a point, less than zero; on a border, that of the worse side.</summary>
    /// <param name="x">In plan, across the ridge, from 0 to the span.</param>
    /// <param name="y">In plan, along the ridge, from 0 to the length.</param>
    /// <exception cref="ArgumentOutOfRangeException">The point is not on the canopy.</exception>
    public Pressure MinimumAt(Length x, Length y) => Pressure.FromPascals(Touching(x, y).Min(zone => zone.Minimum.Pascals));

    /// <summary>The greatest downward pressure at a point; on a border, that of the worse side.</summary>
    /// <inheritdoc cref="MinimumAt"/>
    public Pressure MaximumAt(Length x, Length y) => Pressure.FromPascals(Touching(x, y).Max(zone => zone.Maximum.Pascals));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Local pressures on the canopy", "Pressioni locali sulla tettoia"), Edition).After(Top.Explain());
        (CalculationStep span, CalculationStep length) = Shape.Explain(sheet);
        sheet.Add("e_d", new("Width of the strips along the ridge", "Larghezza delle fasce parallele al colmo"), StripShare * span.SI, Measure.Meters,
            _table.Source, $"{StripShare} · {span}");
        sheet.Add("e_b", new("Width of the strips at the ends", "Larghezza delle fasce di testata"), StripShare * length.SI, Measure.Meters,
            _table.Source, $"{StripShare} · {length}");
        var pitch = sheet.Add("α", ForceCoefficients.PitchName, Shape.Pitch, Measure.Degrees);
        var blockage = sheet.Add("φ", ForceCoefficients.BlockageName, Blockage, Measure.None);
        foreach (CanopyColumn column in _table.Columns)
            column.Explain(sheet, pitch, blockage, _table.Source);
        Phrase up = new("Upward", "Verso l'alto"), down = new("Downward", "Verso il basso");
        sheet.Table(
            new("Net pressures, positive downwards: p = qp · cp,net · cd", "Pressioni nette, positive verso il basso: p = qp · cp,net · cd"), _table.Source,
            [
                new(new("Zone", "Zona")), new(new("Area", "Area"), "S", Measure.SquareMeters),
                new(up, "c_min", Measure.None), new(up, "p_min", Measure.KilonewtonsPerSquareMeter),
                new(down, "c_max", Measure.None), new(down, "p_max", Measure.KilonewtonsPerSquareMeter),
            ],
            Zones.Select(z => new object[] { z.Name, z.Area.SquareMeters, z.MinimumCoefficient, z.Minimum.Pascals, z.MaximumCoefficient, z.Maximum.Pascals }));
        return sheet.Finish(Notes);
    }

    /// <summary>The pressures of each zone.</summary>
    public override string ToString() => string.Join("; ", Zones);

    /// <summary>For a canopy that was given no blockage.</summary>
    internal static Note FreeNote(Edition edition) => new("wind.canopy-free", CanopyShape.Source[edition], new(
        "The space under the canopy is taken as free (φ = 0). "
        + "Vehicles, goods or a wall there can nearly treble the uplift: if there may be any, give the blockage.",
        "Lo spazio sotto la tettoia è supposto libero (φ = 0). "
        + "Veicoli, merci o una parete possono quasi triplicare il sollevamento: se possono esservi, indicare il bloccaggio."));

    private IEnumerable<CanopyZone> Touching(Length x, Length y) => Shape.Covers(x.Meters, y.Meters)
        ? Zones.Where(zone => zone.Pieces.Any(piece => piece.Touches(x.Meters, y.Meters)))
        : throw Shape.NotCovered(x.Meters, nameof(x), y.Meters, nameof(y));

    /// <summary>A zone takes the worst of the columns in its name.</summary>
    private CanopyZone Zone(IGrouping<string, CanopyPiece> pieces)
    {
        CanopyColumn[] columns = [.. _table.Columns.Where(column => pieces.Key.Split('/').Contains(column.Name))];
        return new(pieces.Key, Top, columns.Min(c => c.Least(Shape.Pitch, Blockage)), columns.Max(c => c.Greatest.At(Shape.Pitch)), pieces, Shape);
    }

    /// <summary>Each slope as three strips along the ridge, each with its two ends.</summary>
    private IEnumerable<(string Zone, CanopyPiece Piece)> Layout()
    {
        double strip = StripShare * Shape.Span, end = StripShare * Shape.Length;
        (string Inside, string AtEnds) eaves = ("B/C", "B/C"), field = ("A", "B/C"), ridge = Shape.Slopes == 1 ? eaves : ("D", "B/C/D");
        for (int slope = 1; slope <= Shape.Slopes; slope++)
        {
            CanopyPiece whole = Shape.Whole(slope);
            double[] cuts = [whole.FromX, whole.FromX + strip, whole.ToX - strip, whole.ToX];
            (string Inside, string AtEnds)[] names = slope == 1 ? [eaves, field, ridge] : [ridge, field, eaves];
            for (int i = 0; i < names.Length; i++)
            {
                yield return (names[i].AtEnds, new(slope, cuts[i], cuts[i + 1], 0, end));
                yield return (names[i].Inside, new(slope, cuts[i], cuts[i + 1], end, Shape.Length - end));
                yield return (names[i].AtEnds, new(slope, cuts[i], cuts[i + 1], Shape.Length - end, Shape.Length));
            }
        }
    }
}
