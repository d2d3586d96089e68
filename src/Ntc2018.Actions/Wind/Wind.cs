namespace Ntc2018.Actions;

/// <summary>Wind action (azione del vento), §3.3. Start from <see cref="Site"/>.</summary>
public static class Wind
{
    /// <summary>The wind of a site, for a return period of 50 years.</summary>
    /// <param name="zone">The zone of Tab. 3.3.I.</param>
    /// <param name="altitude">as, the height of the ground above sea level. Above 1500 m the 1500 m value is used, with a note.</param>
    /// <param name="edition">The edition for the whole chain.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined, or the altitude is not from −500 m to 9000 m.</exception>
    public static WindSite Site(WindZone zone, Length altitude, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(zone), Check.Altitude(altitude), Check.Defined(edition));
}
