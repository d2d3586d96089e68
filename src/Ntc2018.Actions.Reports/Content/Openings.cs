namespace Ntc2018.Actions.Reports;

/// <summary>The sentences that open the chapters of a structure: what was assumed, in words.</summary>
internal static class Openings
{
    /// <param name="subject">That of the chapter.</param>
    /// <param name="loads">The structure.</param>
    /// <param name="results">What the chapter explains.</param>
    public static Phrase Of(LoadSubject subject, StructureLoads loads, IExplainable[] results) => Phrase.Join(" ", subject switch
    {
        LoadSubject.Geometry => Geometry(loads.Model.Placement),
        LoadSubject.Gravity => Gravity(results),
        LoadSubject.Snow => Snow(loads),
        LoadSubject.Wind => Wind(loads, results),
        LoadSubject.Temperature =>
        [
            new("The temperature change is uniform over the structure, and acts with either sign.",
                "La variazione termica è uniforme su tutta la struttura e agisce con entrambi i segni."),
        ],
        LoadSubject.Given =>
        [
            new("These loads are set by the designer, and enter the load cases named with their characteristic values.",
                "I carichi seguenti sono assegnati dal progettista ed entrano nelle condizioni indicate con il loro valore caratteristico."),
        ],
        LoadSubject.Earthquake => Earthquake(results),
        _ =>
        [
            new("Each permanent action is taken as favourable and as unfavourable.", "Ogni azione permanente è assunta sia favorevole sia sfavorevole."),
            new("Each variable action leads in turn, and is left out where it helps.",
                "Ogni azione variabile è a turno dominante ed è omessa dove favorevole."),
            new("The extremes are over all the combinations.", "Gli estremi sono cercati su tutte le combinazioni."),
        ],
    });

    private static IEnumerable<Phrase> Geometry(Placement placement)
    {
        yield return new("Heights are from the ground. Faces and directions are named by the structure's axes, with Z upwards.",
            "Le quote sono misurate dal suolo. Facce e direzioni prendono il nome dagli assi della struttura, con Z verso l'alto.");
        if (placement.Degrees != 0)
        {
            yield return Phrase.Of(
                $"These are turned by {placement.Degrees}° from the model's.",
                $"Questi sono ruotati di {placement.Degrees}° rispetto a quelli del modello.");
        }
    }

    private static IEnumerable<Phrase> Gravity(IExplainable[] results)
    {
        yield return new("Permanent loads are the weights of the layers listed, for each square metre of true surface.",
            "I carichi permanenti sono i pesi degli strati elencati, per metro quadrato di superficie effettiva.");
        if (results.OfType<ImposedLoad>().Any())
        {
            yield return new("Imposed loads follow the category of use.", "I sovraccarichi dipendono dalla categoria d'uso.");
            yield return new("The concentrated and horizontal ones are for local checks, and are not in the load cases.",
                "Quelli concentrati e orizzontali valgono per le verifiche locali e non sono nelle condizioni di carico.");
        }
    }

    private static IEnumerable<Phrase> Snow(StructureLoads loads)
    {
        if (loads.Sites.OfType<SnowSite>().FirstOrDefault() is { } site)
        {
            (Phrase zone, Phrase altitude) = (GroundSnowRule.For(site.Zone).Name, Measure.Meters.Show(site.Altitude.Meters));
            yield return Phrase.Of(
                $"The site is in snow zone {zone}, {altitude} above sea level.",
                $"Il sito ricade nella zona di neve {zone}, a {altitude} sul livello del mare.");
        }

        yield return new("Snow is vertical and given on the plan of the roof. Its arrangements exclude one another.",
            "Il carico è verticale e riferito alla proiezione orizzontale della copertura. Le sue disposizioni sono alternative tra loro.");
    }

    private static IEnumerable<Phrase> Wind(StructureLoads loads, IExplainable[] results)
    {
        if (loads.Sites.OfType<WindExposure>().FirstOrDefault() is { } wind)
        {
            yield return Phrase.Of(
                $"The site is in wind zone {(int)wind.Site.Zone} and exposure category {wind.Category}.",
                $"Il sito ricade nella zona di vento {(int)wind.Site.Zone}, in categoria di esposizione {wind.Category}.");
            yield return Phrase.Of(
                $"The wind is taken as equivalent static actions, with a return period of {wind.Site.ReturnPeriodYears} years.",
                $"Il vento è ricondotto ad azioni statiche equivalenti, con periodo di ritorno di {wind.Site.ReturnPeriodYears} anni.");
        }

        if (results.OfType<BuildingWind>().Any())
        {
            yield return new("It blows along each axis in both senses, and each choice of the external and internal coefficients is a load case.",
                "Agisce lungo ciascun asse nei due versi; ogni scelta dei coefficienti di pressione esterna e interna è una condizione di carico.");
        }
    }

    private static IEnumerable<Phrase> Earthquake(IExplainable[] results)
    {
        if (results.OfType<ResponseSpectrum>().FirstOrDefault()?.Ground is { } ground)
        {
            yield return Phrase.Of(
                $"The ground is of category {ground.Soil} and the topography of category {ground.Topography}.",
                $"Il sottosuolo è di categoria {ground.Soil} e la categoria topografica è {ground.Topography}.");
        }

        yield return new("The forces come from a linear static analysis along each axis, with the masses lumped at the floors and an accidental eccentricity.",
            "Le forze derivano da un'analisi lineare statica lungo ciascun asse, con le masse concentrate ai piani e l'eccentricità accidentale.");
    }
}
