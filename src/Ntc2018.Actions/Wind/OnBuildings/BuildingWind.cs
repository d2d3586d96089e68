namespace Ntc2018.Actions;

/// <summary>The wind on a rectangular building: the load cases of its four directions. They exclude one another.</summary>
[TypeFormatterSource]
public sealed class BuildingWind : IExplainable
{
    private readonly WindOptions _options;
    private readonly DirectionalWind[] _directions;

    private BuildingWind(WindOptions options)
    {
        _options = options;
        _directions = Directions(options);
        Cases = _directions.SelectMany(wind => wind.Cases).Concat(Diagonal()).Concat(Torsional()).Freeze();
        Notes = Lists.NoNotes.With(_directions.SelectMany(wind => wind.Notes));
    }

    /// <summary>The wind of the site.</summary>
    public WindExposure Exposure => _options.Exposure;

    /// <summary>The building.</summary>
    public Building Building => _options.Building;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _options.Edition;

    /// <summary>Every load case: for each direction, each choice of the roof's coefficients with each cpi; then any diagonal and torsional ones.</summary>
    public IReadOnlyList<WindLoadCase> Cases { get; }

    /// <summary>The values of cpi that were given in place of those from the openings; null if none were.</summary>
    public IReadOnlyList<double>? InternalCoefficients => _options.InternalCoefficients?.Freeze();

    /// <summary>A (area di incidenza) of <see cref="WithLocalZones"/>; null with the global coefficients.</summary>
    public Area? LoadedArea => _options.LoadedArea;

    /// <summary>The finish of <see cref="WithFriction"/>, if given.</summary>
    public SurfaceFinish? Finish => _options.Finish;

    /// <summary>The heights given to <see cref="WithBands"/> or <see cref="WithStoreyBands"/>; empty without bands.</summary>
    public IReadOnlyList<Length> BandHeights => _options.Bands.References.Select(z => Length.FromMeters(z)).Freeze();

    /// <summary>Whether <see cref="BandHeights"/> are floors with a band centred on each, and not the tops of bands.</summary>
    public bool HasStoreyBands => _options.Bands.AreStoreys;

    /// <summary>The share of <see cref="WithDiagonalCases"/>, if given.</summary>
    public double? DiagonalShare => _options.DiagonalShare;

    /// <summary>The e/b of <see cref="WithTorsionalCases"/>, if given.</summary>
    public double? RelativeEccentricity => _options.RelativeEccentricity;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The load cases of one direction, without the diagonal and torsional ones.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The direction is undefined.</exception>
    public IReadOnlyList<WindLoadCase> CasesFor(WindDirection direction) => _directions[(int)Check.Defined(direction) - 1].Cases;

    /// <summary>The same wind with the local zones and coefficients (coefficienti locali) in place of the global ones. A cd under 1 becomes 1.</summary>
    /// <param name="loadedArea">A (area di incidenza). 10 m² or more gives cpe,10, which suits the main structure.</param>
    /// <exception cref="ArgumentException">
    /// The area is not positive, or under 10 m² on a vault; the edition is 2008; or the roof has a chamfer under 30° or bays over 45°.
    /// </exception>
    public BuildingWind WithLocalZones(Area loadedArea) => new(Local(loadedArea));

    /// <summary>
    /// The same wind in horizontal bands (tronchi), each with the pressure at its top, in place of any earlier bands.
    /// In 2018 they act on a windward wall above z = b; in 2008 on every face.
    /// </summary>
    /// <param name="tops">Heights above the ground, from the lowest to the highest. A last band reaches the top of the building.</param>
    /// <exception cref="ArgumentException">The heights are missing, out of order or above the building.</exception>
    public BuildingWind WithBands(IEnumerable<Length> tops) => new(_options with { Bands = HeightBands.ByTops(tops, Building.Top, nameof(tops)) });

    /// <summary>As <see cref="WithBands"/>, but each band is one storey high, is centred on a floor and takes the pressure at that floor.</summary>
    /// <param name="levels">The heights of the floors above the ground, from the lowest to the highest.</param>
    /// <exception cref="ArgumentException">The levels are missing, out of order or above the building.</exception>
    public BuildingWind WithStoreyBands(IEnumerable<Length> levels) =>
        new(_options with { Bands = HeightBands.ByStoreys(levels, Building.Top, nameof(levels)) });

    /// <summary>
    /// The same wind with <see cref="WindLoadCase.Friction"/>: qp(h)·cf along the wind, on the whole roof and the walls parallel to it.
    /// Overhangs, and parapets parallel to the wind, take it on both faces.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public BuildingWind WithFriction(SurfaceFinish finish) => new(_options with { Finish = finish });

    /// <summary>
    /// The same wind with further cases for each diagonal (vento in diagonale, §3.3.3), in which two principal winds act together.
    /// The code gives no coefficients, so the share is yours.
    /// </summary>
    /// <param name="share">Of each of the two winds; above 0 and at most 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The share is outside that range.</exception>
    public BuildingWind WithDiagonalCases(double share) => new(_options with
    {
        DiagonalShare = Check.Within(Check.Positive(share, Measure.None), 0, 1, Measure.None, null, new(
            "Give a fraction, not a percentage.", "Indicare una frazione, non una percentuale."), nameof(share)),
    });

    /// <summary>
    /// The same wind with two further cases for each principal one, with its force moved to either side (torsione).
    /// The pressures grow on one half of the windward and leeward walls and lessen on the other.
    /// </summary>
    /// <param name="relativeEccentricity">e/b, with b the size across the wind; above 0 and at most 0.25, which leaves one half unloaded.</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is outside that range.</exception>
    public BuildingWind WithTorsionalCases(double relativeEccentricity) => new(_options with
    {
        RelativeEccentricity = Check.Within(Check.Positive(relativeEccentricity, Measure.None), 0, 0.25, Measure.None, null, new(
            "Give a fraction of the building's width, not a length.", "Indicare una frazione della larghezza dell'edificio, non una lunghezza."),
            nameof(relativeEccentricity)),
    });

    /// <summary>The worst net pressure and suction on the cladding (rivestimenti) of each local zone, over all directions and cases.</summary>
    /// <param name="loadedArea">A, the area that one panel or fixing carries: cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentException">
    /// The area is not positive, or under 10 m² on a vault; the edition is 2008; or the roof has a chamfer under 30° or bays over 45°.
    /// </exception>
    public CladdingPressures Cladding(Area loadedArea) => new(Directions(Local(loadedArea)));

    /// <summary>The site, the building and, for each direction, one table of zones and one of resultants.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind on the building", "Vento sull'edificio"), Edition);
        if (Cases.Where(load => load.Content.Sources.Length > 0).ToArray() is { Length: > 0 } derived)
            sheet.After(WindExplanation.OfDerived(_options, derived));
        foreach (DirectionalWind wind in _directions)
            sheet.After(WindExplanation.Of(wind, wind.Cases, WindExplanation.Heading(wind)));
        return sheet.Finish(Notes);
    }

    /// <summary>The building and the number of cases.</summary>
    public override string ToString() => Phrase.Of($"{Building}: {Cases.Count} wind load cases").English;

    internal static BuildingWind Of(WindExposure exposure, Building building, IEnumerable<double>? internalCoefficients)
    {
        WindScope.Require(Check.NotNull(building), exposure.Edition);
        double[]? given = internalCoefficients is null
            ? null
            : [.. Check.NotEmpty(internalCoefficients).Select(cpi => Check.Finite(cpi, Measure.None, nameof(internalCoefficients)))];
        return new(new WindOptions(exposure, building, given));
    }

    private static DirectionalWind[] Directions(WindOptions options) => [.. WindFrame.Directions.Select(direction => new DirectionalWind(options, direction))];

    private WindOptions Local(Area loadedArea) => _options.Local(WindScope.RequireLocal(Building, Edition, loadedArea));

    private IEnumerable<WindLoadCase> Diagonal() => _options.DiagonalShare is not { } share ? [] :
        from x in _directions.Where(wind => wind.Frame.Windward.FacesX())
        from y in _directions.Where(wind => !wind.Frame.Windward.FacesX())
        from load in DiagonalCases.Of(x, y, share)
        select load;

    private IEnumerable<WindLoadCase> Torsional() =>
        _options.RelativeEccentricity is { } ratio ? _directions.SelectMany(wind => new TorsionalCases(wind).Of(ratio)) : [];
}
