namespace Ntc2018.Actions;

/// <summary>The snow cases of a canopy, alone or as one bay of a row, put on its slopes.</summary>
internal sealed class CanopySnow
{
    /// <summary>Three bays show every place that a bay can have in a row.</summary>
    private const int RowBays = 3;

    private readonly CanopyLoads _canopy;
    private readonly SnowRoof _section;
    private readonly SnowRoof? _flat;
    private readonly SnowLineLoad? _overhang;

    public CanopySnow(CanopyInputs inputs)
    {
        _canopy = inputs.Wind;
        SnowShape section = Section(inputs.HasSnowGuards);
        bool sheds = section.Cases[0].Strips.Any(strip => Limit.Below(strip.Max, SnowPitch.FlatCoefficient));
        _section = new(inputs.Snow, section with { Notes = section.Notes.With(sheds ? GuardNote() : null) });

        // A shallow roof that is large enough collects as much as a flat one.
        SnowRoof flat = inputs.Snow.Flat(Length.FromMeters(Math.Min(Shape.Span * _canopy.Bays, Check.Largest)), _canopy.Length);
        _flat = IsFlat && Limit.Above(flat.Cases[0].ShapeCoefficients[0], SnowPitch.FlatCoefficient) ? flat : null;
        Roofs = new[] { _section, _flat }.OfType<SnowRoof>().Freeze();
        SnowRoof deepest = _flat ?? _section;
        SnowLineLoad overhang = inputs.OverhangingSnowShape is { } k ? deepest.OverhangWithShape(k) : deepest.Overhang();
        _overhang = Eaves.Length > 0 && overhang.Load.NewtonsPerMeter > 0 ? overhang : null;
    }

    public IReadOnlyList<SnowRoof> Roofs { get; }

    /// <summary>Everything that the cases come from.</summary>
    public IEnumerable<IExplainable> Sources => _overhang is null ? Roofs : [.. Roofs, _overhang];

    private CanopyShape Shape => _canopy.Shape;

    private bool IsFlat => PressureCoefficients.IsFlat(Math.Abs(Shape.Pitch));

    /// <summary>Whether the valleys are between this canopy and its neighbours.</summary>
    private bool IsInRidgedRow => _canopy.Bays > 1 && Shape.Pitch > 0;

    private bool IsInnerBay => _canopy.Bay > 1 && _canopy.Bay < _canopy.Bays;

    /// <summary>The X of each edge that snow can creep over.</summary>
    private double[] Eaves => IsInnerBay ? [] : IsFlat || (Shape.Slopes == 2 && Shape.Pitch > 0) ? [0, Shape.Span] : Shape.Slopes == 1 ? [0] : [];

    public static void CheckCovered(CanopyLoads canopy, string name)
    {
        if (Limit.AtMost(canopy.Shape.Pitch, -ValleySnow.SteepestValley))
        {
            throw Check.Invalid("valley-too-steep", name, Phrase.Of(
                $"The canopy falls to a valley at {-canopy.Shape.Pitch}°, but the code gives no snow drift from 60°. It needs a specific assessment.",
                $"La tettoia scende a un compluvio a {-canopy.Shape.Pitch}°, ma da 60° la norma non dà l'accumulo. Occorre una valutazione specifica."),
                ValleySnow.Table[canopy.Edition]);
        }
    }

    /// <summary>The distributions, and after them, above 800 m, each again with the snow that overhangs the eaves.</summary>
    public IEnumerable<CaseLoads> Cases(CanopyRoof roof)
    {
        List<CaseLoads> cases = [];
        foreach (SnowCase snow in _section.Cases)
            Add(snow.Name, Cover(roof, snow, IsInRidgedRow && IsInnerBay ? 1 : 0));

        // Bays are counted from either end, so an end bay may have its valley on either side.
        if (IsInRidgedRow && !IsInnerBay)
        {
            SnowCase drifted = _section.Cases[1];
            Add(Phrase.Of($"{drifted.Name}, valley at X = 0", $"{drifted.Name}, compluvio in X = 0"), Cover(roof, drifted, RowBays - 1));
        }

        if (_flat is not null)
            Add(_flat.Cases[0].Name, roof.Slopes.SelectMany(slope => slope.CoveredInPlan(Traction.Down(_flat.MaxLoad.Pascals))));
        foreach (CaseLoads snow in _overhang is null ? [] : cases.ToArray())
        {
            cases.Add(new(NextName(), Phrase.Of($"{snow.Description}, with overhanging snow", $"{snow.Description}, con neve aggettante"),
                [.. snow.Loads, .. Eaves.Select(x => roof.AlongEdge(x, _overhang!.Load.NewtonsPerMeter))])
            {
                IsLocalEffect = true,
            });
        }

        return cases;

        string NextName() => Phrase.Of($"S{cases.Count + 1}").English;

        void Add(Phrase name, IEnumerable<AppliedLoad> loads) => cases.Add(new(NextName(), Phrase.Of($"Snow. {name}", $"Neve. {name}"), [.. loads]));
    }

    private Note GuardNote() => new("snow.no-guards", SnowPitch.Table[_canopy.Edition], new(
        "The snow is lessened because it slides off slopes over 30°. "
        + "Guards, a fascia or any other obstruction keep μ1 at 0.8: declare them with WithSnowGuards.",
        "La neve è ridotta perché scivola dalle falde oltre 30°. Con paraneve, velette o altre ostruzioni μ1 resta 0,8: vanno dichiarati con WithSnowGuards."));

    private IEnumerable<LoadPatch> Cover(CanopyRoof roof, SnowCase snow, int baysBefore) =>
        SnowCover.Of(roof.Covered(default), snow.Diagram!, new(1, 0, 0), -baysBefore * Shape.Span);

    private SnowShape Section(bool guards)
    {
        var slope = new SnowPitch(Math.Abs(Shape.Pitch), guards);
        if (Shape.Slopes == 1)
            return PitchedSnow.Mono(slope) with { Widths = [Shape.Run] };
        if (Shape.Pitch >= 0 && !IsInRidgedRow)
            return PitchedSnow.Duo(slope, slope) with { Widths = [Shape.Run, Shape.Run] };
        (Angle pitch, Length run) = (Angle.FromDegrees(slope.Degrees), Length.FromMeters(Shape.Run));
        var row = new ValleySnow(pitch, pitch, run, run, IsInRidgedRow ? RowBays : 2, parapets: false, _canopy.Edition, guards);
        return PitchedSnow.AlsoUnbalanced(IsInRidgedRow ? row.MultiPitch() : row.Trough());
    }
}
