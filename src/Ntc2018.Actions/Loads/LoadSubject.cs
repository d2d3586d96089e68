namespace Ntc2018.Actions;

/// <summary>What a <see cref="LoadChapter"/> is about, in the order of a report.</summary>
internal enum LoadSubject
{
    Geometry = 1,
    Gravity,
    Snow,
    Wind,
    Temperature,
    Given,
    Earthquake,
    Combinations,
}
