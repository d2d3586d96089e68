namespace Ntc2018.Actions;

/// <summary>
/// The wind on a free-standing wall, fence or parapet (muro isolato, parapetto), by EN 1991-1-4 §7.4.1. It stands in the plane Y = 0, from X = 0
/// to its length. W1 and W2 blow towards +Y and W3 and W4 towards −Y, with the zones counted from each end in turn. It has no weight of its own.
/// </summary>
public sealed class FreeStandingWall : StructureLoads
{
    private static readonly Phrase OnTheWall = new("Measure along the wall from the end at X = 0.", "Misurare lungo il muro dall'estremo in X = 0.");

    private readonly WallWind _wind;
    private readonly PanelCase[] _cases;

    internal FreeStandingWall(WallWind wind)
        : base(wind.Top.Exposure.Edition) => (_wind, _cases) = (wind, wind.Cases());

    /// <summary>l.</summary>
    public Length Length => Length.FromMeters(Panel.Length);

    /// <summary>h, the wall's own height.</summary>
    public Length Height => Length.FromMeters(Panel.Height);

    /// <summary>The level of its foot above the ground; zero unless changed.</summary>
    public Length BaseLevel => Length.FromMeters(Panel.Bottom);

    /// <summary>φ (rapporto di pieno); 1 unless changed.</summary>
    public double Solidity => _wind.Solidity;

    /// <summary>The length of the return (risvolto) at X = 0; zero unless changed.</summary>
    public Length ReturnAtStart => Length.FromMeters(_wind.Returns.AtStart);

    /// <summary>The length of the return at the other end; zero unless changed.</summary>
    public Length ReturnAtEnd => Length.FromMeters(_wind.Returns.AtEnd);

    /// <summary>ψs (fattore di schermatura) for the wind towards +Y; 1 unless changed.</summary>
    public double ShelterPlusY => _wind.Shelter.PlusY;

    /// <summary>ψs for the wind towards −Y; 1 unless changed.</summary>
    public double ShelterMinusY => _wind.Shelter.MinusY;

    /// <summary>Where the ground under the end at X = 0 is in the model.</summary>
    public ModelPoint Origin => new(Panel.Placement.Origin);

    /// <summary>The turn about the vertical through <see cref="Origin"/>.</summary>
    public Angle Rotation => Angle.FromDegrees(Panel.Placement.Degrees);

    /// <summary>The wind at ze, the top edge. Its cd is at least 1.</summary>
    public WindPoint Top => _wind.Top;

    /// <summary>The greatest force on the whole wall in any case.</summary>
    public Force Force => Force.FromNewtons(_cases.Max(Panel.Newtons));

    internal override IEnumerable<IExplainable> Sites => [Top.Exposure];

    private UprightPanel Panel => _wind.Panel;

    private IEnumerable<PanelBand> Bands => _cases.SelectMany(wind => wind.Bands);

    /// <summary>The greatest net pressure at a place, on the gross area and in either direction: the worse of the zones counted from the two ends.</summary>
    /// <param name="distanceFromEnd">From the end at X = 0, up to the length. The border of two zones takes the worse.</param>
    /// <exception cref="ArgumentOutOfRangeException">The place is not on the wall.</exception>
    public Pressure PressureAt(Length distanceFromEnd)
    {
        double x = Check.Within(distanceFromEnd.Meters, 0, Panel.Length, Measure.Meters, null, OnTheWall);
        IEnumerable<PanelBand> there = Bands.Where(band => Limit.AtLeast(x, band.From) && Limit.AtMost(x, band.To));
        return Pressure.FromPascals(there.Max(band => band.Pascals));
    }

    /// <summary>The same wall raised above the ground, as a parapet on a roof or a terrace.</summary>
    /// <param name="level">Of its foot; zero or more. The top edge is at most 200 m above the ground.</param>
    /// <exception cref="ArgumentOutOfRangeException">The level is outside that range.</exception>
    public FreeStandingWall WithBaseLevel(Length level)
    {
        UprightPanel raised = Panel with { Bottom = Check.NotNegative(level.Meters, Measure.Meters) };
        return new(_wind with { Panel = raised, Top = Top.Exposure.At(raised.Top, nameof(level)) });
    }

    /// <summary>The same wall with openings spread over it. Under 0.8 it is a lattice by §C3.3.8.6.1, with a note.</summary>
    /// <param name="solidity">φ (rapporto di pieno), the solid area over the gross one; above 0 and up to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The solidity is outside that range.</exception>
    public FreeStandingWall WithSolidity(double solidity) =>
        new(_wind with { Solidity = ForceCoefficients.CheckSolidity(Check.Positive(solidity, Measure.None), FreeWallRule.Source[Edition]) });

    /// <summary>The same wall with return corners (risvolti). One as long as the wall is high has its full effect; it may raise zones B and C.</summary>
    /// <param name="atStart">The length of the return at X = 0; zero for a free end.</param>
    /// <param name="atEnd">The same at the other end.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is negative.</exception>
    public FreeStandingWall WithReturns(Length atStart, Length atEnd) =>
        new(_wind with { Returns = (Check.NotNegative(atStart.Meters, Measure.Meters), Check.NotNegative(atEnd.Meters, Measure.Meters)) });

    /// <summary>
    /// The same wall sheltered by other walls, by EN 1991-1-4 §7.4.2. A neighbour shelters it from one direction only. The result carries a note.
    /// </summary>
    /// <param name="plusY">ψs (fattore di schermatura) for the wind towards +Y, from 0.3 to 1 (no shelter).</param>
    /// <param name="minusY">The same for the wind towards −Y.</param>
    /// <exception cref="ArgumentOutOfRangeException">A factor is outside that range.</exception>
    public FreeStandingWall WithShelter(double plusY, double minusY) =>
        new(_wind with { Shelter = (Shelter(plusY, nameof(plusY)), Shelter(minusY, nameof(minusY))) });

    /// <summary>The same wall elsewhere in the model, in place of any earlier placement.</summary>
    /// <param name="origin">Where the end at X = 0 goes. Its Z is the level of the ground.</param>
    /// <param name="rotation">About the vertical through that point, anticlockwise seen from above.</param>
    /// <exception cref="ArgumentException">The origin is null or the rotation not finite.</exception>
    public FreeStandingWall WithPlacement(ModelPoint origin, Angle rotation = default) =>
        new(_wind with { Panel = Panel with { Placement = GivenPlacement.Of(origin, rotation) } });

    /// <summary>The size, the greatest pressure and the force.</summary>
    public override string ToString() =>
        $"Wall of {Measure.Meters.Show(Panel.Length)} × {Measure.Meters.Show(Panel.Height)}: "
        + $"p up to {Measure.KilonewtonsPerSquareMeter.Show(Bands.Max(band => band.Pascals))}, F = {Measure.Kilonewtons.Show(Force.Newtons)}";

    internal override IEnumerable<LoadChapter> ActionChapters() => [new(LoadSubject.Wind, (_wind.Explain(), Top))];

    private protected override LoadModel Build() => Panel.Model(Edition, new("Wall", "Muro"), _cases, _wind.Notes);

    private double Shelter(double factor, string name) => Check.Within(factor, WallWind.GreatestShelter, 1, Measure.None, WallWind.ShelterRule[Edition], new(
        "Read it in Fig. 7.20, or give 1 for no shelter.", "Leggerlo in Fig. 7.20, o indicare 1 in assenza di schermatura."), name);
}
