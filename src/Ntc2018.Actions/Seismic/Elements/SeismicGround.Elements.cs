namespace Ntc2018.Actions;

public sealed partial class SeismicGround
{
    private static readonly Citation MasonryWalls = Citation.Decree("§7.8.1.5.2");

    /// <summary>
    /// The floor spectrum (spettro di piano) of a framed building, [C7.2.11]. Its parameters jump at T1 = 0.5 s and 1 s: less than 10% from either, each
    /// ordinate is the worse of the two sides, with a note. Under NTC 2008 it is that edition's formula for any building, with a note that it is recalled.
    /// </summary>
    /// <param name="z">The height of the element's centroid above the foundation level, up to <paramref name="height"/>; zero with base isolation.</param>
    /// <param name="height">H, that of the building.</param>
    /// <param name="buildingPeriod">T1 in the direction of the force; above zero and up to 4 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public FloorSpectrum FloorSpectrumOfFrame(Length z, Length height, Duration buildingPeriod) =>
        new(FrameRule(ElementPlace.Of(z, height), BuildingPeriods.Of(BuildingPeriods.CheckPeriod(buildingPeriod, Edition, nameof(buildingPeriod)))));

    /// <summary>
    /// The demand out of its plane on an earthquake-resisting masonry wall (parete in muratura) within the geometric limits of the code, §7.8.1.5.2:
    /// Sa = α·S·[1.5·(1 + z/H) − 0.5] and qa = 3. It is not for infills.
    /// </summary>
    /// <param name="z">The height of the wall's centroid above the foundation level, up to <paramref name="height"/>; zero with base isolation.</param>
    /// <param name="height">H, that of the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">A height is outside its range.</exception>
    /// <exception cref="InvalidOperationException">The edition is 2008.</exception>
    public ElementDemand MasonryWallDemand(Length z, Length height)
    {
        ElementPlace place = ElementPlace.Of(z, height);
        if (Edition == Edition.Ntc2008)
        {
            throw Check.BadState("not-in-2008", new(
                "The rule of NTC 2008 for masonry walls is not in the library. Use FloorSpectrumOfFrame, with Ta and qa from that decree.",
                "La regola delle NTC 2008 per le pareti in muratura non è inclusa. Usare FloorSpectrumOfFrame, con Ta e qa di quel decreto."));
        }

        double sa = AgS * ((1.5 * (1 + place.Ratio)) - 0.5);
        var factor = new ElementFactor(ElementFactor.Greatest, new("structural masonry wall", "parete strutturale in muratura"), MasonryWalls);
        return new(Edition, sa, factor, null, Notes, sheet =>
        {
            GroundSteps ground = Steps();
            FormattableString ratio = place.Explain(sheet.After(ground.Calculation));
            return sheet.Add("S_a", FloorRule.OrdinateName, sa, Measure.Gravity, MasonryWalls,
                $"{ground.Hazard.Ag} · {ground.S} · (1.5 · (1 + {ratio}) − 0.5)");
        });
    }

    internal FloorRule FrameRule(ElementPlace place, BuildingPeriods periods) =>
        Edition == Edition.Ntc2008 ? new FloorRule2008(this, periods) { Place = place } : new FrameFloorRule(this, periods) { Place = place };
}
