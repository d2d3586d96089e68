namespace Ntc2018.Actions;

public static partial class ForceCoefficients
{
    private const double DiagonalFactor = 1.15;
    private const double CloseSpacing = 2, IsolatedSpacing = 5;

    private static readonly Citation SingleBeam = Citation.Circolare("§C3.3.8.6.1 [C3.3.8]", in2008: "§C3.3.10.4.1");
    private static readonly Citation ParallelBeams = Citation.Circolare("§C3.3.8.6.2", in2008: "§C3.3.10.4.2");
    private static readonly Citation Towers = Citation.Circolare("§C3.3.8.7", in2008: "§C3.3.10.5");

    private static readonly Phrase BeamTitle = new("Single beam", "Trave isolata");

    // 2 − 4φ/3, then 1.6, then 2.4 − φ.
    private static readonly Piecewise BeamCoefficient = new((0, 2), (0.3, 1.6), (0.8, 1.6), (1, 1.4));

    private static readonly (Phrase Name, double Coefficient)[] TowerSections =
    [
        (new("Circular tubes", "Tubolari a sezione circolare"), 2.4),
        (new("Sections other than circular", "Sezioni diverse dalla circolare"), 2.8),
    ];

    /// <summary>cp of a single plate or lattice beam (trave ad anima piena o reticolare), on its solid area Sp.</summary>
    /// <param name="solidity">φ = Sp/S, the solid area over the area inside the outline; from 0 to 1.</param>
    /// <param name="edition">The edition to cite; the rule is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The solidity is outside that range.</exception>
    public static BodyCoefficient Beam(double solidity, Edition edition = Edition.Ntc2018)
    {
        double phi = CheckSolidity(solidity, SingleBeam[Check.Defined(edition)]);
        double cp = BeamCoefficient.At(phi);
        return new(BeamTitle, edition, cp, sheet => ExplainBeam(sheet, phi).Coefficient);
    }

    /// <summary>cp of one of several equal parallel beams (travi multiple), on its solid area. Each shelters the next.</summary>
    /// <param name="solidity">φ = Sp/S, from 0 to 1.</param>
    /// <param name="spacingToDepth">d/h, the spacing over the depth of the beams. From 5 on there is no shelter.</param>
    /// <param name="position">Of the beam, counted from 1 on the windward side. The wind reverses: design each beam for its place from the nearer side.</param>
    /// <param name="edition">The edition to cite; the rule is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">The solidity is outside its range, or the spacing or position is not positive.</exception>
    public static BodyCoefficient ParallelBeam(double solidity, double spacingToDepth, int position, Edition edition = Edition.Ntc2018)
    {
        const double slope = 1.2, least = 0.2;
        BodyCoefficient first = Beam(solidity, edition);
        double spacing = Check.Positive(spacingToDepth, Measure.None);
        Check.AtLeast(position, 1, Measure.None, ParallelBeams[edition], new(
            "Count the beams from 1 on the windward side.", "Contare le travi da 1 a partire dal lato sopravento."));
        double mu = Limit.Clamp(1 - (slope * solidity), least, 1);
        var shelter = new Piecewise((CloseSpacing, mu), (IsolatedSpacing, 1));
        double factor = shelter.At(spacing), cp = first.Value * Math.Pow(factor, position - 1);
        return new(new("Parallel beams", "Travi multiple"), edition, cp, sheet =>
        {
            var single = new Worksheet(BeamTitle, edition);
            (CalculationStep phi, CalculationStep alone) = ExplainBeam(single, Limit.Clamp(solidity, 0, 1));
            sheet.After(single.Finish(first.Notes));
            var ratio = sheet.Add("(d/h)", new("Spacing over depth", "Rapporto tra interasse e altezza"), spacing, Measure.None);
            var n = sheet.Add("n", new("Position from windward", "Posizione da sopravento"), position, Measure.None);
            sheet.Add("μ", new("Reduction for close beams", "Coefficiente di riduzione per travi vicine"), mu, Measure.None, ParallelBeams,
                $"max(1 − {slope} · {phi}; {least})");
            var m = sheet.Add("m", new("Reduction from one beam to the next", "Riduzione da una trave alla successiva"), factor, Measure.None,
                ParallelBeams, shelter.FormulaAt(ratio));
            return sheet.Add("c_p,n", BodyCoefficient.Name, cp, Measure.None, ParallelBeams, $"{alone} · {m}^({n} − 1)");
        });
    }

    /// <summary>cp of a whole square or rectangular lattice tower (torre o palo a traliccio), on the solid area of one face.</summary>
    /// <param name="members">The section of the members.</param>
    /// <param name="diagonal">True for wind along the bisector of two faces, which adds 15%; false for wind normal to a face.</param>
    /// <param name="edition">The edition to cite; the rule is the same.</param>
    /// <exception cref="ArgumentOutOfRangeException">An enum is undefined.</exception>
    public static BodyCoefficient LatticeTower(TowerMembers members, bool diagonal = false, Edition edition = Edition.Ntc2018) =>
        Tower(new("Square or rectangular lattice tower", "Torre a traliccio a sezione quadrata o rettangolare"), members, diagonal, Check.Defined(edition));

    /// <summary>cp of a whole triangular lattice tower, on the solid area of one face, for any direction of the wind. 2018 only.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The section of the members is undefined.</exception>
    public static BodyCoefficient TriangularLatticeTower(TowerMembers members) =>
        Tower(new("Triangular lattice tower", "Torre a traliccio a sezione triangolare"), members, diagonal: false, Edition.Ntc2018);

    internal static double CheckSolidity(double solidity, Clause clause) => Check.Within(solidity, 0, 1, Measure.None, clause, new(
        "Divide the solid area by that of the outline.", "Dividere l'area piena per quella delimitata dal contorno."));

    /// <summary>Writes φ and the cp of a single beam.</summary>
    internal static (CalculationStep Solidity, CalculationStep Coefficient) ExplainBeam(Worksheet sheet, double solidity)
    {
        var phi = sheet.Add("φ", new("Solidity, Sp/S", "Rapporto di pieno, Sp/S"), solidity, Measure.None);
        return (phi, sheet.Add("c_p", BodyCoefficient.Name, BeamCoefficient.At(solidity), Measure.None, SingleBeam, BeamCoefficient.FormulaAt(phi)));
    }

    private static BodyCoefficient Tower(Phrase title, TowerMembers members, bool diagonal, Edition edition)
    {
        (Phrase name, double normal) = TowerSections[(int)Check.Defined(members) - 1];
        double cp = diagonal ? DiagonalFactor * normal : normal;
        return new(title, edition, cp, sheet =>
        {
            sheet.Choice(new("Members", "Elementi"), name);
            var face = sheet.Add("c_p", BodyCoefficient.Name, normal, Measure.None, Towers);
            return !diagonal ? face : sheet.Add(
                "c_p,d", new("With wind along the bisector", "Con vento secondo la bisettrice"), cp, Measure.None, Towers, $"{DiagonalFactor} · {face}");
        });
    }
}
