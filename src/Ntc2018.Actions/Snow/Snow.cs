namespace Ntc2018.Actions;

/// <summary>Snow load (azioni della neve), §3.4. Start from <see cref="Site(Province, Length, Edition)"/>.</summary>
public static class Snow
{
    /// <summary>The snow of a site in a province, for a return period of 50 years.</summary>
    /// <param name="province">It sets the zone, which for five provinces depends on the edition.</param>
    /// <param name="altitude">as, the height of the ground above sea level. Above 1500 m the 1500 m value is used, with a note.</param>
    /// <param name="edition">The edition for the whole chain.</param>
    /// <exception cref="ArgumentException">The province is null, the edition undefined, or the altitude not from −500 m to 9000 m.</exception>
    public static SnowSite Site(Province province, Length altitude, Edition edition = Edition.Ntc2018) =>
        new(new SnowInputs(ZoneOf(province, edition), Check.Altitude(altitude), edition)
        {
            Province = province,
            EarlierNotes = Lists.NoNotes.With(SnowZoning.NoteFor(province, edition)),
        });

    /// <summary>The snow of a site in a zone, for a return period of 50 years.</summary>
    /// <param name="zone">The zone of §3.4.2.</param>
    /// <param name="altitude">as, the height of the ground above sea level. Above 1500 m the 1500 m value is used, with a note.</param>
    /// <param name="edition">The edition for the whole chain.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined, or the altitude is not from −500 m to 9000 m.</exception>
    public static SnowSite Site(SnowZone zone, Length altitude, Edition edition = Edition.Ntc2018) =>
        new(new SnowInputs(Check.Defined(zone), Check.Altitude(altitude), Check.Defined(edition)));

    /// <summary>The zone of a province. One that the edition does not list takes the zone of those it was formed from.</summary>
    /// <exception cref="ArgumentException">The province is null or the edition undefined.</exception>
    public static SnowZone ZoneOf(Province province, Edition edition = Edition.Ntc2018) =>
        SnowZoning.Of(Check.NotNull(province), Check.Defined(edition));

    /// <summary>The indicative unit weight of snow on the ground (densità della neve), from EN 1991-1-3. The code has no such table.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The condition is undefined.</exception>
    public static SnowDensity Density(SnowCondition condition) => new(Check.Defined(condition));
}
