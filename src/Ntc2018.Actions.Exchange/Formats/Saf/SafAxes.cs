namespace Ntc2018.Actions.Exchange;

/// <summary>The model's axes, in which Z is up, as directions in a workbook. Both systems are right-handed.</summary>
internal sealed record SafAxes(string Name, Vec3 X, Vec3 Z)
{
    public static SafAxes Usual { get; } = new("Z vertical", new(1, 0, 0), Vec3.Up);

    public static IReadOnlyList<SafAxes> All { get; } =
    [
        Usual, new("minus Z vertical", new(1, 0, 0), new(0, 0, -1)),
        new("Y vertical", new(1, 0, 0), new(0, 1, 0)), new("minus Y vertical", new(1, 0, 0), new(0, -1, 0)),
        new("X vertical", new(0, 1, 0), new(1, 0, 0)), new("minus X vertical", new(0, 1, 0), new(-1, 0, 0)),
    ];

    public Vec3 ToModel(Vec3 inFile) => new(X.Dot(inFile), Z.Cross(X).Dot(inFile), Z.Dot(inFile));

    public Vec3 ToFile(Vec3 inModel) => (inModel.X * X) + (inModel.Y * Z.Cross(X)) + (inModel.Z * Z);
}
