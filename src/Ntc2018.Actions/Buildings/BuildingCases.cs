namespace Ntc2018.Actions;

/// <summary>Declares the load cases of a building, in their groups, and works out the loads of each.</summary>
internal sealed class BuildingCases
{
    private readonly List<LoadItem> _actions = [];
    private readonly List<BuildingLoadCase> _cases = [];

    public BuildingCases(BuildingInputs inputs, string cause)
    {
        Surfaces = new LoadedSurfaces(inputs);
        Snow = new BuildingSnow(inputs.Building, inputs.Snow);
        AddGravity(inputs);
        AddExclusive(Snow.Cases(Surfaces), name => LoadCase.Snow(name, inputs.Snow.Altitude));
        AddExclusive(inputs.Wind.Cases.Select(wind => new BuildingLoadCase(
            wind.Name, wind.Description, Surfaces, surface => surface.Face is { } face ? new(wind.FrictionOn(face)) : default, (wind, 1))), LoadCase.Wind);
        if (inputs.Temperature is { } temperature)
        {
            Add(LoadGroup.Reversible(LoadCase.Thermal("T")),
                new("T", new("Uniform temperature rise", "Aumento uniforme di temperatura"), Surfaces, _ => default, kelvins: temperature.Rise.Kelvins));
        }

        Masses = new BuildingMasses(Surfaces, LoadSet.Of(inputs.Edition, [.. _actions]).SeismicMasses().Select(Combined));
        if (inputs.Earthquake is not null && Masses.Storeys.FirstOrDefault(s => s.Mass.Kilograms is not (> Limit.Tolerance and <= Check.Largest)) is { } odd)
            throw EnglishOnly.Invalid(cause, $"The earthquake needs a plausible mass at each level, but there is {odd}. Check the layers of its build-up.");
        Earthquakes = inputs.Earthquake is null ? [] : [new(inputs, Masses, PlanAxis.X), new(inputs, Masses, PlanAxis.Y)];
        foreach ((LoadCase declared, BuildingLoadCase loads) in Earthquakes.SelectMany(earthquake => earthquake.Cases(Surfaces)))
            Add(declared, loads);
        LoadSet = LoadSet.Of(inputs.Edition, [.. _actions]);
        All = _cases.Freeze();
    }

    public LoadedSurfaces Surfaces { get; }

    public BuildingSnow Snow { get; }

    public BuildingMasses Masses { get; }

    /// <summary>Along X and along Y, or none.</summary>
    public BuildingEarthquake[] Earthquakes { get; }

    public LoadSet LoadSet { get; }

    /// <summary>In the order of <see cref="LoadSet"/>.</summary>
    public IReadOnlyList<BuildingLoadCase> All { get; }

    public BuildingLoadCase Combined(Combination combination) => BuildingLoadCase.Sum(
        combination.Name, combination.Text, Surfaces, [.. combination.Terms.Select(term => (_cases.Single(c => c.Name == term.Case.Name), term.Factor))]);

    private void AddGravity(BuildingInputs inputs)
    {
        Add(LoadCase.Structural("G1"), new("G1", new("Structural permanent loads", "Pesi propri strutturali"), Surfaces,
            surface => Traction.Down(surface.BuildUp?.StructuralLoad.Pascals ?? 0)));
        Add(LoadCase.NonStructural("G2"), new("G2", new("Non-structural permanent loads", "Carichi permanenti non strutturali"), Surfaces,
            surface => Traction.Down(surface.BuildUp?.NonStructuralLoad.Pascals ?? 0)));
        foreach (UseCategory category in Surfaces.All.Select(surface => surface.Use?.Category).OfType<UseCategory>().Distinct().OrderBy(c => c))
        {
            string name = $"Q_{category}", label = ImposedLoadTable.Label(category, inputs.Edition);
            LoadCase declared = category == inputs.RoofUse.Category && inputs.RoofPsi is { } psi
                ? LoadCase.Imposed(name, category, psi.Combination, psi.Frequent, psi.QuasiPermanent)
                : LoadCase.Imposed(name, category);
            Add(declared, new(name, Phrase.Of($"Imposed load, category {label}", $"Sovraccarico, categoria {label}"), Surfaces,
                surface => surface.Use?.Category == category ? Traction.Down(surface.Use.Distributed.Pascals * surface.PlanShare) : default));
        }
    }

    private void AddExclusive(IEnumerable<BuildingLoadCase> alternatives, Func<string, LoadCase> declare)
    {
        BuildingLoadCase[] all = [.. alternatives];
        _actions.Add(LoadGroup.Exclusive([.. all.Select(loads => declare(loads.Name))]));
        _cases.AddRange(all);
    }

    private void Add(LoadItem action, BuildingLoadCase loads)
    {
        _actions.Add(action);
        _cases.Add(loads);
    }
}
