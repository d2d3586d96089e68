namespace Ntc2018.Actions;

/// <summary>A load as the caller gave it.</summary>
/// <param name="CaseName">The case that it goes in.</param>
/// <param name="Load">The load.</param>
/// <param name="FallsOnRoof">Whether it is a patch to be moved vertically onto the roof.</param>
internal sealed record GivenLoad(string CaseName, AppliedLoad Load, bool FallsOnRoof = false)
{
    /// <summary>The case, the kind and size, the centre and the force, for a table.</summary>
    public object?[] Row()
    {
        Phrase kind = Load switch
        {
            LoadPatch patch when FallsOnRoof => Phrase.Of($"on {Area(patch)} of the roof", $"su {Area(patch)} di copertura"),
            LoadPatch patch => Phrase.Of($"on {Area(patch)}", $"su {Area(patch)}"),
            LoadLine line => Phrase.Of($"along {Measure.Meters.Show((line.To - line.From).Norm)}", $"lungo {Measure.Meters.Show((line.To - line.From).Norm)}"),
            _ => new("at a point", "concentrato"),
        };
        Vec3 centre = Load.Placement.PointToModel(Load.Middle), force = Load.Placement.VectorToModel(Load.Newtons);
        return [CaseName, kind, centre.X, centre.Y, FallsOnRoof ? null : centre.Z, force.X, force.Y, force.Z];

        static Phrase Area(LoadPatch patch) => Measure.SquareMeters.Show(patch.Outline.Area);
    }
}
