namespace Ntc2018.Actions;

/// <summary>One effect of each load case, given by name and held in the unit of the first.</summary>
internal sealed class NamedEffects<TQuantity>
    where TQuantity : struct, IQuantity
{
    private readonly Enum _unit;

    public NamedEffects(LoadSet loads, (string Case, TQuantity Effect)[] effects, Func<int, bool> isNeeded)
    {
        effects = Check.NotEmpty(effects);
        if (!Additive.Holds(effects[0].Effect))
        {
            throw Check.Invalid("not-additive", nameof(effects), Phrase.Of(
                $"Values of {typeof(TQuantity).Name} do not add up. Use an additive quantity, such as Force or TemperatureDelta.",
                $"I valori di {typeof(TQuantity).Name} non si sommano. Usare una grandezza additiva, come Force o TemperatureDelta."));
        }

        _unit = effects[0].Effect.Unit;
        Values = new double[loads.Cases.Count];
        var given = new HashSet<int>();
        foreach ((string name, TQuantity effect) in effects)
        {
            int index = loads.IndexOf(name, nameof(effects));
            if (!given.Add(index))
            {
                throw Check.Invalid("effect-repeated", nameof(effects), Phrase.Of(
                    $"Case '{name}' has two effects. Give their sum once.", $"La condizione '{name}' ha due effetti. Indicarne la somma una sola volta."));
            }

            Values[index] = effect.As(_unit);
            if (!(Math.Abs(Values[index]) <= Check.Largest))
            {
                throw Check.OutOfRange(
                    nameof(effects), Values[index], Measure.None, new("a finite number of plausible size", "un numero finito di grandezza plausibile"), null,
                    Phrase.Of($"Check case '{name}'.", $"Controllare la condizione '{name}'."));
            }
        }

        string missing = string.Join(", ", loads.Cases.Where((_, i) => isNeeded(i) && !given.Contains(i)));
        if (missing.Length > 0)
        {
            throw Check.Invalid("effect-missing", nameof(effects), Phrase.Of(
                $"No effect is given for {missing}. Give zero for a case that has none.",
                $"Manca l'effetto di {missing}. Indicare zero per una condizione che non ne ha."));
        }
    }

    public double[] Values { get; }

    public static (string, TQuantity)[] Pairs(IEnumerable<KeyValuePair<string, TQuantity>> effects) =>
        [.. Check.NotNull(effects).Select(pair => (pair.Key, pair.Value))];

    public TQuantity Combined(Combination combination) => From(EffectTable.Combine(combination.FactorArray, Values));

    public TQuantity From(double value) => (TQuantity)Quantity.From(value, _unit);
}
