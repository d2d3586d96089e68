using System.Text;
using System.Text.RegularExpressions;
using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;

namespace Ntc2018.Actions.Exchange.Tests;

public class SpectrumTests
{
    [Theory, InlineData(LengthUnit.Meter, 9.80665), InlineData(LengthUnit.Millimeter, 9806.65)]
    public void OpenSees_gets_a_path_in_g_with_a_factor_in_the_models_units(LengthUnit unit, double gravity)
    {
        string text = Cultures.In("it-IT", () => Encoding.ASCII.GetString(Saved(path => OpenSees.WriteSpectrum(path, Spectrum, unit, tag: 7))));
        string command = Assert.Single(text.Split('\n'), line => line.Length > 0 && line[0] != '#');
        GroupCollection parts = Regex.Match(command, @"^timeSeries Path 7 -time \{(.*)\} -values \{(.*)\} -factor (\S+) -useLast$").Groups;
        Assert.Equal(gravity, Number(parts[3].Value));
        FollowsTheCode([.. parts[1].Value.Split(' ').Select(Number)], [.. parts[2].Value.Split(' ').Select(Number)]);
        Assert.Matches($"NTC 2018. Horizontal elastic spectrum.*Damping 5 %.*factor in {unit}/s2.*ends at 4 s", Comments(text, "#"));
    }

    [Fact]
    public void OpenSees_gets_the_notes()
    {
        ResponseSpectrum spectrum = Spectrum.WithDamping(Ratio.FromPercent(2));
        string text = Text(w => OpenSees.WriteSpectrum(w, spectrum, LengthUnit.Meter));
        Assert.Contains(spectrum.Notes[^1].Code, Comments(text, "#"));
        Assert.Contains("\ntimeSeries Path 1 ", text);
    }

    [Fact]
    public void Sap2000_gets_a_user_function_in_g_with_its_damping_on_the_first_row()
    {
        string text = Text(w => Sap2000.WriteSpectrum(w, Spectrum, "SLV X"));
        Assert.Contains("   Name=\"SLV X\"   Period=0   Accel=0.2   FuncDamp=0.05\r\n", text);
        var rows = Table(text, "FUNCTION - RESPONSE SPECTRUM - USER");
        Assert.Single(rows, row => row.ContainsKey("FuncDamp"));
        FollowsTheCode([.. rows.Select(row => Number(row["Period"]))], [.. rows.Select(row => Number(row["Accel"]))]);
    }

    [Fact]
    public void Sap2000_can_have_a_decimal_comma() => Assert.Contains(
        "Name=S   Period=0   Accel=0,2   FuncDamp=0,1\r\n   Name=S   Period=0,01 ",
        Encoding.Latin1.GetString(Saved(path => Sap2000.WriteSpectrum(path, Spectrum.WithDamping(Ratio.FromPercent(10)), "S", decimalComma: true))));

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Refused("name", w => Sap2000.WriteSpectrum(w, Spectrum, "a\"b"), "escape");
        Refused("name", w => Sap2000.WriteSpectrum(w, Spectrum, " "));
        Refused("spectrum", w => Sap2000.WriteSpectrum(w, null!, "S"));
        Refused("tag", w => OpenSees.WriteSpectrum(w, Spectrum, LengthUnit.Meter, 0), "at least 1");
        Refused("lengthUnit", w => OpenSees.WriteSpectrum(w, Spectrum, (LengthUnit)(-1)));
    }

    private static void FollowsTheCode(double[] periods, double[] values)
    {
        Assert.Equal((0, 4, periods.Length), (periods[0], periods[^1], values.Length));
        Assert.Contains(0.455, periods);
        for (int i = 1; i < periods.Length; i++)
        {
            Assert.True(periods[i] > periods[i - 1]);
            Assert.Equal(Ordinate(periods[i]), values[i], 1e-12);
            Assert.Equal(1, (values[i] + values[i - 1]) / 2 / Ordinate((periods[i] + periods[i - 1]) / 2), 2e-4);
        }
    }
}
