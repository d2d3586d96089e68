using System.Globalization;
using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Reads the nodes and elements of a MIDAS Gen or Civil text file.</summary>
internal sealed class MidasReader(MidasSource source)
{
    public const string Closing = "*ENDDATA";

    private const string NameKey = "NAME=";
    private const int FirstNode = 4, MostFields = 32;

    private static readonly char[] Comma = [','];

    private readonly ModelBuilder _model = new();
    private (LengthUnit Length, ForceUnit Force)? _units;
    private double _meters, _initialCelsius;
    private string[] _fields = [];
    private int _line;

    private Phrase Place => ModelBuilder.Line(_line);

    public static FrameModel Read(Stream stream, string? path) => new MidasReader(new(stream, path)).ReadCommands();

    private FrameModel ReadCommands()
    {
        Action? read = null;
        foreach (TextLine line in TextLine.Joined(source.Text, text => text[text.Length - 1] == '\\', comment: ';'))
        {
            (_line, _fields) = (line.Number, [.. line.Text.Split(Comma, MostFields).Select(field => field.Trim())]);
            if (_fields[0].Equals(Closing, StringComparison.OrdinalIgnoreCase))
            {
                (LengthUnit length, ForceUnit force) = _units ?? throw ModelBuilder.Missing(Place, "*UNIT");
                (source.Closing, source.InitialTemperature) = (line.Start, source.IsFahrenheit ? 32 + (1.8 * _initialCelsius) : _initialCelsius);
                return _model.Build(source, length, force);
            }

            if (_fields[0].StartsWith("*", StringComparison.Ordinal))
                read = ReaderOf(_fields[0].ToUpperInvariant());
            else
                read?.Invoke();
        }

        throw TextSource.CutShort(Closing, "MIDAS");
    }

    private Action? ReaderOf(string command) => command switch
    {
        "*UNIT" => ReadUnits,
        "*STRUCTYPE" => ReadInitialTemperature,
        "*NODE" => ReadNode,
        "*ELEMENT" => ReadElement,
        "*STLDCASE" => ReadCase,
        "*SELFWEIGHT" => () => source.SelfWeight = Math.Max(source.SelfWeight, -Number(2, "Z")),
        "*SPLDCASE" => () => ReadName(),
        "*LOADCOMB" => ReadCombination,
        _ => null,
    };

    // Units hold from here to the next *UNIT.
    private void ReadUnits()
    {
        _units = (
            UnitNames.Length(Field(1, "LENGTH")) ?? throw ModelBuilder.Unknown(Place, "LENGTH", _fields[1], "M, CM, MM, FT, IN"),
            UnitNames.Force(Field(0, "FORCE")) ?? throw ModelBuilder.Unknown(Place, "FORCE", _fields[0], "KN, N, KGF, TONF, LBF, KIPS"));
        _meters = ShellMesh.MetersIn(_units.Value.Length);
        (source.Units, source.IsFahrenheit) = (string.Join(", ", _fields), _fields.ElementAtOrDefault(3) is "F" or "f");
    }

    private void ReadInitialTemperature()
    {
        // The temperature follows the acceleration of gravity, which follows the last of the opening switches.
        // Older versions have no switch before it, and put it third.
        int firstSwitch = Array.FindIndex(_fields, IsSwitch);
        int gravity = Math.Max(2, firstSwitch < 0 ? -1 : Array.FindIndex(_fields, firstSwitch, field => field.Length > 0 && !IsSwitch(field)));
        double value = Number(gravity + 1, "TEMPER");
        _initialCelsius = source.IsFahrenheit ? (value - 32) / 1.8 : value;

        static bool IsSwitch(string field) => field.ToUpperInvariant() is "YES" or "NO";
    }

    private void ReadNode()
    {
        if (_units is null)
            throw ModelBuilder.Missing(Place, "*UNIT");
        if (_fields.Skip(4).Any(field => field.Length > 0))
        {
            throw ModelBuilder.Fault("too-many-fields", Place, new(
                "a node has a number and three coordinates, but there are more fields. Write decimals with a point.",
                "un nodo ha un numero e tre coordinate, ma i campi sono di più. Scrivere i decimali con il punto."));
        }

        _model.AddNode(Id(0, "iNO"), _meters * new Vec3(Number(1, "X"), Number(2, "Y"), Number(3, "Z")));
    }

    private void ReadElement()
    {
        (string name, string type) = (Id(0, "iEL"), Field(1, "TYPE").ToUpperInvariant());
        if (type is "BEAM" or "TRUSS" or "TENSTR" or "COMPTR")
        {
            _model.AddMember(name, Id(FirstNode, "iN1"), Id(FirstNode + 1, "iN2"));
            if (type != "BEAM")
                source.Trusses.Add(name);
        }
        else if (type is "PLATE" or "WALL" or "PLSTRS")
        {
            // The fourth node of a triangle is 0.
            _model.AddShell(name, [.. Enumerable.Range(0, 4).Select(i => Id(FirstNode + i, $"iN{i + 1}")).Where(node => node != "0")]);
        }
        else
        {
            _model.LeaveOut(Phrase.Of($"{InputText.Excerpt(type)} elements", $"elementi {InputText.Excerpt(type)}"), name);
        }
    }

    private void ReadCase()
    {
        source.Cases.Add(_fields[0]);
        source.Reserve(_fields[0]);
    }

    private void ReadCombination()
    {
        if (ReadName() && _fields.Length is >= 8 and <= 10)
            source.Header = MidasHeader.EightFields + (_fields.Length - 8);
    }

    private bool ReadName()
    {
        bool isFirstLine = _fields[0].StartsWith(NameKey, StringComparison.OrdinalIgnoreCase);
        if (isFirstLine)
            source.Reserve(_fields[0].Substring(NameKey.Length));
        return isFirstLine;
    }

    private string Field(int index, string name) =>
        index < _fields.Length && _fields[index].Length > 0 ? _fields[index] : throw ModelBuilder.Missing(Place, name);

    private double Number(int index, string name) =>
        InputNumber.TryParse(Field(index, name), out double value) ? value : throw ModelBuilder.NotNumber(Place, name, _fields[index]);

    private string Id(int index, string name) => int.TryParse(Field(index, name), NumberStyles.None, CultureInfo.InvariantCulture, out int id)
        ? id.ToString(CultureInfo.InvariantCulture)
        : throw ModelBuilder.NotNumber(Place, name, _fields[index]);
}
