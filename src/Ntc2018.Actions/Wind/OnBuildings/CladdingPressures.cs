namespace Ntc2018.Actions;

/// <summary>The envelope of the local wind pressures over all directions, roof coefficients and internal pressures.</summary>
[TypeFormatterSource]
public sealed class CladdingPressures : IExplainable
{
    private readonly DirectionalWind[] _directions;

    internal CladdingPressures(DirectionalWind[] directions)
    {
        _directions = directions;
        Zones = Options.Building.Faces.SelectMany(ZonesOf).Freeze();

        // Diagonal wind and torsion concern the whole structure, not a panel.
        Notes = Lists.NoNotes.With(directions.SelectMany(wind => wind.Notes).Where(note => note.Code != WindNotes.Slender));
    }

    /// <summary>The zones, face by face. They cover the envelope once.</summary>
    public IReadOnlyList<CladdingZone> Zones { get; }

    /// <summary>A (area di incidenza).</summary>
    public Area LoadedArea => Options.LoadedArea.GetValueOrDefault();

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Options.Edition;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal Building Building => Options.Building;

    private WindOptions Options => _directions[0].Options;

    /// <inheritdoc/>
    public Calculation Explain() => WindExplanation.OfCladding(_directions, Zones, Notes);

    /// <summary>The loaded area and the extremes of the whole building.</summary>
    public override string ToString()
    {
        (double least, double greatest) = (Zones.Min(zone => zone.Lowest.Pascals), Zones.Max(zone => zone.Highest.Pascals));
        return Phrase.Of($"Cladding of {LoadedArea.SquareMeters} m²: from {least / 1000} to {greatest / 1000} kN/m²").English;
    }

    // The zones of the four directions are laid over each other, since a panel in zone A for one wind is in zone D for another.
    private IEnumerable<CladdingZone> ZonesOf(BuildingFace face)
    {
        (Outline Outline, WindPressureZone[] Loads)[] cells = [.. face.Pieces.Select(piece => (piece, Array.Empty<WindPressureZone>()))];
        foreach (DirectionalWind wind in _directions)
        {
            Layout<ZoneLabel> layout = wind.Zoning.Of(face);
            cells = [.. cells.SelectMany(cell =>
                layout.Divide(cell.Outline).Select(piece => (piece.Outline, cell.Loads.Concat(Loads(wind, piece)).ToArray())))];
        }

        return cells.GroupBy(cell => Ordered(cell.Loads).First().Name).OrderBy(group => group.Key, StringComparer.Ordinal).Select(group =>
        {
            WindPressureZone[] loads = [.. Ordered(group.SelectMany(cell => cell.Loads))];
            return new CladdingZone(group.Select(cell => new ModelPolygon(cell.Outline, Options.Building.Placement)), loads[0], loads.Last());
        });

        IEnumerable<WindPressureZone> Loads(DirectionalWind wind, (Outline Outline, ZoneLabel Label) piece) =>
            wind.Choices.Select(choice => wind.Load(face, piece.Outline, piece.Label, choice));

        // The name breaks ties, so that a symmetric building gets a symmetric map.
        static IEnumerable<WindPressureZone> Ordered(IEnumerable<WindPressureZone> loads) =>
            loads.OrderBy(load => Math.Round(load.Pascals, 6)).ThenBy(load => load.Name, StringComparer.Ordinal);
    }
}
