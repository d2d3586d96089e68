using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using UnitsNet.Units;
using static Ntc2018.Actions.Exchange.Tests.Examples;
using static Ntc2018.Actions.Exchange.Tests.Readers;
using static Ntc2018.Actions.Exchange.Tests.Shed;

namespace Ntc2018.Actions.Exchange.Tests;

public class WriteLoadsTests
{
    private const double Kip = 4448.2216152605;

    private static readonly FrameLoads Frame = Loads.OnFrame(Model);
    private static readonly ExportOptions Default = ExportOptions.Default;

    private static readonly Dictionary<string, Func<string, FrameLoads, ExportOptions?, IReadOnlyList<Note>>> ToPath = new()
    {
        ["s2k"] = (path, frame, options) => Sap2000.WriteModel(path, frame, Uls, options),
        ["mgt"] = (path, frame, options) => Midas.WriteModel(path, frame, Uls, options),
        ["saf"] = (path, frame, options) => Exchange.Saf.WriteModel(path, frame, Uls, options),
    };

    public static TheoryData<string> Formats => [.. ToPath.Keys];

    [Theory, InlineData(LengthUnit.Meter, 1, ForceUnit.Kilonewton, 1000), InlineData(LengthUnit.Millimeter, 0.001, ForceUnit.Newton, 1)]
    [InlineData(LengthUnit.Foot, 0.3048, ForceUnit.KilopoundForce, Kip)]
    public void Every_format_carries_the_force_and_moment_of_each_case_in_the_models_units(LengthUnit length, double meters, ForceUnit force, double newtons)
    {
        FrameLoads frame = Loads.OnFrame(Model.WithUnits(length, force));
        CalculiXSteps steps = CalculiX.Steps(frame).WithCases(Loads.Cases).WithTemperature("ALL", Temperature.FromDegreesCelsius(0));
        Applied[] files = Cultures.In("it-IT", Applied[] () =>
        [
            In().S2k(Encoding.UTF8.GetString(Saved(path => Sap2000.Write(path, frame, Uls)))),
            In().Mgt(Encoding.Latin1.GetString(Saved(path => Midas.Write(path, frame, Uls)))),
            In().Csv(Encoding.UTF8.GetString(Saved(path => Csv.Write(path, frame, Uls)))),
            In().Tcl(Encoding.UTF8.GetString(Saved(path => OpenSees.Write(path, frame, Uls)))),
            In().Inp(Text(w => CalculiX.Write(w, steps)), steps.Names),
            new Applied(Model).Saf(Saved(path => Exchange.Saf.Write(path, frame, Uls))),
        ]);
        Assert.All(files, file => file.AssertMatches(frame));

        // Exposed steel takes 25 K, which is 45 °F.
        Assert.Equal(Enumerable.Repeat(length == LengthUnit.Foot ? 45.0 : 25, Members.Length + 1), files[0].Temperatures.Values);
        Assert.Equal([25, 25, 25], files[1..4].Select(file => file.Temperatures["T"]));
        Assert.Equal(Enumerable.Repeat(25.0, Members.Length + 1), files[5].Temperatures.Values);

        Applied In() => new(Model, meters, newtons);
    }

    [Fact]
    public void An_inner_purlin_takes_its_strip_of_snow_in_each_programs_words()
    {
        // 0.8 × 1 kN/m² × 2 m
        Assert.Contains(
            $"Frame={InnerPurlin}   LoadPat=S1   CoordSys=GLOBAL   Type=Force   Dir=Z   DistType=RelDist   "
                + "RelDistA=0   RelDistB=1   AbsDistA=0   AbsDistB=5   FOverLA=-1,6   FOverLB=-1,6\r\n",
            Text(w => Sap2000.Write(w, Frame, Uls, Default.WithDecimalComma())));
        Assert.Contains(
            $"   {InnerPurlin}, BEAM, UNILOAD, GZ, NO, NO, aDir[1], , , , 0, -1.6, 1, -1.6, 0, 0, 0, 0, , NO, 0, 0, NO,\r\n",
            Text(w => Midas.Write(w, Frame, Uls)));
        Assert.Contains($"{{uniform {InnerPurlin} 0 0 -1.6}}", Text(w => OpenSees.Write(w, Frame, Uls)));
        Assert.Contains($"Line;S1;'{InnerPurlin};kN/m;;0;0;-1,6;0;5;0;0;-1,6\r\n", Text(w => Csv.Write(w, Frame, Uls, CsvDialect.ItalianExcel)));
    }

    [Fact]
    public void Combinations_are_written_beside_the_loads()
    {
        Combination first = Uls.First();
        Assert.Equal(Uls.Sum(c => c.Terms.Count), Table(Text(w => Sap2000.Write(w, Frame, Uls)), "COMBINATION DEFINITIONS").Length);
        Assert.Contains($"NAME={first.Name}, GEN", Text(w => Midas.Write(w, Frame, Uls)));
        Assert.Contains($"dict set ntcFactors {first.Name} {{{{G1}} 1.3 {{G2}} 1.5", Text(w => OpenSees.Write(w, Frame, Uls)));
        Assert.Contains($"Factor,G1,{first.Name},,1.3,", Text(w => Csv.Write(w, Frame, Uls)));
    }

    [Fact]
    public void CalculiX_gets_a_step_for_each_case_and_combination_and_warns_of_lost_bending()
    {
        BuildingLoads cold = BuildingLoads.Of(Loads.Wind, Loads.SnowSite, Loads.RoofBuildUp);
        (FrameLoads frame, CombinationList list) = (cold.OnFrame(Model), cold.LoadSet.Fundamental(FactorSet.A1).ShortList());
        IReadOnlyList<Note> notes = [];
        Applied file = new Applied(Model).Inp(
            Encoding.ASCII.GetString(Saved(path => notes = CalculiX.Write(path, frame, list))),
            [.. cold.Cases.Select(c => c.Name), .. list.Select(c => c.Name)]);
        file.AssertMatches(frame);
        Assert.Contains(", 5 m.", notes.Single(note => note.Code == "model.nodal-loads").Text.English);
        Assert.Contains(notes, note => note.Code == "model.no-self-weight");
        Refused("frame", w => CalculiX.Write(w, Frame, Uls), "Case T", "WithTemperature");
    }

    [Fact]
    public void Units_that_a_program_lacks_become_declared_kilonewtons_and_metres()
    {
        FrameLoads frame = Loads.OnFrame(Model.WithUnits(LengthUnit.Centimeter, ForceUnit.Decanewton));
        (string s2k, string mgt) = (Text(w => Sap2000.Write(w, frame, Uls)), Text(w => Midas.Write(w, frame, Uls)));
        Assert.Contains("CurrUnits=\"KN, m, C\"", s2k);
        Assert.Contains("*UNIT\r\n   KN, M, KJ, C\r\n", mgt);
        new Applied(Model).S2k(s2k).AssertMatches(frame);
        new Applied(Model).Mgt(mgt).AssertMatches(frame);
    }

    [Theory, InlineData("s2k"), InlineData("mgt")]
    public void A_text_copy_keeps_every_line_and_adds_the_loads_in_the_files_units(string format)
    {
        string original = format == "s2k" ? S2k("Kip, in, F", 0.0254) : Mgt("KIPS, IN, BTU, F", 0.0254);
        FrameLoads frame = Loads.OnFrame(Read(format, original));
        string copy = Encoding.UTF8.GetString(Copy(format, frame, Uls));
        AssertSame(Model, Read(format, copy));
        Queue<string> lines = new(original.Split("\r\n"));
        foreach (string line in copy.Split("\r\n"))
            _ = lines.TryPeek(out string? next) && next == line && lines.TryDequeue(out _);
        Assert.Empty(lines);
        Applied file = format == "s2k" ? new Applied(Model, 0.0254, Kip).S2k(copy) : new Applied(Model, 0.0254, Kip).Mgt(copy);
        file.AssertMatches(frame);

        // MIDAS takes the final temperature, from the model's 10 °F.
        Assert.Equal(format == "s2k" ? 45 : 55, file.Temperatures.Values.First(), 1e-9);
        if (format == "s2k")
            Assert.Contains("SelfWtMult=1.05\r\n   LoadPat=G1   DesignType=Dead   SelfWtMult=1.05\r\n   LoadPat=G2", copy);
        else
            Assert.Matches(@"(?s)\*USE-STLD, G1\s+\*SELFWEIGHT\s+0, 0, -1.05,.*ULS A1, 0, 0, 0, 1\r", copy);
    }

    [Fact]
    public void Static_seismic_forces_are_said_to_lack_the_weight_that_the_program_adds()
    {
        FrameLoads frame = Loads.OnFrame(Model);
        Assert.Contains(frame.LoadSet.Cases, load => load.Name == "EX");
        Assert.Contains("model.seismic-weight", Codes(Default));
        Assert.DoesNotContain("model.seismic-weight", Codes(Default.WithoutSelfWeight()));

        IEnumerable<string> Codes(ExportOptions options) => Sap2000.Write(new StringWriter(), frame, Uls, options).Select(note => note.Code);
    }

    // SCIA Engineer holds no load in a case of the type Self weight.
    [Fact]
    public void In_SAF_the_weight_of_the_model_is_a_case_of_its_own_with_the_factors_of_G1()
    {
        FrameLoads frame = Loads.OnFrame(Read("saf", Xlsx(Saf())));
        byte[] copy = Copy("saf", frame, Uls);
        Assert.DoesNotContain(Applied.SafRows(copy, "StructuralCurveAction"), row => row["Load case"] == "G1_SW");
        Assert.All(Applied.SafRows(copy, "StructuralLoadCombination"), row =>
            Assert.Equal(("G1", "G1_SW", row["Load factor 1"]), (row["Load case name 1"], row["Load case name 2"], row["Load factor 2"])));
        Assert.DoesNotContain(Applied.SafRows(Copy("saf", frame, Uls, Default.WithoutSelfWeight()), "StructuralLoadCase"), row => row["Name"] == "G1_SW");
    }

    [Fact]
    public void A_copy_follows_the_decimal_comma_of_its_file_unless_told()
    {
        FrameLoads frame = Loads.OnFrame(Read("s2k", S2k().Replace("5.", "5,").Replace("1.05", "1,05")));
        Assert.Contains("ScaleFactor=1,3", Encoding.UTF8.GetString(Copy("s2k", frame, Uls)));
        Assert.Contains("ScaleFactor=1.3", Encoding.UTF8.GetString(Copy("s2k", frame, Uls, Default.WithDecimalComma(false))));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_workbook_copy_is_valid_and_adds_rows_under_its_own_headings(bool isForeign)
    {
        FrameLoads frame = Loads.OnFrame(Read("saf", Xlsx(Saf(isImperial: isForeign, isYUp: isForeign))));
        byte[] copy = Copy("saf", frame, Uls);
        Assert.Equal(copy, Copy("saf", frame, Uls));
        AssertSame(Model, Read("saf", copy));
        Assert.Empty(SchemaErrors(copy));
        new Applied(Model, isForeign ? 0.3048 : 1, isForeign ? Kip : 1000).Saf(copy, isYUp: isForeign).AssertMatches(frame);
        Assert.Equal(
            [
                "Name|Load type|Load group|Action type|Id|Duration", "DEAD|Self weight|NTC_LG1|Permanent|x",
                "G1|Others|NTC2_LG1|Permanent", "G1_SW|Self weight|NTC2_LG1|Permanent",
            ],
            Sheet(copy, "StructuralLoadCase").Take(4).Select(row => string.Join("|", row)));
        Assert.Equal(Uls.Select(c => c.Name), Applied.SafRows(copy, "StructuralLoadCombination").Select(row => row["Name"]));
    }

    [Fact]
    public void A_polyline_gets_its_loads_back_and_an_opening_loses_none()
    {
        Dictionary<string, List<string>> sheets = Saf();
        sheets["StructuralCurveMember"].RemoveAll(row => row.Contains($"|{InnerPurlin}|") || row.Contains("|112|"));
        sheets["StructuralCurveMember"].Add("3;13;23|P|Line;Line");
        sheets["StructuralSurfaceMemberOpening"] = ["Name|2D Member|Nodes|Edges", $"O|{Shell}|1;11;12|Line;Line;Line"];
        FrameLoads frame = Loads.OnFrame(Read("saf", Xlsx(sheets)));
        byte[] copy = Copy("saf", frame, Uls);
        Assert.Equal(["0 0.5 -1.6", "0.5 1 -1.6"], Applied.SafRows(copy, "StructuralCurveAction").Where(row => (row["Member"], row["Load case"]) == ("P", "S1"))
            .Select(row => $"{row["Start point"]} {row["End point"]} {row["Value 1"]}"));
        Assert.Single(Applied.SafRows(copy, "StructuralCurveActionThermal"), row => row["Member"] == "P");
        Dictionary<string, string> wind = Applied.SafRows(copy, "StructuralSurfaceAction").First(row => row["Direction"] == "Y");
        Assert.Equal(2 * frame.ShellLoad(Shell, wind["Load case"]).Y.Kilopascals, Number(wind["Value"]), 1e-12);
    }

    [Fact]
    public void A_Midas_truss_passes_its_load_to_its_nodes()
    {
        FrameLoads frame = Loads.OnFrame(Read("mgt", Mgt().Replace($"{InnerPurlin}, BEAM", $"{InnerPurlin}, TRUSS")));
        IReadOnlyList<Note> notes = [];
        string text = Text(w => notes = Midas.Write(w, frame, Uls));
        Assert.DoesNotContain($" {InnerPurlin}, BEAM", text);
        Assert.Contains("\r\n   3, 0, 0, -4, 0, 0, 0,\r\n", text);
        new Applied(Model).Mgt(text).AssertMatches(frame);
        Assert.Contains($"'{InnerPurlin}'", notes.Single(note => note.Code == "model.nodal-loads").Text.English);
    }

    [Fact]
    public void The_program_weighs_the_model_once_unless_told_not_to()
    {
        IReadOnlyList<Note> notes = [];
        Assert.Equal(["G1"], Weighing(null));
        Assert.Contains("38 members and 1 shells", notes.Single(note => note.Code == "model.self-weight").Text.English);
        Assert.Empty(Weighing(Default.WithoutSelfWeight()));
        Assert.Equal(["model.no-self-weight"], notes.Select(note => note.Code).Where(code => code.StartsWith("model.", StringComparison.Ordinal)));
        Assert.Equal(["G1"], Weighing(Default.WithoutSelfWeight().WithSelfWeight("G1")));
        Assert.DoesNotContain("*SELFWEIGHT", Text(w => notes = Midas.Write(w, Frame, Uls, Default.WithoutSelfWeight())));
        Assert.Contains(notes, note => note.Code == "model.initial-temperature");
        Refused("options", w => Sap2000.Write(w, Frame, Uls, Default.WithSelfWeight("G2")), "'G2' is NonStructural");

        string[] Weighing(ExportOptions? options) => [.. Table(Text(w => notes = Sap2000.Write(w, Frame, Uls, options)), "LOAD PATTERN DEFINITIONS")
            .Where(row => row["SelfWtMult"] != "0").Select(row => row["LoadPat"])];
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_second_loading_clashes_and_is_refused_or_renamed(string format)
    {
        FrameLoads again = Loads.OnFrame(Read(format, Copy(format, Loads.OnFrame(Read(format, File(format))), Uls)));
        Expect.Refused("options", () => Copy(format, again, Uls), "'G1'", "WithClashPrefix");
        IReadOnlyList<Note> notes = [];
        byte[] copy = Saved(path => notes = ToPath[format](path, again, Default.WithClashPrefix("N")));
        string renamed = format == "saf" ? "G1 = NG1, G1_SW = NG1_SW, G2 = NG2" : "G1 = NG1, G2 = NG2";
        Assert.Contains(renamed, notes.Single(note => note.Code == "model.renamed").Text.English);
        Assert.Contains("(DEAD, G1, ", notes.Single(note => note.Code == "model.own-cases").Text.English);
        string text = Encoding.UTF8.GetString(copy), first = "N" + Uls.First().Name;
        Applied file = format == "s2k" ? new Applied(Model).S2k(text) : format == "mgt" ? new Applied(Model).Mgt(text) : new Applied(Model).Saf(copy);
        Assert.All(["S1", "NS1"], name => file.AssertMatches(name, Loads.Case("S1").Resultant, again.Resultant("S1")));
        if (format == "saf")
            Assert.Equal("NG1", Applied.SafRows(copy, "StructuralLoadCombination").Single(row => row["Name"] == first)["Load case name 1"]);
        else
            Assert.Matches($@"Name={first} .*CaseName=NG1 |NAME={first},.*\s+ST, NG1,", text);
        Expect.Refused("options", () => Copy(format, Loads.OnFrame(Read(format, copy)), Uls, Default.WithClashPrefix("n")), "'nG1'");
    }

    [Theory, MemberData(nameof(Formats))]
    public void The_input_is_replaced_only_when_asked(string format) => Saved(path =>
    {
        byte[] original = File(format);
        System.IO.File.WriteAllBytes(path, original);
        FrameLoads frame = Loads.OnFrame(Read(format, original));
        Expect.Refused("path", () => ToPath[format](path, frame, null), "WithOverwriteInput");
        Expect.Refused("path", () => Csv.Write(path, frame, Uls));
        Expect.Refused("path", () => CalculiX.Write(path, CalculiX.Steps(frame)));
        Assert.Equal(original, System.IO.File.ReadAllBytes(path));
        ToPath[format](path, frame, Default.WithOverwriteInput());
        Assert.Equal(Copy(format, frame, Uls), System.IO.File.ReadAllBytes(path));
    });

    [Fact]
    public void An_input_that_has_changed_since_it_was_read_is_still_protected() => Saved(path =>
    {
        System.IO.File.WriteAllText(path, S2k());
        FrameLoads frame = Loads.OnFrame(Sap2000.ReadModel(path));
        System.IO.File.AppendAllText(path, " ");
        Expect.Refused("path", () => Sap2000.Write(Path.Combine(Path.GetDirectoryName(path)!, ".", "model"), frame, Uls));
    });

    [Fact]
    public void A_spectrum_case_of_the_model_takes_the_place_of_static_forces()
    {
        FrameLoads frame = Loads.OnFrame(Read("s2k", S2k().Replace("END TABLE", "TABLE: \"LOAD CASE DEFINITIONS\"\r\n Case=EX Type=LinRespSpec\r\nEND TABLE")));
        CombinationList quake = Loads.LoadSet.Seismic().ShortList();
        string text = Text(w => Sap2000.Write(w, frame, quake, Default.WithSpectrumCase("EX", "EX")));
        Assert.Contains("CaseType=\"Response Spectrum\"   CaseName=EX ", text);
        Assert.DoesNotContain("LoadPat=EX ", text);
        Assert.Contains("LoadPat=EY ", text);
        string torque = Loads.LoadSet.Cases.First(load => load.Type == ActionType.SeismicTorque).Name;
        Refused("options", w => Sap2000.Write(w, frame, quake, Default.WithSpectrumCase("EX", "RX")), "no case named 'RX'");
        Refused("options", w => Sap2000.Write(w, frame, quake, Default.WithSpectrumCase(torque, "EX")), "SAP2000", torque);
        Refused("options", w => OpenSees.Write(w, frame, quake, Default.WithSpectrumCase("EX", "EX")), "OpenSees");
    }

    [Fact]
    public void What_a_format_cannot_hold_is_refused_before_the_first_byte()
    {
        FrameLoads named = Loads.OnFrame(FrameModel.Of(
            Model.Nodes.Select(node => ("N\"" + node.Name, node.Point)), Model.Members.Select(m => (m.Name, "N\"" + m.Start.Name, "N\"" + m.End.Name))));
        Refused("frame", w => Sap2000.Write(w, named, Uls), "escape [\"]");
        Refused("frame", w => Midas.Write(w, named, Uls), "MIDAS numbers", "'N\"1'");
        Refused("frame", w => OpenSees.Write(w, named, Uls), "OpenSees numbers");
        Expect.Refused("frame", () => CalculiX.Steps(named), "CalculiX numbers");
        Refused("combinations", w => Sap2000.Write(w, Frame, Slu1), "another load set");
        Refused("frame", w => Csv.Write(w, (FrameLoads)null!, Uls));
        Assert.All(ToPath.Keys, format => Expect.Refused("frame", () => Copy(format, Frame, Uls), "was not read"));
    }

    internal static string[] SchemaErrors(byte[] book)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(book), isEditable: false);
        return [.. new OpenXmlValidator().Validate(document).Select(error => error.Description)];
    }
}
