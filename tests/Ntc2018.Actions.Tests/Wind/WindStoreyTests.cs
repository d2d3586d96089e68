namespace Ntc2018.Actions.Tests;

public sealed class WindStoreyTests
{
    private static readonly WindExposure Suburb = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    // The last two circulate as 1202.77 (top at 39.6 m) and 5041.39 (cp running up to 11.2); these are the corrected sums.
    [Theory]
    [InlineData(24, 16, 1734.34)]
    [InlineData(15, 20, 1437.83)]
    [InlineData(24, 12, 1201.24)]
    [InlineData(15, 30, 2390.81)]
    public void Published_storey_sums(double width, int storeys, double kilonewtons)
    {
        StoreyForces forces = Suburb.StoreyForces(M(width), Enumerable.Range(1, storeys).Select(i => M(3 * i)), pressureCoefficient: 1.2);
        Assert.Equal(kilonewtons, forces.BaseShear.Kilonewtons, 0.005);
        Assert.Equal(kilonewtons, Expect.Explained(forces)["Vb"].Value!.Value, 0.005);
    }

    [Fact]
    public void Uneven_storeys_by_hand()
    {
        // ce(4) = ce(zmin) = 1.707523 and ce(10) = 2.137751; tributary heights 2 + 3 and 3.
        double lower = 490 * 1.707523 * 1.2 * 8 * 5, upper = 490 * 2.137751 * 1.2 * 8 * 3;
        StoreyForces forces = Suburb.StoreyForces(M(8), [M(4), M(10)], 1.2);
        Assert.Equal(lower, forces.Storeys[0].Force.Newtons, 0.1);
        Assert.Equal(upper, forces.Storeys[1].Shear.Newtons, 0.1);
        Assert.Equal(upper * 6, forces.Storeys[1].OverturningMoment.NewtonMeters, 0.5);
        Assert.Equal((lower * 4) + (upper * 10), forces.OverturningMoment.NewtonMeters, 0.5);
        Assert.Equal(["10", "2.138", "1.257", "3", "30.17"], forces.Explain().Sections[^2].Tables[0].Rows[1].Select(cell => cell.English));
        Assert.Equal(["4", "40.16", "70.33", "462.3"], forces.Explain().Sections[^1].Tables[0].Rows[0].Select(cell => cell.English));
        Assert.Equal("2 levels: base shear 70.33 kN, overturning moment 462.3 kN·m", forces.ToString());
        Assert.Equal("z = 4 m: F = 40.16 kN, V = 70.33 kN", forces.Storeys[0].ToString());
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("width", () => Suburb.StoreyForces(M(0), [M(3)], 1));
        Expect.OutOfRange("pressureCoefficient", () => Suburb.StoreyForces(M(1), [M(3)], double.NaN));
        Expect.Refused("levels", () => Suburb.StoreyForces(M(1), [], 1), "empty");
        Expect.Refused("levels", () => Suburb.StoreyForces(M(1), null!, 1));
        Expect.OutOfRange("levels", () => Suburb.StoreyForces(M(1), [M(3), M(3)], 1), "levels[1]", "not storey heights");
        Expect.OutOfRange("levels", () => Suburb.StoreyForces(M(1), [M(-3)], 1), "levels[0]");
        Expect.OutOfRange("levels", () => Suburb.StoreyForces(M(1), [M(3), M(201)], 1), "levels[1]", "200 m");
    }
}
