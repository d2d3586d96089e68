namespace Ntc2018.Actions;

/// <summary>The class of a boat (classe di imbarcazione) in NTC 2008 §3.6.3.5.</summary>
public enum BoatClass
{
    /// <summary>50 m long, 3000 t laden (piccola).</summary>
    Small = 1,

    /// <summary>100 m long, 10 000 t laden (media).</summary>
    Medium,

    /// <summary>200 m long, 40 000 t laden (grande).</summary>
    Large,

    /// <summary>300 m long, 100 000 t laden (molto grande).</summary>
    VeryLarge,
}
