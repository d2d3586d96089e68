namespace Ntc2018.Actions;

public static partial class ForceCoefficients
{
    private static readonly Citation OtherSources = Citation.Decree("§3.3.8", in2008: "§3.3.4");

    /// <summary>The engineer's own cf (coefficiente di forza), for <see cref="WindExposure.ForceOn"/>. The explanation and a note name its source.</summary>
    /// <param name="coefficient">cf, along the wind; greater than zero.</param>
    /// <param name="source">Where it comes from: a document of proven validity, a maker's data sheet or a wind-tunnel test.</param>
    /// <param name="edition">The edition of the wind that it will be used with.</param>
    /// <exception cref="ArgumentException">The coefficient is not positive, the source is blank, or the edition is undefined.</exception>
    public static BodyCoefficient Given(double coefficient, string source, Edition edition = Edition.Ntc2018)
    {
        double cf = Check.Positive(coefficient, Measure.None);
        var note = new Note("wind.given-coefficient", OtherSources[Check.Defined(edition)], Phrase.Of(
            $"cf = {cf} is the engineer's, and must be documented. Source: {Check.Name(source)}",
            $"cf = {cf} è indicato dal progettista e va documentato. Fonte: {source}"));
        return new(new("Given coefficient", "Coefficiente assegnato"), edition, cf, Steps)
        {
            Symbol = "cf",
            Source = source,
            Notes = Lists.NoNotes.With(note).With(UsualWind.Coefficient.Of(cf)),
        };

        CalculationStep Steps(Worksheet sheet)
        {
            sheet.Choice(new("Source", "Fonte"), source);
            return sheet.Add("c_f", new("Force coefficient", "Coefficiente di forza"), cf, Measure.None);
        }
    }
}
