namespace Ntc2018.Actions.Tests;

public sealed class InputErrorTests
{
    private static readonly WindExposure Exposure = Wind.Site(WindZone.Zone3, M(0)).Exposure(ExposureCategory.III);

    [Fact]
    public void A_value_out_of_range_gives_its_limits_and_its_clause()
    {
        ArgumentOutOfRangeException refusal = Assert.Throws<ArgumentOutOfRangeException>(() => Exposure.At(M(250.5)));
        InputError error = InputError.Of(refusal)!;
        Assert.Equal(("out-of-range", "z", 250.5, 0, 200, "m"), (error.Code, error.Parameter, error.Value, error.Minimum, error.Maximum, error.Unit.Italian));
        Assert.Equal("NTC 2018", error.Clause!.Document);
        Assert.StartsWith(error.Text.English, refusal.Message, StringComparison.Ordinal);
        Assert.StartsWith("z = 250,5 m, ma deve essere", error.Text.Italian, StringComparison.Ordinal);
    }

    [Fact]
    public void A_refusal_is_found_inside_a_wrapper_and_other_exceptions_have_none()
    {
        ArgumentNullException refusal = Assert.Throws<ArgumentNullException>(() => Exposure.On(null!));
        InputError error = InputError.Of(new AggregateException(refusal))!;
        Assert.Equal(("missing", "building", null), (error.Code, error.Parameter, error.Value));
        Assert.Null(InputError.Of(new ArgumentException("The host's own")));
    }
}
