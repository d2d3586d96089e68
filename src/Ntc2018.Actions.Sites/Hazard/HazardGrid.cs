namespace Ntc2018.Actions.Sites;

/// <summary>
/// The reference grid of the seismic hazard (reticolo di riferimento), Table 1 of Annex B to D.M. 14/01/2008, which both editions use.
/// The file is the Ministry's open data set "Parametri Spettrali Sismici", and is not part of this package. Load it once and share it.
/// </summary>
[TypeFormatterSource]
public sealed class HazardGrid
{
    private const int PublishedNodes = 10751;

    private readonly GridIndex _index;

    private HazardGrid(Dictionary<int, GridNode> nodes) => (NodeCount, _index) = (nodes.Count, new GridIndex(nodes));

    /// <summary>The number of nodes: 10,751 in the Ministry's file.</summary>
    public int NodeCount { get; }

    /// <summary>
    /// Reads a CSV file or an .xls or .xlsx workbook with the columns ID, LON, LAT, T30ag, T30F0, T30Tc and so on to T2475Tc,
    /// or with each TR above its ag, Fo and Tc*. Of a workbook, the first sheet with such a header is read.
    /// </summary>
    /// <param name="path">The file. It may be open in a spreadsheet.</param>
    /// <param name="unit">The unit of ag. A file whose values are in the other unit is refused.</param>
    /// <exception cref="ArgumentException">The path is blank or the unit undefined.</exception>
    /// <exception cref="IOException">The file is missing or cannot be read.</exception>
    /// <exception cref="InvalidDataException">The file is over 50 MB, or damaged at the line and column named.</exception>
    public static HazardGrid Load(string path, HazardGridUnit unit = HazardGridUnit.TenthsOfG)
    {
        Check.Defined(unit);
        if (Directory.Exists(AtomicFile.FullPath(path)))
        {
            throw Check.Invalid("path-is-folder", nameof(path), Phrase.Of(
                $"path = '{path}' is a folder. Give the CSV file itself.", $"path = '{path}' è una cartella. Indicare il file."));
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Load(file, unit);
    }

    /// <summary>Reads the same content as <see cref="Load(string, HazardGridUnit)"/> from a stream.</summary>
    /// <param name="stream">Read from its position to its end, and left open.</param>
    /// <param name="unit">The unit of ag. A file whose values are in the other unit is refused.</param>
    /// <exception cref="ArgumentException">The stream is null or not readable, or the unit is undefined.</exception>
    /// <exception cref="InvalidDataException">The content is over 50 MB, or damaged at the line and column named.</exception>
    public static HazardGrid Load(Stream stream, HazardGridUnit unit = HazardGridUnit.TenthsOfG)
    {
        Check.Defined(unit);
        return Check.NotNull(stream).CanRead
            ? new(GridReader.Read(GridText.Read(stream), unit))
            : throw Check.Invalid("stream-not-readable", nameof(stream), new(
                "stream is closed or write-only. Open it for reading.", "stream è chiuso o di sola scrittura. Aprirlo in lettura."));
    }

    /// <summary>The hazard at a point for a return period, interpolated as in Annex A. A cell with three nodes uses those, with a note.</summary>
    /// <param name="point">The site. The grid is in ED50, about 130 m from WGS84; no conversion is made.</param>
    /// <param name="returnPeriodYears">TR. Outside 30 to 2475 years the nearer limit is used, with a note.</param>
    /// <exception cref="ArgumentException">The point is off the grid or on an island of Table 2, or the period is not positive.</exception>
    public SeismicHazard At(GeoPoint point, double returnPeriodYears) => Place(point).At(returnPeriodYears);

    /// <summary>The hazard at a point at the four limit states.</summary>
    /// <param name="point">The site.</param>
    /// <param name="nominalLifeYears">VN (vita nominale); at least 10 in 2018.</param>
    /// <param name="useClass">The use class (classe d'uso).</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentException">
    /// The point is off the grid or on an island of Table 2, the life is too short, or an enum value is undefined.
    /// </exception>
    public LimitStateHazards At(GeoPoint point, double nominalLifeYears, UseClass useClass, Edition edition = Edition.Ntc2018) =>
        At(point, Seismic.ReferencePeriod(nominalLifeYears, useClass, edition));

    /// <summary>The hazard at a point at the four limit states, for a reference period with its options.</summary>
    /// <exception cref="ArgumentException">The point is off the grid or on an island of Table 2, or the period is null.</exception>
    public LimitStateHazards At(GeoPoint point, SeismicReferencePeriod referencePeriod) => Place(point).At(referencePeriod);

    /// <summary>The number of nodes.</summary>
    public override string ToString() => Phrase.Of($"Hazard grid of {NodeCount} nodes").English;

    private static bool InItalyBox(double latitude, double longitude) =>
        latitude is >= GridIndex.South and <= GridIndex.North && longitude is >= GridIndex.West and <= GridIndex.East;

    private HazardPlace Place(GeoPoint point)
    {
        if (_index.NodeAt(Check.NotNull(point)) is { } node)
            return GridInterpolation.AtNode(node);
        if (IslandBounds.Around(point) is { } island)
        {
            Clause table = IslandHazard.Table[Edition.Ntc2018];
            throw Check.Beyond("point-on-island", nameof(point), Phrase.Of(
                $"point = {point.Text} is on or near {island.Name}, where {table} replaces the grid. Use IslandHazard.At(IslandGroup.{island.Group}, ...).",
                $"point = {point.Text} è su un'isola o nei pressi ({island.Name}), dove {table} sostituisce il reticolo. Usare IslandHazard.At(IslandGroup.{island.Group}, ...)."),
                table);
        }

        return GridInterpolation.InCell(point, _index.CellAt(point) ?? throw Check.Beyond("point-off-grid", nameof(point), Phrase.Of(
            $"point = {point.Text} is off the hazard grid. {LikelyCause(point)}", $"point = {point.Text} è fuori dal reticolo. {LikelyCause(point)}")));
    }

    private Phrase LikelyCause(GeoPoint point) => (point.Latitude, point.Longitude) switch
    {
        var (north, east) when InItalyBox(east, north) => new("Latitude and longitude look swapped.", "Latitudine e longitudine sembrano scambiate."),
        var (north, east) when InItalyBox(Math.Abs(north), Math.Abs(east)) != InItalyBox(north, east) =>
            new("A sign looks wrong: in Italy both are positive.", "Un segno sembra errato: in Italia sono entrambi positivi."),
        var (north, east) when !InItalyBox(north, east) => new(
            "Italy lies from 35° to 48° N and from 6° to 19° E of Greenwich, in decimal degrees.",
            "L'Italia va da 35° a 48° N e da 6° a 19° E di Greenwich, in gradi decimali."),
        _ when NodeCount < PublishedNodes => Phrase.Of(
            $"The file has only {NodeCount} of the Ministry's {PublishedNodes} nodes: load the whole of it.",
            $"Il file ha solo {NodeCount} dei {PublishedNodes} nodi del Ministero: caricarlo per intero."),
        _ => new(
            "It is at sea, abroad or in a cell with fewer than three corners, for which Annex A has no rule. Check it, or choose a point nearby and say so in the report.",
            "È in mare, all'estero o in una maglia con meno di tre vertici, caso non previsto dall'Allegato A. Controllarlo, o scegliere un punto vicino e dichiararlo in relazione."),
    };
}
