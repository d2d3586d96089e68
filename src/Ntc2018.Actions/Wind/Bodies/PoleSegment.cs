namespace Ntc2018.Actions;

/// <summary>One segment (tronco) of a pole, with the shear and the moment at its foot.</summary>
[TypeFormatterSource]
public sealed class PoleSegment
{
    internal PoleSegment(MemberWind wind, double bottom, (double Shear, double Moment) foot) =>
        (Wind, Bottom, Shear, Moment) = (wind, Length.FromMeters(bottom), Force.FromNewtons(foot.Shear), Torque.FromNewtonMeters(foot.Moment));

    /// <summary>The section, the coefficients and the uniform load of the segment.</summary>
    public MemberWind Wind { get; }

    /// <summary>The level of its foot above the ground.</summary>
    public Length Bottom { get; }

    /// <summary>The level of its top above the ground, where its wind is taken.</summary>
    public Length Top => Wind.Point.Height;

    /// <summary>V (taglio) at its foot.</summary>
    public Force Shear { get; }

    /// <summary>M (momento flettente) at its foot, of the first order.</summary>
    public Torque Moment { get; }

    /// <summary>The levels, the load, the shear and the moment.</summary>
    public override string ToString() =>
        $"{Measure.Meters.Show(Bottom.Meters)} to {Measure.Meters.Show(Top.Meters)}: q = {Measure.KilonewtonsPerMeter.Show(Wind.LineLoad.NewtonsPerMeter)}, "
        + $"V = {Measure.Kilonewtons.Show(Shear.Newtons)}, M = {Measure.KilonewtonMeters.Show(Moment.NewtonMeters)}";
}
