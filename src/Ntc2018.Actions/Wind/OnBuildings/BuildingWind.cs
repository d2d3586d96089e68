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
        _directions = [.. WindFrame.Directions.Select(direction => new DirectionalWind(options, direction))];
        Cases = _directions.SelectMany(wind => wind.Cases).Freeze();
    }

    /// <summary>The wind of the site.</summary>
    public WindExposure Exposure => _options.Exposure;

    /// <summary>The building.</summary>
    public Building Building => _options.Building;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _options.Edition;

    /// <summary>Every load case: for each direction, each choice of the roof's coefficients with each cpi.</summary>
    public IReadOnlyList<WindLoadCase> Cases { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _directions[0].Notes;

    /// <summary>The load cases of one direction.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The direction is undefined.</exception>
    public IReadOnlyList<WindLoadCase> CasesFor(WindDirection direction) => _directions[(int)Check.Defined(direction) - 1].Cases;

    /// <summary>The same wind with the local zones and coefficients (coefficienti locali) in place of the global ones.</summary>
    /// <param name="loadedArea">A (area di incidenza). 10 m² or more gives cpe,10, which suits the main structure.</param>
    /// <exception cref="ArgumentException">The area is not positive, the edition is 2008, or the roof has a chamfer under 30°.</exception>
    public BuildingWind WithLocalZones(Area loadedArea) => new(_options with { LoadedArea = WindScope.RequireLocal(Building, Edition, loadedArea) });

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

    /// <summary>The same wind with <see cref="WindLoadCase.Friction"/>: qp(h)·cf along the wind, on the whole roof and the walls parallel to it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public BuildingWind WithFriction(SurfaceFinish finish) => new(_options with { Finish = finish });

    /// <summary>The worst net pressure and suction on the cladding (rivestimenti) of each local zone, over all directions and cases.</summary>
    /// <param name="loadedArea">A, the area that one panel or fixing carries: cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentException">The area is not positive, the edition is 2008, or the roof has a chamfer under 30°.</exception>
    public CladdingPressures Cladding(Area loadedArea) => new(WithLocalZones(loadedArea)._directions);

    /// <summary>The site, the building and, for each direction, one table of zones and one of resultants.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Wind on the building", "Vento sull'edificio"), Edition);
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
}
