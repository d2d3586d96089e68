namespace Ntc2018.Actions;

/// <summary>A row of Tab. 3.5.II. The code does not define exposed and protected, and has no row for other materials.</summary>
public enum ThermalStructure
{
    /// <summary>Reinforced or prestressed concrete, exposed (c.a. e c.a.p. esposte): ±15 °C.</summary>
    ExposedConcrete = 1,

    /// <summary>Reinforced or prestressed concrete, protected (protette): ±10 °C.</summary>
    ProtectedConcrete,

    /// <summary>Steel, exposed (acciaio, esposte): ±25 °C.</summary>
    ExposedSteel,

    /// <summary>Steel, protected (protette): ±15 °C.</summary>
    ProtectedSteel,
}
