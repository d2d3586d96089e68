using System.Collections.ObjectModel;

namespace Ntc2018.Actions.Exchange;

/// <summary>Choices for writing loads to a FEM program (opzioni di esportazione). Start from <see cref="Default"/>.</summary>
[TypeFormatterSource]
public sealed class ExportOptions
{
    private ExportOptions()
    {
    }

    /// <summary>The program weighs the model in G1, a clash of names is refused, and the file that the model was read from is never replaced.</summary>
    public static ExportOptions Default { get; } = new();

    /// <summary>Whether the program adds the weight of the model's elements (peso proprio) to a case. True unless changed.</summary>
    public bool HasSelfWeight { get; private set; } = true;

    /// <summary>The case that takes that weight; null for the first G1 case.</summary>
    public string? SelfWeightCase { get; private set; }

    /// <summary>What is put before a name that the model already uses; null if such a name is refused.</summary>
    public string? ClashPrefix { get; private set; }

    /// <summary>For each seismic case that one replaces, the name of the program's response-spectrum case.</summary>
    public IReadOnlyDictionary<string, string> SpectrumCases { get; private set; } = new ReadOnlyDictionary<string, string>(new Dictionary<string, string>());

    /// <summary>Whether a SAP2000 file has 1,5 for 1.5; null to follow the file that the model was read from, or else use a point.</summary>
    public bool? DecimalComma { get; private set; }

    /// <summary>The variant of a MIDAS combination; null to follow the file that the model was read from, or else write nine fields.</summary>
    public MidasHeader? MidasHeader { get; private set; }

    /// <summary>Whether the file that the model was read from may be replaced.</summary>
    public bool MayOverwriteInput { get; private set; }

    /// <summary>The same options, with the weight of the model's elements in this case, which must be a G1.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public ExportOptions WithSelfWeight(string caseName) => With(copy => (copy.HasSelfWeight, copy.SelfWeightCase) = (true, Check.Name(caseName)));

    /// <summary>The same options with no weight from the program, for build-ups that already hold every element of the model.</summary>
    public ExportOptions WithoutSelfWeight() => With(copy => (copy.HasSelfWeight, copy.SelfWeightCase) = (false, null));

    /// <summary>The same options, with this text before the name of each case or combination that the model already uses.</summary>
    /// <exception cref="ArgumentException">The prefix is blank.</exception>
    public ExportOptions WithClashPrefix(string prefix) => With(copy => copy.ClashPrefix = Check.Name(prefix));

    /// <summary>
    /// The same options, in which combinations refer to a response-spectrum case (caso di spettro di risposta) of the program in place of
    /// a seismic case, whose own loads are not written. For SAP2000 and MIDAS. In MIDAS a torque case becomes that spectrum's eccentricity, ES.
    /// </summary>
    /// <param name="caseName">A seismic case of the load set, such as "EX".</param>
    /// <param name="spectrumCase">The name of the response-spectrum case in the program.</param>
    /// <exception cref="ArgumentException">A name is blank.</exception>
    public ExportOptions WithSpectrumCase(string caseName, string spectrumCase)
    {
        Dictionary<string, string> cases = SpectrumCases.ToDictionary(pair => pair.Key, pair => pair.Value);
        cases[Check.Name(caseName)] = Check.Name(spectrumCase);
        return With(copy => copy.SpectrumCases = new ReadOnlyDictionary<string, string>(cases));
    }

    /// <summary>The same options, with a decimal comma or a point in a SAP2000 file. The program follows the regional settings of Windows.</summary>
    public ExportOptions WithDecimalComma(bool decimalComma = true) => With(copy => copy.DecimalComma = decimalComma);

    /// <summary>The same options, with this variant of a MIDAS combination.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The header is undefined.</exception>
    public ExportOptions WithMidasHeader(MidasHeader header) => With(copy => copy.MidasHeader = Check.Defined(header));

    /// <summary>The same options, allowing the file that the model was read from to be replaced.</summary>
    public ExportOptions WithOverwriteInput() => With(copy => copy.MayOverwriteInput = true);

    /// <summary>The choices on self-weight and on names.</summary>
    public override string ToString() =>
        $"Export {(HasSelfWeight ? "with" : "without")} self-weight; names that clash are {(ClashPrefix is null ? "refused" : "renamed")}";

    private ExportOptions With(Action<ExportOptions> change)
    {
        var copy = (ExportOptions)MemberwiseClone();
        change(copy);
        return copy;
    }
}
