namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A box of four columns, four beams and a roof shell, with its loads.</summary>
internal sealed class FrameStarters : IStarters
{
    public object[] All()
    {
        (double X, double Y)[] corners = [(0, 0), (8, 0), (8, 6), (0, 6)];
        string[] feet = ["A", "B", "C", "D"], heads = ["E", "F", "G", "H"];
        FrameModel model = FrameModel.Of(
            corners.SelectMany((at, i) => new[] { (feet[i], ModelPoint.FromMeters(at.X, at.Y, 0)), (heads[i], ModelPoint.FromMeters(at.X, at.Y, 4)) }),
            corners.SelectMany((_, i) => new[] { (feet[i], feet[i], heads[i]), (heads[i], heads[i], heads[(i + 1) % 4]) }),
            [("A", heads[..3])]);
        BuildingLoads loads = BuildingLoads.Of(
            Wind.Site(WindZone.Zone4, M(10)).Exposure(ExposureCategory.III).On(model.FitBuilding()), Snow.Site(SnowZone.II, M(10)),
            FloorBuildUp.Named("Roof").WithStructure("Slab", KPa(3)));
        FrameOptions options = FrameOptions.Default.WithSpan("Roof", SurfaceSpan.AlongX);
        FrameLoads frame = loads.OnFrame(model, options);
        MemberLoads beam = loads.OnMember(ModelPoint.FromMeters(0.2, 3, 4), ModelPoint.FromMeters(7.8, 3, 4), M(2));
        return
        [
            model, model.Shells[0], options, options.Spans[0], frame, frame.Table("H"), beam, beam.Envelope(loads.LoadSet.Frequent()),
            beam.Case("G1"), Force(loads, model),
        ];
    }

    // The skin is longer than the frame, so the beams along it end in forces.
    private static MemberForce Force(BuildingLoads loads, FrameModel model) => BuildingLoads
        .Of(loads.Wind.Exposure.On(Building.Rectangular(M(8.2), M(6), M(4))), loads.SnowSite, loads.RoofBuildUp)
        .OnFrame(model, FrameOptions.Default.WithSpan("Roof", SurfaceSpan.AlongY)).Member("G").Case("G1").Forces[0];
}
