namespace Ntc2018.Actions;

/// <summary>
/// The unit weight of a material (peso dell'unità di volume): Tab. 3.1.I, the same in both editions,
/// and customary values for mortars and masonry, which are not from the decree and carry a note.
/// </summary>
[TypeFormatterSource]
public sealed class UnitWeight : IExplainable
{
    private static readonly Citation Table = Citation.Decree("§3.1.2 Tab. 3.1.I");

    private UnitWeight(Phrase name, double newtonsPerCubicMeter, Citation? source)
    {
        Name = name;
        Value = SpecificWeight.FromNewtonsPerCubicMeter(newtonsPerCubicMeter);
        Source = source;
        Notes = source == CustomaryWeights.Source ? [CustomaryWeights.NoteOn(name)] : Lists.NoNotes.With(UsualGravity.Material.Of(newtonsPerCubicMeter, name));
    }

    /// <summary>Plain concrete (calcestruzzo ordinario): 24 kN/m³.</summary>
    public static UnitWeight PlainConcrete { get; } = Tabulated("Plain concrete", "Calcestruzzo ordinario", 24);

    /// <summary>Reinforced or prestressed concrete (calcestruzzo armato o precompresso): 25 kN/m³.</summary>
    public static UnitWeight ReinforcedConcrete { get; } = Tabulated("Reinforced or prestressed concrete", "Calcestruzzo armato o precompresso", 25);

    /// <summary>Lime mortar (malta di calce): 18 kN/m³.</summary>
    public static UnitWeight LimeMortar { get; } = Tabulated("Lime mortar", "Malta di calce", 18);

    /// <summary>Cement mortar (malta di cemento): 21 kN/m³.</summary>
    public static UnitWeight CementMortar { get; } = Tabulated("Cement mortar", "Malta di cemento", 21);

    /// <summary>Powdered lime (calce in polvere): 10 kN/m³.</summary>
    public static UnitWeight PowderedLime { get; } = Tabulated("Powdered lime", "Calce in polvere", 10);

    /// <summary>Powdered cement (cemento in polvere): 14 kN/m³.</summary>
    public static UnitWeight PowderedCement { get; } = Tabulated("Powdered cement", "Cemento in polvere", 14);

    /// <summary>Sand (sabbia): 17 kN/m³.</summary>
    public static UnitWeight Sand { get; } = Tabulated("Sand", "Sabbia", 17);

    /// <summary>Steel (acciaio): 78.5 kN/m³.</summary>
    public static UnitWeight Steel { get; } = Tabulated("Steel", "Acciaio", 78.5);

    /// <summary>Cast iron (ghisa): 72.5 kN/m³.</summary>
    public static UnitWeight CastIron { get; } = Tabulated("Cast iron", "Ghisa", 72.5);

    /// <summary>Aluminium (alluminio): 27 kN/m³.</summary>
    public static UnitWeight Aluminium { get; } = Tabulated("Aluminium", "Alluminio", 27);

    /// <summary>Volcanic tuff (tufo vulcanico): 17 kN/m³.</summary>
    public static UnitWeight VolcanicTuff { get; } = Tabulated("Volcanic tuff", "Tufo vulcanico", 17);

    /// <summary>Dense limestone (calcare compatto): 26 kN/m³.</summary>
    public static UnitWeight DenseLimestone { get; } = Tabulated("Dense limestone", "Calcare compatto", 26);

    /// <summary>Soft limestone (calcare tenero): 22 kN/m³.</summary>
    public static UnitWeight SoftLimestone { get; } = Tabulated("Soft limestone", "Calcare tenero", 22);

    /// <summary>Gypsum (gesso): 13 kN/m³.</summary>
    public static UnitWeight Gypsum { get; } = Tabulated("Gypsum", "Gesso", 13);

    /// <summary>Granite (granito): 27 kN/m³.</summary>
    public static UnitWeight Granite { get; } = Tabulated("Granite", "Granito", 27);

    /// <summary>Solid clay brick (laterizio pieno): 18 kN/m³.</summary>
    public static UnitWeight SolidClayBrick { get; } = Tabulated("Solid clay brick", "Laterizio pieno", 18);

    /// <summary>Fresh water (acqua dolce): 9.81 kN/m³.</summary>
    public static UnitWeight FreshWater { get; } = Tabulated("Fresh water", "Acqua dolce", 9.81);

    /// <summary>Sea water (acqua di mare): 10.1 kN/m³.</summary>
    public static UnitWeight SeaWater { get; } = Tabulated("Sea water", "Acqua di mare", 10.1);

    /// <summary>Paper (carta): 10 kN/m³.</summary>
    public static UnitWeight Paper { get; } = Tabulated("Paper", "Carta", 10);

    /// <summary>Glass (vetro): 25 kN/m³.</summary>
    public static UnitWeight Glass { get; } = Tabulated("Glass", "Vetro", 25);

    /// <summary>Lime-cement mortar (malta bastarda): 19 kN/m³, customary.</summary>
    public static UnitWeight LimeCementMortar { get; } = Customary("Lime-cement mortar", "Malta bastarda", 19);

    /// <summary>Gypsum mortar (malta di gesso): 12 kN/m³, customary.</summary>
    public static UnitWeight GypsumMortar { get; } = Customary("Gypsum mortar", "Malta di gesso", 12);

    /// <summary>Solid brick masonry (muratura di mattoni pieni): 18 kN/m³, customary.</summary>
    public static UnitWeight SolidBrickMasonry { get; } = Customary("Solid brick masonry", "Muratura di mattoni pieni", 18);

    /// <summary>Semi-solid brick masonry (muratura di mattoni semipieni): 16 kN/m³, customary.</summary>
    public static UnitWeight SemiSolidBrickMasonry { get; } = Customary("Semi-solid brick masonry", "Muratura di mattoni semipieni", 16);

    /// <summary>Hollow brick masonry (muratura di mattoni forati): 11 kN/m³, customary.</summary>
    public static UnitWeight HollowBrickMasonry { get; } = Customary("Hollow brick masonry", "Muratura di mattoni forati", 11);

    /// <summary>Rubble stone masonry (muratura di pietrame e malta): 22 kN/m³, customary.</summary>
    public static UnitWeight RubbleMasonry { get; } = Customary("Rubble stone masonry", "Muratura di pietrame e malta", 22);

    /// <summary>Rubble masonry with brick courses (muratura di pietrame listato): 21 kN/m³, customary.</summary>
    public static UnitWeight CoursedRubbleMasonry { get; } = Customary("Rubble masonry with brick courses", "Muratura di pietrame listato", 21);

    /// <summary>Hollow concrete block masonry (muratura di blocchi forati di calcestruzzo): 12 kN/m³, customary.</summary>
    public static UnitWeight HollowConcreteBlockMasonry { get; } = Customary("Hollow concrete block masonry", "Muratura di blocchi forati di calcestruzzo", 12);

    /// <summary>The material's name.</summary>
    public Phrase Name { get; }

    /// <summary>γ, the weight of a unit of volume.</summary>
    public SpecificWeight Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal Citation? Source { get; }

    /// <summary>Lightweight concrete (calcestruzzo leggero), at the engineer's value from 14 to 20 kN/m³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public static UnitWeight LightweightConcrete(SpecificWeight value) => Ranged("Lightweight concrete", "Calcestruzzo leggero", 14, 20, value);

    /// <summary>Heavyweight concrete (calcestruzzo pesante), at the engineer's value from 28 to 50 kN/m³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public static UnitWeight HeavyweightConcrete(SpecificWeight value) => Ranged("Heavyweight concrete", "Calcestruzzo pesante", 28, 50, value);

    /// <summary>Conifers and poplar (conifere e pioppo), at the engineer's value from 4 to 6 kN/m³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public static UnitWeight Softwood(SpecificWeight value) => Ranged("Conifers and poplar", "Conifere e pioppo", 4, 6, value);

    /// <summary>Hardwoods other than poplar (latifoglie), at the engineer's value from 6 to 8 kN/m³.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public static UnitWeight Hardwood(SpecificWeight value) => Ranged("Hardwoods other than poplar", "Latifoglie", 6, 8, value);

    /// <summary>Any other material, at a value from tests or documents of proven validity.</summary>
    /// <exception cref="ArgumentException">The name is blank or the value is not positive.</exception>
    public static UnitWeight Of(string name, SpecificWeight value) =>
        new(Phrase.Verbatim(Check.Name(name)), Check.Positive(value.NewtonsPerCubicMeter, Measure.KilonewtonsPerCubicMeter), null);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Unit weight", "Peso dell'unità di volume"), null);
        sheet.Add("γ", Name, Value.NewtonsPerCubicMeter, Measure.KilonewtonsPerCubicMeter, Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The name and the value.</summary>
    public override string ToString() => $"{Name}: {Measure.KilonewtonsPerCubicMeter.Show(Value.NewtonsPerCubicMeter)}";

    private static UnitWeight Tabulated(string english, string italian, double kilonewtons) => new(new(english, italian), kilonewtons * 1000, Table);

    private static UnitWeight Customary(string english, string italian, double kilonewtons) =>
        new(new(english, italian), kilonewtons * 1000, CustomaryWeights.Source);

    private static UnitWeight Ranged(string english, string italian, double least, double most, SpecificWeight value) => new(
        new(english, italian),
        Check.Within(value.NewtonsPerCubicMeter, least * 1000, most * 1000, Measure.KilonewtonsPerCubicMeter, Table[Edition.Ntc2018], new(
            "For a documented value outside the range use UnitWeight.Of.", "Per un valore documentato fuori dall'intervallo usare UnitWeight.Of.")),
        Table);
}
