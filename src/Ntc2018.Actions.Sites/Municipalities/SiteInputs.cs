namespace Ntc2018.Actions.Sites;

/// <summary>What the user said about a site. Lengths are in metres.</summary>
internal sealed record SiteInputs(Position Position, Municipality? Lookalike, double Altitude, Edition Edition)
{
    public double? GivenCoastDistance { get; init; }

    public double? LakeDistance { get; init; }

    public WindZone? GivenWindZone { get; init; }

    public Municipality Town => Position.Town;

    public WindZone WindZone => GivenWindZone ?? Position.WindZone;

    /// <summary>The wind before the terrain is known, without the notes of the look-up.</summary>
    public WindSite Wind()
    {
        var wind = new WindSite(WindZone, Altitude, Edition);
        return LakeDistance is { } meters ? wind.WithLakeDistance(Length.FromMeters(meters)) : wind;
    }
}
