namespace Ntc2018.Actions;

/// <summary>How an edition divides the envelope into zones for one wind direction.</summary>
internal interface IZoning
{
    /// <summary>The tables that give the external coefficients of the walls.</summary>
    Citation WallSource { get; }

    /// <summary>The tables that give the external coefficients of the roof.</summary>
    Citation RoofSource { get; }

    /// <summary>The coefficients whose formulas belong in the explanation.</summary>
    IEnumerable<ZoneCoefficients> Derived { get; }

    Layout<ZoneLabel> Of(BuildingFace face);
}
