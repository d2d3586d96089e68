using System.Globalization;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Testing;

/// <summary>Works out a printed formula, as a checker with a calculator would.</summary>
internal sealed partial class Arithmetic
{
    // A number printed with four significant digits is off by at most this share.
    private const double Rounding = 6e-4;

    private readonly string[] _tokens;
    private readonly int _nudged;
    private int _next;

    private Arithmetic(string[] tokens, int nudged) => (_tokens, _nudged) = (tokens, nudged);

    private string Peek => _next < _tokens.Length ? _tokens[_next] : "";

    /// <summary>The value, and how far the rounding of the printed numbers can move it.</summary>
    public static (double Value, double Error) Evaluate(string text)
    {
        string[] tokens = [.. Token().Matches(text.Replace('−', '-')).Select(m => m.Value)];
        double value = new Arithmetic(tokens, -1).Whole();
        double error = Enumerable.Range(0, tokens.Length)
            .Select(i => Math.Abs(new Arithmetic(tokens, i).Whole() - value)).Where(double.IsFinite).Sum();
        return (value, error + 1e-9);
    }

    [GeneratedRegex(@"\d+(\.\d+)?(e-?\d+)?|[a-z]+(10)?|\S")]
    private static partial Regex Token();

    private double Whole()
    {
        double value = Sum();
        return Peek == "" ? value : throw Unreadable();
    }

    private double Sum()
    {
        double value = Product();
        while (Peek is "+" or "-")
            value += _tokens[_next++] == "+" ? Product() : -Product();
        return value;
    }

    private double Product()
    {
        double value = Power();
        while (Peek is "·" or "/")
            value = _tokens[_next++] == "·" ? value * Power() : value / Power();
        return value;
    }

    private double Power()
    {
        if (Take("-"))
            return -Power();
        double value = Atom() * (Take("°") ? Math.PI / 180 : 1);
        return Take("^") ? Math.Pow(value, Power()) : value;
    }

    private double Atom()
    {
        if (Peek == "(")
            return Arguments().Single();
        int at = _next;
        string token = Peek == "" ? throw Unreadable() : _tokens[_next++];
        if (char.IsAsciiDigit(token[0]))
            return double.Parse(token, CultureInfo.InvariantCulture) * (at == _nudged ? 1 + Rounding : 1);
        return token switch
        {
            "π" => Math.PI,
            "√" => Math.Sqrt(Atom()),
            "ln" => Math.Log(Atom()),
            "log10" => Math.Log10(Atom()),
            "exp" => Math.Exp(Atom()),
            "sin" => Math.Sin(Atom()),
            "cos" => Math.Cos(Atom()),
            "tan" => Math.Tan(Atom()),
            "abs" => Math.Abs(Atom()),
            "min" => Arguments().Min(),
            "max" => Arguments().Max(),
            _ => throw Unreadable(),
        };
    }

    private List<double> Arguments()
    {
        List<double> values = Take("(") ? [Sum()] : throw Unreadable();
        while (Take(";"))
            values.Add(Sum());
        return Take(")") ? values : throw Unreadable();
    }

    private bool Take(string token)
    {
        bool found = Peek == token;
        _next += found ? 1 : 0;
        return found;
    }

    private FormatException Unreadable() => new($"Cannot work out '{string.Join(" ", _tokens)}' at token {_next}.");
}
