using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class MemberTests
{
    private static readonly WindExposure Open = Exposure(ExposureCategory.II);
    private static readonly WindPoint At10 = Open.At(M(10));

    // The JRC bridge example prints 130.68 kN, with ψλ = 0.6877 read from the chart.
    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void The_published_circular_pier(Edition edition)
    {
        MemberWind pier = Exposure(ExposureCategory.II, edition)
            .CircularMember(diameter: M(4), length: M(40), z: M(40), roughness: SurfaceRoughness.SmoothConcrete);
        Near(1504.65, pier.Point.PeakPressure.Pascals);
        Near(1.308e7, pier.ReynoldsNumber!.Value, 5e-4);
        Near(0.78928, pier.SectionCoefficient);
        Near(130.68, pier.Force.Kilonewtons, 3e-3);
        Near(131.02, pier.Force.Kilonewtons);
        Near(7.857, Expect.Explained(pier)["λ"].Value!.Value);
        Expect.Notes(pier, "wind.eurocode", "wind.circle-beyond-chart", "wind.free-end");
        Assert.Equal("EN 1991-1-4", pier.Explain()["cf,0"].Clause!.Document);
    }

    [Fact]
    public void The_published_rectangles()
    {
        MemberWind pier = Open.Member(BodySection.Rectangular(width: M(2.5), depth: M(5)), M(10), M(10));
        Near(1.07179 * 1.65 * 0.6903 * 25, pier.Force.Kilonewtons);
        Near(1.474, Open.Member(BodySection.Rectangular(M(0.5), M(1)), M(15), M(15)).Coefficient, 2e-4);
        Assert.Equal("Rectangular section, b = 2.5 m: cf = 1.139, q = 3.052 kN/m, F = 30.52 kN", pier.ToString());
    }

    [Theory]
    [InlineData(0.05, 2.0)]
    [InlineData(0.2, 2.0)]
    [InlineData(0.6, 2.35)]
    [InlineData(0.7, 2.4)]
    [InlineData(1, 2.1)]
    [InlineData(1.5, 1.837)]
    [InlineData(5, 1.0)]
    [InlineData(10, 0.9)]
    [InlineData(60, 0.9)]
    public void Rectangles_follow_a_logarithmic_axis(double ratio, double cf0)
    {
        MemberWind member = Closed(BodySection.Rectangular(M(1), M(ratio)));
        Assert.Equal(cf0, member.Coefficient, 5e-4);
        Assert.Equal(ratio < 0.2, member.Notes.Any(note => note.Code == "wind.plate-lift"));
    }

    [Theory]
    [InlineData(0, 2.1)]
    [InlineData(0.1, 1.575)]
    [InlineData(0.2, 1.05)]
    [InlineData(0.4, 1.05)]
    public void Rounded_corners_halve_a_square_at_most(double radius, double cf0) =>
        Assert.Equal(cf0, Closed(BodySection.RoundedSquare(M(1), M(radius))).Coefficient, 1e-9);

    [Theory]
    [InlineData(0, 1.2, 1.0470, 0.5935, 0.4000, 0.4800, 0.6857)]
    [InlineData(1e-5, 1.2, 1.0470, 0.5935, 0.4000, 0.4800, 0.6857)]
    [InlineData(1e-4, 1.2, 1.0470, 0.5935, 0.5861, 0.6600, 0.8143)]
    [InlineData(1e-3, 1.2, 1.0470, 0.7448, 0.7907, 0.8400, 0.9429)]
    [InlineData(1e-2, 1.2, 1.0470, 0.9724, 0.9954, 1.0200, 1.0714)]
    public void Circles_follow_the_Reynolds_number_of_the_peak_velocity(double roughness, params double[] expected)
    {
        double[] reynolds = [1e5, 2e5, 3e5, 5e5, 1e6, 1e7];
        Assert.All(reynolds.Zip(expected), row => Assert.Equal(row.Second, Circle(row.First, roughness).Coefficient, 5e-5));
        Assert.Equal(1.2, Circle(3162.2776601683795, roughness).Coefficient);
    }

    [Theory]
    [InlineData(5, 0, 1e6, 1.8)]
    [InlineData(6, 0.1, 1e6, 1.6)]
    [InlineData(8, 0, 2.99e5, 1.45)]
    [InlineData(8, 0.074, 3.01e5, 1.3)]
    [InlineData(8, 0.075, 6.99e5, 1.3)]
    [InlineData(8, 0.075, 7.01e5, 1.1)]
    [InlineData(10, 0, 1e6, 1.3)]
    [InlineData(12, 0, 3.99e5, 1.3)]
    [InlineData(12, 0, 4.01e5, 1.1)]
    [InlineData(12, 0.1, 1.99e5, 1.3)]
    [InlineData(12, 0.1, 2.01e5, 0.9)]
    [InlineData(12, 0.1, 1.19e6, 0.9)]
    [InlineData(12, 0.1, 1.21e6, 1.1)]
    [InlineData(16, 0.1, 1.99e5, 1.2)]
    [InlineData(18, 0.1, 1.19e6, 0.7)]
    public void Polygons_follow_that_of_the_mean_velocity(int sides, double rounding, double reynolds, double cf0)
    {
        double b = reynolds * 15e-6 / At10.MeanVelocity.MetersPerSecond;
        Assert.Equal(cf0, Closed(BodySection.Polygonal(sides, M(b), M(rounding * b))).Coefficient);
    }

    // Up to 15 m a profile has λ = 2·l/b, from 50 m 1.4·l/b, and between them a mean of the two.
    [Theory]
    [InlineData(1, 4, 0.6)]
    [InlineData(1, 1, 0.6301)]
    [InlineData(5, 2, 0.6699)]
    [InlineData(5, 1, 0.7)]
    [InlineData(10, 1, 0.7748)]
    [InlineData(15, 0.75, 0.8496)]
    [InlineData(50, 3.5, 0.7748)]
    [InlineData(32.5, 2.7625, 0.7748)]
    [InlineData(32.5, 0.1, 0.91)]
    public void The_slenderness_lessens_the_force_of_a_profile(double length, double width, double factor)
    {
        MemberWind profile = Open.Member(BodySection.SharpProfile(M(width)), M(length), M(10));
        Assert.Equal(2 * factor, profile.Coefficient, 1e-4);
        Expect.Explained(profile);
    }

    [SeededProperty]
    public void The_force_on_a_circle_grows_with_the_wind_and_the_roughness_without_a_jump(int size, int rough, int span)
    {
        double b = Math.Pow(10, Between(-1.5, 0.7, size)), k = b * Math.Pow(10, Between(-6, -2, rough)), l = Between(1, 70, span);
        double Force(double z, double roughness, double length) => Open.CircularMember(M(b), M(length), M(z), M(roughness)).Force.Newtons;
        double force = Force(20, k, l);
        Assert.InRange(Force(20.1, k, l), force, 1.01 * force);
        Assert.InRange(Force(20, 1.05 * k, l), force, 1.02 * force);
        Assert.InRange(Force(20, k, 1.001 * l), force, 1.002 * force);
        Assert.True(Open.CircularMember(M(b), M(l), M(20), M(k)).WithClosedEnds().Force.Newtons > force);
    }

    [Fact]
    public void A_given_coefficient_names_its_source()
    {
        BodyCoefficient lamp = ForceCoefficients.Given(1.3, "Data sheet 12");
        BodyForce force = Open.ForceOn(lamp, M2(0.5), M(10));
        Near(1.07179 * 1.3 * 0.5, force.Force.Kilonewtons);
        Assert.Equal("Data sheet 12; cf 1.3", OpenCountry.LastSteps(lamp));
        Assert.EndsWith("Source: Data sheet 12", Expect.Explained(force).Notes.Single().Text.English, StringComparison.Ordinal);
        Assert.Equal("Data sheet 12", lamp.Source);
        Expect.Refused("source", () => ForceCoefficients.Given(1, " "));
        Expect.OutOfRange("coefficient", () => ForceCoefficients.Given(0, "x"));
    }

    // d·√q is 4.87 at 100 m, but 3.47 at 5 m: cp = 1.783 − 0.263 · 3.471, and not 0.7.
    [Fact]
    public void A_2008_cylinder_takes_the_coefficient_of_the_height_where_it_is_used()
    {
        BodyCoefficient high = OpenCountry.In2008.Cylinder(M(0.12), M(1), M(100)).Coefficient;
        BodyForce low = OpenCountry.In2008.ForceOn(high, M2(0.12), M(5));
        Assert.Equal(0.7, high.Value);
        Near(OpenCountry.Qp5 * 0.87011 * 0.12, low.Force.Kilonewtons);
        Expect.Explained(low);
        Expect.Notes(low, "wind.coefficient-found-again");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("diameter", () => Open.CircularMember(M(0), M(1), M(1), M(0)));
        Expect.OutOfRange("length", () => Open.CircularMember(M(1), M(0), M(1), M(0)));
        Expect.OutOfRange("z", () => Open.CircularMember(M(1), M(1), M(201), M(0)));
        Expect.OutOfRange("roughness", () => Open.CircularMember(M(0.1), M(1), M(1), M(0.2)), "200 mm", "unit");
        Expect.OutOfRange("cornerRadius", () => BodySection.RoundedSquare(M(1), M(0.6)));
        Expect.OutOfRange("sides", () => BodySection.Polygonal(7, M(1)), "Tab. 7.11", "ForceOn");
        Expect.OutOfRange("sides", () => BodySection.Polygonal(16, M(1)), "rounded corners");
        Expect.OutOfRange("section", () => Open.Member(BodySection.Polygonal(16, M(2), M(0.1)), M(10), M(10)), "1200000");
        Assert.Throws<InvalidOperationException>(() => Closed(BodySection.SharpProfile(M(1))).VortexShedding());
    }

    private static MemberWind Circle(double reynolds, double roughness)
    {
        double b = reynolds * 15e-6 / Math.Sqrt(2 * At10.PeakPressure.Pascals / 1.25);
        return Closed(BodySection.Circular(M(b), M(roughness * b)));
    }

    private static MemberWind Closed(BodySection section)
    {
        MemberWind member = Open.Member(section, M(10), M(10)).WithClosedEnds();
        Expect.Explained(member);
        return member;
    }
}
