namespace Ntc2018.Actions;

public sealed partial class FrameModel
{
    /// <summary>
    /// The placed rectangular building, with a flat, monopitch or duopitch roof, whose skin passes through the outermost nodes.
    /// Its X axis is the side nearest to the model's. The real skin is a little outside the centre lines, and has no node at a parapet or an opening.
    /// </summary>
    /// <param name="tolerance">How far the corners, the eaves and the ridge may be from a node, from 1 mm to 5 m; 0.25 m unless given.</param>
    /// <param name="groundLevel">The Z of the ground, for a model with a basement or foundations; that of the lowest node unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is outside its range, or the ground is not below the eaves.</exception>
    /// <exception cref="InvalidOperationException">The model has another shape. The message says where it departs.</exception>
    public Building FitBuilding(Length? tolerance = null, Length? groundLevel = null)
    {
        double within = tolerance is null ? PlanFit.DefaultTolerance : Closeness.Tolerance(tolerance);
        var plan = new PlanFit(this, within);
        (Roof roof, double eaves) = new ProfileFit(plan, within).Best();
        double ground = groundLevel is not { } given ? plan.Lowest : Check.Within(
            given.Meters, eaves - 10_000, eaves - 0.01, Measure.Meters, null,
            new("Give the Z of the ground, which is below the eaves.", "Indicare la quota Z del terreno, inferiore a quella di gronda."), nameof(groundLevel));
        roof = plan.Overhang > 0 ? roof.WithOverhang(Length.FromMeters(plan.Overhang)) : roof;
        return Building.Rectangular(Length.FromMeters(plan.Size.X), Length.FromMeters(plan.Size.Y), Length.FromMeters(eaves - ground), roof)
            .WithPlacement(new(plan.Axes.Origin with { Z = ground }), Angle.FromDegrees(plan.Axes.Degrees));
    }
}
