namespace Ntc2018.Actions;

/// <summary>Horizontal forces at the levels of a building, from wind or earthquake, with their shears and overturning moment.</summary>
[TypeFormatterSource]
public sealed class StoreyForces : IExplainable
{
    private readonly Func<Calculation> _explainForces;

    /// <param name="edition">The edition of the forces.</param>
    /// <param name="levels">From <see cref="CheckLevels"/>.</param>
    /// <param name="forces">In newtons, one a level.</param>
    /// <param name="notes">The notes of the forces.</param>
    /// <param name="explainForces">How the forces were found; the shears and moments are added here.</param>
    internal StoreyForces(Edition edition, double[] levels, double[] forces, IReadOnlyList<Note> notes, Func<Calculation> explainForces)
    {
        var storeys = new StoreyForce[levels.Length];
        double shear = 0, moment = 0;
        for (int i = levels.Length - 1; i >= 0; i--)
        {
            shear += forces[i];
            moment += shear * StoreyHeight(levels, i);
            storeys[i] = new StoreyForce(levels[i], forces[i], shear, moment);
        }

        Storeys = storeys.Freeze();
        Notes = notes;
        Edition = edition;
        _explainForces = explainForces;
    }

    /// <summary>The edition of the forces.</summary>
    public Edition Edition { get; }

    /// <summary>The levels, from the lowest to the highest.</summary>
    public IReadOnlyList<StoreyForce> Storeys { get; }

    /// <summary>The sum of the forces (taglio alla base).</summary>
    public Force BaseShear => Storeys[0].Shear;

    /// <summary>The moment of the forces about the base (momento ribaltante).</summary>
    public Torque OverturningMoment => Storeys[0].OverturningMoment;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The levels in metres, as a list for a message.</summary>
    internal Phrase Levels => new(
        string.Join(", ", Storeys.Select(storey => Phrase.Number(storey.Level.Meters).English)),
        string.Join("; ", Storeys.Select(storey => Phrase.Number(storey.Level.Meters).Italian)));

    /// <summary>Why a list has the length of the levels.</summary>
    internal static Phrase OneEach { get; } = new("one for each level", "uno per ogni livello");

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Storey shears and overturning moment", "Tagli di piano e momento ribaltante"), Edition).After(_explainForces());
        sheet.Add("V_b", new("Base shear", "Taglio alla base"), BaseShear.Newtons, Measure.Kilonewtons, formula: $"Σ F_i");
        sheet.Add("M_b", new("Overturning moment at the base", "Momento ribaltante alla base"),
            OverturningMoment.NewtonMeters, Measure.KilonewtonMeters, formula: $"Σ F_i · z_i");
        sheet.Table(
            new("Storey shears", "Tagli di piano"), null,
            [
                new(new("Level", "Quota"), "z_i", Measure.Meters),
                new(new("Force", "Forza"), "F_i", Measure.Kilonewtons),
                new(new("Shear", "Taglio"), "V_i", Measure.Kilonewtons),
                new(new("Moment at the foot of the storey", "Momento al piede del piano"), "M_i", Measure.KilonewtonMeters),
            ],
            Storeys.Select(s => new object[] { s.Level.Meters, s.Force.Newtons, s.Shear.Newtons, s.OverturningMoment.NewtonMeters }));
        return sheet.Finish(Notes);
    }

    /// <summary>The base shear and the overturning moment.</summary>
    public override string ToString()
    {
        (Phrase shear, Phrase moment) = (Measure.Kilonewtons.Show(BaseShear.Newtons), Measure.KilonewtonMeters.Show(OverturningMoment.NewtonMeters));
        return Phrase.Of($"{Storeys.Count} levels: base shear {shear}, overturning moment {moment}").English;
    }

    /// <summary>The levels in metres: at least one, none below the base, each above the one before.</summary>
    internal static double[] CheckLevels(IEnumerable<Length> levels, string name = "levels")
    {
        double[] meters = [.. Check.NotEmpty(levels, name).Select((level, i) => Check.NotNegative(level.Meters, Measure.Meters, $"{name}[{i}]"))];
        for (int i = 1; i < meters.Length; i++)
        {
            if (Limit.AtMost(meters[i], meters[i - 1]))
            {
                Phrase before = Measure.Meters.Show(meters[i - 1]);
                throw Check.OutOfRange(
                    $"{name}[{i}]", meters[i], Measure.Meters, Phrase.Of($"above the level before it, {before}", $"sopra la quota precedente, {before}"), null,
                    new("Give heights above the base from the lowest to the highest, not storey heights.",
                        "Indicare le quote dalla base, dalla più bassa alla più alta, non le altezze di interpiano."),
                    min: meters[i - 1]);
            }
        }

        return meters;
    }

    /// <summary>The height of the storey below a level.</summary>
    internal static double StoreyHeight(double[] levels, int i) => levels[i] - (i == 0 ? 0 : levels[i - 1]);

    /// <summary>Half the storey below a level and half the one above.</summary>
    internal static double TributaryHeight(double[] levels, int i) =>
        (StoreyHeight(levels, i) + (i + 1 < levels.Length ? StoreyHeight(levels, i + 1) : 0)) / 2;
}
