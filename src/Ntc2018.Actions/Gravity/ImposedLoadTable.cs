using static Ntc2018.Actions.UseCategory;

namespace Ntc2018.Actions;

/// <summary>Tab. 3.1.II. A category without a row is assessed case by case.</summary>
internal static class ImposedLoadTable
{
    public static readonly Citation Source = Citation.Decree("§3.1.4 Tab. 3.1.II");

    /// <summary>The least loads of common stairs, balconies and galleries.</summary>
    public static readonly Row Stairs = new(4, 4, 2);

    private static readonly Dictionary<UseCategory, Row> Rows2018 = new()
    {
        [A] = new(2, 2, 1),
        [B1] = new(2, 2, 1),
        [B2] = new(3, 2, 1),
        [C1] = new(3, 3, 1),
        [C2] = new(4, 4, 2),
        [C3] = new(5, 5, 3),
        [C4] = new(5, 5, 3),
        [C5] = new(5, 5, 3),
        [D1] = new(4, 4, 2),
        [D2] = new(5, 5, 2),
        [E1] = new(6, 7, 1),
        [F] = new(2.5, 10, 1),
        [G] = new(5, 50, 1),
        [H] = new(0.5, 1.2, 1),
    };

    // The uses of C4 and C5 are inside C3 in 2008, with the same loads.
    private static readonly Dictionary<UseCategory, Row?> Changes2008 = new()
    {
        [C1] = new(3, 2, 1),
        [E1] = new(6, 6, 1),
        [G] = null,
    };

    public static Row? Find(UseCategory category, Edition edition) =>
        edition == Edition.Ntc2008 && Changes2008.TryGetValue(category, out Row? old) ? old
        : Rows2018.TryGetValue(category, out Row? row) ? row
        : null;

    /// <summary>The category as the edition names it.</summary>
    public static string Label(UseCategory category, Edition edition) => (edition, category) switch
    {
        (Edition.Ntc2008, C4 or C5) => "C3",
        (Edition.Ntc2008, H) => "H1",
        (Edition.Ntc2008, I) => "H2",
        (Edition.Ntc2008, K) => "H3",
        _ => category.ToString(),
    };

    /// <summary>qk in kN/m², Qk in kN on each footprint, and Hk in kN/m.</summary>
    public sealed record Row(double Distributed, double Concentrated, double Horizontal)
    {
        public Row AtLeast(Row other) =>
            new(Math.Max(Distributed, other.Distributed), Math.Max(Concentrated, other.Concentrated), Math.Max(Horizontal, other.Horizontal));
    }
}
