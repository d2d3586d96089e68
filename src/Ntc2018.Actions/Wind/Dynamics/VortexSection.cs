namespace Ntc2018.Actions;

/// <summary>A section for which the code gives an indicative Strouhal number (numero di Strouhal).</summary>
public enum VortexSection
{
    /// <summary>A circle: St = 0.2.</summary>
    Circular = 1,

    /// <summary>A square: St = 0.1, or 0.11 in 2008.</summary>
    Square,
}
