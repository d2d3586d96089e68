namespace Ntc2018.Actions;

/// <summary>Thermal actions (azioni della temperatura), §3.5.</summary>
public static class Thermal
{
    /// <summary>The air temperatures of a site in a zone, for a return period of 50 years.</summary>
    /// <param name="zone">The zone of §3.5.2.</param>
    /// <param name="altitude">as, the height of the ground above sea level.</param>
    /// <param name="edition">The edition for the whole chain. In 2008 neither the zone nor the altitude matters.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined, or the altitude is not from −500 m to 9000 m.</exception>
    public static ThermalSite Site(ThermalZone zone, Length altitude, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(zone), null, Check.Altitude(altitude), Check.Defined(edition));

    /// <summary>The air temperatures of a site in a region, for a return period of 50 years.</summary>
    /// <param name="region">It sets the zone.</param>
    /// <param name="altitude">as, the height of the ground above sea level.</param>
    /// <param name="edition">The edition for the whole chain.</param>
    /// <exception cref="ArgumentException">The region is null, the edition undefined, or the altitude not from −500 m to 9000 m.</exception>
    public static ThermalSite Site(Region region, Length altitude, Edition edition = Edition.Ntc2018) =>
        new(ZoneOf(region), region, Check.Altitude(altitude), Check.Defined(edition));

    /// <summary>The air temperatures of a site in a province, for a return period of 50 years.</summary>
    /// <param name="province">Its region sets the zone.</param>
    /// <param name="altitude">as, the height of the ground above sea level.</param>
    /// <param name="edition">The edition for the whole chain.</param>
    /// <exception cref="ArgumentException">The province is null, the edition undefined, or the altitude not from −500 m to 9000 m.</exception>
    public static ThermalSite Site(Province province, Length altitude, Edition edition = Edition.Ntc2018) =>
        Site(Check.NotNull(province).Region, altitude, edition);

    /// <summary>The zone of a region in NTC 2018.</summary>
    /// <exception cref="ArgumentNullException">The region is null.</exception>
    public static ThermalZone ZoneOf(Region region) => AirTemperatureRule.ZoneOf(Check.NotNull(region));

    /// <summary>
    /// The summer increment from solar radiation (irraggiamento solare), Tab. 3.5.I in both editions. In winter there is none.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined.</exception>
    public static TemperatureDelta SolarIncrement(SolarSurface surface, SolarOrientation orientation) =>
        TemperatureDelta.FromDegreesCelsius(new SolarRule(surface, orientation).Increment);

    /// <summary>±ΔTu of Tab. 3.5.II, for a building where temperature is not a fundamental action for safety or function.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined.</exception>
    public static UniformTemperatureChange UniformChange(ThermalStructure structure, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(structure), Check.Defined(edition));

    /// <summary>αT (coefficiente di dilatazione termica) of a material for which Tab. 3.5.III gives one value.</summary>
    /// <exception cref="ArgumentException">
    /// An enum value is undefined, or the table gives a range: masonry, and timber across the grain.
    /// </exception>
    public static ThermalExpansion Expansion(ThermalMaterial material, Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(material), null, Check.Defined(edition));

    /// <summary>αT (coefficiente di dilatazione termica) chosen within the range of Tab. 3.5.III.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An enum value is undefined, or the coefficient is outside the material's range.</exception>
    public static ThermalExpansion Expansion(ThermalMaterial material, CoefficientOfThermalExpansion coefficient,
        Edition edition = Edition.Ntc2018) =>
        new(Check.Defined(material), coefficient.PerKelvin, Check.Defined(edition));

    /// <summary>
    /// Splits temperatures known on a grid over a rectangular section. Between the nodes the field is bilinear; the split is exact.
    /// </summary>
    /// <param name="y">The grid lines across the width, rising, from one face to the other. Any origin will do.</param>
    /// <param name="z">The grid lines across the height, likewise.</param>
    /// <param name="temperatures">The temperature at y[i] and z[j] is [i, j]; each from −200 °C to 2000 °C.</param>
    /// <param name="edition">The edition to cite.</param>
    /// <exception cref="ArgumentException">
    /// An axis has fewer than two lines or does not rise, the sizes differ, or a value is out of range.
    /// </exception>
    public static ThermalField Field(IEnumerable<Length> y, IEnumerable<Length> z, Temperature[,] temperatures,
        Edition edition = Edition.Ntc2018)
    {
        (ThermalAxis across, ThermalAxis up) = (new(y, nameof(y)), new(z, nameof(z)));
        Check.SpanLength(Check.NotNull(temperatures).GetLength(0), across.Count, new("one row for each y", "una riga per ogni y"), nameof(temperatures));
        Check.SpanLength(temperatures.GetLength(1), up.Count, new("one column for each z", "una colonna per ogni z"), nameof(temperatures));
        (int row, int column) = (temperatures.GetLowerBound(0), temperatures.GetLowerBound(1));
        return ThermalField.Of(across, up, (i, j) => ThermalRules.Celsius(temperatures[row + i, column + j], nameof(temperatures)),
            Check.Defined(edition));
    }

    /// <summary>
    /// Splits a temperature field over a rectangular section, sampled at 201 × 201 points. For a field with kinks, give a grid.
    /// </summary>
    /// <param name="width">The side along y.</param>
    /// <param name="height">The side along z.</param>
    /// <param name="temperature">The temperature at y and z, measured from the centroid; from −200 °C to 2000 °C.</param>
    /// <param name="edition">The edition to cite.</param>
    /// <exception cref="ArgumentException">A side is not positive, the function is null, or a value is out of range.</exception>
    public static ThermalField Field(Length width, Length height, Func<Length, Length, Temperature> temperature,
        Edition edition = Edition.Ntc2018)
    {
        ThermalAxis y = ThermalAxis.Centred(Check.Positive(width.Meters, Measure.Meters));
        ThermalAxis z = ThermalAxis.Centred(Check.Positive(height.Meters, Measure.Meters));
        Check.NotNull(temperature);
        return ThermalField.Of(y, z, (i, j) => ThermalRules.Celsius(temperature(y[i], z[j]), nameof(temperature)), Check.Defined(edition));
    }
}
