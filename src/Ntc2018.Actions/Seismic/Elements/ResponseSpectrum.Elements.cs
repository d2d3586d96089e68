namespace Ntc2018.Actions;

public sealed partial class ResponseSpectrum
{
    /// <summary>
    /// The simplified floor spectrum (spettro di piano) of any building whose mass is about uniform in height, from a linear first mode,
    /// [C7.2.5] to [C7.2.10]. This spectrum is the elastic one at the building's damping. Low in the building the result can be below it, with a note.
    /// </summary>
    /// <param name="z">The height of the element's centroid above the foundation level, up to <paramref name="height"/>.</param>
    /// <param name="height">H, that of the building.</param>
    /// <param name="buildingPeriod">T1 in the direction of the force; above zero and up to 4 s.</param>
    /// <param name="storeys">n; at least 1.</param>
    /// <param name="elementDamping">ξ of the element, from 0.5% to 30%; 5% unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    /// <exception cref="InvalidOperationException">This spectrum is vertical, for design or of 2008, or its damping is outside 0.5% to 30%.</exception>
    public FloorSpectrum SimplifiedFloorSpectrum(Length z, Length height, Duration buildingPeriod, int storeys, Ratio? elementDamping = null)
    {
        CheckForSimplifiedForm();
        double t1 = BuildingPeriods.CheckPeriod(buildingPeriod, Edition, nameof(buildingPeriod));
        Check.AtLeast(storeys, 1, Measure.None, null, new("Count the storeys above the foundation.", "Contare i piani sopra la fondazione."));
        return new(SimplifiedFloorRule.OfFirstMode(this, ElementPlace.Of(z, height), t1, storeys, DampingOf(elementDamping)));
    }

    /// <summary>The simplified floor spectrum (spettro di piano) from the building's own modes, [C7.2.5] to [C7.2.9], and this elastic spectrum.</summary>
    /// <param name="modes">Up to 100, each with its period (up to 4 s), its participation factor γ and its shape ψ at the element, in one scaling.</param>
    /// <param name="elementDamping">ξ of the element, from 0.5% to 30%; 5% unless given.</param>
    /// <exception cref="ArgumentException">There is no mode or too many, or a value is outside its range.</exception>
    /// <exception cref="InvalidOperationException">This spectrum is vertical, for design or of 2008, or its damping is outside 0.5% to 30%.</exception>
    public FloorSpectrum SimplifiedFloorSpectrum(IEnumerable<(Duration Period, double Participation, double Shape)> modes, Ratio? elementDamping = null)
    {
        CheckForSimplifiedForm();
        return new(new SimplifiedFloorRule(this, ModesFloorRule.CheckModes(modes, Edition), DampingOf(elementDamping)));
    }

    /// <summary>
    /// The general floor spectrum (spettro di piano) from the building's modes, [C7.2.1] to [C7.2.4], combined by the root of the sum of squares.
    /// This spectrum may be elastic or for design. Go on with <see cref="FloorSpectrum.WithBuildingPeriods"/>, as the Circolare asks.
    /// </summary>
    /// <param name="modes">Up to 100, each with its period (up to 4 s), its participation factor Γ and its shape φ at the element, in one scaling.</param>
    /// <param name="elementDamping">ξa, from 0.5% to 30%; 5% unless given.</param>
    /// <param name="exponent">β, from 0.4 to 0.5. Unless it is given, each ordinate takes the worse of the two.</param>
    /// <exception cref="ArgumentException">There is no mode or too many, or a value is outside its range.</exception>
    /// <exception cref="InvalidOperationException">This spectrum is vertical or of 2008.</exception>
    public FloorSpectrum ModalFloorSpectrum(
        IEnumerable<(Duration Period, double Participation, double Shape)> modes, Ratio? elementDamping = null, double? exponent = null)
    {
        CheckForFloorSpectrum();
        double? beta = exponent is not { } given ? null : Check.Within(
            given, ModalFloorRule.LeastExponent, ModalFloorRule.GreatestExponent, Measure.None, ModalFloorRule.Amplification[Edition],
            new("Leave it out for the worse of the two.", "Ometterlo per avere il più sfavorevole dei due."), nameof(exponent));
        return new(new ModalFloorRule(this, ModesFloorRule.CheckModes(modes, Edition), DampingOf(elementDamping), beta));
    }

    private static SpectrumDamping DampingOf(Ratio? elementDamping) =>
        elementDamping is not { } given ? SpectrumDamping.Standard : new(Check.Within(
            given.DecimalFractions, ModesFloorRule.LeastDamping, ModesFloorRule.GreatestDamping, Measure.Percent, null, SpectrumDamping.Share,
            nameof(elementDamping)));

    private void CheckForFloorSpectrum()
    {
        if (Edition == Edition.Ntc2008)
        {
            throw Check.BadState("not-in-2008", new(
                "This floor spectrum belongs to the 2019 Circolare. For the formula of NTC 2008, use FloorSpectrumOfFrame of the ground.",
                "Questo spettro di piano è della Circolare 2019. Per la formula delle NTC 2008 usare FloorSpectrumOfFrame del terreno."));
        }

        if (IsVertical)
        {
            throw Check.BadState("vertical-spectrum", new(
                "The spectrum is vertical, but floor spectra are for horizontal motion. Start from Horizontal().",
                "Lo spettro è verticale, ma gli spettri di piano valgono per il moto orizzontale. Partire da Horizontal()."));
        }
    }

    private void CheckForSimplifiedForm()
    {
        CheckForFloorSpectrum();
        bool isDampingCovered =
            Limit.AtLeast(_damping.Fraction, ModesFloorRule.LeastDamping) && Limit.AtMost(_damping.Fraction, ModesFloorRule.GreatestDamping);
        if (BehaviourFactor is not null || !isDampingCovered)
        {
            throw Check.BadState("not-elastic", new(
                "The simplified floor spectrum starts from an elastic spectrum with a damping from 0.5% to 30%. Yielding enters by ξ and T1, not by q.",
                "Lo spettro di piano semplificato parte da uno spettro elastico con smorzamento tra 0,5% e 30%. La plasticità entra con ξ e T1, non con q."));
        }
    }
}
