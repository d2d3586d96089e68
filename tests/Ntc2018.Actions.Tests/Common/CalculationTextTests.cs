namespace Ntc2018.Actions.Tests;

public sealed class CalculationTextTests
{
    [Fact]
    public void A_calculation_prints_in_Italian()
    {
        Calculation steps = Wind.Site(WindZone.Zone4, M(10)).Explain();

        Assert.StartsWith("Vento nel sito\n  Zona di vento: 4  (NTC 2018 §3.3.1)\n", steps.Text.Italian);
        Assert.Contains("qr = 0,5 · ρ · vr^2 / 1000 = 0,5 · 1,25 · 28^2 / 1000 = 0,49 kN/m²", steps.Text.Italian);
        Assert.Equal(steps.ToString(), steps.Text.English);
    }

    [Fact]
    public void Tables_and_notes_are_in_Italian_too_and_names_stay_as_typed()
    {
        string text = LoadSet.Of(LoadCase.Structural("G 1.5"), LoadCase.Wind("W")).QuasiPermanent().Explain().Text.Italian;

        Assert.Matches("Condizione di carico +Azione", text);
        Assert.Contains("1·G 1.5", text);
        Assert.Contains("\nAvvertenza [combination.zero-psi] ", text);
    }

    [Fact]
    public void Phrases_with_the_same_text_are_equal() =>
        Assert.Equal(Snow.Site(SnowZone.II, M(10)).Explain().Text, Snow.Site(SnowZone.II, M(10)).Explain().Text);
}
