namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Plain values for any parameter: ones that an engineer might type, and hostile ones.</summary>
internal static class Values
{
    private static readonly double[] Numbers = [0, 0.1, 0.2, 0.5, 0.7, 1, 1, 1.2, 1.5, 2.4, 3, 10, 50, 100, 475];

    private static readonly double[] Extremes =
        [0, -0.0, -1, double.Epsilon, 1e-300, 1e-15, 1.1e-9, 1e-6, 1 + 2e-9, 90, 1e6, 1e12, 1e15, -1e15, 1e18, 1e150, 1e300, double.MaxValue, double.MinValue];

    private static readonly string[] Names = ["G1", "G2", "Q", "Q", "Snow", "W", "E", "Catania", "Cagliari", "Sicilia", "z", "as"];

    private static readonly string?[] HostileNames =
        [null, "", " ", "\0", "=1+1", "a\"b,c;d\r\ne", "<b>&amp;{0}_x^2", "\ud800", "İı ß \U0001F3D7", "-1", new string('x', 5000)];

    // In the base unit of each quantity.
    private static readonly Dictionary<string, double[]> Sizes = new()
    {
        [nameof(Length)] = [0, 0.2, 1, 3, 3, 5, 6, 9, 10, 10, 12, 20, 30, 40, 900, 5000],
        [nameof(Angle)] = [0, 4, 10, 20, 30, 45, 60, -10],
        [nameof(Area)] = [0.5, 2, 10, 40, 100],
        [nameof(Volume)] = [20, 100, 500],
        [nameof(Duration)] = [0.1, 0.3, 0.3, 0.5, 1, 3, 1800, 3600, 5e6],
        [nameof(Pressure)] = [0, 500, 2000, 6000, 9000],
        [nameof(Force)] = [-2000, 3000, 10_000, 60_000],
        [nameof(ForcePerLength)] = [1000, 3000],
        [nameof(SpecificWeight)] = [5000, 7000, 18_000, 30_000],
        [nameof(Speed)] = [25, 35, 200, 400, 900],
        [nameof(Acceleration)] = [0.4, 1, 2.5],
        [nameof(Mass)] = [3000, 200_000],
        [nameof(Temperature)] = [260, 288, 293, 320],
        [nameof(Ratio)] = [0.01, 0.05, 0.1],
        [nameof(CoefficientOfThermalExpansion)] = [8e-6, 4e-5],
    };

    private static readonly Dictionary<string, double[]> ByName = new()
    {
        ["latitude"] = [37.5, 37.5, 39.22],
        ["longitude"] = [15.08, 15.08, 9.11],
        ["amplification"] = [2.4, 2.6],
    };

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool IsPlain(Type type) => type.IsPrimitive || type.IsEnum || type == typeof(string) || type.IsAssignableTo(typeof(IQuantity));

    public static object? Draw(Type type, string name, bool extreme, Random random)
    {
        if (type.IsEnum)
            return extreme ? Enum.ToObject(type, random.Pick([0, -1, 99, int.MaxValue])) : random.Pick([.. Enum.GetValues(type).Cast<object>()]);
        if (type.IsAssignableTo(typeof(IQuantity)))
        {
            return Quantity.From(random.Pick(extreme ? Extremes : Sizes.GetValueOrDefault(type.Name, Numbers)),
                ((IQuantity)Activator.CreateInstance(type)!).QuantityInfo.BaseUnitInfo.Value);
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.String => extreme ? random.Pick(HostileNames) : random.Pick(Names),
            TypeCode.Boolean => random.Next(2) == 0,
            TypeCode.Byte => random.Pick<byte>([0xFF, 0xD8, 0x89, 0]),
            TypeCode.Char => extreme ? random.Pick(['\0', '"', '\n', '1']) : random.Pick([',', ';']),
            TypeCode.Int64 => random.Pick([0, 1, long.MinValue]),
            TypeCode.Int32 => extreme ? random.Pick([0, -1, 1000, int.MaxValue, int.MinValue]) : random.Pick([0, 1, 2, 3, 4, 8, 60]),
            _ => random.Pick<double>(extreme ? [.. Extremes, double.NaN, double.PositiveInfinity] : ByName.GetValueOrDefault(name, Numbers)),
        };
    }
}
