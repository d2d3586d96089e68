using static Ntc2018.Actions.Tests.FrameChecks;

namespace Ntc2018.Actions.Tests;

public sealed class SharingPropertyTests
{
    private static readonly BuildingLoads Shaken = House.WithWalls(TestBuildings.BuildUp("Infill", 0, 2))
        .WithEarthquake(TestBuildings.Spectrum, SeismicStructure.ConcreteFrame);

    [SeededProperty(MaxTest = 20)]
    public void Forces_add_up_whatever_the_beams_and_the_span(int seed)
    {
        (Skeleton beams, FrameOptions options) = Tangle(new Random(seed));
        Shaken.OnFrame(beams.Model(), options).Balanced();
    }

    [SeededProperty(MaxTest = 10)]
    public void Each_beam_has_the_area_that_is_nearest_to_it(int seed)
    {
        (Skeleton beams, FrameOptions options) = Tangle(new Random(seed));
        FrameLoads frame = House.OnFrame(beams.Model(), options.WithFloorSpan(SurfaceSpan.TwoWay));
        MemberLoads[] floor = [.. frame.Members.Where(member => member.Start.Z.Meters == 3 && member.End.Z.Meters == 3)];
        double[][] lines = [.. floor.Select(m => new[] { m.Start.X.Meters, m.Start.Y.Meters, m.End.X.Meters, m.End.Y.Meters, m.Length.Meters })];
        double[] sampled = new double[floor.Length];
        var random = new Random(seed);
        for (int i = 0; i < 240 * 160; i++)
        {
            (double x, double y) = ((i % 240 + random.NextDouble()) / 20, (i / 240 + random.NextDouble()) / 20);
            sampled[Array.IndexOf(lines, lines.MinBy(line => Distance(line, x, y)))] += 3.0 / 400;
        }

        Assert.All(floor, (member, i) => Assert.Equal(sampled[i], member.Weight("G1"), 0.25));

        static double Distance(double[] line, double x, double y)
        {
            (double dx, double dy) = ((line[2] - line[0]) / line[4], (line[3] - line[1]) / line[4]);
            double along = ((x - line[0]) * dx) + ((y - line[1]) * dy);
            return Math.Abs(((x - line[0]) * dy) - ((y - line[1]) * dx)) + Math.Max(0, Math.Max(-along, along - line[4]));
        }
    }

    [SeededProperty(MaxTest = 10)]
    public void Placement_changes_nothing(int seed)
    {
        (double turn, double east, double north) = (Between(-Math.PI, Math.PI, seed), Between(-1e5, 1e5, seed + 1), Between(-1e5, 1e5, seed + 2));
        Skeleton shed = seed % 2 == 0 ? Skeleton.Purlined() : Skeleton.Portals();
        FrameModel moved = shed.Model(
            p => (east + (p.X * Math.Cos(turn)) - (p.Y * Math.Sin(turn)), north + (p.X * Math.Sin(turn)) + (p.Y * Math.Cos(turn)), p.Z + 7));
        FrameLoads there = TestBuildings.LoadsOn(Hall.WithPlacement(Skeleton.At((east, north, 7)), Angle.FromRadians(turn))).OnFrame(moved).Balanced();
        foreach ((MemberLoads a, MemberLoads b) in Shed.OnFrame(shed.Model()).Members.Zip(there.Members))
        {
            foreach ((double[] before, MemberLoadCase after, int count) in a.Cases.Zip(b.Cases, (x, y) => (x.Resultant.Force(), y, x.Segments.Count)))
            {
                Assert.Equal((before[0] * Math.Cos(turn)) - (before[1] * Math.Sin(turn)), after.Resultant.ForceX.Newtons, 1e-3);
                Assert.Equal(before[2], after.Resultant.ForceZ.Newtons, 1e-3);
                Assert.Equal(count, after.Segments.Count);
            }
        }
    }

    [SeededProperty(MaxTest = 12)]
    public void Splitting_members_changes_nothing(int seed)
    {
        var random = new Random(seed);
        (StructureLoads loads, Skeleton whole) = random.Next(3) switch
        {
            0 => (Shed, Skeleton.Purlined().Add("Girt", (0, 0, 2), (10, 0, 2)).Add("Brace", (0, 12, 0), (5, 12, 5))),
            1 => (Shed, Skeleton.Portals()),
            _ => ((StructureLoads)House, Skeleton.Grid([0, 5, 12], [0, 3, 8], 3, 6)),
        };
        FrameLoads parts = loads.OnFrame(whole.Split(random).Model()).Balanced();
        foreach (MemberLoads member in loads.OnFrame(whole.Model()).Members)
        {
            (MemberLoads first, MemberLoads second) = (parts.Member(member.Name + "/1"), parts.Member(member.Name + "/2"));
            Length at = random.NextDouble() * first.Length;
            foreach (MemberLoadCase each in member.Cases)
            {
                Assert.Equal(
                    each.Resultant.Force(), first.Case(each.Name).Resultant.Force().Zip(second.Case(each.Name).Resultant.Force(), (a, b) => a + b), Close);
                Assert.Equal(each.At(at).Z.NewtonsPerMeter, first.Case(each.Name).At(at).Z.NewtonsPerMeter, 1e-3);
            }
        }

        static bool Close(double a, double b) => Math.Abs(a - b) < 1e-5;
    }

    [SeededProperty(MaxTest = 10)]
    public void Rounded_coordinates_give_no_peaks_and_no_slivers(int seed)
    {
        var random = new Random(seed);
        FrameLoads frame = Shed.OnFrame(Skeleton.Purlined().Model(p => (p.X + Noise(), p.Y + Noise(), p.Z + Noise()))).Balanced();
        foreach (MemberLoadCase snow in frame.Members.Where(member => member.Name![0] == 'P').Select(purlin => purlin.Case("S1")))
        {
            Assert.All(snow.Segments, segment => Assert.InRange(-segment.StartLoad.Z.KilonewtonsPerMeter, 0, 1.61));
            Assert.All(snow.Segments, segment => Assert.True((segment.End - segment.Start).Millimeters >= 1));
            Assert.Equal(-8, snow.Resultant.ForceZ.Kilonewtons, 0.06);
        }

        double Noise() => (random.NextDouble() - 0.5) / 100;
    }

    /// <summary>A grid with uneven bays, beams at random that cross each other and stop short, and any span.</summary>
    private static (Skeleton Beams, FrameOptions Options) Tangle(Random random)
    {
        Skeleton beams = Skeleton.Grid([0.1, Next(3, 9), 11.8], [0.2, Next(2, 6), 7.9], 3, 6);
        string[] names = [.. Enumerable.Range(0, random.Next(1, 9)).Select(i => $"Odd{i}")];
        foreach (string name in names)
            beams.Add(name, (Next(0, 12), Next(0, 8), 3), (Next(0, 12), Next(0, 8), 3));
        SurfaceSpan span = random.Next(3) == 0 ? SurfaceSpan.TwoWay : SurfaceSpan.Along(new(Next(-1, 1), Next(-1, 1), 0));
        return (beams, FrameOptions.Default.WithFloorSpan(span).WithCarrying(names));

        double Next(double min, double max) => min + ((max - min) * random.NextDouble());
    }
}
