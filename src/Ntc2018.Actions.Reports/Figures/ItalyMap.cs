namespace Ntc2018.Actions.Reports;

/// <summary>A small outline of Italy with a dot on the site.</summary>
internal static class ItalyMap
{
    public const double Width = 150, Height = 200;

    private const double West = 6.2, North = 47.3, PixelsPerDegreeNorth = 16.5, PixelsPerDegreeEast = 12.2;

    private static readonly Pen Shore = new("8A94A3", 0.7);

    /// <summary>The mainland, Sicily and Sardinia, from Natural Earth: longitude and latitude in turn, in hundredths of a degree.</summary>
    private static readonly short[][] Shores =
    [
        [
            702, 4593, 779, 4592, 842, 4645, 846, 4625, 882, 4608, 896, 4583, 930, 4650, 953, 4631, 994, 4636, 1008, 4623, 1009, 4660, 1043, 4655,
            1045, 4687, 1099, 4678, 1124, 4698, 1217, 4708, 1239, 4670, 1370, 4652, 1338, 4626, 1363, 4618, 1349, 4599, 1388, 4561, 1372, 4559, 1363,
            4577, 1321, 4577, 1227, 4545, 1222, 4524, 1252, 4497, 1225, 4472, 1240, 4422, 1356, 4357, 1401, 4269, 1454, 4224, 1517, 4193, 1617, 4190,
            1590, 4151, 1796, 4065, 1846, 4022, 1839, 3990, 1808, 3994, 1787, 4028, 1718, 4050, 1693, 4046, 1652, 3975, 1711, 3938, 1717, 3900, 1662,
            3880, 1654, 3841, 1606, 3794, 1572, 3794, 1564, 3818, 1582, 3830, 1593, 3867, 1620, 3876, 1621, 3894, 1569, 3999, 1495, 4024, 1495, 4047,
            1477, 4067, 1434, 4060, 1446, 4073, 1405, 4081, 1373, 4124, 1304, 4127, 1164, 4229, 1114, 4239, 1117, 4253, 1051, 4297, 1025, 4385, 1005,
            4402, 876, 4442, 800, 4388, 749, 4377, 764, 4416, 732, 4414, 690, 4434, 699, 4483, 663, 4507, 715, 4538, 679, 4574,
        ],
        [
            1558, 3822, 1510, 3746, 1529, 3706, 1511, 3669, 1450, 3680, 1414, 3710, 1264, 3759, 1244, 3782, 1274, 3818, 1290, 3803, 1335, 3818, 1379,
            3798,
        ],
        [
            963, 4088, 980, 4050, 964, 4027, 956, 3917, 906, 3924, 897, 3896, 865, 3893, 842, 3921, 855, 3984, 841, 3992, 847, 4029, 819, 4065, 820,
            4087, 870, 4090, 923, 4126,
        ],
    ];

    public static void Draw(Sketch sketch, SitePlace place, double left, double top)
    {
        foreach (short[] shore in Shores)
            sketch.Polygon(Page.Shade, Shore, Enumerable.Range(0, shore.Length / 2).Select(i => At(shore[2 * i] / 100.0, shore[(2 * i) + 1] / 100.0)));
        (double x, double y) = At(place.Longitude, place.Latitude);
        sketch.Dot("D55E00", x, y);
        bool isEast = x > left + (Width / 2);
        sketch.Add(new(place.Town, x + (isEast ? -7 : 7), y, isEast ? Anchor.End : Anchor.Start, Colour: Page.Accent));

        (double, double) At(double longitude, double latitude) =>
            (left + ((longitude - West) * PixelsPerDegreeEast), top + ((North - latitude) * PixelsPerDegreeNorth));
    }
}
