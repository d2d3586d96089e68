namespace Ntc2018.Actions.Exchange;

/// <summary>What a reader or a writer of models decided, which the engineer must know.</summary>
internal static class ModelNotes
{
    private static readonly Clause File = Citation.Other(new Phrase("the model's file", "file del modello"))[Edition.Ntc2018];

    public static Phrase CurvedMembers { get; } = new("curved members", "aste curve");

    public static Note NotWeighed { get; } = new("model.no-self-weight", File, new(
        "No case has the weight of the model's own elements. Whatever the build-ups do not hold, such as columns, is missing from every combination.",
        "Nessun caso comprende il peso degli elementi del modello. Ciò che non è nelle stratigrafie, come i pilastri, manca in tutte le combinazioni."));

    public static Note MassMissing { get; } = new("model.seismic-weight", File, new(
        "The static seismic forces lack the weight that the program adds. Put it in the build-ups and use WithoutSelfWeight, or use a response-spectrum case.",
        "Nelle forze sismiche statiche manca il peso aggiunto dal programma. Inserirlo nelle stratigrafie con WithoutSelfWeight, o usare uno spettro."));

    public static Note InitialTemperature { get; } = new("model.initial-temperature", File, new(
        "MIDAS subtracts the model's initial temperature from the one that is written, which assumes 0 °C. Check it under Structure Type.",
        "MIDAS sottrae la temperatura iniziale del modello da quella scritta, che la presuppone di 0 °C. Controllarla in Structure Type."));

    public static Note Weighed(string name, double factor, FrameModel model)
    {
        (int members, int shells) = (model.Members.Count, model.Shells.Count);
        return new("model.self-weight", File, Phrase.Join(" ",
        [
            Phrase.Of(
                $"In case {name} the program adds the weight of the model's {members} members and {shells} shells, times {factor}.",
                $"Nel caso {name} il programma aggiunge il peso delle {members} aste e degli elementi shell ({shells}) del modello, moltiplicato per {factor}."),
            new("Leave these out of the build-ups, or use WithoutSelfWeight: counted twice, they also hide uplift.",
                "Escluderli dalle stratigrafie o usare WithoutSelfWeight: contati due volte, nascondono anche il sollevamento."),
        ]));
    }

    public static Note OwnCases(IEnumerable<string> names) => new("model.own-cases", File, Phrase.Of(
        $"The model's own cases ({NameList.Of(names)}) are in none of the new combinations. Give the structure any load that only they hold.",
        $"I casi già nel modello ({NameList.Of(names)}) non entrano nelle nuove combinazioni. Assegnare alla struttura i carichi presenti solo in essi."));

    public static Note Renamed(IReadOnlyDictionary<string, string> names)
    {
        Phrase all = NameList.Of(names.Select(pair => $"{pair.Key} = {pair.Value}"));
        return new("model.renamed", File, Phrase.Of(
            $"Names that the model already uses were changed: {all}. Results under the old names are those of the model's own cases.",
            $"I nomi già usati dal modello sono stati cambiati: {all}. I risultati con i vecchi nomi sono quelli dei casi propri del modello."));
    }

    /// <summary>Null if there is no such member.</summary>
    public static Note? MovedToNodes(IEnumerable<FrameMember> members)
    {
        FrameMember[] all = [.. members.OrderByDescending(member => member.Meters)];
        return all.Length == 0 ? null : new("model.nodal-loads", File, Phrase.Join(" ",
        [
            Phrase.Of(
                $"The loads on {all.Length} members are on their end nodes, so the bending between two nodes, q·L²/8, is not in the results.",
                $"I carichi di {all.Length} aste sono applicati ai nodi di estremità: la flessione tra due nodi, q·L²/8, non compare nei risultati."),
            Phrase.Of(
                $"The longest is '{all[0].Name}', {Measure.Meters.Show(all[0].Meters)}. Divide the beams, or check them apart.",
                $"La più lunga è '{all[0].Name}', {Measure.Meters.Show(all[0].Meters)}. Suddividere le travi o verificarle a parte."),
        ]));
    }

    /// <summary>Every name is given, since a host has no other way to find these elements.</summary>
    public static Note LeftOut(Phrase kind, IEnumerable<string> names)
    {
        string all = string.Join(", ", names);
        return new("model.left-out", File, Phrase.Of(
            $"The file has {kind}, which are not read and take no load, not even temperature: {all}. Any surface on them loads the nearest other elements.",
            $"Il file contiene {kind}: tali elementi non sono letti né caricati, neppure termicamente: {all}. Le superfici caricano gli elementi più vicini."));
    }

    public static Note Converted(Phrase text) => new("model.converted", File, text);
}
