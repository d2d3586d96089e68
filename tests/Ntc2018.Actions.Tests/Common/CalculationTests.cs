namespace Ntc2018.Actions.Tests;

public sealed class CalculationTests
{
    private static readonly WindExposure Suburb = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    [Theory]
    [InlineData(0, "0")]
    [InlineData(-1e-13, "0")]
    [InlineData(1.23456789e-8, "1.235e-8")]
    [InlineData(1e-6, "0.000001")]
    [InlineData(0.000123456789, "0.0001235")]
    [InlineData(-2.48712345, "-2.487")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(1000.5, "1000.5")]
    [InlineData(200.0001, "200.0001")]
    [InlineData(200.00001, "200")]
    [InlineData(123456.789, "123457")]
    [InlineData(1e12, "1e12")]
    [InlineData(1e-12, "1e-12")]
    [InlineData(0.0012345000001, "0.001235")]
    [InlineData(0.0012340001, "0.001234")]
    [InlineData(12345.5000000001, "12345.5")]
    public void Numbers_keep_four_digits_or_those_that_were_typed(double value, string printed)
    {
        CalculationStep step = Suburb.At(M(10)).ExplainPressure(value)["cp"];
        Assert.Equal((printed, printed.Replace('.', ',')), (step.Result.English, step.Result.Italian));
        Assert.Equal(value, step.Value);
    }

    [Fact]
    public void A_formula_has_scripts_and_speaks_both_languages()
    {
        CalculationStep qr = Suburb.Explain()["qr"];
        Assert.Equal(
            ["Baseline 0,5 · ", "Baseline ρ", "Baseline  · ", "Baseline v", "Subscript r", "Superscript 2", "Baseline  / 1000"],
            qr.Formula!.Parts.Select(part => $"{part.Kind} {part.Text.Italian}"));
        Assert.Equal("0.5 · 1.25 · 28^2 / 1000", qr.Substitution!.ToString());
        Assert.Equal(("kN/m²", "NTC 2018", "§3.3.6 [3.3.6]"), (qr.Unit.English, qr.Clause!.Document, qr.Clause.Reference));
        Assert.Equal("50 anni", Suburb.Explain()["TR"].Result.Italian);
    }

    [Fact]
    public void A_calculation_prints_its_sections_tables_and_notes()
    {
        string text = Suburb.StoreyForces(M(10), [M(5), M(100)], 1).Explain().ToString();
        Assert.StartsWith("Wind at the site\n  Wind zone: 4  (NTC 2018 §3.3.1)\n  Altitude of the site: as = 0 m\n", text, StringComparison.Ordinal);
        Assert.Contains("\n  Storey shears\n    zi [m]  Fi [kN]  Vi [kN]  Mi [kN·m]\n         5", text, StringComparison.Ordinal);
        Assert.Contains("Δz  (NTC 2018 §3.3.4 [3.3.4])\n", text, StringComparison.Ordinal);
        Assert.Contains("\nNote [wind.dynamic-above-80m] cd = 1", text, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_symbol_is_refused_with_the_known_ones() =>
        Expect.Refused("symbol", () => _ = Suburb.Explain()["x"], "'x'", "one of: as vb,0 a0 vb");

    [Fact]
    public void Lists_cannot_be_changed_by_casting() =>
        Assert.Throws<NotSupportedException>(() => ((IList<CalculationStep>)Suburb.Explain().Steps)[0] = null!);
}
