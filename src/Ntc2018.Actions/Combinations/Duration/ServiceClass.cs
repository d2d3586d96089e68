namespace Ntc2018.Actions;

/// <summary>The service classes of timber (classi di servizio, Tab. 4.4.II), by the humidity of air at 20 °C.</summary>
public enum ServiceClass
{
    /// <summary>Relative humidity above 65% for only a few weeks a year: heated interiors.</summary>
    Class1 = 1,

    /// <summary>Relative humidity above 85% for only a few weeks a year: outdoors under cover.</summary>
    Class2,

    /// <summary>Anything damper: exposed to the weather.</summary>
    Class3,
}
