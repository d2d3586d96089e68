namespace Ntc2018.Actions;

/// <summary>
/// The actions on an existing structure (costruzione esistente) under NTC 2008 and under NTC 2018, side by side.
/// It compares loads, not resistances: no ratio here is the ζ of §8.3.
/// </summary>
[TypeFormatterSource]
public sealed class EditionComparison : IExplainable
{
    private static readonly Vec3 AlongX = new(1, 0, 0), AlongY = new(0, 1, 0), Down = -Vec3.Up;

    private static readonly (Phrase Name, Func<StructureLoads, IQuantity> Of)[] Measures =
    [
        (new("Structural permanent load, total", "Permanenti strutturali, totale"), loads => Total(loads, ActionType.Structural, Down)),
        (new("Non-structural permanent load, total", "Permanenti non strutturali, totale"), loads => Total(loads, ActionType.NonStructural, Down)),
        (new("Imposed load, total", "Sovraccarichi, totale"), loads => Total(loads, ActionType.Imposed, Down)),
        (new("Snow on the ground, qsk", "Neve al suolo, qsk"), loads => loads.Sites.OfType<SnowSite>().FirstOrDefault()?.GroundLoad ?? Pressure.Zero),
        (new("Snow, greatest total", "Neve, totale massimo"), loads => Total(loads, ActionType.Snow, Down)),
        (new("Wind, qp at the top", "Vento, qp in sommità"), loads => loads.TopOfWind()?.PeakPressure ?? Pressure.Zero),
        (new("Wind, greatest force along X", "Vento, forza massima lungo X"), loads => Total(loads, ActionType.Wind, AlongX, -AlongX)),
        (new("Wind, greatest force along Y", "Vento, forza massima lungo Y"), loads => Total(loads, ActionType.Wind, AlongY, -AlongY)),
        (new("Wind, greatest uplift", "Vento, sollevamento massimo"), loads => Total(loads, ActionType.Wind, Vec3.Up)),
        (new("Temperature change, ΔTu", "Variazione termica, ΔTu"), loads => TemperatureDelta.FromDegreesCelsius(loads.Model.Cases.Max(each => each.Kelvins))),
        (new("Earthquake, greatest base shear along X", "Sisma, taglio massimo alla base lungo X"), loads => BaseShear(loads, AlongX)),
        (new("Earthquake, greatest base shear along Y", "Sisma, taglio massimo alla base lungo Y"), loads => BaseShear(loads, AlongY)),
        (new("Roof at ULS (A1), greatest load", "Copertura allo SLU (A1), carico massimo"), loads => OnRoof(loads, roof => roof.Maximum)),
        (new("Roof at ULS (A1), greatest uplift", "Copertura allo SLU (A1), sollevamento massimo"), loads => OnRoof(loads, roof => -roof.Minimum)),
    ];

    private EditionComparison(StructureLoads ntc2008, StructureLoads ntc2018)
    {
        (Ntc2008, Ntc2018) = (ntc2008, ntc2018);
        Rows = Measures.Select(each => new EditionComparisonRow(each.Name, each.Of(ntc2008), each.Of(ntc2018)))
            .Where(row => Quantities.InSI(row.Ntc2008).Value != 0 || Quantities.InSI(row.Ntc2018).Value != 0).Freeze();
        Notes = ntc2008.Notes.With(ntc2018.Notes);
    }

    /// <summary>The structure under NTC 2008.</summary>
    public StructureLoads Ntc2008 { get; }

    /// <summary>The structure under NTC 2018.</summary>
    public StructureLoads Ntc2018 { get; }

    /// <summary>
    /// The characteristic actions that either has, then the design loads normal to the roof. Each value is a size, never negative,
    /// and X and Y are the structure's own axes.
    /// </summary>
    public IReadOnlyList<EditionComparisonRow> Rows { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Compares a structure as it was designed with the same, or with the same as altered, under the newer edition.</summary>
    /// <exception cref="ArgumentException">One is null or follows the other edition.</exception>
    public static EditionComparison Of(StructureLoads ntc2008, StructureLoads ntc2018) =>
        new(Under(Edition.Ntc2008, ntc2008, nameof(ntc2008)), Under(Edition.Ntc2018, ntc2018, nameof(ntc2018)));

    /// <summary>One table. Each structure's own <see cref="StructureLoads.Explain"/> gives the steps behind it.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("NTC 2008 beside NTC 2018", "Confronto tra NTC 2008 e NTC 2018"), null);
        sheet.Table(
            new("Actions under both editions, characteristic unless stated", "Azioni secondo le due edizioni, caratteristiche dove non indicato"), null,
            [
                new(new("Action", "Azione")), new(new("Unit", "Unità")), new(Phrase.Verbatim("NTC 2008"), "", Measure.None),
                new(Phrase.Verbatim("NTC 2018"), "", Measure.None), new(new("Ratio 2018/2008", "Rapporto 2018/2008"), "", Measure.None),
            ],
            from row in Rows
            let earlier = Quantities.InSI(row.Ntc2008)
            select new object?[]
                { row.Name, earlier.Unit.Symbol, earlier.Unit.FromSI(earlier.Value), earlier.Unit.FromSI(Quantities.InSI(row.Ntc2018).Value), row.Ratio });
        return sheet.Finish(Notes);
    }

    /// <summary>How many of the actions have grown.</summary>
    public override string ToString() =>
        Phrase.Of($"NTC 2018 against NTC 2008: {Rows.Count(row => row.Ratio is not <= 1 + Limit.Tolerance)} of {Rows.Count} loads are greater").English;

    private static StructureLoads Under(Edition edition, StructureLoads loads, string name) => Check.NotNull(loads, name).Edition == edition
        ? loads
        : throw Check.Invalid("wrong-edition", name, Phrase.Of(
            $"{name} follows NTC {(int)loads.Edition}. Give the structure under NTC 2008 first, and under NTC 2018 second.",
            $"{name} segue le NTC {(int)loads.Edition}. Indicare prima la struttura secondo le NTC 2008, poi secondo le NTC 2018."));

    // Of cases that exclude one another the greatest counts, and the others add up. Rounding leaves no force where symmetric loads cancel.
    private static Force Total(StructureLoads loads, ActionType type, params Vec3[] directions)
    {
        return Force.FromNewtons(Math.Round(directions.Max(direction => loads.LoadSet.Actions.Sum(action => Greatest(action, direction))), 3));

        double Greatest(LoadItem item, Vec3 direction) => item switch
        {
            LoadGroup { Kind: LoadGroupKind.Exclusive } group => group.Members.Max(member => Greatest(member, direction)),
            LoadGroup group => group.Members.Sum(member => Greatest(member, direction)),
            _ => item.First.Type == type ? Math.Max(Along(loads, item.First, direction), 0) : 0,
        };
    }

    private static Force BaseShear(StructureLoads loads, Vec3 direction) => Force.FromNewtons(Math.Round(
        loads.LoadSet.Cases.Max(declared => declared.Type == ActionType.Seismic ? Math.Abs(Along(loads, declared, direction)) : 0), 3));

    private static double Along(StructureLoads loads, LoadCase declared, Vec3 direction) =>
        loads.Model.Case(declared.Name).Loads.Sum(load => load.Newtons.Dot(direction));

    private static Pressure OnRoof(StructureLoads loads, Func<RoofEnvelope, Pressure> size) =>
        Pressure.FromPascals(loads.HasRoof ? Math.Max(size(loads.RoofEnvelope(loads.LoadSet.Fundamental(FactorSet.A1))).Pascals, 0) : 0);
}
