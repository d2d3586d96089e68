using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class DynamicResponseTests
{
    private static readonly WindExposure Town = Exposure(ExposureCategory.IV);
    private static readonly WindExposure Plain = Wind.Site(WindZone.Zone1, M(0)).Exposure(ExposureCategory.II);
    private static readonly DynamicResponse Tower = Town.DynamicResponse(width: M(30), height: M(100), Hz(0.46), logarithmicDecrement: 0.1)
        .WithMass(Kgm(270000), 1.35);

    [Theory]
    [InlineData(ExposureCategory.I, 0.1887, 0.1448, 0.1174, 39.59, 80.35, 163.07)]
    [InlineData(ExposureCategory.II, 0.2282, 0.1887, 0.1448, 39.20, 63.14, 145.86)]
    [InlineData(ExposureCategory.III, 0.2556, 0.2171, 0.1609, 38.74, 56.91, 139.01)]
    [InlineData(ExposureCategory.IV, 0.3046, 0.2852, 0.1955, 42.14, 48.28, 128.82)]
    [InlineData(ExposureCategory.V, 0.3519, 0.3519, 0.2343, 47.89, 47.89, 121.47)]
    public void The_turbulence_of_each_category(ExposureCategory category, params double[] expected)
    {
        WindPoint[] points = [.. new[] { 0, 10, 50 }.Select(z => Exposure(category).At(M(z)))];
        Assert.Equal(expected[..3], points.Select(point => Math.Round(point.TurbulenceIntensity, 4)));
        Assert.Equal(expected[3..], points.Select(point => Math.Round(point.TurbulenceScale.Meters, 2)));
        Assert.All(points, point => Assert.Equal(
            point.TurbulenceScale.Meters, Arithmetic.Evaluate(point.ExplainTurbulence()["Lv"].Substitution!.ToString()).Value, 0.05));
    }

    [SeededProperty]
    public void The_turbulence_gives_back_the_peak_pressure_of_the_decree(int category, int height, int hill)
    {
        WindPoint point = Exposure(Any<ExposureCategory>(category)).WithTopography(Between(1, 1.5, hill)).At(M(Between(0, 200, height)));
        Near(point.PeakPressure.Pascals, 0.625 * Math.Pow(point.MeanVelocity.MetersPerSecond, 2) * (1 + (7 * point.TurbulenceIntensity)), 1e-12);
    }

    [Fact]
    public void The_check_cases()
    {
        Holds(Tower, zs: 60, background: 0.54231, resonance: 0.19158, peak: 3.3368, cd: 0.8957);
        Near(0.00641, Tower.AerodynamicDecrement, 1e-3);
        Holds(Plain.DynamicResponse(M(2), M(40), FrequencyEstimate.SteelChimney(M(2), M(40), 1), DampingEstimate.WeldedStack).WithMass(Kgm(500), 0.59056),
            24, 0.65681, 0.51467, 3.6941, 1.0757);
        Holds(Plain.DynamicResponse(M(60), M(3), Hz(1), DampingEstimate.SteelBuilding).WithShape(DynamicShape.Horizontal, M(21.5)),
            21.5, 0.58847, 0.44562, 3.6307, 1.0294);
        Holds(Plain.DynamicResponse(M(8), M(4), Hz(1.5), 0.05).WithShape(DynamicShape.PointLike, M(14)), 14, 0.77932, 1.0655, 3.7793, 1.2585);
        Assert.Equal("cd = 0.8957: B² = 0.5423, R² = 0.1916, kp = 3.337 at zs = 60 m", Tower.ToString());
    }

    // Published, rounded and without aerodynamic damping: B² = 0.56, R² = 0.20, kp = 3.3 and cd = 0.92.
    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void The_published_tower(Edition edition)
    {
        WindExposure wind = Wind.Site(WindZone.Zone1, M(0), edition).WithLocalVelocity(Speed.FromMetersPerSecond(24)).Exposure(ExposureCategory.II);
        DynamicResponse tower = wind.DynamicResponse(M(30), M(100), FrequencyEstimate.Building(M(100)), DampingEstimate.ConcreteBuilding);
        Assert.Equal([0.56, 0.20, 0.92], new[] { tower.BackgroundFactor, tower.ResonanceFactor, tower.Coefficient }.Select(value => Math.Round(value, 2)));
        Assert.Equal(3.3, tower.PeakFactor, 0.05);
        Expect.Explained(tower.WithMass(Kgm(230000), 1.87).TopAcceleration(Acceleration.FromMetersPerSecondSquared(0.1), 10));
    }

    [Fact]
    public void A_horizontal_beam_is_damped_by_the_depth_of_its_section()
    {
        DynamicResponse beam = Plain.DynamicResponse(M(60), M(3), Hz(1), 0.05).WithShape(DynamicShape.Horizontal, M(21.5)).WithMass(Kgm(1000), 2);
        Near(2 * 1.25 * 3 * 28.803 / 2000, beam.AerodynamicDecrement);
        Expect.Explained(beam);
    }

    [Fact]
    public void The_acceleration_in_the_wind_of_one_year()
    {
        WindAcceleration comfort = Tower.TopAcceleration(Acceleration.FromMetersPerSecondSquared(0.0576), recurrenceYears: 1);
        Near(23.604, comfort.MeanVelocity.MetersPerSecond);
        Near(0.009405, comfort.StandardDeviation.MetersPerSecondSquared, 2e-4);
        Near(0.009405 * 3.5317, comfort.Peak.MetersPerSecondSquared, 2e-4);
        Assert.True(comfort.IsWithinLimit);
        Assert.False(Tower.TopAcceleration(Acceleration.FromMetersPerSecondSquared(0.033), 1).IsWithinLimit);
        Near(0.10112, Expect.Explained(comfort)["R^2"].Value!.Value);
        Expect.Notes(comfort, "wind.eurocode", "wind.comfort-along-wind");
    }

    [Fact]
    public void The_steps_of_cd_flow_to_every_result()
    {
        WindPoint top = Town.WithDynamicCoefficient(Tower).At(M(100));
        Near(0.8957, top.PressureFor(1) / top.PeakPressure);
        Expect.Notes(top, "wind.eurocode", "wind.dynamic-first-mode");
        Calculation why = Expect.Explained(top);
        Assert.NotNull(why.Steps.Single(step => step.Symbol.ToString() == "cd").Formula);
        Assert.EndsWith("· 0.8957", top.ExplainPressure(1)["p"].Substitution!.ToString(), StringComparison.Ordinal);
        Assert.Null(top.Exposure.WithDynamicCoefficient(1.1).Response);
    }

    [Fact]
    public void A_coefficient_from_another_wind_is_found_again()
    {
        WindExposure yearly = Wind.Site(WindZone.Zone3, M(0)).WithLocalVelocity(Speed.FromMetersPerSecond(20.25)).Exposure(ExposureCategory.IV);
        Near(0.8561, yearly.WithDynamicCoefficient(Tower).DynamicCoefficient);
        WindExposure hill = Town.WithDynamicCoefficient(Tower).WithTopography(1.4);
        Assert.Equal(Town.WithTopography(1.4).WithDynamicCoefficient(Tower).DynamicCoefficient, hill.DynamicCoefficient);
        Assert.True(hill.DynamicCoefficient > Tower.Coefficient);
        Assert.Contains(Expect.Explained(hill).Notes, note => note.Code == "wind.coefficient-found-again");
    }

    [SeededProperty]
    public void Damping_and_width_lessen_cd_without_a_jump(int wide, int tall, int stiff, int damped)
    {
        (double b, double h, double n, double delta) = (Between(0.3, 60, wide), Between(2, 199, tall), Between(0.2, 10, stiff), Between(0.01, 0.3, damped));
        double Cd(double width, double height, double hertz, double decrement) => Town.DynamicResponse(M(width), M(height), Hz(hertz), decrement).Coefficient;
        double cd = Cd(b, h, n, delta);
        Assert.InRange(Cd(b, h, n, 1.01 * delta), 0.99 * cd, cd);
        Assert.InRange(Cd(1.01 * b, h, n, delta), 0.99 * cd, 1.0001 * cd);
        Assert.InRange(Cd(b, 1.001 * h, 1.001 * n, delta), 0.998 * cd, 1.002 * cd);
    }

    [Fact]
    public void The_floors_of_the_formulas_hold()
    {
        DynamicResponse shed = Town.DynamicResponse(M(200), M(6), Hz(8), 0.1);
        Assert.Equal((8, 3), (shed.ReferenceHeight.Meters, Town.DynamicResponse(M(100), M(200), Hz(0.05), 0.5).PeakFactor));
        Expect.Notes(shed, "wind.eurocode", "wind.dynamic-first-mode", "wind.dynamic-below-usual");
        Assert.Equal(1, Expect.Explained(Town.DynamicResponse(M(1e-6), M(10), Hz(1), 0.05))["Rb"].Value!.Value, 1e-6);
    }

    // A steel tube of E·I = 2.1e7 N·m² and 50 kg/m, 10 m high: 0.5596 · √(2.1e7 / 5e5) Hz.
    [Fact]
    public void Estimates_of_the_frequency()
    {
        (FrequencyEstimate Estimate, double Hertz)[] all =
        [
            (FrequencyEstimate.Building(M(92)), 0.5),
            (FrequencyEstimate.SteelChimney(M(2), M(40), 0.64), 1),
            (FrequencyEstimate.MasonryChimney(M(4), M(60), 1, flaredHeight: M(30)), 1.75),
            (FrequencyEstimate.Cantilever(M(10), Pressure.FromGigapascals(210), AreaMomentOfInertia.FromCentimetersToTheFourth(1e4), Kgm(50)), 3.6266),
        ];
        Assert.All(all, each => Near(each.Hertz, Expect.Explained(each.Estimate)["n1"].Value!.Value));
        Expect.Notes(FrequencyEstimate.Building(M(50)), "wind.eurocode", "wind.frequency-low-building");
        Expect.Notes(FrequencyEstimate.Building(M(50.1)), "wind.eurocode");
    }

    [Fact]
    public void The_table_of_damping()
    {
        DampingEstimate[] all = [.. typeof(DampingEstimate).GetProperties().Where(p => p.GetMethod!.IsStatic).Select(p => (DampingEstimate)p.GetValue(null)!)];
        Assert.Equal([0.1, 0.05, 0.08, 0.03, 0.012, 0.02, 0.07, 0.03, 0.04, 0.02, 0.03, 0.05, 0.02], all.Select(row => row.LogarithmicDecrement));
        Near(0.015915, Expect.Explained(DampingEstimate.ConcreteBuilding)["ξ"].Value!.Value);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Acceleration limit = Acceleration.FromMetersPerSecondSquared(0.1);
        Expect.OutOfRange("width", () => Town.DynamicResponse(M(0), M(10), Hz(1), 0.05));
        Expect.OutOfRange("height", () => Town.DynamicResponse(M(1), M(201), Hz(1), 0.05), "200 m");
        Expect.OutOfRange("frequency", () => Town.DynamicResponse(M(1), M(10), Hz(0), 0.05));
        Expect.OutOfRange("logarithmicDecrement", () => Town.DynamicResponse(M(1), M(10), Hz(1), 0));
        Expect.OutOfRange("referenceHeight", () => Tower.WithShape(DynamicShape.PointLike, M(201)));
        Expect.OutOfRange("recurrenceYears", () => Tower.TopAcceleration(limit, 0.9));
        Expect.OutOfRange("structuralShare", () => FrequencyEstimate.SteelChimney(M(1), M(10), 1.1));
        Expect.Refused("response", () => OpenCountry.In2008.WithDynamicCoefficient(Tower), "same edition");
        Assert.Throws<InvalidOperationException>(() => Town.DynamicResponse(M(1), M(10), Hz(1), 0.05).TopAcceleration(limit, 1));
        Assert.Throws<InvalidOperationException>(() => Tower.WithShape(DynamicShape.Horizontal, M(10)).TopAcceleration(limit, 1));
    }

    private static Frequency Hz(double hertz) => Frequency.FromHertz(hertz);

    private static LinearDensity Kgm(double kilograms) => LinearDensity.FromKilogramsPerMeter(kilograms);

    private static void Holds(DynamicResponse response, double zs, double background, double resonance, double peak, double cd)
    {
        Near(zs, response.ReferenceHeight.Meters);
        Near(background, response.BackgroundFactor);
        Near(resonance, response.ResonanceFactor);
        Near(peak, response.PeakFactor);
        Near(cd, response.Coefficient);
        Expect.Explained(response);
    }
}
