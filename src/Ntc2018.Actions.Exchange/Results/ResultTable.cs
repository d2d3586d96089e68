namespace Ntc2018.Actions.Exchange;

/// <summary>
/// The results of a FEM model for each load case (sollecitazioni, reazioni, spostamenti): a row for each section or node, with a value
/// of every component in every case. Signs and axes are the program's own.
/// </summary>
[TypeFormatterSource]
public sealed partial class ResultTable : IExplainable
{
    private readonly ResultComponent[] _components;
    private readonly Dictionary<string, TableCase> _byName;

    internal ResultTable(
        string name, ResultComponent[] components, ResultPlaces places, TableCase[] cases, (string Name, CaseKind Kind)[] aside, IReadOnlyList<Note> notes)
    {
        (Name, _components, Places, Stored, Aside, Notes) = (name, components, places, cases, aside, notes);
        _byName = cases.ToDictionary(load => load.Name, StringComparer.Ordinal);
        Components = components.Freeze();
        Cases = cases.Select(load => load.Name).Freeze();
        Spectra = cases.Where(load => load.IsSpectrum).Select(load => load.Name).Freeze();
        SetAside = aside.Select(load => load.Name).Distinct().Freeze();
    }

    /// <summary>The sheet or the title of the table; if it has neither, its components.</summary>
    public string Name { get; }

    /// <summary>The columns of values, in the file's units. A unit that UnitsNet lacks is converted to kN and m.</summary>
    public IReadOnlyList<ResultComponent> Components { get; }

    /// <summary>The sections or nodes, in the order in which they first occur.</summary>
    public IReadOnlyList<ResultPlace> Rows => Places;

    /// <summary>The linear cases. One with several steps is a case for each: "EQX step 1". Those of CalculiX are named by their times: "1".</summary>
    public IReadOnlyList<string> Cases { get; }

    /// <summary>Those of <see cref="Cases"/> that come from a response spectrum, and have no sign.</summary>
    public IReadOnlyList<string> Spectra { get; }

    /// <summary>The combinations, modes, nonlinear cases and envelopes of the file. Their values are not kept.</summary>
    public IReadOnlyList<string> SetAside { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal ResultPlaces Places { get; }

    internal TableCase[] Stored { get; }

    internal (string Name, CaseKind Kind)[] Aside { get; }

    /// <summary>One result, as the table holds it.</summary>
    /// <param name="row">The place in <see cref="Rows"/>, from zero.</param>
    /// <param name="loadCase">One of <see cref="Cases"/>.</param>
    /// <param name="component">The name of one of <see cref="Components"/>.</param>
    /// <exception cref="ArgumentException">The row is outside the table or missing for that case, or a name is unknown.</exception>
    public IQuantity Value(int row, string loadCase, string component)
    {
        int column = ComponentIndex(component);
        TableCase load = Find(Check.NotNull(loadCase)) ?? throw Unknown(loadCase, nameof(loadCase));
        return load.Values.Has(MadeList.CheckIndex(row, Places.Count, nameof(row)))
            ? _components[column].Of(load.Values[row, column])
            : throw CaseMatch.RowMissing(this, load, row, nameof(row));
    }

    /// <summary>The same table with cases renamed, so that they match a load set: ("Dead", "G1").</summary>
    /// <exception cref="ArgumentException">A case is unknown or given twice, a name is blank, or two cases would have one name.</exception>
    public ResultTable WithCaseNames(params (string InTable, string InLoadSet)[] names)
    {
        var renamed = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach ((string inTable, string inLoadSet) in Check.NotEmpty(names))
        {
            string from = (Find(inTable) ?? throw Unknown(inTable, nameof(names))).Name;
            renamed[from] = renamed.ContainsKey(from) ? throw Twice(from) : Check.Name(inLoadSet, nameof(names));
        }

        TableCase[] cases = [.. Stored.Select(load => renamed.TryGetValue(load.Name, out string? name) ? load with { Name = name, Family = name } : load)];
        return cases.GroupBy(load => load.Name).FirstOrDefault(same => same.Count() > 1) is { } twins ? throw Twice(twins.Key) : With(cases);

        static ArgumentException Twice(string name) => Check.Invalid("case-repeated", nameof(names), Phrase.Of(
            $"The name '{name}' would be used twice. Give each case one name of its own; cases that act as one go in a LoadGroup.Together.",
            $"Il nome '{name}' sarebbe usato due volte. Dare a ogni condizione un proprio nome; quelle che agiscono insieme vanno in un LoadGroup.Together."));
    }

    /// <summary>The same table without some cases, and with a note that names them. The name of a case with steps stands for all of them.</summary>
    /// <exception cref="ArgumentException">The table has no such case, not even among those set aside.</exception>
    public ResultTable Without(params string[] cases)
    {
        HashSet<TableCase> gone = [.. Named([.. Check.NotEmpty(cases).Where(name => Stored.Any(load => IsCalled(load, name)) || !SetAside.Contains(name))])];
        return With([.. Stored.Where(load => !gone.Contains(load))], ResultNotes.LeftOut(Stored.Where(gone.Contains).Select(load => load.Name)));
    }

    /// <summary>Marks response-spectrum cases where the file does not: their signs are dropped, and each component takes either.</summary>
    /// <exception cref="ArgumentException">The table has no such case.</exception>
    public ResultTable WithSpectra(params string[] cases)
    {
        HashSet<TableCase> marked = [.. Named(Check.NotEmpty(cases))];
        return With([.. Stored.Select(load => marked.Contains(load) ? load with { IsSpectrum = true } : load)]);
    }

    /// <summary>The extremes (inviluppo) of every component of every row, over all the combinations of one or more sets.</summary>
    /// <param name="sets">Of one load set, whose cases are matched by name. Of equal extremes, the earlier set's governs.</param>
    /// <exception cref="ArgumentException">
    /// A set needs a case that the table lacks or that is not linear; the table has a case that the load set lacks; a case lacks a row;
    /// a response-spectrum case is not declared as seismic; or the sets come from different load sets.
    /// </exception>
    public ResultEnvelope Envelope(params CombinationSet[] sets) => new(Match(Check.NotEmpty(sets)), null);

    /// <summary>The extremes of Ed/kmod, which govern timber (§4.4.6). Every value of the envelope is divided by the kmod of its combination.</summary>
    /// <param name="kmod">The factor of each load-duration class.</param>
    /// <param name="sets">As for <see cref="Envelope"/>.</param>
    /// <exception cref="ArgumentException">As for <see cref="Envelope"/>, or Tab. 4.4.IV is used under NTC 2008.</exception>
    public ResultEnvelope EnvelopeOver(ModificationFactors kmod, params CombinationSet[] sets)
    {
        Check.NotNull(kmod).CheckFor(Check.NotEmpty(sets)[0], nameof(kmod));
        return new(Match([.. sets]), kmod);
    }

    /// <inheritdoc/>
    public Calculation Explain() => ResultExplanation.Of(this);

    /// <summary>The name and the size.</summary>
    public override string ToString() => Phrase.Of($"{Name}: {Places.Count} rows, {Cases.Count} cases").English;

    internal TableCase? Find(string? name) => name is not null && _byName.TryGetValue(name, out TableCase? load) ? load : null;

    /// <summary>By its exact name, or else in any capitals.</summary>
    internal int ComponentIndex(string component)
    {
        Check.NotNull(component);
        int index = Array.FindIndex(_components, one => one.Name == component);
        index = index >= 0 ? index : Array.FindIndex(_components, one => one.Name.Equals(component, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index : throw Check.Invalid("component-unknown", nameof(component), Phrase.Of(
            $"No component is named '{component}'. Use one of: {ResultNotes.Some(_components.Select(one => one.Name))}.",
            $"Nessuna componente si chiama '{component}'. Usare una tra: {ResultNotes.Some(_components.Select(one => one.Name))}."));
    }

    private static bool IsCalled(TableCase load, string name) => load.Name == name || load.Family == name;

    /// <summary>A loaded SAF model has its own weight in a twin of G1. Unless the load set declares the twin, its results are a part of G1's.</summary>
    private CaseMatch Match(CombinationSet[] sets)
    {
        ResultTable table = this;
        IReadOnlyList<LoadCase> declared = sets[0].LoadSet.Cases;
        foreach (LoadCase load in declared.Where(load => load.Type == ActionType.Structural))
        {
            if (Find(load.Name) is { } own && Find(load.Name + CombinationExport.WeightSuffix) is { } twin && declared.All(other => other.Name != twin.Name))
                table = table.WithSum(own, twin, nameof(sets));
        }

        return new(table, sets);
    }

    private ResultTable WithSum(TableCase own, TableCase twin, string parameter)
    {
        var sum = new CaseValues(_components.Length);
        double[] values = new double[_components.Length];
        for (int row = 0; row < Places.Count; row++)
        {
            if (!own.Values.Has(row) || !twin.Values.Has(row))
                throw CaseMatch.RowMissing(this, own.Values.Has(row) ? twin : own, row, parameter);
            for (int i = 0; i < values.Length; i++)
                values[i] = own.Values[row, i] + twin.Values[row, i];
            sum.Set(row, values);
        }

        TableCase[] cases = [.. Stored.Where(load => load != twin).Select(load => load == own ? own with { Values = sum } : load)];
        return With(cases, ResultNotes.SelfWeight(own.Name, twin.Name));
    }

    private IEnumerable<TableCase> Named(string[] cases) => cases.SelectMany(name =>
        Array.FindAll(Stored, load => IsCalled(load, name)) is { Length: > 0 } found ? found : throw Unknown(name, nameof(cases)));

    private ArgumentException Unknown(string? name, string parameter) => CaseMatch.Lacking(this, [name ?? ""], parameter);

    private ResultTable With(TableCase[] cases, Note? note = null) => new(Name, _components, Places, cases, Aside, Notes.With(note));
}
