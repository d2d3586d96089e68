namespace Ntc2018.Actions.Tests;

/// <summary>Structures with round loads (roof G1 = 2 kN/m², undrifted snow 0.8 kN/m², floors G1 = 3 kN/m²), and what every loaded frame must satisfy.</summary>
internal static class FrameChecks
{
    /// <summary>The skin of <see cref="Skeleton.Portals"/>.</summary>
    public static Building Hall { get; } = Building.Rectangular(M(20), M(12), M(5), Roof.DuoPitch(Skeleton.Pitch));

    public static BuildingLoads Shed { get; } = TestBuildings.LoadsOn(Hall);

    /// <summary>12 m × 8 m, with a floor at 3 m and a flat roof at 6 m.</summary>
    public static BuildingLoads House { get; } = TestBuildings.LoadsOn(Building.Rectangular(M(12), M(8), M(6)))
        .WithFloors([M(3)], TestBuildings.FloorLayers, ImposedLoad.For(UseCategory.A));

    /// <summary>The downward load in kN/m.</summary>
    public static double Down(this MemberLoads member, string loadCase, double at) => 0 - member.Case(loadCase).At(M(at)).Z.KilonewtonsPerMeter;

    /// <summary>The whole downward force in kN.</summary>
    public static double Weight(this MemberLoads member, string loadCase) => 0 - member.Case(loadCase).Resultant.ForceZ.Kilonewtons;

    public static double[] Force(this LoadResultant resultant) => [resultant.ForceX.Newtons, resultant.ForceY.Newtons, resultant.ForceZ.Newtons];

    public static string NoteText(this IExplainable result, string code) => Assert.Single(result.Notes, note => note.Code == code).Text.English;

    public static string[] FrameNotes(this IExplainable result) =>
        [.. result.Notes.Select(note => note.Code).Where(code => code.StartsWith("frame.", StringComparison.Ordinal))];

    /// <summary>The broken line of a case, as distance and downward load at each end of each stretch.</summary>
    public static void HasLine(this MemberLoads member, string loadCase, params (double From, double AtFrom, double To, double AtTo)[] expected) =>
        Assert.Equal(
            expected.SelectMany(e => new[] { e.From, e.AtFrom, e.To, e.AtTo }),
            member.Case(loadCase).Segments
                .SelectMany(s => new[] { s.Start.Meters, -s.StartLoad.Z.KilonewtonsPerMeter, s.End.Meters, -s.EndLoad.Z.KilonewtonsPerMeter }),
            (a, b) => Math.Abs(a - b) < 1e-8);

    /// <summary>In every case, what the members, shells and nodes say they carry adds up to the structure's force.</summary>
    public static FrameLoads Balanced(this FrameLoads frame)
    {
        foreach (StructureLoadCase each in frame.Structure.Cases)
        {
            double[][] parts =
            [
                .. frame.Members.Select(member => member.Case(each.Name).Resultant.Force()),
                .. frame.Model.Shells.Select(shell => (Load: frame.ShellLoad(shell.Name, each.Name), shell.Area))
                    .Select(s => new[] { (s.Load.X * s.Area).Newtons, (s.Load.Y * s.Area).Newtons, (s.Load.Z * s.Area).Newtons }),
                .. frame.Model.Nodes.Select(node => frame.NodeLoad(node.Name, each.Name)).Select(f => new[] { f.X.Newtons, f.Y.Newtons, f.Z.Newtons }),
            ];
            double allowed = 1e-9 * parts.Sum(part => part.Sum(Math.Abs));
            for (int axis = 0; axis < 3; axis++)
            {
                Assert.Equal(each.Resultant.Force()[axis], parts.Sum(part => part[axis]), allowed);
                Assert.Equal(each.Resultant.Force()[axis], frame.Resultant(each.Name).Force()[axis], allowed);
            }
        }

        return frame;
    }
}
