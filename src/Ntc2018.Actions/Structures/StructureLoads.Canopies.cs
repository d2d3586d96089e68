namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    /// <summary>The loads of a free-standing canopy (tettoia): its weight, maintenance (category H), snow and wind.</summary>
    /// <param name="canopy">From <see cref="WindExposure.MonoPitchCanopy"/> or <see cref="WindExposure.DuoPitchCanopy"/>, with any of its options.</param>
    /// <param name="snow">The snow of the same site.</param>
    /// <param name="buildUp">Of the roof, for a unit of its true area.</param>
    /// <exception cref="ArgumentException">
    /// The parts differ in edition or in altitude, a side is not from 1 cm to 10 km, or the code has no snow load for so steep a valley.
    /// </exception>
    public static CanopyStructure Of(CanopyLoads canopy, SnowSite snow, FloorBuildUp buildUp)
    {
        Edition edition = Check.NotNull(canopy).Edition;
        Check.SameEdition(Check.NotNull(snow).Edition, edition, nameof(snow));
        Check.SameEdition(Check.NotNull(buildUp).Edition, edition, nameof(buildUp));
        BuildingLoads.CheckSameAltitude(canopy.Top.Exposure, snow);
        Building.Size(canopy.Span, nameof(canopy));
        Building.Size(canopy.Length, nameof(canopy));
        LoadLimit.Of(buildUp.TotalLoad);
        LoadLimit.Of(snow.GroundLoad);
        CanopySnow.CheckCovered(canopy, nameof(canopy));
        return new(new(canopy, snow, buildUp));
    }
}
