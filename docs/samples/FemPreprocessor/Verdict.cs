namespace FemPreprocessor;

/// <summary>Prints comparisons, and remembers whether all of them hold.</summary>
internal sealed class Verdict
{
    private bool _holds = true;

    public static double Norm(IEnumerable<double> vector) => Math.Sqrt(vector.Sum(part => part * part));

    public static string Show(double[] newtons) => string.Concat(newtons.Select(part => $"{Math.Round(part / 1000, 1) + 0,10:F1}"));

    public void Report(string line, bool holds)
    {
        Console.WriteLine(holds ? line : line + "  FAILED");
        _holds &= holds;
    }

    public bool Close()
    {
        Console.WriteLine(_holds ? "\nAll comparisons hold." : "\nSome comparisons FAILED.");
        return _holds;
    }
}
