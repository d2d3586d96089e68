namespace Ntc2018.Actions;

/// <summary>The use class (classe d'uso) of §2.4.2, by the consequences of a failure in an earthquake.</summary>
public enum UseClass
{
    /// <summary>People present only occasionally; farm buildings. CU = 0.7.</summary>
    I = 1,

    /// <summary>Normal crowding, with no hazardous content and no essential public function. CU = 1.</summary>
    II,

    /// <summary>Significant crowding, such as schools and theatres; hazardous industry. CU = 1.5.</summary>
    III,

    /// <summary>Important public or strategic functions; especially hazardous industry. CU = 2.</summary>
    IV,
}
