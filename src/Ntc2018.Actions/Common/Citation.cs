namespace Ntc2018.Actions;

/// <summary>The clause of one rule in each edition. Keep it in a static field beside the rule.</summary>
internal sealed class Citation
{
    private readonly Clause _in2018;
    private readonly Clause _in2008;

    private Citation(Clause in2018, Clause in2008)
    {
        _in2018 = in2018;
        _in2008 = in2008;
    }

    public Clause this[Edition edition] => edition == Edition.Ntc2008 ? _in2008 : _in2018;

    /// <summary>A rule of the decree; <paramref name="in2008"/> is needed only where the numbering differs.</summary>
    public static Citation Decree(string reference, string? in2008 = null) =>
        Of("NTC 2018", reference, "NTC 2008", in2008 ?? reference);

    /// <summary>A rule of the Circolare; <paramref name="in2008"/> is needed only where the numbering differs.</summary>
    public static Citation Circolare(string reference, string? in2008 = null) =>
        Of("Circ. 2019", reference, "Circ. 2009", in2008 ?? reference);

    /// <summary>A rule that moved between documents.</summary>
    public static Citation Mixed(Citation in2018, Citation in2008) => new(in2018._in2018, in2008._in2008);

    /// <summary>A document outside the code, such as a Eurocode.</summary>
    public static Citation Other(string document, string reference) => Other(Phrase.Verbatim(document), reference);

    /// <summary>A source outside the code that is described in words, such as "customary value".</summary>
    public static Citation Other(Phrase source, string reference = "")
    {
        var clause = new Clause(source, reference, null);
        return new(clause, clause);
    }

    private static Citation Of(string document2018, string in2018, string document2008, string in2008) => new(
        new Clause(Phrase.Verbatim(document2018), in2018, Edition.Ntc2018),
        new Clause(Phrase.Verbatim(document2008), in2008, Edition.Ntc2008));
}
