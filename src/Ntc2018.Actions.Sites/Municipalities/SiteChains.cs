namespace Ntc2018.Actions.Sites;

/// <summary>The chains whose result a note of the site bears on.</summary>
[Flags]
internal enum SiteChains
{
    None = 0,
    Wind = 1,
    Snow = 2,
    Thermal = 4,
    Seismic = 8,
    All = Wind | Snow | Thermal | Seismic,
}
