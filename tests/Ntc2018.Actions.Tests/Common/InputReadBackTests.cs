namespace Ntc2018.Actions.Tests;

public sealed class InputReadBackTests
{
    [Fact]
    public void A_build_up_gives_back_how_each_layer_was_given()
    {
        var wall = ForcePerLength.FromNewtonsPerMeter(2500);
        IReadOnlyList<FloorLayer> layers = FloorBuildUp.Named("Floor")
            .WithStructure(UnitWeight.ReinforcedConcrete, M(0.2)).WithLayer(FinishWeight.WoodFlooring).WithPartitions(wall).Layers;
        Assert.Equal([(UnitWeight.ReinforcedConcrete, M(0.2)), (null, null), (null, null)], layers.Select(layer => (layer.Material, layer.Thickness)));
        Assert.Equal([(null, null), (FinishWeight.WoodFlooring, null), (null, wall)], layers.Select(layer => (layer.Finish, layer.PartitionWeight)));
    }

    [Fact]
    public void An_imposed_load_tells_how_it_was_made()
    {
        ImposedLoad[] loads =
        [
            ImposedLoad.ForWalkableRoof(UseCategory.B2), ImposedLoad.ForStairsAndBalconies(UseCategory.A),
            ImposedLoad.CaseByCase(UseCategory.K, Pressure.FromKilopascals(3), KN(2), ForcePerLength.Zero),
        ];
        Assert.Equal(
            [(UseCategory.B2, false, false), (UseCategory.A, true, false), (UseCategory.K, false, true)],
            loads.Select(load => (load.Served, load.IsStairsOrBalcony, load.IsAssessed)));
        Assert.Equal([M(800), null], new[] { LoadCase.Snow("S", M(800)), LoadCase.Wind("W") }.Select(load => load.SnowAltitude));
    }

    [Fact]
    public void A_member_gives_back_its_wall_from_outside_to_inside()
    {
        ThermalWall wall = ThermalWall.Around(M(0.2), ThermalConductivity.FromWattsPerMeterKelvin(2), R(0.04), R(0.13))
            .WithOuterLayer("Gap", R(0.18)).WithInnerLayer("Plaster", M(0.02), ThermalConductivity.FromWattsPerMeterKelvin(0.5));
        ThermalMember member = Thermal.Site(ThermalZone.I, M(0)).Member(wall, SolarSurface.Light, SolarOrientation.SouthWest);
        Assert.Equal((wall, M(0.2), SolarSurface.Light, SolarOrientation.SouthWest), (member.Wall, member.Thickness, member.Surface, member.Orientation));
        Assert.Equal([0.04, 0.18, 0.1, 0.04, 0.13], wall.Layers.Select(layer => Math.Round(layer.Resistance.SquareMeterKelvinsPerWatt, 9)));
        Assert.Same(wall.Member, wall.Layers[2]);
        Assert.Equal("Gap: R = 0.18 m²·K/W", wall.Layers[1].ToString());

        static ThermalResistance R(double value) => ThermalResistance.FromSquareMeterKelvinsPerWatt(value);
    }

    [Fact]
    public void A_fire_gives_back_its_inputs()
    {
        FireLoad load = Fire.Load(Energy.FromMegajoules(2e5), Area.FromSquareMeters(400), 1.2, 0.8, 0.54);
        Assert.Equal((2e11, 400.0), (load.TotalLoad!.Value.Joules, load.FloorArea!.Value.SquareMeters));
        Assert.Equal((1.2, 0.8, 0.54), (load.AreaFactor, load.ActivityFactor, load.ProtectionFactor));
        Assert.Equal(600, Fire.Performance(FirePerformanceLevel.II).WithEvacuationTime(Duration.FromMinutes(10)).EvacuationTime!.Value.Seconds);
    }
}
