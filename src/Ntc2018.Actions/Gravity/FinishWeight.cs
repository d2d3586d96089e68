namespace Ntc2018.Actions;

/// <summary>The customary weight of a finish for each unit of its area. These values are not from the decree, and carry a note.</summary>
[TypeFormatterSource]
public sealed class FinishWeight : IExplainable
{
    private FinishWeight(string english, string italian, double kilonewtonsPerSquareMeter)
    {
        Name = new Phrase(english, italian);
        Value = Pressure.FromPascals(kilonewtonsPerSquareMeter * 1000);
        Notes = [CustomaryWeights.NoteOn(Name)];
    }

    /// <summary>Plaster, 1.5 cm (intonaco, 1,5 cm): 0.3 kN/m².</summary>
    public static FinishWeight Plaster { get; } = new("Plaster, 1.5 cm", "Intonaco, 1,5 cm", 0.3);

    /// <summary>Asphalt waterproofing (manto impermeabilizzante di asfalto): 0.3 kN/m².</summary>
    public static FinishWeight AsphaltWaterproofing { get; } = new("Asphalt waterproofing", "Manto impermeabilizzante di asfalto", 0.3);

    /// <summary>Prefabricated bituminous membrane (manto impermeabilizzante prefabbricato): 0.1 kN/m².</summary>
    public static FinishWeight BituminousMembrane { get; } = new("Prefabricated bituminous membrane", "Manto impermeabilizzante prefabbricato", 0.1);

    /// <summary>Flat and curved clay tiles (tegole maritate): 0.6 kN/m².</summary>
    public static FinishWeight ClayRoofTiles { get; } = new("Flat and curved clay tiles", "Tegole maritate", 0.6);

    /// <summary>Hollow clay under-tile planks (sottotegole di tavelloni): 0.35 kN/m².</summary>
    public static FinishWeight UnderTilePlanks { get; } = new("Hollow clay under-tile planks", "Sottotegole di tavelloni", 0.35);

    /// <summary>Ribbed steel sheet (lamiera di acciaio ondulata o nervata): 0.12 kN/m².</summary>
    public static FinishWeight SteelSheet { get; } = new("Ribbed steel sheet", "Lamiera di acciaio ondulata o nervata", 0.12);

    /// <summary>Ribbed aluminium sheet (lamiera di alluminio ondulata o nervata): 0.05 kN/m².</summary>
    public static FinishWeight AluminiumSheet { get; } = new("Ribbed aluminium sheet", "Lamiera di alluminio ondulata o nervata", 0.05);

    /// <summary>Translucent resin sheet (lastre traslucide di resina): 0.1 kN/m².</summary>
    public static FinishWeight TranslucentSheet { get; } = new("Translucent resin sheet", "Lastre traslucide di resina", 0.1);

    /// <summary>Rubber or linoleum flooring (pavimento di gomma o linoleum): 0.1 kN/m², without its bedding.</summary>
    public static FinishWeight RubberFlooring { get; } = new("Rubber or linoleum flooring", "Pavimento di gomma o linoleum", 0.1);

    /// <summary>Wood flooring (pavimento di legno): 0.25 kN/m², without its bedding.</summary>
    public static FinishWeight WoodFlooring { get; } = new("Wood flooring", "Pavimento di legno", 0.25);

    /// <summary>Clay, ceramic or terrazzo flooring, 2 cm (pavimento di laterizio, ceramica o graniglia, 2 cm): 0.4 kN/m², without its bedding.</summary>
    public static FinishWeight CeramicFlooring { get; } = new("Clay, ceramic or terrazzo flooring, 2 cm",
        "Pavimento di laterizio, ceramica o graniglia, 2 cm", 0.4);

    /// <summary>Marble flooring, 3 cm (pavimento di marmo, 3 cm): 0.8 kN/m², without its bedding.</summary>
    public static FinishWeight MarbleFlooring { get; } = new("Marble flooring, 3 cm", "Pavimento di marmo, 3 cm", 0.8);

    /// <summary>Glass, 3 mm (vetro normale, 3 mm): 0.075 kN/m².</summary>
    public static FinishWeight Glass3Millimeters { get; } = new("Glass, 3 mm", "Vetro normale, 3 mm", 0.075);

    /// <summary>Glass, 4 mm (vetro forte, 4 mm): 0.1 kN/m².</summary>
    public static FinishWeight Glass4Millimeters { get; } = new("Glass, 4 mm", "Vetro forte, 4 mm", 0.1);

    /// <summary>Glass, 5 mm (vetro spesso, 5 mm): 0.125 kN/m².</summary>
    public static FinishWeight Glass5Millimeters { get; } = new("Glass, 5 mm", "Vetro spesso, 5 mm", 0.125);

    /// <summary>Glass, 6 mm (vetro spesso, 6 mm): 0.15 kN/m².</summary>
    public static FinishWeight Glass6Millimeters { get; } = new("Glass, 6 mm", "Vetro spesso, 6 mm", 0.15);

    /// <summary>Wired glass, 8 mm (vetro retinato, 8 mm): 0.2 kN/m².</summary>
    public static FinishWeight WiredGlass8Millimeters { get; } = new("Wired glass, 8 mm", "Vetro retinato, 8 mm", 0.2);

    /// <summary>The finish's name.</summary>
    public Phrase Name { get; }

    /// <summary>The weight of a unit of area.</summary>
    public Pressure Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Weight of a finish", "Peso di una finitura"), null);
        sheet.Add("g", Name, Value.Pascals, Measure.KilonewtonsPerSquareMeter, CustomaryWeights.Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The name and the value.</summary>
    public override string ToString() => $"{Name}: {Measure.KilonewtonsPerSquareMeter.Show(Value.Pascals)}";
}
