namespace Ntc2018.Actions.Tests;

/// <summary>The expected values are the formulas as printed, swept in half degrees, which also shows that each table is continuous.</summary>
public sealed class GlobalCoefficientTests
{
    private const RidgeWind Across = RidgeWind.Perpendicular, Along = RidgeWind.Parallel;

    [Fact]
    public void Walls_follow_table_I()
    {
        foreach (double r in Enumerable.Range(0, 101).Select(i => i / 20.0))
        {
            WallCoefficients walls = PressureCoefficients.Walls(heightToDepth: r);
            Assert.Equal(r <= 1 ? 0.7 + (0.1 * r) : 0.8, walls.Windward, 1e-12);
            Assert.Equal(r <= 0.5 ? -0.5 - (0.8 * r) : -0.9, walls.Side, 1e-12);
            Assert.Equal(r <= 1 ? -0.3 - (0.2 * r) : -0.5 - (0.05 * (r - 1)), walls.Leeward, 1e-12);
        }
    }

    [Fact]
    public void Walls_explain_themselves_in_both_editions()
    {
        WallCoefficients walls = PressureCoefficients.Walls(0.75), old = PressureCoefficients.Walls(9, Edition.Ntc2008);
        Assert.Equal("Walls: Windward 0.775, Side -0.9, Leeward -0.45", walls.ToString());
        Assert.Equal("Walls: Windward 0.8, Side -0.4, Leeward -0.4", old.ToString());
        Assert.Equal((Edition.Ntc2018, Edition.Ntc2008), (walls.Edition, old.Edition));
        Calculation why = Expect.Explained(walls);
        CalculationTable table = why.Sections[0].Tables[0];
        Assert.Equal(0.75, why["h/d"].Value);
        Assert.Equal(["0.7 + 0.1 · 0.75", "-0.3 − 0.2 · 0.75"], why.Steps.Skip(1).Select(step => step.Substitution!.ToString()));
        Assert.Equal("Circ. 2019 §C3.3.8.1.1 Tab. C3.3.I", table.Clause!.ToString());
        Assert.Equal(["Sopravento", "0,775", "Laterale", "-0,9", "Sottovento", "-0,45"], table.Rows.SelectMany(row => row).Select(cell => cell.Italian));
        Assert.Equal("Circ. 2009 §C3.3.10.1", Expect.Explained(old).Sections[0].Tables[0].Clause!.ToString());
    }

    [Fact]
    public void Slopes_across_the_wind_follow_tables_V_and_IX()
    {
        foreach (double a in Pitches(-75))
        {
            double? negative = a <= -60 ? -0.5 : a <= -15 ? -0.5 - ((a + 60) / 90) : a <= 30 ? -1.0 + ((a + 15) / 75) : a <= 45
                ? -0.4 + ((a - 30) / 37.5) : null;
            double? positive = a < 0 ? null : a <= 45 ? a / 75 : 0.6 + ((a - 45) / 150);
            double leeward = a <= -15 ? -0.85 + ((a + 60) / 180) : a <= 15 ? -0.6 : a <= 45 ? -0.6 + ((a - 15) / 100) : -0.3;
            ZoneCoefficients[] roofs =
            [
                PressureCoefficients.MonoPitchRoof(Deg(a), Across), PressureCoefficients.DuoPitchRoof(Deg(a), Across),
                a > 0 ? PressureCoefficients.HippedRoof(Deg(a), Deg(20)) : PressureCoefficients.DuoPitchRoof(Deg(a), Across),
            ];
            Assert.All(roofs, roof => Is(roof["Windward"], (negative ?? positive)!.Value, positive ?? negative));
            Assert.All(roofs.Skip(1), roof => Is(roof["Leeward"], leeward));
        }
    }

    [Fact]
    public void Slopes_along_the_wind_follow_tables_VI_and_X()
    {
        foreach (double a in Pitches(-45))
        {
            double u = Math.Abs(a);
            ZoneCoefficients mono = PressureCoefficients.MonoPitchRoof(Deg(a), Along), duo = PressureCoefficients.DuoPitchRoof(Deg(a), Along);
            Is(mono["A"], u <= 15 ? -0.8 - (u / 50) : -1.10);
            Is(mono["B"], u <= 15 ? -0.2 - (u / 30) : u <= 45 ? -0.7 - ((u - 15) / 150) : -0.9 + ((u - 45) / 75));
            Is(duo["A"], a <= -30 ? -1.0 : a <= 0 ? -0.8 + (a / 150) : a <= 30 ? -0.8 - (a / 150) : -1.0);
            Is(duo["B"], a <= -30 ? -0.9 : a <= 10 ? -0.9 + ((a + 30) / 100) : -0.5);
        }
    }

    [Fact]
    public void Hipped_side_faces_follow_table_XIII()
    {
        foreach (double a in Enumerable.Range(0, 76))
        {
            Is(PressureCoefficients.HippedRoof(Deg(20), Deg(a))["Side"], a <= 30 ? -0.6 - (a / 75) : a <= 45 ? -1.0 : a <= 60
                ? -1.0 + ((a - 45) / 37.5) : -0.6);
        }
    }

    [Fact]
    public void The_listed_jumps_are_kept()
    {
        ZoneCoefficients[] flat =
        [
            PressureCoefficients.FlatRoof(), PressureCoefficients.MonoPitchRoof(Deg(5), Across), PressureCoefficients.DuoPitchRoof(Deg(-5), Along),
            PressureCoefficients.HippedRoof(Deg(5)), PressureCoefficients.VaultedRoof(0.05, 1),
        ];
        Assert.All(flat, roof => Assert.Equal("Flat roof: A -0.8, B -0.2 or 0.2", roof.ToString()));
        Assert.Equal(
            "Duopitch roof, wind perpendicular to the ridge: Windward -0.7333 or 0.06667, Leeward -0.6",
            PressureCoefficients.DuoPitchRoof(Deg(5.00000123457), Across).ToString());
        Assert.Equal("Monopitch roof, wind parallel to the ridge: A -0.9, B -0.3667", PressureCoefficients.MonoPitchRoof(Deg(5.00000123457), Along).ToString());
        Assert.Equal("Hipped roof: Windward 0.6, Leeward -0.3, Side -1", PressureCoefficients.HippedRoof(Deg(45.000001)).ToString());
    }

    [Fact]
    public void Each_roof_cites_its_table()
    {
        (ZoneCoefficients Roof, string Clause, string Inputs)[] roofs =
        [
            (PressureCoefficients.FlatRoof(), "§C3.3.8.1.2 Tab. C3.3.III", ""),
            (PressureCoefficients.MonoPitchRoof(Deg(20), Across), "§C3.3.8.1.3 Tab. C3.3.V", "α=20°"),
            (PressureCoefficients.MonoPitchRoof(Deg(20), Along), "§C3.3.8.1.3 Tab. C3.3.VI", "α=20°"),
            (PressureCoefficients.DuoPitchRoof(Deg(20), Across), "§C3.3.8.1.4 Tab. C3.3.V, C3.3.IX", "α=20°"),
            (PressureCoefficients.DuoPitchRoof(Deg(20), Along), "§C3.3.8.1.4 Tab. C3.3.X", "α=20°"),
            (PressureCoefficients.HippedRoof(Deg(20), Deg(30)), "§C3.3.8.1.5 Tab. C3.3.V, C3.3.IX, C3.3.XIII", "α=20° αl=30°"),
            (PressureCoefficients.MultiSpanRoof(MultiSpanLayout.Troughs, Deg(20), 2), "§C3.3.8.1.6 Fig. C3.3.18", "α=-20° n=2 k=0.8"),
            (PressureCoefficients.LocalMultiSpanRoof(MultiSpanLayout.Gables, Deg(20), 1, M2(3)), "§C3.3.8.1.6 Fig. C3.3.18", "α=20° n=1 A=3 m² k=1"),
            (PressureCoefficients.VaultedRoof(0.2, 0.3), "§C3.3.8.1.7 Fig. C3.3.19", "f/d=0.2 h/d=0.3"),
            (PressureCoefficients.LocalFlatRoofWithParapet(0.1, M2(3)), "§C3.3.8.1.2 Tab. C3.3.IV", "hp/h=0.1 A=3 m²"),
            (PressureCoefficients.LocalFlatRoofWithCurvedEdges(0.1, M2(3)), "§C3.3.8.1.2 Tab. C3.3.IV", "r/h=0.1 A=3 m²"),
            (PressureCoefficients.Internal(M2(4), M2(1), 0.7), "§C3.3.8.5", "Ad=4 m² Ar=1 m² cpe=0.7"),
            (PressureCoefficients.Surface2008(Deg(20)), "§C3.3.10.1", "α=20°"),
            (PressureCoefficients.Internal2008(WallOpenings2008.Airtight), "§C3.3.10.1", ""),
            (PressureCoefficients.MultiSpanRoof2008(Deg(20), 2), "§C3.3.10.2", "α=20° n=2"),
            (PressureCoefficients.MultiSpanOverall2008(Deg(20)), "§C3.3.10.2", "α=20°"),
        ];
        foreach ((ZoneCoefficients roof, string clause, string inputs) in roofs)
        {
            Calculation why = Expect.Explained(roof);
            Assert.Equal(clause, why.Sections[0].Tables[0].Clause!.Reference);
            Assert.Equal(inputs, string.Join(" ", why.Steps.Where(step => step.Formula is null).Select(step => $"{step.Symbol}={step.Result}")));
        }

        Assert.Equal(["B", "-0.2", "0.2"], roofs[0].Roof.Explain().Sections[0].Tables[0].Rows[1].Select(cell => cell.English));
    }

    // At 15°: a falling slope takes -1.0, a rising one -0.6 or +0.2, and the second slope of a trough -0.6.
    [Theory]
    [InlineData(MultiSpanLayout.SawtoothHighEdgeFirst, 1, "Windward -1")]
    [InlineData(MultiSpanLayout.SawtoothHighEdgeFirst, 2, "Windward -0.8")]
    [InlineData(MultiSpanLayout.SawtoothHighEdgeFirst, int.MaxValue, "Windward -0.6")]
    [InlineData(MultiSpanLayout.SawtoothLowEdgeFirst, 1, "Windward -0.6 or 0.2")]
    [InlineData(MultiSpanLayout.SawtoothLowEdgeFirst, 2, "Windward -0.48 or -0.4")]
    [InlineData(MultiSpanLayout.SawtoothLowEdgeFirst, 3, "Windward -0.4 or -0.36")]
    [InlineData(MultiSpanLayout.Gables, 1, "Windward -0.6 or 0.2")]
    [InlineData(MultiSpanLayout.Gables, 2, "Windward -1, Leeward -0.6")]
    [InlineData(MultiSpanLayout.Gables, 3, "Windward -0.6, Leeward -0.36")]
    [InlineData(MultiSpanLayout.Troughs, 1, "Windward -1, Leeward -0.6")]
    [InlineData(MultiSpanLayout.Troughs, 2, "Windward -0.8, Leeward -0.48")]
    [InlineData(MultiSpanLayout.Troughs, 4, "Windward -0.6, Leeward -0.36")]
    public void Later_spans_are_sheltered(MultiSpanLayout layout, int span, string zones) =>
        Assert.Equal($"Multi-span roof: {zones}", PressureCoefficients.MultiSpanRoof(layout, Deg(15), span).ToString());

    [Theory]
    [InlineData(MultiSpanLayout.Troughs, 30, "F -0.88, G -0.64, H -0.64, I -0.48, J -0.64")]
    [InlineData(MultiSpanLayout.SawtoothHighEdgeFirst, 60, "F -0.4, G -0.4, H -0.4")]
    [InlineData(MultiSpanLayout.SawtoothLowEdgeFirst, 45, "F -0.4 or 0, G -0.4 or 0, H -0.4 or 0")]
    public void Local_coefficients_of_the_second_span(MultiSpanLayout layout, double pitch, string zones) =>
        Assert.Equal(zones, string.Join(", ", PressureCoefficients.LocalMultiSpanRoof(layout, Deg(pitch), 2, M2(10)).Zones));

    [Fact]
    public void Vaults_follow_figure_19()
    {
        foreach (double s in Enumerable.Range(6, 45).Select(i => i / 100.0))
        {
            double? negative = s <= 0.1 ? -0.7 - (5 * s) : s <= 0.2 ? -1.2 : s <= 0.3 ? -1.2 + (9 * (s - 0.2)) : null;
            double? positive = s >= 0.2 ? 8.0 / 3 * (s - 0.2) : null;
            double lower = (negative ?? positive)!.Value, upper = (positive ?? negative)!.Value;
            ZoneCoefficients raised = PressureCoefficients.VaultedRoof(s, 0.8);
            Is(raised["A"], lower, upper);
            Is(raised["B"], -0.7 - s);
            Is(raised["C"], s <= 0.1 ? -0.7 + (3 * s) : -0.4);
            Is(PressureCoefficients.VaultedRoof(s, 0)["A"], 1.6 * s);
            Is(PressureCoefficients.VaultedRoof(s, 0.25)["A"], ((1.6 * s) + lower) / 2, ((1.6 * s) + upper) / 2);
            Expect.Notes(raised);
        }

        Assert.Equal("Cylindrical vault: A 0.8, B -1.2, C -0.4", PressureCoefficients.VaultedRoof(0.6, 1).ToString());
        Expect.Notes(PressureCoefficients.VaultedRoof(0.501, 1), "wind.high-vault");
    }

    [Theory]
    [InlineData(0, 0, "-0.3 or 0.2")]
    [InlineData(19.99, 10, "-0.3 or 0.2")]
    [InlineData(20, 10, "-0.6")]
    [InlineData(29.99, 10, "-0.6")]
    [InlineData(30, 10, "-0.72")]
    [InlineData(1, 0, "-0.72")]
    public void A_dominant_face_sets_the_internal_pressure(double most, double rest, string cpi) =>
        Assert.Equal($"Internal pressure: Interior {cpi}", PressureCoefficients.Internal(M2(most), M2(rest), -0.8).ToString());

    [Theory]
    [InlineData(WallOpenings2008.Airtight, "Interior 0", "wind.airtight")]
    [InlineData(WallOpenings2008.UnderOneThird, "Interior -0.2 or 0.2")]
    [InlineData(WallOpenings2008.WindwardOpen, "Interior 0.8")]
    [InlineData(WallOpenings2008.LeewardOrSideOpen, "Interior -0.5")]
    [InlineData(WallOpenings2008.WindwardAndLeewardOpen, "Interior -0.2 or 0.2, Windward 1.2, Leeward -1.2")]
    public void Internal_pressure_in_2008(WallOpenings2008 openings, string zones, params string[] notes)
    {
        ZoneCoefficients found = PressureCoefficients.Internal2008(openings);
        Assert.Equal(zones, string.Join(", ", found.Zones));
        Expect.Notes(found, notes);
    }

    [Fact]
    public void Surfaces_and_spans_in_2008()
    {
        foreach (double a in Enumerable.Range(0, 91))
        {
            double windward = a >= 60 ? 0.8 : a > 20 ? (0.03 * a) - 1 : -0.4;
            ZoneCoefficients surface = PressureCoefficients.Surface2008(Deg(a));
            Is(surface["Windward"], windward);
            Is(surface["Leeward"], -0.4);
            Is(surface["Side"], -0.4);
            foreach ((int span, double first, double second) in new[] { (1, 1, 1), (2, 0.75, 1), (3, 0.75, 0.75), (9, 0.75, 0.75) })
            {
                Is(PressureCoefficients.MultiSpanRoof2008(Deg(a), span)["Windward"], first * windward);
                Is(PressureCoefficients.MultiSpanRoof2008(Deg(a), span)["Leeward"], second * -0.4);
            }
        }

        Assert.Equal("Multi-span roof, overall action: Windward 0.2, Leeward -0.4, Tangential 0.1",
            PressureCoefficients.MultiSpanOverall2008(Deg(40)).ToString());
    }

    [Theory]
    [InlineData(3, 10, 10, 10)]
    [InlineData(3, 10, 30, 10)]
    [InlineData(10, 40, 10, 10)]
    [InlineData(10.01, 40, 10, 40)]
    [InlineData(4, 40, 10, 10, 5.0, 20.0, 30.0)]
    [InlineData(20, 40, 10, 20, 5.0, 20.0, 30.0)]
    [InlineData(20.01, 40, 10, 30, 5.0, 20.0, 30.0)]
    [InlineData(31, 40, 10, 40, 5.0, 20.0, 30.0)]
    [InlineData(3, 10, 10, 10, 5.0)]
    public void Reference_height_of_the_windward_wall(double z, double h, double b, double ze, params double[] tops) =>
        Assert.Equal(ze, PressureCoefficients.WindwardReferenceHeight(M(z), M(h), M(b), tops.Length == 0 ? null : tops.Select(M)).Meters);

    [Theory]
    [InlineData(SurfaceFinish.Smooth, 0.01)]
    [InlineData(SurfaceFinish.Rough, 0.02)]
    [InlineData(SurfaceFinish.VeryRough, 0.04)]
    public void Friction_follows_table_XIX(SurfaceFinish finish, double cf)
    {
        WindPoint point = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III).At(M(10));
        Assert.Equal(cf, PressureCoefficients.Friction(finish));
        Assert.Equal(490 * 2.1378 * cf, point.FrictionFor(finish).Pascals, 0.002);
        Assert.Equal("§C3.3.8.8 Tab. C3.3.XIX", point.ExplainFriction(finish)["cf"].Clause!.Reference);
    }

    [Fact]
    public void Arguments_past_a_table_are_refused_with_its_clause()
    {
        Expect.OutOfRange("heightToDepth", () => PressureCoefficients.Walls(5.001), "from 0 to 5", "Tab. C3.3.I");
        Expect.OutOfRange("heightToDepth", () => PressureCoefficients.Walls(-1, Edition.Ntc2008));
        Expect.OutOfRange("edition", () => PressureCoefficients.Walls(1, 0));
        Expect.OutOfRange("pitch", () => PressureCoefficients.MonoPitchRoof(Deg(75.1), Across), "from -75° to 75°", "Tab. C3.3.V");
        Expect.OutOfRange("pitch", () => PressureCoefficients.DuoPitchRoof(Deg(-75.1), Across), "from -75° to 75°", "C3.3.IX");
        Expect.OutOfRange("pitch", () => PressureCoefficients.DuoPitchRoof(Deg(-45.1), Along), "from -45° to 75°", "Tab. C3.3.X");
        Expect.OutOfRange("pitch", () => PressureCoefficients.HippedRoof(Deg(5), Deg(6)), "over 5°");
        Expect.OutOfRange("sidePitch", () => PressureCoefficients.HippedRoof(Deg(20), Deg(76)));
        Expect.OutOfRange("pitch", () => PressureCoefficients.MultiSpanRoof(MultiSpanLayout.Gables, Deg(5), 1), "over 5°", "flat roof");
        Expect.OutOfRange("pitch", () => PressureCoefficients.MultiSpanRoof(MultiSpanLayout.Troughs, Deg(76), 1), "to 75°");
        Expect.OutOfRange("pitch", () => PressureCoefficients.LocalMultiSpanRoof(MultiSpanLayout.Troughs, Deg(46), 1, M2(1)), "to 45°");
        Expect.OutOfRange("span", () => PressureCoefficients.MultiSpanRoof(MultiSpanLayout.Gables, Deg(20), 0), "from windward");
        Expect.OutOfRange("layout", () => PressureCoefficients.MultiSpanRoof(0, Deg(20), 1));
        Expect.OutOfRange("riseToChord", () => PressureCoefficients.VaultedRoof(-0.1, 1));
        Expect.OutOfRange("heightToChord", () => PressureCoefficients.VaultedRoof(0.1, -1));
        Expect.OutOfRange("dominantOpenings", () => PressureCoefficients.Internal(M2(-1), M2(1), 0.8));
        Expect.OutOfRange("otherOpenings", () => PressureCoefficients.Internal(M2(1), M2(-1), 0.8));
        Expect.OutOfRange("dominantCoefficient", () => PressureCoefficients.Internal(M2(1), M2(1), double.NaN));
        Expect.OutOfRange("openings", () => PressureCoefficients.Internal2008(0));
        Expect.OutOfRange("pitch", () => PressureCoefficients.Surface2008(Deg(-1)), "from 0° to 90°", "Circ. 2009");
        Expect.OutOfRange("finish", () => PressureCoefficients.Friction(0));
        Expect.OutOfRange("z", () => PressureCoefficients.WindwardReferenceHeight(M(11), M(10), M(5)));
        Expect.OutOfRange("bandTops", () => PressureCoefficients.WindwardReferenceHeight(M(1), M(10), M(5), [M(6), M(11)]), "bandTops[1] = 11 m");
    }

    private static IEnumerable<double> Pitches(int from) => Enumerable.Range(2 * from, 151 - (2 * from)).Select(i => i / 2.0).Where(a => Math.Abs(a) > 5);

    private static void Is(ZoneCoefficient zone, double lower, double? upper = null)
    {
        Assert.Equal(lower, zone.Lower, 1e-12);
        Assert.Equal(upper ?? lower, zone.Upper, 1e-12);
    }
}
