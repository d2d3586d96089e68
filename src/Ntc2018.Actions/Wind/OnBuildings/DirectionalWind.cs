namespace Ntc2018.Actions;

/// <summary>What the load cases of one wind direction share: the zones, the internal pressures and the friction.</summary>
internal sealed class DirectionalWind
{
    public DirectionalWind(WindOptions options, WindDirection direction)
    {
        Options = options;
        Frame = new WindFrame(options.Building, direction);
        Interior = Interior.Of(Frame, options);
        Zoning = new(Frame, options.Edition == Edition.Ntc2008
            ? new Zoning2008(Frame, options.Bands)
            : new Zoning2018(Frame, options.Bands, options.LoadedArea));
        Partition = new Partition<ZoneLabel>(options.Building, Zoning.Of);
        Friction = new WindFriction(Frame, options) is { Acts: true } friction ? friction : null;
        RoofChoices = [.. Alternatives(0).SelectMany(first => Alternatives(1).Select(second => first | second))];
        Choices = [.. Combine(Interior.Open), .. Combine(Interior.Further)];
        Cases = Choices.Select(Case).Freeze();
        Notes = options.Loading.NotesUpTo(Frame.H).With(WindNotes.Of(options)).With(Zoning.Code.Derived.SelectMany(table => table.Notes))
            .With(Interior.Notes).With(WindNotes.OfTower(Frame, options, Cases));

        IEnumerable<WindChoice> Combine(InteriorState[] states) => RoofChoices.SelectMany(upper => states.Select(state => new WindChoice(upper, state)));
    }

    public WindOptions Options { get; }

    public WindFrame Frame { get; }

    public Interior Interior { get; }

    public SkinZoning Zoning { get; }

    public Partition<ZoneLabel> Partition { get; }

    public IReadOnlyList<Note> Notes { get; }

    public WindFriction? Friction { get; }

    /// <summary>The values of <see cref="WindChoice.UpperGroups"/> that differ on this roof.</summary>
    public int[] RoofChoices { get; }

    /// <summary>One for each of <see cref="Cases"/>.</summary>
    public WindChoice[] Choices { get; }

    public IReadOnlyList<WindLoadCase> Cases { get; }

    /// <summary>A patch under one choice of cpe and cpi.</summary>
    public WindPressureZone Load(BuildingFace face, Outline outline, ZoneLabel label, WindChoice choice)
    {
        double cpe = choice.External(label), ze = label.ReferenceHeight;

        // 2008 adds the two coefficients at the height of the element; 2018 has one internal pressure for the whole building.
        (double cpi, double zi) = label.Below is { } wall
            ? (wall.Coefficient.Lower, wall.ReferenceHeight)
            : (choice.Inside.Behind(face, Frame, cpe), Options.Edition == Edition.Ntc2008 || choice.Inside.IsAbsent(face) ? ze : Frame.H);
        return Options.Zone(label.Name, face, new ModelPolygon(outline, Frame.Building.Placement), (cpe, ze), (cpi, zi));
    }

    /// <summary>The cpe of the zones that have two, cpi, and the state of the openings.</summary>
    public Phrase Describe(WindChoice choice)
    {
        IEnumerable<Phrase> chosen = Partition.Patches.Select(patch => patch.Label).Where(label => label.Coefficient.HasTwoValues)
            .Select(label => (label.Coefficient.Name, Value: choice.External(label))).Distinct()
            .Select(zone => Phrase.Of($"cpe({ZoneCoefficient.Translate(zone.Name)}) = {zone.Value}"));
        Phrase[] openings = choice.Inside.Label is { } label ? [label] : [];
        return Phrase.Join("; ", [WindExplanation.Heading(this), .. chosen, Phrase.Of($"cpi = {choice.Inside.Coefficient}"), .. openings]);
    }

    private WindLoadCase Case(WindChoice choice, int index) => new(new WindCaseContent(
        Phrase.Of($"W{Frame.Leeward.Label()}{index + 1}").English, this, choice.Inside.Coefficient, Partition,
        [.. Partition.Patches.Select(patch => Load(patch.Face, patch.Outline, patch.Label, choice))], () => Describe(choice))
    {
        Friction = Friction is null ? null : Friction.On,
    });

    private int[] Alternatives(int group) =>
        Partition.Patches.Any(patch => patch.Label.Group == group && patch.Label.Coefficient.HasTwoValues) ? [0, 1 << group] : [0];
}
