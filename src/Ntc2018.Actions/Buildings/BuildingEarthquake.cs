namespace Ntc2018.Actions;

/// <summary>The linear static analysis of a building along one of its axes, as two load cases: the storey forces and their accidental torques.</summary>
internal sealed class BuildingEarthquake
{
    private readonly PlanAxis _axis;
    private readonly BuildingMasses _masses;
    private readonly Building _building;

    public BuildingEarthquake(BuildingInputs inputs, BuildingMasses masses, PlanAxis axis)
    {
        (_axis, _masses, _building) = (axis, masses, inputs.Building);
        Analysis = inputs.Earthquake!(axis, [.. masses.Storeys.Select(s => s.Level)], [.. masses.Storeys.Select(s => s.Mass)]);
        Torsion = Analysis.Torsion(axis == PlanAxis.X ? _building.Width : _building.Length);
    }

    public SeismicStaticAnalysis Analysis { get; }

    public AccidentalTorsion Torsion { get; }

    public LimitStateClass LimitState => Analysis.Ground.Site.Hazard.LimitState is SeismicLimitState.Operational or SeismicLimitState.Damage
        ? LimitStateClass.Serviceability
        : LimitStateClass.Ultimate;

    /// <summary>The two axes have the same steps with other numbers, so the sections after the spectrum are titled by axis.</summary>
    public Calculation Explain()
    {
        Calculation whole = Torsion.Explain();
        int shared = Analysis.Spectrum!.Explain().Sections.Count;
        return new(whole.Title, whole.Edition, whole.Sections.Select((section, i) => i < shared ? section : new CalculationSection(
            Phrase.Of($"Earthquake along {_axis}: {section.Title}", $"Sisma lungo {_axis}: {section.Title}"), section.Steps, section.Tables)), whole.Notes);
    }

    /// <summary>Each storey's force and torque are spread over the plan of its floor or roof, as the inertia of a uniform slab would be.</summary>
    public IEnumerable<(LoadCase Declared, BuildingLoadCase Loads)> Cases(LoadedSurfaces surfaces)
    {
        (EarthquakeAxis axis, Vec3 along) = _axis == PlanAxis.X ? (EarthquakeAxis.X, new Vec3(1, 0, 0)) : (EarthquakeAxis.Y, new Vec3(0, 1, 0));
        BuildingSolid solid = _building.Solid;
        double area = solid.Length * solid.Width, polarMoment = area * ((solid.Length * solid.Length) + (solid.Width * solid.Width)) / 12;
        var twist = new Traction(new(solid.Centre.Y, -solid.Centre.X, 0), new(0, 1, 0), new(-1, 0, 0));

        yield return Case(LoadCase.Seismic($"E{axis}", axis, LimitState), Phrase.Of($"Earthquake along {axis}", $"Sisma lungo {axis}"),
            storey => Analysis.Forces.Storeys[storey].Force.Newtons / area * new Traction(along));
        yield return Case(LoadCase.SeismicTorque($"E{axis}_T", axis, LimitState),
            Phrase.Of($"Accidental torques of E{axis}", $"Momenti torcenti accidentali di E{axis}"),
            storey => Torsion.Torques[storey].NewtonMeters / polarMoment * twist);

        (LoadCase, BuildingLoadCase) Case(LoadCase declared, Phrase description, Func<int, Traction> onPlan) => (declared, new(
            declared.Name, description, surfaces, surface => _masses.StoreyOf(surface) is >= 0 and var storey ? surface.PlanShare * onPlan(storey) : default));
    }
}
