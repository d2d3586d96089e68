namespace Ntc2018.Actions;

/// <summary>One way in which an impact acts. Its components act together; different cases never do.</summary>
[TypeFormatterSource]
public sealed class ImpactCase
{
    internal ImpactCase(Phrase name, double along = 0, double across = 0, double upward = 0)
    {
        Name = name;
        (Along, Across, Upward) = (Force.FromNewtons(along), Force.FromNewtons(across), Force.FromNewtons(upward));
        Resultant = Force.FromNewtons(Math.Sqrt((along * along) + (across * across) + (upward * upward)));
    }

    /// <summary>How the force acts.</summary>
    public Phrase Name { get; }

    /// <summary>The horizontal force along the direction of travel.</summary>
    public Force Along { get; }

    /// <summary>The horizontal force across the direction of travel.</summary>
    public Force Across { get; }

    /// <summary>The vertical force, positive upwards.</summary>
    public Force Upward { get; }

    /// <summary>The size of the three components together.</summary>
    public Force Resultant { get; }

    /// <summary>The name and the resultant.</summary>
    public override string ToString() => $"{Name}: {Measure.Kilonewtons.Show(Resultant.Newtons)}";
}
