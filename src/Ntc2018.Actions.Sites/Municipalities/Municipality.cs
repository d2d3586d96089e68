namespace Ntc2018.Actions.Sites;

/// <summary>A municipality of Italy (comune). There is one instance of each, so <c>==</c> compares them.</summary>
[TypeFormatterSource]
public sealed class Municipality
{
    private readonly Lazy<Shore> _shore;

    private Municipality(string[] row, Province province)
    {
        IstatCode = row[0];
        Name = row[1];
        OtherName = row[2].Length > 0 ? row[2] : null;
        Province = province;
        Centre = new(latitude: EmbeddedTable.Number(row[4]), longitude: EmbeddedTable.Number(row[5]));
        Side = 1000 * Math.Sqrt(EmbeddedTable.Number(row[6]));
        CadastralCode = row[8];
        CentreBorrowedFrom = row[7].Length > 0 ? row[7] : null;
        _shore = new(() => Coastline.From(Centre));
    }

    /// <summary>The 7,894 municipalities of February 2026, by Istat code.</summary>
    public static IReadOnlyList<Municipality> All { get; } = Load();

    /// <summary>The six digits of the Istat code (codice Istat), such as "087015".</summary>
    public string IstatCode { get; }

    /// <summary>The letter and three digits of the cadastral code (codice catastale, or Belfiore), such as "C351".</summary>
    public string CadastralCode { get; }

    /// <summary>The official Italian name.</summary>
    public string Name { get; }

    /// <summary>The official German, Ladin or Slovene name; null if there is none, or it is the same.</summary>
    public string? OtherName { get; }

    /// <summary>The province that it is in today.</summary>
    public Province Province { get; }

    /// <summary>The town centre, in WGS84. Caines has that of Rifiano, and Misiliscemi that of Trapani.</summary>
    public GeoPoint Centre { get; }

    /// <summary>The side of a square of its area, in metres.</summary>
    internal double Side { get; }

    /// <summary>How far from the centre the territory usually ends, in metres.</summary>
    internal double Reach => 5000 + Side;

    /// <summary>The neighbour whose centre stands in for one that the data lacks.</summary>
    internal string? CentreBorrowedFrom { get; }

    internal Shore ShoreOfCentre => _shore.Value;

    /// <summary>The name and the province, as in "Castro (LE)". <see cref="Site"/> reads this form.</summary>
    public override string ToString() => $"{Name} ({Province.Abbreviation})";

    private static IReadOnlyList<Municipality> Load()
    {
        var provinces = Province.All.ToDictionary(province => province.Abbreviation);
        return EmbeddedTable.Rows("municipalities.tsv.gz").Select(row => new Municipality(row, provinces[row[3]])).Freeze();
    }
}
