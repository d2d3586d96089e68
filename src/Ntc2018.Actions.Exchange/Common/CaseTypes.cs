namespace Ntc2018.Actions.Exchange;

/// <summary>What each program calls a type of load case. The factors are always written out, so no result depends on it.</summary>
internal sealed record CaseTypes(string Sap2000, string Etabs, string Midas, string Saf)
{
    private static readonly CaseTypes Earthquake = new("Quake", "Seismic", "E", "Seismic");
    private static readonly CaseTypes Other = new("Other", "Other", "USER", "Others");

    private static readonly Dictionary<ActionType, CaseTypes> Table = new()
    {
        [ActionType.Structural] = new("Dead", "Dead", "D", "Others"),
        [ActionType.NonStructural] = new("Super Dead", "Super Dead", "D", "Others"),
        [ActionType.Prestress] = new("Prestress", "Other", "PS", "Prestress"),
        [ActionType.Imposed] = new("Live", "Live", "L", "Static"),
        [ActionType.Wind] = new("Wind", "Wind", "W", "Wind"),
        [ActionType.Snow] = new("Snow", "Snow", "S", "Snow"),
        [ActionType.Thermal] = new("Temperature", "Other", "T", "Temperature"),
        [ActionType.OtherVariable] = Other,
        [ActionType.Accidental] = Other,
        [ActionType.Seismic] = Earthquake,
        [ActionType.SeismicTorque] = Earthquake,
    };

    public static CaseTypes Of(LoadCase load) => Table[load.Type];
}
