namespace Ntc2018.Actions;

internal static class UseCategories
{
    /// <summary>The row of Tab. 2.5.I, 'C' for C1 to C5. The imposed loads of one letter are one action.</summary>
    public static char Letter(this UseCategory category) => category.ToString()[0];
}
