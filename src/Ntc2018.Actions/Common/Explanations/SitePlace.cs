namespace Ntc2018.Actions;

/// <summary>Where the site of a calculation is, for a report's summary and map. Coordinates are in degrees.</summary>
internal sealed record SitePlace(string Town, string Province, double Latitude, double Longitude);
