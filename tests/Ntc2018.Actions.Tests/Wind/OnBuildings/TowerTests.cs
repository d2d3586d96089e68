using static Ntc2018.Actions.Tests.ShapedBuildings;
using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

public sealed class TowerTests
{
    private static readonly BuildingWind Tower = New.On(Box(15, 15, 90));

    [Fact]
    public void A_tower_takes_the_walls_of_the_last_row_and_is_compared_with_a_prism()
    {
        double force = 15 * ((0.8 * ((15 * Qp(15)) + (75 * Qp(90)))) + (0.7 * 90 * Qp(90)));
        Assert.Equal(force, Tower.Cases[0].Resultant.ForceX.Newtons, 1e-6);
        Expect.Notes(Tower.Cases[0], "wind.dynamic-above-80m", "wind.slender-building", "wind.tower");
        string text = Tower.Cases[0].Notes.Single(note => note.Code == "wind.tower").Text.English;
        Assert.Contains("Along X, h/d = 6", text, StringComparison.Ordinal);
        Assert.Contains("The overall force is 3608 kN", text, StringComparison.Ordinal);
        Assert.Equal("min(90 / 15; 5)", Expect.Explained(Tower)["h/d"].Substitution!.ToString());
        Assert.DoesNotContain(Tower.Cladding(M2(1)).Notes,
            note => note.Code == "wind.slender-building" || note.Text.English.Contains("kN", StringComparison.Ordinal));
    }

    [Fact]
    public void The_notes_start_above_five_and_end_with_both_kinds_of_case()
    {
        Expect.Notes(New.On(Box(10, 10, 50)));
        Expect.Notes(New.On(Box(20, 10, 50.1)), "wind.tower", "wind.slender-building");
        Expect.Notes(New.On(Box(20, 10, 50.1)).WithDiagonalCases(0.75), "wind.tower", "wind.slender-building");
        Expect.Notes(New.On(Box(20, 10, 50.1)).WithDiagonalCases(0.75).WithTorsionalCases(0.1), "wind.tower");
        Expect.Notes(Old.On(Box(20, 10, 50.1)), "wind.slender-building");
    }

    [Fact]
    public void Further_cases_come_after_the_principal_ones()
    {
        BuildingWind wind = Tower.WithTorsionalCases(0.1).WithDiagonalCases(0.75);
        Assert.Equal(Tower.Cases.Select(c => c.ToString()), wind.Cases.Take(16).Select(c => c.ToString()));
        Assert.Equal((64, 4, 0.75, 0.1), (wind.Cases.Count, wind.CasesFor(WindDirection.PlusX).Count, wind.DiagonalShare, wind.RelativeEccentricity));
        Assert.Equal("W+X-Y1: Diagonal wind: 0.75 · (W+X1 + W-Y1)", wind.Cases[20].ToString());
        Assert.Equal((WindDirection.PlusX, WindDirection.MinusY), (wind.Cases[20].Direction, wind.Cases[20].CrossDirection));
        Assert.Equal("W+X1T-: W+X1 with an eccentricity of -1.5 m", wind.Cases[33].ToString());
        Assert.Equal(
            ["Diagonal and torsional wind", "Wind towards +X"], Expect.Explained(wind).Sections.SkipLast(3).TakeLast(2).Select(s => s.Title.English));
        Assert.Equal(0.75, Expect.Explained(wind.Cases[20])["kd"].Value);
        Assert.Equal(0.1, Expect.Explained(wind.Cases[33])["e/b"].Value);

        // A square tower is symmetric, so each half of its walls changes by 4 e/b.
        Close([0.48, 1.12], [.. wind.Cases[32].Zones.Where(z => z.Name == "Windward").Select(z => Math.Round(z.ExternalCoefficient, 10)).Distinct().Order()]);
    }

    [SeededProperty(MaxTest = 12)]
    public void A_diagonal_case_is_its_share_of_two_principal_ones(int seed, bool old)
    {
        BuildingWind wind = (old ? Old : New).On(AnyShaped(seed)).WithFriction(SurfaceFinish.Rough).WithDiagonalCases(0.8);
        foreach (WindLoadCase load in wind.Cases.Where(c => c.CrossDirection is not null))
        {
            WindLoadCase[] two = [.. load.Description.English.Split('(', ')')[1].Split(" + ").Select(name => wind.Cases.Single(c => c.Name == name))];
            Close([.. two[0].Resultant.Six().Zip(two[1].Resultant.Six(), (a, b) => 0.8 * (a + b))], load.Resultant.Six(), 1e-3);
            Close([.. two[0].Friction!.Six().Zip(two[1].Friction!.Six(), (a, b) => 0.8 * (a + b))], load.Friction!.Six(), 1e-3);
        }
    }

    [SeededProperty(MaxTest = 12)]
    public void A_torsional_case_keeps_the_force_and_adds_its_torque(int seed, bool old)
    {
        BuildingWind wind = (old ? Old : New).On(AnyShaped(seed)).WithTorsionalCases(0.15);
        foreach (WindLoadCase load in wind.Cases.Where(c => c.Name.Contains('T', StringComparison.Ordinal)))
        {
            double[] plain = wind.Cases.Single(c => c.Name == load.Name[..^2]).Resultant.Six(), turned = load.Resultant.Six();
            bool alongX = load.Direction is WindDirection.PlusX or WindDirection.MinusX;
            double e = (load.Name[^1] == '+' ? 0.15 : -0.15) * (alongX ? wind.Building.Width : wind.Building.Length).Meters;
            double drag = plain[alongX ? 0 : 1] * (load.Name[1] == '+' ? 1 : -1);
            Close([plain[0], plain[1], plain[2], plain[5] + (e * drag), e], [turned[0], turned[1], turned[2], turned[5], load.Eccentricity.Meters], 1e-3);
        }
    }

    [Fact]
    public void Shares_outside_their_ranges_are_refused()
    {
        Expect.OutOfRange("share", () => Tower.WithDiagonalCases(75), "percentage");
        Expect.OutOfRange("share", () => Tower.WithDiagonalCases(0));
        Expect.OutOfRange("relativeEccentricity", () => Tower.WithTorsionalCases(0.26), "not a length");
        Expect.OutOfRange("relativeEccentricity", () => Tower.WithTorsionalCases(double.NaN));
    }

    [Fact]
    public void Every_input_of_the_wind_reads_back()
    {
        Assert.True(Tower is { InternalCoefficients: null, LoadedArea: null, Finish: null, BandHeights.Count: 0, DiagonalShare: null });
        BuildingWind wind = New.On(Tower.Building, [0.1]).WithLocalZones(M2(12)).WithFriction(SurfaceFinish.Rough).WithStoreyBands([M(30), M(60)]);
        Close([0.1, 12, 30, 60], [.. wind.InternalCoefficients!, wind.LoadedArea!.Value.SquareMeters, .. wind.BandHeights.Select(z => z.Meters)]);
        Assert.Equal((SurfaceFinish.Rough, true, false), (wind.Finish, wind.HasStoreyBands, wind.WithBands([M(30)]).HasStoreyBands));
    }
}
