namespace Ntc2018.Actions.Tests;

public sealed class BodyTests
{
    [Theory]
    [InlineData(0, 2)]
    [InlineData(0.15, 1.8)]
    [InlineData(0.3, 1.6)]
    [InlineData(0.5, 1.6)]
    [InlineData(0.8, 1.6)]
    [InlineData(0.9, 1.5)]
    [InlineData(1, 1.4)]
    public void A_single_beam(double solidity, double cp) => InBothEditions(cp, edition => ForceCoefficients.Beam(solidity, edition));

    [Theory]
    [InlineData(0.5, 1, 1, 1.6)]
    [InlineData(0.5, 1, 2, 0.64)]
    [InlineData(0.5, 2, 3, 0.256)]
    [InlineData(0.5, 3.5, 2, 1.12)]
    [InlineData(0.5, 5, 4, 1.6)]
    [InlineData(0.5, 9, 4, 1.6)]
    [InlineData(0.66, 2, 2, 0.3328)]
    [InlineData(0.67, 2, 2, 0.32)]
    [InlineData(1, 2, 2, 0.28)]
    public void Each_parallel_beam_shelters_the_next(double solidity, double spacing, int position, double cp) =>
        InBothEditions(cp, edition => ForceCoefficients.ParallelBeam(solidity, spacing, position, edition));

    [Theory]
    [InlineData(TowerMembers.CircularTubes, 2.4, 2.76)]
    [InlineData(TowerMembers.OtherSections, 2.8, 3.22)]
    public void Lattice_towers(TowerMembers members, double normal, double diagonal)
    {
        InBothEditions(normal, edition => ForceCoefficients.LatticeTower(members, edition: edition));
        InBothEditions(diagonal, edition => ForceCoefficients.LatticeTower(members, diagonal: true, edition));
        Assert.Equal(normal, ForceCoefficients.TriangularLatticeTower(members).Value);
    }

    [Fact]
    public void A_force_is_the_pressure_on_the_solid_area()
    {
        BodyCoefficient tower = ForceCoefficients.LatticeTower(TowerMembers.CircularTubes, diagonal: true);
        BodyForce force = OpenCountry.In2018.WithDynamicCoefficient(1.1).ForceOn(tower, M2(3), M(10));
        Assert.Equal(OpenCountry.Qp10 * 2.76 * 1.1 * 3, force.Force.Kilonewtons, 1e-5);
        Assert.Equal("Circular tubes; cp 2.4; cp,d 2.76", OpenCountry.LastSteps(tower));
        Assert.Equal("A 3 m²; p 3.18 kN/m²; F 9.541 kN", OpenCountry.LastSteps(force));
        Assert.Equal("Square or rectangular lattice tower: cp = 2.76, F = 9.541 kN", force.ToString());
        Expect.Notes(OpenCountry.In2018.ForceOn(tower, M2(3), M(90)), "wind.dynamic-above-80m");
    }

    [Theory]
    [InlineData(1, 1.2)]
    [InlineData(2.2, 1.2)]
    [InlineData(2.200001, 1.2044)]
    [InlineData(3, 0.994)]
    [InlineData(4.199999, 0.6784)]
    [InlineData(4.2, 0.7)]
    [InlineData(30, 0.7)]
    public void The_2008_cylinder_jumps_at_both_limits(double s, double cp)
    {
        double d = s / Math.Sqrt(OpenCountry.In2008.At(M(10)).PeakPressure.Pascals);
        foreach (BodyForce force in new[] { OpenCountry.In2008.Cylinder(M(d), M(6), M(10)), OpenCountry.In2008.Prism(8, M(d), M(6), M(10)) })
        {
            Assert.Equal(cp, force.Coefficient.Value, 1e-6);
            Assert.Equal(OpenCountry.Qp10 * cp * d * 6, force.Force.Kilonewtons, 1e-5);
            Calculation why = Expect.Explained(force);
            Assert.Equal(s, why["s"].Value!.Value, 1e-9);
            Assert.Equal(s is > 2.2 and < 4.2, why["cp"].Formula is not null);
            Assert.Equal("d · L", why["A"].Formula!.ToString());
        }

        Expect.Explained(OpenCountry.In2008.Cylinder(M(d), M(6), M(90)).Coefficient);
    }

    [Fact]
    public void A_sphere_takes_the_coefficient_that_it_is_given()
    {
        BodyForce force = OpenCountry.In2008.Sphere(M(4), M(10), coefficient: 0.4);
        Assert.Equal(OpenCountry.Qp10 * 0.4 * 12.566371, force.Force.Kilonewtons, 1e-5);
        Assert.Equal("d 4 m; A 12.57 m²; p 0.419 kN/m²; F 5.265 kN", OpenCountry.LastSteps(force));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2008;
        BodyCoefficient beam = ForceCoefficients.Beam(0.5, Edition.Ntc2008);
        Expect.OutOfRange("solidity", () => ForceCoefficients.Beam(1.01), "from 0 to 1", "[C3.3.8]");
        Expect.OutOfRange("edition", () => ForceCoefficients.Beam(1, 0));
        Expect.OutOfRange("spacingToDepth", () => ForceCoefficients.ParallelBeam(0.5, 0, 1));
        Expect.OutOfRange("position", () => ForceCoefficients.ParallelBeam(0.5, 1, 0), "windward");
        Expect.OutOfRange("members", () => ForceCoefficients.LatticeTower(0));
        Expect.Refused("coefficient", () => OpenCountry.In2018.ForceOn(beam, M2(1), M(5)), "same edition");
        Expect.Refused("coefficient", () => wind.ForceOn(null!, M2(1), M(5)));
        Expect.OutOfRange("solidArea", () => wind.ForceOn(beam, M2(0), M(5)));
        Expect.Refused("diameter", () => OpenCountry.In2018.Cylinder(M(1), M(1), M(5)), "CircularWall");
        Expect.OutOfRange("diameter", () => wind.Cylinder(M(0), M(1), M(5)));
        Expect.OutOfRange("length", () => wind.Cylinder(M(1), M(0), M(5)));
        Expect.OutOfRange("sides", () => wind.Prism(7, M(1), M(1), M(5)), "at least 8", "§C3.3.10.6");
        Expect.OutOfRange("diameter", () => wind.Sphere(M(0), M(5), 1));
        Expect.OutOfRange("coefficient", () => wind.Sphere(M(1), M(5), 0));
    }

    private static void InBothEditions(double cp, Func<Edition, BodyCoefficient> coefficient)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            BodyCoefficient result = coefficient(edition);
            Assert.Equal(cp, result.Value, 1e-9);
            Assert.Equal(edition, result.Edition);
            Assert.Equal(cp, Expect.Explained(result).Steps[^1].Value!.Value, 1e-9);
        }
    }
}
