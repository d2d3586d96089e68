namespace Ntc2018.Actions;

/// <summary>A face of the envelope or a floor, with what it is made of and what it is used for.</summary>
/// <param name="Outline">In the building's axes.</param>
/// <param name="Face">Null for a floor.</param>
/// <param name="BuildUp">Null for a wall whose weight was not given.</param>
/// <param name="Use">Null for a wall.</param>
internal sealed record LoadedSurface(Outline Outline, BuildingFace? Face, FloorBuildUp? BuildUp, ImposedLoad? Use)
{
    public bool IsRoof => Face?.Kind == BuildingFaceKind.Roof;

    /// <summary>Plan area over true area.</summary>
    public double PlanShare => Outline.Normal.Z;
}
