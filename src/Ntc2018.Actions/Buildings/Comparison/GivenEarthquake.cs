namespace Ntc2018.Actions;

/// <summary>The storey forces or shears of the engineer's own analysis, on the levels of a wind.</summary>
internal static class GivenEarthquake
{
    private static readonly Citation Modal = Citation.Decree("§7.3.3.1");

    /// <param name="wind">Gives the levels and the edition.</param>
    /// <param name="forces">From the lowest level.</param>
    /// <param name="weight">The seismic weight in newtons, if it is known, to tell a slip of the unit.</param>
    public static StoreyForces OfForces(StoreyForces wind, IEnumerable<Force> forces, double? weight = null) =>
        Of(wind, Newtons(wind, forces, nameof(forces)), weight, new("storey forces", "forze di piano"), new(
            "The earthquake is given by its storey forces. If they are modal maxima, their sums overstate the shears and the moments.",
            "Il sisma è dato dalle forze di piano fornite. Se sono massimi modali, le loro somme sovrastimano tagli e momenti."));

    /// <inheritdoc cref="OfForces"/>
    public static StoreyForces OfShears(StoreyForces wind, IEnumerable<Force> shears, double? weight = null)
    {
        double[] given = Newtons(wind, shears, nameof(shears));
        if (Limit.Above(given.Last(), given[0]))
        {
            throw Check.Invalid("shears-reversed", nameof(shears), new(
                "The last shear is greater than the first. Give the shears from the lowest storey to the highest; many programs print them top first.",
                "L'ultimo taglio supera il primo. Indicarli dal piano più basso al più alto; molti programmi li stampano dall'alto."));
        }

        double[] forces = [.. given.Select((shear, i) => shear - (i + 1 < given.Length ? given[i + 1] : 0))];
        return Of(wind, forces, weight, new("storey shears", "tagli di piano"), new(
            "The earthquake is given by its storey shears. If they are modal maxima, the moments that follow from them are overstated.",
            "Il sisma è dato dai tagli di piano forniti. Se sono massimi modali, i momenti che ne derivano sono sovrastimati."));
    }

    private static double[] Newtons(StoreyForces wind, IEnumerable<Force> values, string name)
    {
        Force[] given = Check.NotEmpty(values, name);
        if (given.Length != wind.Storeys.Count)
            Check.SpanLength(given.Length, wind.Storeys.Count, Phrase.Of($"{StoreyForces.OneEach} ({wind.Levels} m)"), name);
        var size = new Phrase("Give its size, whichever way it acts.", "Indicarne il modulo, qualunque sia il verso.");
        return [.. given.Select((value, i) => Check.AtLeast(value.Newtons, 0, Measure.Kilonewtons, null, size, $"{name}[{i}]"))];
    }

    private static StoreyForces Of(StoreyForces wind, double[] forces, double? weight, Phrase kind, Phrase caution)
    {
        IReadOnlyList<Note> notes = Lists.NoNotes.With(new Note("building.given-earthquake", Modal[wind.Edition], caution))
            .With(weight > 0 ? SeismicRanges.BaseShear.Of(forces.Sum() / weight.Value) : null);
        return new(wind.Edition, [.. wind.Storeys.Select(storey => storey.Level.Meters)], forces, notes, () =>
        {
            var sheet = new Worksheet(new("Earthquake from the engineer's analysis", "Sisma dall'analisi del progettista"), wind.Edition);
            sheet.Choice(new("Given", "Dati forniti"), kind);
            return sheet.Finish(notes);
        });
    }
}
