using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The four branches of [3.2.2] and [3.2.8] above a floor. Accelerations are in m/s² and periods in seconds.</summary>
/// <param name="Start">The ordinate at T = 0.</param>
/// <param name="Plateau">The ordinate from TB to TC.</param>
/// <param name="TB">Where the plateau starts.</param>
/// <param name="TC">Where it ends.</param>
/// <param name="TD">Where the constant-displacement branch starts.</param>
/// <param name="Floor">The least ordinate; 0 for an elastic spectrum.</param>
internal sealed record SpectrumShape(double Start, double Plateau, double TB, double TC, double TD, double Floor)
{
    public static Phrase NameOfTB { get; } = new("Start of the constant-acceleration branch", "Inizio del tratto ad accelerazione costante");

    public static Phrase NameOfTC { get; } = new("Start of the constant-velocity branch", "Inizio del tratto a velocità costante");

    public static Phrase NameOfTD { get; } = new("Start of the constant-displacement branch", "Inizio del tratto a spostamento costante");

    /// <summary>The ordinates of a site response study, which take the place of the four branches.</summary>
    public TabulatedSpectrum? Tabulated { get; init; }

    /// <summary>A spectrum below which that of a site response study may not go.</summary>
    public SpectrumShape? Least { get; init; }

    // The branches meet at the corners, so no tolerance is needed to choose between them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double t)
    {
        double value = Tabulated is not null ? Tabulated.At(t)
            : t < TB ? Start + ((Plateau - Start) * t / TB)
            : t < TC ? Plateau
            : t < TD ? Plateau * TC / t
            : Plateau * TC * TD / (t * t);
        double least = Least is null ? Floor : Math.Max(Floor, Least.At(t));
        return value < least ? least : value;
    }

    /// <summary>The periods at which the curve bends: TB, TC, TD and where a branch crosses the floor.</summary>
    public IEnumerable<double> Corners()
    {
        List<double> corners = [TB, TC, TD, .. Least?.Corners() ?? []];
        if (Tabulated is not null)
            return [.. corners, .. Tabulated.Periods, .. Tabulated.Crossings(Floor)];
        if (Start > Floor != Plateau > Floor)
            corners.Add(TB * (Start - Floor) / (Start - Plateau));
        if (Plateau > Floor && Floor > 0)
        {
            double onVelocityBranch = Plateau * TC / Floor;
            corners.Add(Math.Min(onVelocityBranch, Math.Sqrt(onVelocityBranch * TD)));
        }

        return corners;
    }

    /// <summary>The branch that holds a period, without the floor, in terms of the steps for the start, the plateau and the corners.</summary>
    public FormattableString FormulaAt(CalculationStep t, CalculationStep start, CalculationStep plateau, CornerSteps corners) =>
        Branch(t, start, plateau, corners.TB, corners.TC, corners.TD);

    /// <summary>The same in numbers, with accelerations in g; null on the plateau.</summary>
    public FormattableString? FormulaAt(CalculationStep t) =>
        Branch(t, Measure.Gravity.FromSI(Start), Measure.Gravity.FromSI(Plateau), TB, TC, TD) is { ArgumentCount: > 1 } formula ? formula : null;

    private FormattableString Branch(CalculationStep t, object start, object plateau, object tb, object tc, object td) => new Bands<FormattableString>()
        .Below(TB, $"{start} + ({plateau} − {start}) · {t} / {tb}")
        .Below(TC, $"{plateau}")
        .Below(TD, $"{plateau} · {tc} / {t}")
        .Beyond($"{plateau} · {tc} · {td} / {t}^2")
        .At(t.SI);
}
