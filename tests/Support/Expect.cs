namespace Ntc2018.Actions.Testing;

internal static class Expect
{
    /// <summary>
    /// Explains a result, and checks that each printed formula works out to its printed result,
    /// that no clause comes from the other edition, and that the notes are all there.
    /// </summary>
    public static Calculation Explained(IExplainable result)
    {
        Calculation calculation = result.Explain();
        Assert.NotEmpty(calculation.Sections);
        foreach (CalculationStep step in calculation.Steps)
        {
            Assert.NotEmpty(step.Description.English);
            Assert.NotEmpty(step.Description.Italian);
            if (step.Clause?.Edition is { } edition && calculation.Edition is not null)
                Assert.True(edition == calculation.Edition, $"Cites the other edition: {step}");
            if (step.Substitution is null)
                continue;
            (double value, double error) = Arithmetic.Evaluate(step.Substitution.ToString());
            Assert.True(Math.Abs(value - step.Value!.Value) <= error, $"The numbers give {value}: {step}");
        }

        Assert.Empty(result.Notes.Except(calculation.Notes));
        Assert.Empty(calculation.Notes.Except(result.Notes));
        return calculation;
    }

    /// <summary>The call is refused with an ArgumentException that names the parameter and holds each fragment.</summary>
    public static ArgumentException Refused(string parameter, Action call, params string[] fragments)
    {
        ArgumentException error = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(parameter, error.ParamName);
        Assert.All(fragments, fragment => Assert.Contains(fragment, error.Message, StringComparison.Ordinal));
        return error;
    }

    /// <summary>As <see cref="Refused"/>, with the exception for a value outside the code's range.</summary>
    public static void OutOfRange(string parameter, Action call, params string[] fragments) =>
        Assert.IsType<ArgumentOutOfRangeException>(Refused(parameter, call, fragments));

    /// <summary>The result has exactly these notes.</summary>
    public static void Notes(IExplainable result, params string[] codes) => Assert.Equal(codes.Order(), result.Notes.Select(n => n.Code).Order());
}
