namespace Ntc2018.Actions.Reports;

public sealed partial class Figure
{
    /// <summary>
    /// cd (coefficiente dinamico) against the height, for half, once and twice the width, with a dot at the structure itself.
    /// Along a curve a vertical structure keeps n1·h, and any other its frequency.
    /// </summary>
    /// <exception cref="ArgumentException">The response is null or the language undefined.</exception>
    public static Figure Of(DynamicResponse response, ReportLanguage language = ReportLanguage.English)
    {
        Phrase kept = Check.NotNull(response).Shape == DynamicShape.Vertical
            ? Phrase.Of($"n1·h = {response.Frequency.Hertz * response.Height.Meters} m/s")
            : Phrase.Of($"n1 = {Measure.Hertz.Show(response.Frequency.Hertz)}");
        Phrase caption = Phrase.Of(
            $"Dynamic coefficient against height and width, for {kept} and δs = {response.LogarithmicDecrement}",
            $"Coefficiente dinamico in funzione di altezza e larghezza, per {kept} e δs = {response.LogarithmicDecrement}");
        return new(caption, response.Edition, response.Notes, language, l => DynamicChart.Of(response, l));
    }
}
