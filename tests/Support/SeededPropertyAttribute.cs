using FsCheck.Xunit;

namespace Ntc2018.Actions.Testing;

/// <summary>An FsCheck property that draws the same cases in every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute()
    {
        Replay = "(20180117,20190121)";
        QuietOnSuccess = true;
        StartSize = 1000;
        EndSize = 1_000_000;
    }
}
