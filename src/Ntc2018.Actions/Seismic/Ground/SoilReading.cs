namespace Ntc2018.Actions;

/// <summary>One way to read a profile of velocities against Tab. 3.2.II.</summary>
/// <param name="Bedrock">The depth taken for the bedrock, in metres; null for a deposit deeper than 30 m.</param>
/// <param name="Category">Null where, in 2008, the reading fits none of A to E.</param>
internal sealed record SoilReading(double? Bedrock, SoilCategory? Category)
{
    public const double RockVelocity = 800;

    private const double LeastVelocity = 100;
    private const double ThinCover = 3;
    private const double DeepestCoverIn2008 = 20;

    /// <summary>By rising TC, which also orders the plateaus while Fo·ag is at most 0.6 g.</summary>
    private static readonly SoilCategory?[] BySeverity = [null, SoilCategory.A, SoilCategory.B, SoilCategory.C, SoilCategory.E, SoilCategory.D];

    public static Bands<SoilCategory> Categories { get; } =
        new Bands<SoilCategory>().UpTo(180, SoilCategory.D).UpTo(360, SoilCategory.C).Beyond(SoilCategory.B);

    public static Phrase WayOut { get; } = new(
        "Use a site response analysis, or choose a category and give it to Ground.",
        "Eseguire un'analisi di risposta sismica locale, oppure scegliere una categoria e passarla a Ground.");

    /// <summary>The category of the stiffer row, where the velocity that decides lies on a limit between two.</summary>
    public SoilCategory? Stiffer { get; private init; }

    public int Severity => Array.IndexOf(BySeverity, Category);

    /// <summary>"bedrock at 6 m: E".</summary>
    public Phrase Text
    {
        get
        {
            Phrase category = Category is null ? new("none of A to E", "nessuna da A a E") : Phrase.From(Category);
            return Bedrock is { } h
                ? Phrase.Of($"bedrock at {h} m gives {category}", $"substrato a {h} m dà {category}")
                : Phrase.Of($"no bedrock within 30 m gives {category}", $"substrato oltre 30 m dà {category}");
        }
    }

    /// <summary>First the reading in which no stiff lens is bedrock, then one for each lens.</summary>
    public static SoilReading[] All(SoilLayers soil, Edition edition)
    {
        var tops = soil.RockTops(v => edition == Edition.Ntc2008 ? Limit.Above(v, RockVelocity) : Limit.AtLeast(v, RockVelocity));
        bool isDeep = tops.All(top => top.IsLens);
        double vs30 = isDeep || edition == Edition.Ntc2008 ? SoilProfile.CheckDepth(soil, edition).Mean(SoilLayers.Depth) : 0;
        IEnumerable<SoilReading> onRock = tops.OrderBy(top => top.IsLens).Select(top =>
            edition == Edition.Ntc2008 ? OnRockIn2008(top.Depth, top.MeanAbove, vs30) : OnRock(top.Depth, top.MeanAbove));
        return isDeep ? [ByVelocity(null, vs30, edition, category => category), .. onRock] : [.. onRock];
    }

    private static SoilReading OnRock(double depth, double cover) => Limit.AtMost(depth, ThinCover)
        ? new(depth, SoilCategory.A)
        : ByVelocity(depth, cover, Edition.Ntc2018, category => category == SoilCategory.B ? SoilCategory.B : SoilCategory.E);

    private static SoilReading OnRockIn2008(double depth, double cover, double vs30)
    {
        if (Limit.AtMost(depth, ThinCover) && Limit.Above(vs30, RockVelocity))
            return new(depth, SoilCategory.A);
        return depth > 0 && Limit.AtMost(depth, DeepestCoverIn2008)
            ? ByVelocity(depth, cover, Edition.Ntc2008, category => category == SoilCategory.B ? null : SoilCategory.E)
            : new(depth, null);
    }

    private static SoilReading ByVelocity(double? bedrock, double velocity, Edition edition, Func<SoilCategory, SoilCategory?> fromDeepDeposit)
    {
        Clause clause = SoilProfile.Table[edition];
        if (Limit.Below(velocity, LeastVelocity))
        {
            throw Check.Invalid("no-soil-category", "layers", Phrase.Of(
                $"The equivalent velocity is {velocity} m/s, but categories A to E need at least 100 m/s ({clause}). {WayOut}",
                $"La velocità equivalente è {velocity} m/s, ma le categorie da A a E richiedono almeno 100 m/s ({clause}). {WayOut}"), clause);
        }

        SoilCategory? category = fromDeepDeposit(Categories.At(velocity)), stiffer = fromDeepDeposit(Categories.At(velocity + (3 * Limit.Tolerance)));
        return new(bedrock, category) { Stiffer = stiffer == category ? null : stiffer };
    }
}
