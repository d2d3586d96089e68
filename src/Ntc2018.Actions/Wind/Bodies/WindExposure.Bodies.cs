namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    /// <summary>
    /// The force on a beam, a lattice tower or a body with a given coefficient. Cut a tall one into stretches, each with its own area and height.
    /// </summary>
    /// <param name="coefficient">
    /// From <see cref="ForceCoefficients"/>, in the edition of this chain. That of a 2008 cylinder is found again for this wind, with a note if it changes.
    /// </param>
    /// <param name="solidArea">Sp, the solid area of the beam or of one face of the tower, or the area that a given coefficient refers to.</param>
    /// <param name="z">The reference height, from 0 to 200 m.</param>
    /// <exception cref="ArgumentException">The coefficient is null or of the other edition, or a value is outside its range.</exception>
    public BodyForce ForceOn(BodyCoefficient coefficient, Area solidArea, Length z)
    {
        Check.SameEdition(Check.NotNull(coefficient).Edition, Edition, nameof(coefficient));
        WindPoint point = At(z);
        BodyCoefficient here = coefficient.InWind?.Invoke(point) ?? coefficient;
        return new(point, here, Check.Positive(solidArea.SquareMeters, Measure.SquareMeters))
        {
            Remark = FoundAgain(Phrase.Mathematical("cp"), coefficient.Value, here.Value, CylinderRule.Source),
        };
    }

    /// <summary>The force on a cylinder (corpo cilindrico), on its projected area. 2008 only.</summary>
    /// <param name="diameter">d.</param>
    /// <param name="length">Of the stretch that is loaded.</param>
    /// <param name="z">The reference height, from 0 to 200 m.</param>
    /// <exception cref="ArgumentException">A value is outside its range, or the edition is 2018: see <see cref="CircularMember"/>.</exception>
    public BodyForce Cylinder(Length diameter, Length length, Length z) => CylinderRule.Force(this, new("Cylinder", "Corpo cilindrico"), diameter, length, z);

    /// <summary>The force on a prism whose section is a regular polygon, as on the cylinder around it. 2008 only.</summary>
    /// <param name="sides">Of the polygon; at least 8.</param>
    /// <param name="diameter">Of the circumscribed circle. It is also taken as the width across the wind.</param>
    /// <param name="length">Of the stretch that is loaded.</param>
    /// <param name="z">The reference height, from 0 to 200 m.</param>
    /// <exception cref="ArgumentException">A value is outside its range, or the edition is 2018.</exception>
    public BodyForce Prism(int sides, Length diameter, Length length, Length z)
    {
        BodyForce force = CylinderRule.Force(this, Phrase.Of($"Regular prism of {sides} sides", $"Prisma regolare a {sides} lati"), diameter, length, z);
        Check.AtLeast(sides, 8, Measure.None, CylinderRule.Source[Edition], new(
            "For fewer sides take the coefficient from CNR-DT 207.", "Per un numero minore di lati ricavare il coefficiente dalle CNR-DT 207."));
        return force;
    }

    /// <summary>The force on a sphere (corpo sferico), on its projected area.</summary>
    /// <param name="diameter">d.</param>
    /// <param name="z">The reference height, from 0 to 200 m.</param>
    /// <param name="coefficient">cp, from the 2009 Circolare or another documented source; greater than zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public BodyForce Sphere(Length diameter, Length z, double coefficient)
    {
        double d = Check.Positive(diameter.Meters, Measure.Meters), cp = Check.Positive(coefficient, Measure.None);
        var given = new BodyCoefficient(new("Sphere", "Corpo sferico"), Edition, cp, sheet => sheet.Add("c_p", BodyCoefficient.Name, cp, Measure.None))
        {
            Notes = Lists.NoNotes.With(UsualWind.Coefficient.Of(cp)),
        };
        return new(At(z), given, Math.PI * d * d / 4, sheet => $"π · {sheet.Add("d", new("Diameter", "Diametro"), d, Measure.Meters)}^2 / 4");
    }

    /// <summary>The pressures on the wall of a building, tank or silo with a circular plan (edificio a pianta circolare). 2018 only.</summary>
    /// <param name="diameter">b; large enough for a Reynolds number of 5·10⁵.</param>
    /// <param name="height">h; at most five diameters. For a slenderer body see <see cref="CircularMember"/>.</param>
    /// <exception cref="ArgumentException">A value is outside its range, or the edition is 2008: see <see cref="Cylinder"/>.</exception>
    public CircularWallLoads CircularWall(Length diameter, Length height) => CircularWallLoads.Of(this, diameter, height);

    /// <summary>The pressures on a spherical dome (cupola sferica). 2018 only.</summary>
    /// <param name="diameter">d, of the base.</param>
    /// <param name="rise">f, from the base to the crown; at most half the diameter.</param>
    /// <param name="baseHeight">h, of the base above the ground; zero or more.</param>
    /// <param name="coefficients">From <see cref="PressureCoefficients.Dome"/>.</param>
    /// <exception cref="ArgumentException">A value is null or outside its range, or the edition is 2008.</exception>
    public DomeLoads Dome(Length diameter, Length rise, Length baseHeight, DomeCoefficients coefficients) =>
        new(this, diameter, rise, baseHeight, coefficients);
}
