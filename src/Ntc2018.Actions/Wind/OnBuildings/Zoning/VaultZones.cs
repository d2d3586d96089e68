namespace Ntc2018.Actions;

/// <summary>§C3.3.8.1.7, with the wind across the axis: "A" on the windward quarter of the arc, "C" on the leeward one, "B" between.</summary>
internal sealed class VaultZones(WindFrame frame) : RoofZones(frame, null)
{
    private const int Quarter = RoofProfile.VaultChords / 4;

    public override IReadOnlyList<ZoneCoefficients> Tables { get; } =
        [PressureCoefficients.VaultedRoof(RiseToChord(frame.Building), frame.Building.Solid.Eaves / frame.D)];

    /// <summary>Whether the roof is a vault too high to count as flat.</summary>
    public static bool IsCurved(Building building) => Limit.Above(RiseToChord(building), PressureCoefficients.FlatVault);

    public override Layout<ZoneLabel> Of(BuildingFace face)
    {
        int chord = Frame.Windward == Roof.Left ? face.Number : RoofProfile.VaultChords + 1 - face.Number;
        string name = chord <= Quarter ? "A" : chord <= 3 * Quarter ? "B" : "C";
        return new(new ZoneLabel(Tables[0][name], Frame.Building.Solid.Eaves + (Roof.Rise!.Value / 2)));
    }

    private static double RiseToChord(Building building) => (building.Roof.Form.Rise ?? 0) / building.Solid.DepthFrom(building.Roof.Form.Left);
}
