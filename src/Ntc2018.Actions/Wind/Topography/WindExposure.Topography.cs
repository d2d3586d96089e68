namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>The same exposure on an isolated hill, step or slope. The steps and notes of ct flow to every result.</summary>
    /// <exception cref="ArgumentNullException">The topography is null.</exception>
    public WindExposure WithTopography(WindTopography topography) => WithTopography(Check.NotNull(topography).Coefficient, topography);
}
