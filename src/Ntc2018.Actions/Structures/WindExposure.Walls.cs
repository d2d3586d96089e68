namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>The loads on a solid free-standing wall (muro isolato) on the ground, with free ends. Its With... steps make a fence or a parapet.</summary>
    /// <param name="length">l.</param>
    /// <param name="height">h; up to 200 m.</param>
    /// <exception cref="ArgumentOutOfRangeException">A size is not positive, or the height is above 200 m.</exception>
    public FreeStandingWall FreeStandingWall(Length length, Length height) =>
        new(WallWind.Of(this, new(Check.Positive(length.Meters, Measure.Meters), Check.Positive(height.Meters, Measure.Meters), 0), nameof(height)));

    /// <summary>
    /// The loads on a signboard (insegna, tabellone). One that is wider than high, with under h/4 of clearance, is loaded as a wall, with a note.
    /// </summary>
    /// <param name="width">b.</param>
    /// <param name="height">h, of the board alone. The top edge is at most 200 m above the ground.</param>
    /// <param name="clearance">zg, from the ground to the lower edge; zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public Signboard Signboard(Length width, Length height, Length clearance) => new(this, new(
        Check.Positive(width.Meters, Measure.Meters), Check.Positive(height.Meters, Measure.Meters), At(clearance.Meters, nameof(clearance)).Height.Meters));
}
