using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Tables;

namespace Ntc2018.Actions.Exchange.Tests;

public sealed class ResultFormatTests
{
    internal const string Printed = """
        SAP2000 v16.1.1    5/1/14 0:03:07

        Table:  Joint Displacements

               Joint  OutputCase    CaseType    StepType          U3          R2
                                                                  mm     Radians

                   1   peso prop   LinStatic                  -7.182     0.00210
                   1          EX LinRespSpec         Max       0.500   1.000E-04
        SAP2000 v16.1.1    5/1/14 0:03:07

               Joint  OutputCase    CaseType    StepType          U3          R2
                   2   peso prop   LinStatic                  -1.000     0.00000
                   2          EX LinRespSpec         Max       0.250     0.00000

        Table:  Joint Reactions

               Joint  OutputCase    CaseType          F1          F2          F3          M1          M2          M3
                                                     Kip         Kip         Kip      Kip-ft      Kip-ft      Kip-ft

                   1   peso prop   LinStatic   2.887E-14       0.000       5.000      0.0000      1.5000      0.0000
        """;

    internal const string Dat = """

         forces (fx,fy,fz) for set BASE and time  0.1000000E+01

                 4  1.000000-100 -2.000000E+00  4.000000E+04

         total force (fx,fy,fz) for set BASE and time  0.1000000E+01

                1.435354E-07 -1.097924E-07  1.600000E+05

         stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set E1 and time  0.1000000E+01

                 1   2  6.000000E+00  2.000000E+00  0.000000E+00  1.000000E+00  0.000000E+00  0.000000E+00 _shell_0000000001

         forces (fx,fy,fz) for set BASE and time  0.2000000E+01

                 4  0.000000E+00  0.000000E+00  9.600000E+03

                            E I G E N V A L U E    N U M B E R     1

         forces (fx,fy,fz) for set BASE and time  0.3000000E+01

                 4  1.000000E+00  1.000000E+00  1.000000E+00
        """;

    internal const string Pairs = """
        File x.s2k was saved on m/d/yy

        TABLE:  "JOINT REACTIONS"
           Joint="A 1"   OutputCase="G 1"   CaseType=LinStatic   F3=5,2 _
                M1=1E+02
           Joint="A 1"   OutputCase=EX   CaseType=LinRespSpec   StepType=Max   F3=1   M1=2

        TABLE:  "PROGRAM CONTROL"
           ProgramName=SAP2000   CurrUnits="N, mm, C"

        END TABLE DATA
        """;

    [Fact]
    public void A_table_of_SAP2000_has_its_places_cases_and_units()
    {
        ResultTable table = Read(Beam);
        Assert.Equal("Element Forces - Frames: 3 rows, 3 cases", table.ToString());
        Assert.Equal("P [kN], V2 [kN], V3 [kN], T [kN·m], M2 [kN·m], M3 [kN·m]", string.Join(", ", table.Components));
        Assert.Equal(["7, 0 m, 7-1", "7, 2 m, 7-1", "7, 2 m, 7-2"], table.Rows.Select(place => place.ToString()));
        Assert.Equal(["G1", "Neve è", "W"], table.Cases);
        Assert.Equal(["SLU", "MODAL"], table.SetAside);
        Assert.Equal(-1, Assert.IsType<Force>(table.Value(2, "W", "V2")).Kilonewtons);
        Assert.Equal(8, Assert.IsType<Torque>(table.Value(1, "Neve è", "m3")).KilonewtonMeters);
        Expect.Notes(table, "results.set-aside");
        Expect.Explained(table);
    }

    [Fact]
    public void A_workbook_of_ETABS_has_numeric_names_steps_and_several_tables()
    {
        byte[] book = Workbook(
            ("Program Control", "TABLE:  Program Control\nProgramName;CurrUnits\nETABS;N, mm, C"),
            ("Pilastri", """
                TABLE:  Element Forces - Columns
                Story;Column;Unique Name;Output Case;Case Type;Step Type;Step Number;Station;P;M3;Element;mine
                ;;;;;;;mm;kN;kN-m;;
                Story2;C1;13;Dead;LinStatic;;;1500;-64;9;13;ok

                Story2;C1;13;EQX;LinStatic;Step By Step;1;1500;1;2;13;
                Story2;C1;13;EQX;LinStatic;Step By Step;2;1500;3;4;13;
                Story2;C1;13;EQY;LinStatic;Step By Step;1;1500;5;'6;13;
                Story2;C1;13;Push;NonStatic;Max;;1500;3;4;13;
                """),
            ("Joint Reactions", "Story;Label;Output Case;FX;FY;FZ\n;;;tonf;tonf;tonf\nBase;1;Dead;1;2;3\nStory1;1;Dead;4;5;6"));
        ResultTable columns = Read(book), reactions = Read(book, ResultOptions.Default.WithSheet("joint reactions"));
        Assert.Equal(
            ["P [kN], M3 [kN·m]", "Dead: -64 9", "EQX step 1: 1 2", "EQX step 2: 3 4", "EQY: 5 6"],
            Content(columns).Select(line => line.Replace("13 (Story2 C1), 1.5 m ", "")));
        Expect.Notes(columns, "results.other-tables", "results.absent-components", "results.not-linear");
        Assert.Equal(Content(columns), Content(Read(book, ResultOptions.Default.WithSheet("Element Forces - Columns"))));
        Assert.Equal(["Base 1", "Story1 1"], reactions.Rows.Select(place => place.Member));
        Assert.Equal(3 * 9.80665, ((Force)reactions.Value(0, "Dead", "FZ")).Kilonewtons, 1e-9);
        Refused("table-unknown", () => Read(book, ResultOptions.Default.WithSheet("Travi")), "'Travi'", "'Pilastri', 'Joint Reactions'");
    }

    [Fact]
    public void Printed_tables_are_cut_by_position_and_go_on_after_a_page_break()
    {
        ResultTable table = Read(Printed);
        Assert.Equal(["U3 [mm], R2 [rad]", "1 peso prop: -7.182 0.0021", "1 EX: 0.5 0.0001", "2 peso prop: -1 0", "2 EX: 0.25 0"], Content(table));
        Assert.Equal(["EX"], table.Spectra);
        Assert.Contains(table.Notes, note => note.Code == "results.skipped-lines" && note.Text.English.EndsWith(": 10.", StringComparison.Ordinal));

        // 1.5 kip·ft is 1.5 · 4.448222 kN · 0.3048 m.
        Assert.Equal(2.033727, ((Torque)Read(Printed, ResultOptions.Default.WithSheet("Joint Reactions")).Value(0, "peso prop", "M2")).KilonewtonMeters, 1e-6);
    }

    [Fact]
    public void Field_and_value_pairs_take_the_units_of_the_file() => Assert.Equal(
        ["F3 [N], M1 [N·mm]", "A 1 G 1: 5.2 100", "A 1 EX: 1 2"],
        Content(Read(Pairs)));

    [Fact]
    public void A_table_of_MIDAS_starts_anywhere_and_has_its_units_in_the_headings()
    {
        ResultTable table = Read(Workbook(("CDS", """

            ;Elem;Load;Part;Axial (kN);Shear-y(kN);Shear-z (kN);Torsion (kN*m);Moment-y (kN·m);Moment-z (kN*m)
            ;568;G1;I[569];0;0.01;-923.26;0;12;0
            ;568;Tandem(max);I[569];1;1;1;1;1;1
            ;568;Tandem(min);I[569];1;1;1;1;1;1
            ;568;Sisma X(RS);I[569];1;-2;3;4;5;6
            """)));
        Assert.Equal(["568, I[569] G1: 0 0.01 -923.26 0 12 0", "568, I[569] Sisma X(RS): 1 -2 3 4 5 6"], Content(table).Skip(1));
        Assert.Equal(["Tandem"], table.SetAside);
        Assert.Equal(["Sisma X(RS)"], table.Spectra);
    }

    [Fact]
    public void The_sums_after_reactions_are_no_rows() => Assert.Equal(
        ["FX [kN], FY [kN], FZ [kN], MX [kN·m], MY [kN·m], MZ [kN·m]", "8 D: 0 0 -3 9 -9 0"],
        Content(Read("""
            Node,Load,FX(kN),FY(kN),FZ(kN),MX(kN·m),MY(kN·m),MZ(kN·m)
            8,D,0,0,-3,9,-9,0
            SUMMATION OF REACTION FORCES PRINTOUT,,,,,,,
            ,Load,FX(kN),FY(kN),FZ(kN),,,
            ,D,0,0,-50,,,
            """)));

    [Fact]
    public void SAF_takes_its_units_from_the_model_and_keeps_both_sides_of_a_section()
    {
        const string Headings = "Result on;Member;Member Rib;Result for;Load case;Load combination;Section at [m];Index;"
            + "N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]";
        const string Results = $"""
            {Headings}
            On beam;B1;;Load case;LC1;;'2.500;1;5;0;4;0;10;0
            On beam;B1;;Load case;LC1;;'2.500;2;5;0;-4;0;10;0
            On beam;B1;;Load combination;;CO1;0;1;5;0;0;0;0;0

            {Headings}
            On rib;;R1;Load case;LC1;;0;1;1;0;0;0;0;0
            """;
        ResultTable metric = Read(Workbook(("ResultInternalForce1D", Results), ("Model", "System of units;Metric")));
        Assert.Equal(["B1, 2.5 m LC1: 5 0 4 0 10 0", "B1, 2.5 m, no. 2 LC1: 5 0 -4 0 10 0", "R1, 0 m LC1: 1 0 0 0 0 0"], Content(metric).Skip(1));
        Expect.Notes(metric, "results.set-aside", "results.repeated-rows");
        ResultTable imperial = Read(Workbook(("Model", "Name;x\nSystem of units;Imperial"), ("ResultInternalForce1D", Results)));
        Assert.Equal(TorqueUnit.KilopoundForceFoot, imperial.Components[4].Unit);
        Assert.Equal(0.762, imperial.Rows[0].Station!.Value.Meters, 1e-12);
    }

    [Fact]
    public void CalculiX_names_its_cases_by_time_and_needs_units()
    {
        ResultOptions units = ResultOptions.Default.WithUnits(ForceUnit.Newton, LengthUnit.Millimeter);
        Refused("units-missing", () => Read(Dat), "fx", "WithUnits");
        ResultTable forces = Read(Dat, units);
        Assert.Equal(["fx [N], fy [N], fz [N]", "4 1: 1E-100 -2 40000", "4 2: 0 0 9600"], Content(forces));
        Expect.Notes(forces, "results.other-tables", "results.given-units", "results.calculix-forces", "results.set-aside");
        ResultTable stresses = Read(Dat, units.WithSheet("stresses"));
        Assert.Equal(("1", "2"), (stresses.Rows[0].Member, stresses.Rows[0].Part));
        Assert.Equal(6, ((Pressure)stresses.Value(0, "1", "sxx")).Megapascals, 1e-12);
    }

    [Fact]
    public void A_plain_table_is_read_by_the_names_of_its_columns()
    {
        const string Text = "Condizione\tAsta\tx\tM [daN m]\tN\nG\tT1\t150\t200\t3\n\tTotale\t\t200\t3";
        ResultOptions options = ResultOptions.Default.WithColumns("asta", "Condizione", [N, Moment], "x", LengthUnit.Centimeter);
        Assert.Equal(["N [kN], M [kN·m]", "T1, 1.5 m G: 3 2"], Content(Read(Text, options)));
        Assert.Equal("150", Read(Text, options.WithColumns("Asta", "Condizione", [N], "x")).Rows[0].Part);
        Assert.Equal(
            ("asta", "Condizione", "x", LengthUnit.Centimeter), (options.MemberColumn, options.CaseColumn, options.StationColumn, options.StationUnit));
        Refused("no-results", () => Read(Text), "WithColumns");
        Refused("columns-not-found", () => Read(Text.Replace("Asta", "Trave"), options), "'asta', 'x', 'Condizione', 'N', 'M'");
        Refused("unit-mismatch", () => Read(Text.Replace("daN m", "kN"), options), "Column M", "Torque");
        Expect.Refused("components", () => options.WithColumns("N", "c", [N]), "'N' is given twice");
        Expect.Refused("station", () => options.WithColumns("a", "c", [N], stationUnit: LengthUnit.Meter));
        Expect.Refused("unit", () => ResultComponent.Of("T", TemperatureUnit.Kelvin), "adds up");
        Expect.Refused("unit", () => ResultComponent.Of("T", DayOfWeek.Monday));
    }

    [Theory]
    [InlineData("KN-m", 1)]
    [InlineData("kNm", 1)]
    [InlineData("K N·M", 1)]
    [InlineData("N-mm", 1e-6)]
    [InlineData("Nm", 1e-3)]
    [InlineData("MN*m", 1e3)]
    [InlineData("daN·cm", 1e-4)]
    [InlineData("Kgf-cm", 9.80665e-5)]
    [InlineData("Tonf-m", 9.80665)]
    [InlineData("kips*in", 0.1129848290)]
    [InlineData("lb-ft", 1.355817948e-3)]
    public void Units_are_understood_as_programs_spell_them(string unit, double kilonewtonMeters) => Assert.Equal(
        1, ((Torque)Read($"Node;Load;MX ({unit})\n1;G;1", KilonewtonsAndMeters).Value(0, "G", "MX")).KilonewtonMeters / kilonewtonMeters, 1e-8);

    [Fact]
    public void Exports_pasted_one_below_another_are_converted_to_the_first_units() => Assert.Equal(
        ["FZ [kN]", "1 G: 2", "1 Q: 3"], Content(Read("Node;Load;FZ (kN)\n1;G;2\nNode;FZ (N);Load\n1;3000;Q")));
}
