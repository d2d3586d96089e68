namespace Ntc2018.Actions.Exchange;

/// <summary>The language of a saved envelope.</summary>
public enum ResultLanguage
{
    /// <summary>The code's own terms. A CSV file has semicolons, decimal commas and a byte order mark, as Excel wants under Italian settings.</summary>
    Italian = 1,

    /// <summary>English. A CSV file has commas and decimal points.</summary>
    English,
}
