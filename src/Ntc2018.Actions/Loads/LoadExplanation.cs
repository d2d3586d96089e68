namespace Ntc2018.Actions;

/// <summary>The parts of an explanation that every structure has.</summary>
internal static class LoadExplanation
{
    public static Calculation Of(StructureLoads loads)
    {
        var sheet = new Worksheet(new("Load analysis", "Analisi dei carichi"), loads.Edition);
        foreach ((Calculation steps, _) in loads.Chapters().SelectMany(chapter => chapter.Parts))
            sheet.After(steps);
        return sheet.Finish(loads.Notes);
    }

    /// <summary>The chapters that follow those on the actions.</summary>
    public static IEnumerable<LoadChapter> Closing(StructureLoads loads)
    {
        LoadSet set = loads.LoadSet;
        CombinationSet[] sets = [set.Fundamental(FactorSet.A1), set.Characteristic(), set.Frequent(), set.QuasiPermanent()];
        IEnumerable<CombinationSet> seismic = set.Cases.Select(declared => declared.LimitState).OfType<LimitStateClass>().Distinct().Select(set.Seismic);
        yield return new(LoadSubject.Combinations,
        [
            Cases(loads),
            .. sets.Select(each => loads.HasRoof ? LoadChapter.Part(loads.RoofEnvelope(each)) : Factors(each)),
            .. seismic.Select(Factors),
        ]);

        static (Calculation, IExplainable?) Factors(CombinationSet combinations) => (combinations.Explain().WithoutNotes(), null);
    }

    private static (Calculation, IExplainable?) Cases(StructureLoads loads) => LoadChapter.Table(
        loads.Edition, new("Load cases", "Condizioni di carico"),
        new("Characteristic resultants, in model axes", "Risultanti caratteristiche, negli assi del modello"), null,
        [new(new("Name", "Nome")), new(new("Description", "Descrizione")), .. LoadResultant.Columns.Take(3)],
        loads.Cases.Select(each => (object[])[each.Name, each.Description, .. each.Resultant.Cells.Take(3)]));
}
