namespace Ntc2018.Actions;

/// <summary>
/// A principal wind with its force moved sideways. The external pressures on the faces across the wind grow on one half of the building
/// and lessen on the other, so that the force stays the same and the torque is spread over the height as the force is.
/// </summary>
internal sealed class TorsionalCases
{
    private readonly DirectionalWind _wind;
    private readonly HalfSpace _half;
    private readonly Partition<ZoneLabel> _partition;

    public TorsionalCases(DirectionalWind wind)
    {
        _wind = wind;
        _half = wind.Frame.Building.Solid.Near(wind.Frame.Flank, wind.Frame.B / 2);
        _partition = new(wind.Frame.Building, face => IsAcross(face) ? new(_half, wind.Zoning.Of(face), wind.Zoning.Of(face)) : wind.Zoning.Of(face));
    }

    /// <summary>Two for each principal case: anticlockwise, then clockwise.</summary>
    public IEnumerable<WindLoadCase> Of(double relativeEccentricity) =>
        from index in Enumerable.Range(0, _wind.Cases.Count)
        from sign in new[] { 1, -1 }
        select Case(_wind.Cases[index], _wind.Choices[index], sign * relativeEccentricity * _wind.Frame.B);

    private bool IsAcross(BuildingFace face) => face.Kind != BuildingFaceKind.Roof && _wind.Frame.Role(face.Side) != ZoneCoefficient.Side;

    private bool IsInFirstHalf(WindPressureZone zone) => _half.Excess(zone.Polygon.Local.Centroid) < 0;

    private WindLoadCase Case(WindLoadCase source, WindChoice choice, double eccentricity)
    {
        WindPressureZone[] zones = [.. _partition.Patches.Select(patch => _wind.Load(patch.Face, patch.Outline, patch.Label, choice))];
        (double firstForce, double firstArm) = External(zones.Where(zone => IsAcross(zone.Face) && IsInFirstHalf(zone)));
        (double secondForce, double secondArm) = External(zones.Where(zone => IsAcross(zone.Face) && !IsInFirstHalf(zone)));
        double moved = eccentricity * source.Drag / (firstArm - secondArm);
        return new(new WindCaseContent(
            source.Name + (eccentricity > 0 ? "T+" : "T-"), _wind, source.InternalCoefficient, _partition, [.. zones.Select(Shifted)],
            () => Phrase.Of($"{source.Name} with an eccentricity of {eccentricity} m", $"{source.Name} con eccentricità di {eccentricity} m"))
        {
            Friction = _wind.Friction is null ? null : _wind.Friction.On,
            Eccentricity = eccentricity,
            Sources = [source],
        });

        WindPressureZone Shifted(WindPressureZone zone)
        {
            double factor = !IsAcross(zone.Face) ? 1 : IsInFirstHalf(zone) ? 1 + (moved / firstForce) : 1 - (moved / secondForce);
            return _wind.Options.Zone(zone.Name, zone.Face, zone.Polygon, (factor * zone.Outside.Coefficient, zone.Outside.Height), zone.Inside);
        }
    }

    // The force of the external pressures along the wind, and its torque about the vertical for each newton.
    private (double Force, double Arm) External(IEnumerable<WindPressureZone> zones)
    {
        double force = 0, torque = 0;
        foreach (WindPressureZone zone in zones)
        {
            Outline patch = zone.Polygon.Local;
            Vec3 push = -_wind.Options.At(zone.Outside.Height).Pascals(zone.Outside.Coefficient) * patch.Area * patch.Normal;
            force += push.Dot(_wind.Frame.Downwind);
            torque += patch.Centroid.Cross(push).Z;
        }

        return (force, torque / force);
    }
}
