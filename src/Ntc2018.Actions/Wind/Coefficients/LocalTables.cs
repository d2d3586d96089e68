namespace Ntc2018.Actions;

/// <summary>The local coefficients of the 2019 Circolare. A pair is (cpe,10, cpe,1).</summary>
internal static class LocalTables
{
    /// <summary>Tab. C3.3.II, by h/d.</summary>
    public static readonly ZoneTable Walls = new("A B C D E",
    [
        new(0.25, (-1.2, -1.4), (-0.8, -1.1), -0.5, (0.7, 1.0), -0.3),
        new(1, (-1.2, -1.4), (-0.8, -1.1), -0.5, (0.8, 1.0), -0.5),
        new(5, (-1.2, -1.4), (-0.8, -1.1), -0.5, (0.8, 1.0), -0.7),
    ]);

    private static readonly ZoneTable.Cell[] SharpEdge = [(-1.8, -2.5), (-1.2, -2.0), (-0.7, -1.2)];

    /// <summary>Tab. C3.3.IV, by hp/h.</summary>
    public static readonly ZoneTable Parapet = new("F G H",
    [
        new(0, SharpEdge),
        new(0.025, (-1.6, -2.2), (-1.1, -1.8), (-0.7, -1.2)),
        new(0.05, (-1.4, -2.0), (-0.9, -1.6), (-0.7, -1.2)),
        new(0.10, (-1.2, -1.8), (-0.8, -1.4), (-0.7, -1.2)),
    ]);

    /// <summary>Tab. C3.3.IV, by r/h.</summary>
    public static readonly ZoneTable CurvedEdge = new("F G H",
    [
        new(0, SharpEdge),
        new(0.05, (-1.0, -1.5), (-1.2, -1.8), -0.4),
        new(0.10, (-0.7, -1.2), (-0.8, -1.4), -0.3),
        new(0.20, (-0.5, -0.8), (-0.5, -0.8), -0.3),
    ]);

    /// <summary>Tab. C3.3.IV, by the slope of the chamfer.</summary>
    public static readonly ZoneTable Chamfer = new("F G H",
    [
        new(30, (-1.0, -1.5), (-1.0, -1.5), -0.3),
        new(45, (-1.2, -1.8), (-1.3, -1.9), -0.4),
        new(60, (-1.3, -1.9), (-1.3, -1.9), -0.5),
        new(90, SharpEdge),
    ]);

    private static readonly ZoneTable.Row[] RisingSuction =
    [
        new(5, (-1.7, -2.5), (-1.2, -2.0), (-0.6, -1.2)),
        new(15, (-0.9, -2.0), (-0.8, -1.5), -0.3),
        new(30, (-0.5, -1.5), (-0.5, -1.5), -0.2),
        new(45, 0, 0, 0),
    ];

    /// <summary>Tab. C3.3.VII at Θ = 0°, which is also the windward slope of Tab. C3.3.XI.</summary>
    public static readonly ZoneTable Rising = new("F G H", RisingSuction,
    [
        new(5, 0, 0, 0),
        new(15, 0.2, 0.2, 0.2),
        new(30, 0.7, 0.7, 0.4),
        new(45, 0.7, 0.7, 0.6),
        new(60, 0.7, 0.7, 0.7),
        new(75, 0.8, 0.8, 0.8),
    ]);

    /// <summary>Tab. C3.3.VII at Θ = 180°.</summary>
    public static readonly ZoneTable Falling = new("F G H",
    [
        new(5, (-2.3, -2.5), (-1.3, -2.0), (-0.8, -1.2)),
        new(15, (-2.5, -2.8), (-1.3, -2.0), (-0.9, -1.2)),
        new(30, (-1.1, -2.3), (-0.8, -1.5), -0.8),
        new(45, (-0.6, -1.3), -0.5, -0.7),
        new(60, (-0.5, -1.0), -0.5, -0.5),
        new(75, (-0.5, -1.0), -0.5, -0.5),
    ]);

    /// <summary>Tab. C3.3.VIII.</summary>
    public static readonly ZoneTable MonoPitchAlong = new("Fa Fb G H I",
    [
        new(5, (-2.1, -2.6), (-2.1, -2.4), (-1.8, -2.0), (-0.6, -1.2), -0.5),
        new(15, (-2.4, -2.9), (-1.6, -2.4), (-1.9, -2.5), (-0.8, -1.2), (-0.7, -1.2)),
        new(30, (-2.1, -2.9), (-1.3, -2.0), (-1.5, -2.0), (-1.0, -1.3), (-0.8, -1.2)),
        new(45, (-1.5, -2.4), (-1.3, -2.0), (-1.4, -2.0), (-1.0, -1.3), (-0.9, -1.2)),
        new(60, (-1.2, -2.0), (-1.2, -2.0), (-1.2, -2.0), (-1.0, -1.3), (-0.7, -1.2)),
        new(75, (-1.2, -2.0), (-1.2, -2.0), (-1.2, -2.0), (-1.0, -1.3), -0.5),
    ]);

    /// <summary>Tab. C3.3.XI for a valley. Its second row at -5° never acts: at -5° the roof is flat, and -15° has no like-signed value.</summary>
    public static readonly ZoneTable Valley = new("F G H I J",
    [
        new(-45, -0.6, -0.6, -0.8, -0.7, (-1.0, -1.5)),
        new(-30, (-1.1, -2.0), (-0.8, -1.5), -0.8, -0.6, (-0.8, -1.4)),
        new(-15, (-2.5, -2.8), (-1.3, -2.0), (-0.9, -1.2), -0.5, (-0.7, -1.2)),
        new(-5, (-2.3, -2.5), (-1.2, -2.0), (-0.8, -1.2), -0.6, -0.6),
    ]);

    /// <summary>Tab. C3.3.XI, the slope behind a ridge.</summary>
    public static readonly ZoneTable BehindRidge = new("I J",
        [new(5, -0.6, -0.6), new(15, -0.4, (-1.0, -1.5)), new(30, -0.4, -0.5), new(45, -0.2, -0.3), new(60, -0.2, -0.3)],
        [new(5, -0.6, 0.2), new(15, 0, 0), new(45, 0, 0), new(60, -0.2, -0.3)]);

    /// <summary>Tab. C3.3.XII.</summary>
    public static readonly ZoneTable DuoPitchAlong = new("F G H I",
    [
        new(-45, (-1.4, -2.0), (-1.2, -2.0), (-1.0, -1.3), (-0.9, -1.2)),
        new(-30, (-1.5, -2.1), (-1.2, -2.0), (-1.0, -1.3), (-0.9, -1.2)),
        new(-15, (-1.9, -2.5), (-1.2, -2.0), (-0.8, -1.2), (-0.8, -1.2)),
        new(-5, (-1.8, -2.5), (-1.2, -2.0), (-0.7, -1.2), (-0.6, -1.2)),
        new(5, (-1.6, -2.2), (-1.3, -2.0), (-0.7, -1.2), -0.6),
        new(15, (-1.3, -2.0), (-1.3, -2.0), (-0.6, -1.2), -0.5),
        new(30, (-1.1, -1.5), (-1.4, -2.0), (-0.8, -1.2), -0.5),
        new(45, (-1.1, -1.5), (-1.4, -2.0), (-0.9, -1.2), -0.5),
        new(60, (-1.1, -1.5), (-1.2, -2.0), (-0.8, -1.0), -0.5),
        new(75, (-1.1, -1.5), (-1.2, -2.0), (-0.8, -1.0), -0.5),
    ]);

    /// <summary>Tab. C3.3.XIV, the windward face. F is +0.5 at 30°, unlike the other roofs.</summary>
    public static readonly ZoneTable HippedWindward = new("F G H", RisingSuction,
    [
        new(5, 0, 0, 0),
        new(15, 0.2, 0.2, 0.2),
        new(30, 0.5, 0.7, 0.4),
        new(45, 0.7, 0.7, 0.6),
        new(60, 0.7, 0.7, 0.7),
        new(75, 0.8, 0.8, 0.8),
    ]);

    /// <summary>Tab. C3.3.XIV, the other faces.</summary>
    public static readonly ZoneTable HippedOthers = new("I J K L M N",
    [
        new(5, -0.3, -0.6, -0.6, (-1.2, -2.0), (-0.6, -1.2), -0.4),
        new(15, -0.5, (-1.0, -1.5), (-1.2, -2.0), (-1.4, -2.0), (-0.6, -1.2), -0.3),
        new(30, -0.4, (-0.7, -1.2), -0.5, (-1.4, -2.0), (-0.8, -1.2), -0.2),
        new(45, -0.3, -0.6, -0.3, (-1.3, -2.0), (-0.8, -1.2), -0.2),
        new(60, -0.3, -0.6, -0.3, (-1.2, -2.0), -0.4, -0.2),
        new(75, -0.3, -0.6, -0.3, (-1.2, -2.0), -0.4, -0.2),
    ]);
}
