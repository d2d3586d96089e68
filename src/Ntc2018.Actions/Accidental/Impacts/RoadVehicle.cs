namespace Ntc2018.Actions;

/// <summary>The vehicle that strikes. It sets the height and area of an impact, and in a car park the force too.</summary>
public enum RoadVehicle
{
    /// <summary>Cars (automobili).</summary>
    Car = 1,

    /// <summary>The general case. In a car park, goods vehicles with a maximum mass over 3.5 t.</summary>
    Heavy,
}
