namespace Ntc2018.Actions;

/// <summary>A value over the envelope. Implement it on a struct, so that the loop over a mesh inlines it.</summary>
internal interface IFacetLoad
{
    /// <param name="face">The place in <see cref="Building.Faces"/>.</param>
    /// <param name="point">In the building's axes, within the tolerance of that face.</param>
    double At(int face, Vec3 point);
}
