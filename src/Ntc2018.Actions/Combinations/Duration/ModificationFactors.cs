namespace Ntc2018.Actions;

/// <summary>kmod (coefficiente correttivo, §4.4.6) of one timber product in one service class, for each load-duration class.</summary>
[TypeFormatterSource]
public sealed class ModificationFactors : IExplainable
{
    private const double Least = 0.01;
    private const double Greatest = 1.1;

    private static readonly Phrase Title = new("Modification factors for timber", "Coefficienti correttivi per il legno");

    private readonly double[] _values;

    private ModificationFactors(double[] values) => _values = values;

    /// <summary>The product, or null if the caller gave the values.</summary>
    public TimberProduct? Product { get; private init; }

    /// <summary>The service class, or null if the caller gave the values.</summary>
    public ServiceClass? ServiceClass { get; private init; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes;

    /// <summary>A row of Tab. 4.4.IV of NTC 2018. Under NTC 2008, give the values with <see cref="Of"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is undefined, or the table has no full row for the product in that service class.</exception>
    public static ModificationFactors For(TimberProduct product, ServiceClass serviceClass)
    {
        (Phrase name, double[][] rows) = ModificationTable.Products[Check.Defined(product)];
        int number = (int)Check.Defined(serviceClass);
        return number <= rows.Length ? new(rows[number - 1]) { Product = product, ServiceClass = serviceClass } : throw Check.Beyond(
            "no-kmod", nameof(serviceClass), Phrase.Of(
                $"Tab. 4.4.IV has no kmod for {name} under permanent loads in service class {number}. Choose a product made for that class.",
                $"La Tab. 4.4.IV non fornisce kmod per {name} sotto carichi permanenti in classe di servizio {number}. Scegliere un prodotto adatto a tale classe."),
            ModificationTable.Source[Edition.Ntc2018]);
    }

    /// <summary>The caller's values, each from 0.01 to 1.1 and none less than the one before.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static ModificationFactors Of(double permanent, double longTerm, double mediumTerm, double shortTerm, double instantaneous)
    {
        Phrase wayOut = new(
            "kmod rises from the permanent class to the instantaneous one: check the order.",
            "kmod cresce dalla classe permanente a quella istantanea: controllare l'ordine.");
        permanent = Check.Within(permanent, Least, Greatest, Measure.None, null, wayOut);
        longTerm = Check.Within(longTerm, permanent, Greatest, Measure.None, null, wayOut);
        mediumTerm = Check.Within(mediumTerm, longTerm, Greatest, Measure.None, null, wayOut);
        shortTerm = Check.Within(shortTerm, mediumTerm, Greatest, Measure.None, null, wayOut);
        return new([permanent, longTerm, mediumTerm, shortTerm, Check.Within(instantaneous, shortTerm, Greatest, Measure.None, null, wayOut)]);
    }

    /// <summary>kmod for a class, such as <see cref="Combination.Duration"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The class is undefined.</exception>
    public double At(LoadDuration duration) => _values[Check.Defined(duration) - LoadDuration.Permanent];

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Title, Product is null ? null : Edition.Ntc2018);
        if (Product is { } product)
        {
            sheet.Choice(new("Material", "Materiale"), ModificationTable.Products[product].Name);
            sheet.Choice(new("Service class", "Classe di servizio"), (int)ServiceClass.GetValueOrDefault());
        }

        sheet.Table(
            new("By load-duration class", "Per classe di durata del carico"), Source,
            [new(new("Duration", "Durata")), new(new("Modification factor", "Coefficiente correttivo"), "k_mod", Measure.None)],
            _values.Select((value, i) => new object[] { (LoadDuration.Permanent + i).Name(), value }));
        return sheet.Finish(Notes);
    }

    /// <summary>The five values, from the permanent class.</summary>
    public override string ToString() => $"kmod = {Phrase.Join(", ", _values.Select(Phrase.Number))}";

    /// <summary>The table, or null for the caller's values.</summary>
    internal Citation? Source => Product is null ? null : ModificationTable.Source;

    /// <summary>Refuses the table of 2018 for the combinations of 2008.</summary>
    internal void CheckFor(CombinationList combinations, string name)
    {
        if (Product is not null && combinations.Edition != Edition.Ntc2018)
        {
            throw Check.Invalid("mixed-editions", name, Phrase.Of(
                $"{name} follows Tab. 4.4.IV of NTC 2018, but the combinations follow NTC 2008. Give the 2008 values with ModificationFactors.Of.",
                $"{name} segue la Tab. 4.4.IV delle NTC 2018, ma le combinazioni seguono le NTC 2008. Indicare i valori del 2008 con ModificationFactors.Of."));
        }
    }

    /// <summary>The notes of an envelope of a set over these factors, those of the set included.</summary>
    internal IReadOnlyList<Note> NotesFor(CombinationSet set) => set.Notes.With(Notes).With(LoadDurations.Notes(set.UsedCases, set.Edition));
}
