using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>
/// The names that cases and combinations get in one file. A FEM program tells names apart without regard to case and to spaces at their ends.
/// </summary>
internal sealed class FileNames(NameRule rule, Encoding? encoding, ExportOptions options, ModelSource? source)
{
    private const string Parameter = "combinations";

    private readonly Dictionary<string, string> _taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _renamed = [];

    /// <summary>Those that clashed with the model's own, and what they became.</summary>
    public IReadOnlyDictionary<string, string> Renamed => _renamed;

    /// <summary>The name in the file of a case or a combination.</summary>
    public string this[string name] =>
        options.SpectrumCases.TryGetValue(name, out string? other) || _renamed.TryGetValue(name, out other) ? other : name;

    public bool IsSpectrum(LoadCase load) => options.SpectrumCases.ContainsKey(load.Name);

    /// <summary>Takes a name for something that the file defines. In Italian, <paramref name="kind"/> has its preposition.</summary>
    public void Claim(string name, Phrase kind)
    {
        if (source?.Uses(name) == true)
            name = _renamed[name] = Rename(name, source);
        rule.Require(name, encoding, Parameter);
        if (_taken.TryGetValue(name.Trim(), out string? owner))
        {
            throw rule.Refusal(owner, Phrase.Of(
                $"the program would not tell it from the {kind} '{name}'", $"il programma non lo distinguerebbe {kind} '{name}'"), Parameter);
        }

        _taken.Add(name.Trim(), name);
    }

    /// <summary>Checks the response-spectrum cases, which the file refers to and does not define.</summary>
    public void CheckSpectra(LoadSet loads)
    {
        foreach (KeyValuePair<string, string> pair in options.SpectrumCases)
        {
            LoadCase load = loads.Cases[loads.IndexOf(pair.Key, nameof(options))];
            rule.Require(pair.Value, encoding, nameof(options));
            if (load.Class != ActionClass.Seismic)
            {
                throw Check.Invalid("spectrum-not-seismic", nameof(options), Phrase.Of(
                    $"'{load}' is {load.Type}, so no response spectrum can take its place. Name a seismic case.",
                    $"'{load}' è di tipo {load.Type}: uno spettro di risposta non può sostituirlo. Indicare un caso sismico."));
            }

            if (!rule.Spectra.Contains(load.Type))
            {
                throw Check.Invalid("spectrum-not-writable", nameof(options), Phrase.Of(
                    $"{rule.Format} has no response-spectrum case that could take the place of '{load}'. Keep its static loads.",
                    $"{rule.Format} non ha un caso di spettro di risposta che possa sostituire '{load}'. Mantenere i suoi carichi statici."));
            }

            if (source?.Uses(pair.Value) == false)
            {
                throw Check.Invalid("spectrum-unknown", nameof(options), Phrase.Of(
                    $"The model has no case named '{pair.Value}'. Define the response-spectrum case in the program, and export the model again.",
                    $"Il modello non ha un caso di nome '{pair.Value}'. Definire nel programma il caso di spettro di risposta e riesportare il modello."));
            }
        }
    }

    private string Rename(string name, ModelSource model)
    {
        string renamed = options.ClashPrefix + name;
        return !model.Uses(renamed) ? renamed : throw Check.Invalid("name-clash", nameof(options), Phrase.Of(
            $"The model already has a case or a combination named '{renamed}'. Remove it there, or rename ours with ExportOptions.WithClashPrefix.",
            $"Il modello ha già un caso o una combinazione di nome '{renamed}'. Eliminarlo, o rinominare i nuovi con ExportOptions.WithClashPrefix."));
    }
}
