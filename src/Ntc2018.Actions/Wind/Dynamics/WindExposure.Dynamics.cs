namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>Vortex shedding (distacco di vortici) from a chimney, mast or other slender body, with the code's Strouhal number.</summary>
    /// <param name="width">b, across the wind: the diameter or the side.</param>
    /// <param name="z">The height at which resonance is checked, usually where the mode moves most; from 0 to 200 m.</param>
    /// <param name="section">The shape of the section.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public VortexShedding VortexShedding(Length width, Length z, VortexSection section) => new(At(z), width, section);

    /// <summary>Vortex shedding (distacco di vortici) from a slender body of any section.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <param name="z">The height at which resonance is checked, usually where the mode moves most; from 0 to 200 m.</param>
    /// <param name="strouhalNumber">St, from a documented source; greater than zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public VortexShedding VortexShedding(Length width, Length z, double strouhalNumber) => new(At(z), width, strouhalNumber);

    /// <summary>Whether torsional flutter of a deck can be ruled out, by a customary criterion. The result carries a note.</summary>
    /// <param name="deckWidth">d, along the wind.</param>
    /// <param name="z">The height of the deck, from 0 to 200 m.</param>
    /// <param name="torsionalFrequency">n1, of the first torsional mode.</param>
    /// <param name="returnPeriodYears">The long return period of stability checks, such as 500; as for <see cref="WindSite.WithReturnPeriod"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public TorsionalFlutter TorsionalFlutter(Length deckWidth, Length z, Frequency torsionalFrequency, double returnPeriodYears) =>
        new(WithSite(Site.WithReturnPeriod(ReturnCoefficientRule.CheckPeriod(returnPeriodYears, Edition, nameof(returnPeriodYears)))).At(z),
            deckWidth, torsionalFrequency);
}
