namespace Ntc2018.Actions;

/// <summary>A load case (condizione di carico): a name, and what the code needs to factor it. It holds no loads.</summary>
/// <remarks>A name is any text that is not blank. Names are compared exactly, so "Q" and "q" are two cases.</remarks>
public sealed class LoadCase : LoadItem
{
    private LoadCase(string name, ActionType type, Psi? psi = null)
    {
        Name = Check.Name(name);
        Type = type;
        Psi = psi;
    }

    /// <summary>The name, as given.</summary>
    public string Name { get; }

    /// <summary>What the case holds.</summary>
    public ActionType Type { get; }

    /// <summary>The class by variation in time (classificazione delle azioni, §2.5.1.3).</summary>
    public ActionClass Class => Type switch
    {
        ActionType.Structural or ActionType.NonStructural or ActionType.Prestress => ActionClass.Permanent,
        ActionType.Accidental => ActionClass.Accidental,
        ActionType.Seismic or ActionType.SeismicTorque => ActionClass.Seismic,
        _ => ActionClass.Variable,
    };

    /// <summary>Whether §2.5.1.1 lists the type as indirect (azione indiretta): prestress and temperature changes.</summary>
    public bool IsIndirect => Type is ActionType.Prestress or ActionType.Thermal;

    /// <summary>The category of an imposed load; otherwise null.</summary>
    public UseCategory? Category { get; private init; }

    /// <summary>as, the altitude of the site of a snow case; otherwise null.</summary>
    public Length? SnowAltitude => Altitude is { } meters ? Length.FromMeters(meters) : null;

    /// <summary>The direction of a seismic case; otherwise null.</summary>
    public EarthquakeAxis? Axis { get; private init; }

    /// <summary>The limit state that a seismic case was computed for; otherwise null.</summary>
    public LimitStateClass? LimitState { get; private init; }

    /// <summary>Whether this is a well-defined G2 (ben definito), which takes the factors of G1.</summary>
    public bool IsWellDefined { get; private init; }

    /// <summary>Whether this is a G2 that is left out of every combination in which it is favourable.</summary>
    public bool MayBeAbsent
    {
        get => field || (Type == ActionType.NonStructural && Duration != LoadDuration.Permanent);
        private init;
    }

    /// <summary>ψ0 (coefficiente di combinazione) of a variable action; otherwise null.</summary>
    public double? Psi0 => Psi?.Combination;

    /// <summary>ψ1, for the frequent value (valore frequente) of a variable action; otherwise null.</summary>
    public double? Psi1 => Psi?.Frequent;

    /// <summary>ψ2, for the quasi-permanent value (valore quasi permanente) of a variable action; otherwise null.</summary>
    public double? Psi2 => Psi?.QuasiPermanent;

    /// <summary>
    /// The load-duration class for timber (classe di durata del carico, §4.4.4). Unless <see cref="WithDuration"/> changed it:
    /// permanent for G1, G2 and P; long for categories E and K and unlisted actions; medium for other imposed loads, temperature and snow from
    /// 1000 m up; short for wind and snow below 1000 m; instantaneous for accidental actions and earthquakes.
    /// </summary>
    public LoadDuration Duration => GivenDuration ?? LoadDurations.Default(this);

    internal LoadDuration? GivenDuration { get; private set; }

    internal Psi? Psi { get; }

    internal bool HasGivenPsi { get; private init; }

    /// <summary>The altitude of a snow case, in metres.</summary>
    internal double? Altitude { get; private init; }

    internal override IEnumerable<LoadCase> Leaves => [this];

    /// <summary>G1 (permanenti strutturali): self-weight, soil weight and pressure, constant water pressure.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase Structural(string name) => new(name, ActionType.Structural);

    /// <summary>G2 (permanenti non strutturali).</summary>
    /// <param name="name">The name of the case.</param>
    /// <param name="wellDefined">The load is well defined at the design stage, and takes the factors of G1 (Tab. 2.6.I, note 1).</param>
    /// <param name="mayBeAbsent">The load may really be missing, so it counts for nothing where favourable, in every combination.</param>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase NonStructural(string name, bool wellDefined = false, bool mayBeAbsent = false) =>
        new(name, ActionType.NonStructural) { IsWellDefined = wellDefined, MayBeAbsent = mayBeAbsent };

    /// <summary>P (presollecitazione), with γP = 1.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase Prestress(string name) => new(name, ActionType.Prestress);

    /// <summary>An imposed load (sovraccarico) of categories A to H, with the ψ of Tab. 2.5.I.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the category is undefined, I or K.</exception>
    public static LoadCase Imposed(string name, UseCategory category) => Psi.For(category) is { } psi
        ? new(name, ActionType.Imposed, psi) { Category = category }
        : throw Check.Invalid("psi-not-tabulated", nameof(category), Phrase.Of(
            $"Tab. 2.5.I has no ψ for category {category}: they are assessed case by case. Give psi0, psi1 and psi2.",
            $"La Tab. 2.5.I non fornisce i ψ della categoria {category}, da valutare caso per caso. Indicare psi0, psi1 e psi2."));

    /// <summary>An imposed load of category I or K, whose ψ are assessed case by case: 0 ≤ ψ0 ≤ 1 and 0 ≤ ψ2 ≤ ψ1 ≤ 1.</summary>
    /// <exception cref="ArgumentException">The name is blank, the category is not I or K, or a ψ is outside its range.</exception>
    public static LoadCase Imposed(string name, UseCategory category, double psi0, double psi1, double psi2) => Psi.For(category) is null
        ? new(name, ActionType.Imposed, Psi.Given(psi0, psi1, psi2)) { Category = category, HasGivenPsi = true }
        : throw Check.Invalid("psi-tabulated", nameof(category), Phrase.Of(
            $"Tab. 2.5.I fixes the ψ of category {category}. Leave them out, or use LoadCase.Variable.",
            $"La Tab. 2.5.I fissa i ψ della categoria {category}. Ometterli, oppure usare LoadCase.Variable."));

    /// <summary>Wind (vento).</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase Wind(string name) => new(name, ActionType.Wind, Psi.Wind);

    /// <summary>Snow (neve). Its ψ are greater at sites above 1000 m.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the altitude is outside −500 m to 9000 m.</exception>
    public static LoadCase Snow(string name, Length altitude)
    {
        double meters = Check.Altitude(altitude);
        return new(name, ActionType.Snow, Psi.Snow.At(meters)) { Altitude = meters };
    }

    /// <summary>A temperature change (variazione termica). For ±ΔT, put it in <see cref="LoadGroup.Reversible"/>.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase Thermal(string name) => new(name, ActionType.Thermal, Psi.Thermal);

    /// <summary>A variable action that Tab. 2.5.I does not list, with 0 ≤ ψ0 ≤ 1 and 0 ≤ ψ2 ≤ ψ1 ≤ 1.</summary>
    /// <exception cref="ArgumentException">The name is blank, or a ψ is outside its range.</exception>
    public static LoadCase Variable(string name, double psi0, double psi1, double psi2) =>
        new(name, ActionType.OtherVariable, Psi.Given(psi0, psi1, psi2)) { HasGivenPsi = true };

    /// <summary>Ad (azione eccezionale). Accidental actions enter the accidental combination one at a time.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public static LoadCase Accidental(string name) => new(name, ActionType.Accidental);

    /// <summary>E (azione sismica) along one axis. It takes both signs.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the axis or the limit state undefined.</exception>
    public static LoadCase Seismic(string name, EarthquakeAxis axis, LimitStateClass limitState = LimitStateClass.Ultimate) =>
        new(name, ActionType.Seismic) { Axis = Check.Defined(axis), LimitState = Check.Defined(limitState) };

    /// <summary>
    /// The storey torques of the accidental eccentricity (eccentricità accidentale, §7.2.6) of the earthquake along X or Y.
    /// The case takes both signs, and the 100% or 30% of its axis.
    /// </summary>
    /// <exception cref="ArgumentException">The name is blank, the axis is not X or Y, or the limit state is undefined.</exception>
    public static LoadCase SeismicTorque(string name, EarthquakeAxis axis, LimitStateClass limitState = LimitStateClass.Ultimate) =>
        Check.Defined(axis) == EarthquakeAxis.Z
            ? throw Check.Invalid("vertical-torque", nameof(axis), new(
                "The vertical component has no accidental eccentricity (§7.2.6). Use X or Y.",
                "La componente verticale non ha eccentricità accidentale (§7.2.6). Usare X o Y."))
            : new(name, ActionType.SeismicTorque) { Axis = axis, LimitState = Check.Defined(limitState) };

    /// <summary>
    /// The same case in another load-duration class (§4.4.4). A longer class is always accepted. G1 and P are permanent, G2 is at least long,
    /// and snow is at least short, or medium from 1000 m up. A G2 that is not permanent can be removed, so it also <see cref="MayBeAbsent"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The class is undefined, or shorter than §4.4.4 allows.</exception>
    public LoadCase WithDuration(LoadDuration duration)
    {
        LoadDurations.CheckAllowed(this, Check.Defined(duration));
        var copy = (LoadCase)MemberwiseClone();
        copy.GivenDuration = duration;
        return copy;
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal override LoadItem Replace(Func<LoadCase, LoadCase> change) => change(this);

    /// <summary>Whether both cases have the same factor in every combination, so that they can be parts of one action.</summary>
    internal bool IsFactoredLike(LoadCase other) => FactorKey.Equals(other.FactorKey);

    private (ActionType, bool, Psi?, EarthquakeAxis?, LimitStateClass?) FactorKey =>
        (IsWellDefined ? ActionType.Structural : Type, MayBeAbsent, Psi, Axis, LimitState);
}
