namespace Ntc2018.Actions;

/// <summary>A wall or a board in the plane Y = 0, from X = 0 to its length, in metres. Its only loads are full-height bands of wind.</summary>
internal sealed record UprightPanel(double Length, double Height, double Bottom)
{
    public Placement Placement { get; init; } = Placements.Identity;

    public double Top => Bottom + Height;

    public double Middle => Bottom + (Height / 2);

    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(UsualWind.PlanSize.Of(Length)).With(UsualWind.PlanSize.Of(Height));

    public double Newtons(PanelCase wind) => wind.Bands.Sum(band => band.Pascals * (band.To - band.From) * Height);

    /// <summary>The moment of a case about the vertical through the centre, without its sign.</summary>
    public double Torque(PanelCase wind) =>
        Math.Abs(wind.Bands.Sum(band => band.Pascals * (band.To - band.From) * Height * (band.From + band.To - Length) / 2));

    public LoadModel Model(Edition edition, Phrase name, IEnumerable<PanelCase> cases, IReadOnlyList<Note> notes)
    {
        var draft = new LoadDraft(edition, Placement, new(Length / 2, 0, 0));
        var face = new Outline(new(0, -1, 0), new(0, 0, Bottom), new(Length, 0, Bottom), new(Length, 0, Top), new(0, 0, Top));
        LoadedSurface surface = draft.Add(new LoadedSurface(name, LoadedSurfaceKind.Wall, [face], Placement) { IsTwoSided = true });
        draft.AddExclusive(cases.Select((wind, i) => new CaseLoads(CaseName(i), wind.Description, [.. Patches(surface, wind)])), LoadCase.Wind);
        draft.Add(notes);
        return draft.Finish();
    }

    /// <summary>The pressure of each band of each case.</summary>
    public static void Tabulate(Worksheet sheet, Phrase caption, Citation source, IEnumerable<PanelCase> cases) => sheet.Table(
        caption, source,
        [
            new(new("Case", "Condizione")), new(new("Zone", "Zona")),
            new(new("From", "Da"), "x_1", Measure.Meters), new(new("To", "A"), "x_2", Measure.Meters),
            new(new("Net pressure, along the wind", "Pressione netta, nel verso del vento"), "p", Measure.KilonewtonsPerSquareMeter),
        ],
        cases.SelectMany((wind, i) => wind.Bands.Select(band => new object[] { CaseName(i), band.Zone, band.From, band.To, band.Pascals })));

    private static string CaseName(int index) => Phrase.Of($"W{index + 1}").English;

    private static IEnumerable<LoadPatch> Patches(LoadedSurface surface, PanelCase wind) => wind.Bands.SelectMany(band => surface
        .Covered(new(new Vec3(0, wind.Sense * band.Pascals, 0)))
        .Select(patch => patch.Inside([new(new(-1, 0, 0), -band.From), new(new(1, 0, 0), band.To)])).OfType<LoadPatch>());
}

/// <summary>One wind on an <see cref="UprightPanel"/>, towards +Y (sense 1) or −Y (sense −1).</summary>
internal sealed record PanelCase(int Sense, Phrase Detail, PanelBand[] Bands)
{
    public static readonly int[] Senses = [1, -1];

    public Phrase Description => Phrase.Of($"Wind {Heading}, {Detail}", $"Vento {Heading}, {Detail}");

    private string Heading => Sense == 1 ? "+Y" : "−Y";
}

/// <summary>A stretch of a panel along X, with its pressure along the wind.</summary>
internal readonly record struct PanelBand(string Zone, double From, double To, double Pascals)
{
    /// <summary>The same band, counted from the other end.</summary>
    public PanelBand Mirrored(double length) => this with { From = length - To, To = length - From };
}
