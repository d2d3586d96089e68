namespace Ntc2018.Actions;

/// <summary>Refuses a roof that cannot stand on its walls.</summary>
internal static class RoofFit
{
    public static void Require(BuildingSolid solid, string name)
    {
        RoofForm roof = solid.Roof;
        double span = solid.DepthFrom(roof.Left), valley = solid.LowestRoofLevel;
        if (roof.Rise is { } rise && Limit.Above(rise, span / 2))
        {
            throw Check.Invalid("vault-too-high", name, Phrase.Of(
                $"The vault rises {rise} m over a span of {span} m, which is more than a semicircle. Lessen the rise, or turn the vault with its ridge axis.",
                $"La volta ha una freccia di {rise} m su una luce di {span} m: è più di un semicerchio. Ridurre la freccia o cambiare l'asse del colmo."));
        }

        if (Limit.AtMost(valley, 0))
        {
            throw Check.Invalid("valley-below-ground", name, Phrase.Of(
                $"The valley of the roof is at {valley} m, not above the ground. Raise the eaves or lessen the pitch.",
                $"Il compluvio della copertura è a {valley} m, non sopra il suolo. Alzare la gronda o ridurre l'inclinazione."));
        }

        double steepest = solid.Slopes.Max(slope => slope.Degrees), edge = solid.Eaves - (roof.Overhang * RoofProfile.Tangent(steepest));
        if (roof.Overhang > 0 && Limit.Above(steepest, RoofForm.Steepest))
        {
            throw Check.Invalid("overhang-too-steep", name, Phrase.Of(
                $"The vault springs at {steepest}°, too steeply to go on as an overhang. Lessen the rise or leave the overhang out.",
                $"La volta si imposta a {steepest}°, troppo per proseguire come sporto. Ridurre la freccia o togliere lo sporto."));
        }

        if (Limit.AtMost(edge, 0))
        {
            throw Check.Invalid("overhang-below-ground", name, Phrase.Of(
                $"The edge of the overhang is at {edge} m, not above the ground. Raise the eaves or shorten the overhang.",
                $"Il bordo dello sporto è a {edge} m, non sopra il suolo. Alzare la gronda o accorciare lo sporto."));
        }
    }
}
