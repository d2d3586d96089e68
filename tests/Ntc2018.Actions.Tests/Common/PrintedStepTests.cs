namespace Ntc2018.Actions.Tests;

/// <summary>Steps whose formula, wording or clause depends on the case.</summary>
public sealed class PrintedStepTests
{
    private static readonly WindSite Sicily = Wind.Site(WindZone.Zone4, M(0));
    private static readonly SeismicHazard Hazard = new(Acceleration.FromStandardGravity(0.2), 2.5, Sec(0.3));
    private static readonly SeismicGround Rock = Seismic.Site(Hazard).Ground(SoilCategory.A, TopographicCategory.T1);

    [Fact]
    public void Wind_steps()
    {
        Calculation storeys = Sicily.Exposure(ExposureCategory.III).StoreyForces(M(8), [M(4), M(10)], 1.2).Explain();
        Assert.Equal(["8 m", "1.2", "462.3 kN·m"], new[] { storeys["b"], storeys["cp"], storeys["Mb"] }.Select(step => step.Result.English));
        Assert.Equal("0.75 · √(1 − 0.2 · ln(−ln(1 − 1 / 100)))", Sicily.WithReturnPeriod(100).Explain()["cr"].Substitution!.ToString());
        Assert.Equal(0.4, ForceCoefficients.ParallelBeam(0.5, 1, 2).Explain()["μ"].Value!.Value, 1e-12);
        CircularWallCoefficients cylinder = PressureCoefficients.CircularWall(ReynoldsRow.TwoMillion);
        Assert.Equal([false, true], new[] { 80, 81 }.Select(angle => cylinder.ExplainAt(Deg(angle))["ψλα"].Formula is not null));
    }

    [Fact]
    public void A_force_prints_its_own_wind_with_a_coefficient_found_elsewhere()
    {
        WindSite site = Wind.Site(WindZone.Zone4, M(0), Edition.Ntc2008);
        BodyCoefficient high = site.Exposure(ExposureCategory.I).WithDynamicCoefficient(1.2).Cylinder(M(2), M(1), M(90)).Coefficient;
        BodyForce low = site.Exposure(ExposureCategory.III).ForceOn(high, M2(2), M(10));

        // qp = 0.49 · 0.2² · ln 100 · (7 + ln 100) = 1.047 kN/m².
        Assert.Equal("1.047 · 0.7 · 1", low.Explain()["p"].Substitution!.ToString());
    }

    [Fact]
    public void Snow_steps()
    {
        SnowSite site = Snow.Site(SnowZone.II, M(0));
        Calculation duo = site.DuoPitch(Deg(45), Deg(45), rightParapet: true).Explain();
        Assert.Equal("0.8 − 0.8 · (45 − 30) / 30", duo["μ1,1"].Substitution!.ToString());
        Assert.Equal(
            ["Shape coefficient of pitch 1", "Shape coefficient of pitch 2, obstructed at its lower edge", "Slope of the pitch"],
            new[] { duo["μ1,1"], duo["μ1,2"], site.MonoPitch(Deg(10)).Explain()["α"] }.Select(step => step.Description.English));
    }

    [Fact]
    public void Seismic_steps()
    {
        Calculation vertical = Rock.Vertical().Explain();
        Assert.Equal(("Vertical elastic spectrum", "§3.2.3.2.2 [3.2.8]"), (vertical.Title.English, vertical["Sve,B"].Clause!.Reference));
        SeismicReferencePeriod period = Seismic.ReferencePeriod(10, UseClass.II);
        Assert.Contains("Use class: II", period.Explain().ToString(), StringComparison.Ordinal);
        Assert.Equal(["NTC 2018", "Circ. 2019"], new[] { period, period.WithMinimumPeriod() }.Select(p => p.Explain()["VR"].Clause!.Document));
        Calculation analysis = Seismic.StaticAnalysis(Rock.Horizontal().Design(2), [M(3)], [Mass.FromTonnes(100)], Sec(0.6)).Explain();
        Assert.Equal("max(0.25 · 0.3 / 0.6; 0.04)", analysis["Sd"].Substitution!.ToString());
    }

    [Fact]
    public void Note_texts()
    {
        Phrase local = Thermal.Site(ThermalZone.I, M(0))
            .WithLocalAirTemperatures(Temperature.FromDegreesCelsius(-5), Temperature.FromDegreesCelsius(35)).Notes[0].Text;
        Assert.EndsWith("-15 °C e 42 °C.", local.Italian, StringComparison.Ordinal);
        Expect.Notes(ImposedLoad.CaseByCase(UseCategory.F, KPa(3), KN(10), ForcePerLength.FromKilonewtonsPerMeter(1)), "gravity.vehicle-barriers");
    }

    [Fact]
    public void Typesetting()
    {
        Assert.Equal("Customary value", FinishWeight.Plaster.Notes[0].Clause.ToString());
        Assert.Contains("\n  Side     ", PressureCoefficients.Walls(1).Explain().Sections[0].Tables[0].ToString(), StringComparison.Ordinal);
        Assert.EndsWith("greater than zero. Check the value and its unit. (Parameter 'width')",
            Assert.Throws<ArgumentOutOfRangeException>(() => Sicily.Exposure(ExposureCategory.I).StoreyForces(M(0), [M(3)], 1)).Message,
            StringComparison.Ordinal);
        Assert.Equal("1.047 · 0 · 1", Sicily.Exposure(ExposureCategory.III).At(M(10)).ExplainPressure(0)["p"].Substitution!.ToString());
    }
}
