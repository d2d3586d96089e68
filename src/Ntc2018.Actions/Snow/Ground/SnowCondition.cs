namespace Ntc2018.Actions;

/// <summary>The state of snow on the ground, which sets its density.</summary>
public enum SnowCondition
{
    /// <summary>Neve fresca.</summary>
    Fresh = 1,

    /// <summary>Neve assestata: hours or days after falling.</summary>
    Settled,

    /// <summary>Neve vecchia: weeks or months after falling.</summary>
    Old,

    /// <summary>Neve umida.</summary>
    Wet,
}
