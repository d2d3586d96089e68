using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange.Tests;

/// <summary>A study whose peak of 0.9 g lies at 0.333 s, between two steps of the files' tables.</summary>
public sealed class SiteResponseFileTests
{
    private static readonly ResponseSpectrum Design = Seismic.Site(new SeismicHazard(G(0.2), 2.4, Sec(0.3))).Ground(SoilCategory.C, TopographicCategory.T1)
        .WithSiteResponse([(Sec(0), G(0.3)), (Sec(0.333), G(0.9)), (Sec(1), G(0.3)), (Sec(4), G(0.03))]).Horizontal().Design(2);

    [Fact]
    public void SAP2000_gets_the_peak_of_the_study()
    {
        using var file = new StringWriter();
        Sap2000.WriteSpectrum(file, Design, "RSL");
        Assert.Matches(@"Period=0\.333\s+Accel=0\.45\s", file.ToString());
    }

    [Fact]
    public void OpenSees_gets_the_peak_the_floor_and_the_notes()
    {
        using var file = new StringWriter();
        OpenSees.WriteSpectrum(file, Design, LengthUnit.Meter);
        double[] List(string name) =>
            [.. Regex.Match(file.ToString(), $@"-{name} \{{(.*?)\}}").Groups[1].Value.Split(' ')
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        (double, double)[] points = [.. List("time").Zip(List("values"), (t, value) => (t, Math.Round(value, 9)))];

        Assert.Superset(new HashSet<(double, double)> { (0, 0.3), (0.333, 0.45), (1, 0.15), (4, 0.04) }, points.ToHashSet());
        Assert.Contains("seismic.site-response", file.ToString());
    }

    private static Acceleration G(double value) => Acceleration.FromStandardGravity(value);
}
