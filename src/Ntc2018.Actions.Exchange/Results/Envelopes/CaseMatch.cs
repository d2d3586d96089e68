namespace Ntc2018.Actions.Exchange;

/// <summary>The cases of a table, matched by name to those of a load set. Whatever would make an envelope wrong is refused here.</summary>
internal sealed class CaseMatch
{
    private const string Parameter = "sets";

    public CaseMatch(ResultTable table, CombinationSet[] sets)
    {
        (Table, Sets, Loads) = (table, [.. sets.Distinct()], sets[0].LoadSet);
        if (sets.Any(set => set.LoadSet != Loads))
        {
            throw Check.Invalid("mixed-load-sets", Parameter, new(
                "The sets come from different load sets, so their names would clash. Make them all from one LoadSet.",
                "Gli insiemi provengono da gruppi di carichi diversi, quindi i nomi si confonderebbero. Ricavarli tutti da un solo LoadSet."));
        }

        bool[] needed = [.. Loads.Cases.Select((_, i) => sets.Any(set => set.Plan.Uses(i)))];
        if (Loads.Cases.Where((load, i) => needed[i] && table.Find(load.Name) is null).Select(load => load.Name).ToArray() is { Length: > 0 } lacking)
            throw Lacking(table, lacking, Parameter);
        if (ResultNotes.Some(table.Cases.Except(Loads.Cases.Select(load => load.Name))) is { Length: > 0 } surplus)
        {
            throw Check.Invalid("case-undeclared", Parameter, Phrase.Of(
                $"The table has cases that the load set lacks: {surplus}. Declare them, rename them with WithCaseNames, or leave them out with Without.",
                $"La tabella contiene condizioni assenti dai carichi: {surplus}. Dichiararle, rinominarle con WithCaseNames o escluderle con Without."));
        }

        Cases = [.. Loads.Cases.Select((load, i) => needed[i] ? table.Find(load.Name) : null)];
        if (Array.Find(Cases, load => load?.Values.Count < table.Places.Count) is { } partial)
            throw RowMissing(table, partial, Enumerable.Range(0, table.Places.Count).First(row => !partial.Values.Has(row)), Parameter);
        Spectra = [.. Cases.Where(load => load?.IsSpectrum == true).Select(load => load!.Name)];
        foreach (LoadItem action in Loads.Actions)
            CheckSigns(action);
    }

    public ResultTable Table { get; }

    public CombinationSet[] Sets { get; }

    public LoadSet Loads { get; }

    /// <summary>In the order of the load set; null for a case that no set uses.</summary>
    public TableCase?[] Cases { get; }

    /// <summary>The response-spectrum cases that are used.</summary>
    public string[] Spectra { get; }

    /// <summary>The refusal of names that are not among the linear cases of a table, with the way out that fits the first that the file knows.</summary>
    public static ArgumentException Lacking(ResultTable table, string[] names, string parameter)
    {
        ILookup<string, CaseKind> aside = table.Aside.ToLookup(load => load.Name, load => load.Kind);
        ILookup<string, string> steps = table.Stored.ToLookup(load => load.Family, load => load.Name);
        foreach (string name in names)
        {
            CaseKind kind = aside[name].Concat(aside[CaseKinds.Unmarked(name)]).FirstOrDefault();
            if (kind != default)
            {
                Phrase what = kind == CaseKind.Combination ? new("is a combination", "è una combinazione")
                    : kind == CaseKind.Mode ? new("holds modes", "contiene modi di vibrare")
                    : new("has Max and Min rows or is not linear", "ha righe Max e Min oppure non è lineare");
                return Check.Invalid("case-not-linear", parameter, Phrase.Of(
                    $"'{name}' {what}, so it cannot be factored and added. Export linear cases with their case type, or solve each combination in the program.",
                    $"'{name}' {what}, quindi non è combinabile. Esportare condizioni lineari con il loro tipo, oppure risolvere ogni combinazione nel programma."));
            }

            if (ResultNotes.Some(steps[name]) is { Length: > 0 } several)
            {
                return Check.Invalid("case-has-steps", parameter, Phrase.Of(
                    $"'{name}' has several steps, each a case: {several}. Declare those names in a LoadGroup.Exclusive.",
                    $"'{name}' ha più passi, ciascuno dei quali è una condizione: {several}. Dichiarare questi nomi in un LoadGroup.Exclusive."));
            }
        }

        (string lacking, string present) = (ResultNotes.Some(names), ResultNotes.Some(table.Cases));
        return Check.Invalid("case-missing", parameter, present.Length == 0
            ? Phrase.Of(
                $"The table has no case {lacking}, nor any other linear one. Export the results of the load cases, not of the combinations.",
                $"La tabella non contiene {lacking} né altre condizioni lineari. Esportare i risultati delle condizioni di carico, non delle combinazioni.")
            : Phrase.Of(
                $"The table has no case {lacking}. It has {present}. Export what is missing, or match the names with WithCaseNames.",
                $"La tabella non contiene {lacking}, ma {present}. Esportare ciò che manca, oppure abbinare i nomi con WithCaseNames."));
    }

    public static ArgumentException RowMissing(ResultTable table, TableCase load, int row, string parameter) => Check.Invalid(
        "row-missing", parameter, Phrase.Of(
            $"Case '{load.Name}' has no row at {table.Places[row].Text}; it has {load.Values.Count} of the {table.Places.Count} rows. Export every case at the same places, with no filter.",
            $"La condizione '{load.Name}' non ha la riga {table.Places[row].Text}: ne ha {load.Values.Count} su {table.Places.Count}. Esportare tutte le condizioni negli stessi punti, senza filtri."));

    /// <summary>One result for a factor of one: zero for a case that is not used, and without its sign for a spectrum.</summary>
    public double Effect(int load, int row, int component) =>
        Cases[load] is not { } own ? 0 : own.IsSpectrum ? Math.Abs(own.Values[row, component]) : own.Values[row, component];

    /// <summary>Lays one component of a run of rows out as effects[case * rows + row].</summary>
    public void Gather(int component, int firstRow, int rows, Span<double> effects)
    {
        for (int load = 0; load < Cases.Length; load++)
        {
            Span<double> column = effects.Slice(load * rows, rows);
            if (Cases[load] is not { } own)
            {
                column.Clear();
                continue;
            }

            own.Values.CopyTo(component, firstRow, column);
            for (int row = 0; own.IsSpectrum && row < rows; row++)
                column[row] = Math.Abs(column[row]);
        }
    }

    private bool IsSpectrum(LoadCase load) => Cases[Loads.IndexOf(load.Name)]?.IsSpectrum == true;

    // Only a seismic case takes both signs by itself. Tied to a signed case, a spectrum could cancel it.
    private void CheckSigns(LoadItem item)
    {
        if (item.Leaves.FirstOrDefault(IsSpectrum) is not { } spectrum)
            return;
        if (spectrum.Class != ActionClass.Seismic || (item is LoadGroup { Kind: LoadGroupKind.Together } && !item.Leaves.All(IsSpectrum)))
        {
            throw Check.Invalid("spectrum-signed", Parameter, Phrase.Of(
                $"'{spectrum}' comes from a response spectrum and must take either sign by itself. Declare it with LoadCase.Seismic, and a static torque apart with LoadCase.SeismicTorque.",
                $"'{spectrum}' proviene da uno spettro di risposta e deve assumere da sola entrambi i segni. Dichiararla con LoadCase.Seismic, e a parte un torcente statico con LoadCase.SeismicTorque."));
        }

        foreach (LoadItem member in (item as LoadGroup)?.Members ?? [])
            CheckSigns(member);
    }
}
