namespace Ntc2018.Actions;

/// <summary>The linear static analyses of a structure, for each limit state and axis, as load cases: the storey forces and their accidental torques.</summary>
internal sealed class BuildingEarthquake
{
    public static readonly Citation Rule = Citation.Decree("§7.3.3.2");

    // Two levels with no room for a storey between them, as an attic floor and the roof on it, are one for λ.
    private const double LowestStorey = 2;

    private static readonly Citation MassRule = Citation.Decree("§2.5.3 [2.5.7]", in2008: "§3.2.4");

    private readonly EarthquakeInputs _inputs;
    private readonly SeismicWeights _weights;
    private readonly Edition _edition;
    private readonly Shake[] _shakes;
    private readonly VerticalShake[] _vertical;

    /// <param name="inputs">The spectra and the periods.</param>
    /// <param name="still">The structure's other loads.</param>
    /// <param name="floorCount">The levels that count for λ.</param>
    /// <param name="cause">The parameter to name if a level has no mass.</param>
    /// <param name="periodName">The parameter to name if the period is too long, if not that of WithEarthquake.</param>
    public BuildingEarthquake(EarthquakeInputs inputs, LoadModel still, int floorCount, string cause, string? periodName = null)
    {
        (_inputs, _weights, _edition) = (inputs, still.Weights, still.LoadSet.Edition);
        if (_weights.Masses.FirstOrDefault(storey => storey.Mass.Kilograms is not (> Limit.Tolerance and <= Check.Largest)) is { } odd)
        {
            Phrase found = Phrase.Of($"z = {Measure.Meters.Show(odd.Level.Meters)}: {Measure.Tonnes.Show(odd.Mass.Kilograms)}");
            throw Check.Invalid("level-without-mass", cause, Phrase.Of(
                $"The earthquake needs a plausible mass at each level, but there is {found}. Check the layers of its build-up.",
                $"Il sisma richiede una massa plausibile a ogni livello, ma risulta {found}. Controllare gli strati della sua stratigrafia."));
        }

        Vec3 plan = Box.Around(_weights.Storeys.SelectMany(s => s.Surfaces).SelectMany(s => s.Pieces).SelectMany(piece => piece.Vertices)).Size;
        _shakes =
        [
            .. from spectrum in inputs.Spectra
               from axis in new[] { PlanAxis.X, PlanAxis.Y }
               let analysis = inputs.Analyse(spectrum, axis, _weights.Masses, floorCount, periodName)
               let across = Length.FromMeters(axis == PlanAxis.X ? plan.Y : plan.X)
               select new Shake(EarthquakeInputs.StateOf(spectrum), axis, analysis, analysis.Torsion(across, inputs.HasIrregularInfills)),
        ];
        _vertical = [.. inputs.Vertical.Select(given => new VerticalShake(given.Spectrum, given.Period))];
    }

    /// <summary>Along X and along Y, for each limit state in turn.</summary>
    public IEnumerable<(PlanAxis Axis, SeismicStaticAnalysis Analysis)> Analyses => _shakes.Select(shake => (shake.Axis, shake.Analysis));

    /// <summary>The levels of a block that count for λ.</summary>
    /// <param name="mainLevels">Those that have its roof or most of a floor, from the lowest.</param>
    /// <param name="eaves">Where the roof rests. An attic is measured to here, not to the roof's mean height.</param>
    public static int FloorCount(IEnumerable<double> mainLevels, double eaves)
    {
        (int count, double below) = (0, 0);
        foreach (double level in mainLevels.Select(level => Math.Min(level, eaves)))
        {
            if (Limit.AtLeast(level - below, LowestStorey))
                (count, below) = (count + 1, level);
        }

        return Math.Max(count, 1);
    }

    /// <summary>The analysis along an axis at a limit state, or at the first one.</summary>
    public SeismicStaticAnalysis Along(PlanAxis axis, SeismicLimitState? limitState) =>
        _shakes.FirstOrDefault(shake => shake.Axis == axis && shake.State == (limitState ?? shake.State))?.Analysis
            ?? throw Check.Invalid("no-earthquake", nameof(limitState), Phrase.Of(
                $"The building has no earthquake at {NameOf(limitState!.Value)}. Add one with WithFurtherEarthquake.",
                $"L'edificio non ha sisma allo {NameOf(limitState.Value)}. Aggiungerlo con WithFurtherEarthquake."));

    /// <summary>The seismic combinations without the cases of the other limit state of the same class.</summary>
    public CombinationSet Combinations(LoadSet set, SeismicLimitState limitState)
    {
        Along(PlanAxis.X, limitState);
        HashSet<string> others =
        [
            .. from shake in _shakes
               where shake.State != limitState && ClassOf(shake.State) == ClassOf(limitState)
               from axis in new[] { shake.Direction, EarthquakeAxis.Z }
               from name in new[] { CaseName(axis, shake.State), $"{CaseName(axis, shake.State)}_T" }
               select name,
        ];
        CombinationSet all = set.Seismic(ClassOf(limitState));
        return others.Count == 0 ? all : all.Only(declared => !others.Contains(declared.Name), _ => [])!;
    }

    public static string NameOf(SeismicLimitState state) => LimitStateRule.For(state).Name;

    /// <summary>Two limit states of one class are alternatives within each of its actions.</summary>
    public void AddTo(LoadDraft draft, string cause)
    {
        (LoadCase Declared, CaseLoads Loads)[] cases = [.. _shakes.SelectMany(Cases), .. _vertical.Select(VerticalCase)];
        if (cases.FirstOrDefault(each => draft.Has(each.Declared.Name)).Declared is { } twin)
            throw Additions.NameTaken(twin.Name, cause);
        if (draft.Actions.FirstOrDefault(action => action.First.Class == ActionClass.Seismic) is { } given)
        {
            throw Check.Invalid("two-earthquakes", cause, Phrase.Of(
                $"'{given.First}' is an earthquake of your own, but the building's is worked out from its masses. Keep one of the two.",
                $"'{given.First}' è un sisma assegnato, ma quello dell'edificio è calcolato dalle masse. Mantenerne uno solo."));
        }

        foreach (var action in cases.GroupBy(each => (each.Declared.Type, each.Declared.Axis, each.Declared.LimitState)))
        {
            LoadItem[] alternatives = [.. action.Select(each => each.Declared)];
            draft.Add(alternatives.Length == 1 ? alternatives[0] : LoadGroup.Exclusive(alternatives), action.Select(each => each.Loads));
        }
    }

    public IEnumerable<Note> SpectrumNotes() => _shakes.SelectMany(shake => shake.Torsion.Notes).Concat(_vertical.SelectMany(shake => shake.Spectrum.Notes));

    public IEnumerable<Note> MethodNotes()
    {
        Phrase vertical = _vertical.Length == 0
            ? new("has no vertical component", "senza componente verticale")
            : new("has one vertical acceleration on every mass", "con un'unica accelerazione verticale su tutte le masse");
        Phrase infills = _inputs.HasIrregularInfills ? Phrase.Empty : new(
            " Infills that are strongly irregular in plan would double the torques.",
            " Tamponature fortemente irregolari in pianta raddoppierebbero i momenti torcenti.");
        yield return new("building.static-analysis", Rule[_edition], Phrase.Of(
            $"The earthquake is a linear static analysis. It assumes a building regular in height, founded at ground level, and {vertical}.{infills}",
            $"Il sisma è trattato con l'analisi lineare statica. Si assume un edificio regolare in altezza, fondato al piano di campagna, {vertical}.{infills}"));
        if (_inputs.Spectra.GroupBy(spectrum => ClassOf(EarthquakeInputs.StateOf(spectrum))).Any(same => same.Count() > 1))
        {
            yield return new("building.two-limit-states", Rule[_edition], new(
                "Two limit states of one class are alternatives in the seismic combinations of that class, whose envelope is that of the more severe. Check each with its own set.",
                "Due stati limite della stessa classe sono alternative nelle combinazioni sismiche di quella classe, il cui inviluppo è quello del più severo. Ognuno va verificato con le proprie."));
        }
    }

    public LoadChapter Chapter() => new(LoadSubject.Earthquake,
    [
        LoadChapter.Table(_edition, new("Seismic masses", "Masse sismiche"), Phrase.Of($"W = {_weights.Combination.Text}"), MassRule,
            [new(new("Level", "Quota"), "z", Measure.Meters), new(new("Weight", "Peso"), "W", Measure.Kilonewtons),
                new(new("Mass", "Massa"), "m", Measure.Tonnes)],
            _weights.Masses.Select(storey => new object[] { storey.Level.Meters, storey.Weight.Newtons, storey.Mass.Kilograms })),
        .. _shakes.GroupBy(shake => shake.Analysis.Spectrum!).SelectMany(state =>
            state.Select(shake => (Explain(shake), (IExplainable?)shake.Analysis)).Prepend(LoadChapter.Part(state.Key))),
        .. _vertical.SelectMany(shake => new[] { LoadChapter.Part(shake.Spectrum), (shake.Explain(Title(EarthquakeAxis.Z, shake.State), _weights), null) }),
    ]);

    private static LimitStateClass ClassOf(SeismicLimitState state) =>
        state is SeismicLimitState.Operational or SeismicLimitState.Damage ? LimitStateClass.Serviceability : LimitStateClass.Ultimate;

    private string CaseName(EarthquakeAxis axis, SeismicLimitState state) => state == _shakes[0].State ? $"E{axis}" : $"E{axis}_{NameOf(state)}";

    private Phrase Title(EarthquakeAxis axis, SeismicLimitState state) => _inputs.Spectra.Count == 1
        ? Phrase.Of($"Earthquake along {axis}", $"Sisma lungo {axis}")
        : Phrase.Of($"Earthquake along {axis} at {NameOf(state)}", $"Sisma lungo {axis} allo {NameOf(state)}");

    private IEnumerable<(LoadCase, CaseLoads)> Cases(Shake shake)
    {
        string name = CaseName(shake.Direction, shake.State);
        Vec3 along = shake.Axis == PlanAxis.X ? new(1, 0, 0) : new(0, 1, 0);
        yield return (LoadCase.Seismic(name, shake.Direction, ClassOf(shake.State)), new(name, Title(shake.Direction, shake.State),
            [.. _weights.Storeys.SelectMany((storey, i) => storey.Pushed(shake.Analysis.Forces.Storeys[i].Force.Newtons * along))]));
        yield return (LoadCase.SeismicTorque($"{name}_T", shake.Direction, ClassOf(shake.State)),
            new($"{name}_T", Phrase.Of($"Accidental torques of {name}", $"Momenti torcenti accidentali di {name}"),
                [.. _weights.Storeys.SelectMany((storey, i) => storey.Twisted(shake.Torsion.Torques[i].NewtonMeters))]));
    }

    private (LoadCase, CaseLoads) VerticalCase(VerticalShake shake)
    {
        string name = CaseName(EarthquakeAxis.Z, shake.State);
        return (LoadCase.Seismic(name, EarthquakeAxis.Z, ClassOf(shake.State)),
            new(name, Title(EarthquakeAxis.Z, shake.State), [.. _weights.Storeys.SelectMany(storey => storey.Inertia(shake.Share * Vec3.Up))]));
    }

    // The two axes have the same steps with other numbers, so the sections after the spectrum are titled by axis.
    private Calculation Explain(Shake shake)
    {
        Calculation whole = shake.Torsion.Explain();
        int shared = shake.Analysis.Spectrum!.Explain().Sections.Count;
        return new(whole.Title, whole.Edition, whole.Sections.Select((section, i) => i < shared ? section : new CalculationSection(
            Phrase.Of($"{Title(shake.Direction, shake.State)}: {section.Title}"), section.Steps, section.Tables)), whole.Notes);
    }

    private sealed record Shake(SeismicLimitState State, PlanAxis Axis, SeismicStaticAnalysis Analysis, AccidentalTorsion Torsion)
    {
        public EarthquakeAxis Direction => Axis == PlanAxis.X ? EarthquakeAxis.X : EarthquakeAxis.Y;
    }
}
