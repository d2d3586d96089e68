using System.Globalization;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>Redoes a printed line as a checker would, to learn how many digits its numbers need. No result comes from here.</summary>
internal sealed class Calculator
{
    private const int Sum = 1, Product = 2, Power = 3;

    private static readonly Regex Token = new(@"[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?|[a-z]+(?:10)?|\S", RegexOptions.CultureInvariant);

    private static readonly Dictionary<string, (int Rank, Func<double, double, double> Apply)> Operators = new()
    {
        ["+"] = (Sum, (a, b) => a + b),
        ["-"] = (Sum, (a, b) => a - b),
        ["·"] = (Product, (a, b) => a * b),
        ["/"] = (Product, (a, b) => a / b),
        ["^"] = (Power, Math.Pow),
    };

    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["√"] = Math.Sqrt,
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["exp"] = Math.Exp,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["abs"] = Math.Abs,
    };

    private readonly Queue<string> _tokens;

    private Calculator(string text) => _tokens = new(Token.Matches(text.Replace('−', '-')).Cast<Match>().Select(match => match.Value));

    private string Next => _tokens.Count > 0 ? _tokens.Peek() : "";

    /// <summary>The value of a formula in numbers; NaN if it cannot be read.</summary>
    public static double Evaluate(Formula numbers)
    {
        var calculator = new Calculator(numbers.ToString());
        double value = calculator.Expression(Sum);
        return calculator._tokens.Count == 0 ? value : double.NaN;
    }

    private double Expression(int leastRank)
    {
        double value = Skip("-") ? -Expression(Power) : Operand();
        while (Operators.TryGetValue(Next, out var next) && next.Rank >= leastRank)
        {
            _tokens.Dequeue();
            value = next.Apply(value, Expression(Math.Min(next.Rank + 1, Power)));
        }

        return value;
    }

    private double Operand()
    {
        string token = _tokens.Count > 0 ? _tokens.Dequeue() : "";
        return token switch
        {
            "(" => Bracketed((_, _) => double.NaN),
            "min" when Skip("(") => Bracketed(Math.Min),
            "max" when Skip("(") => Bracketed(Math.Max),
            "π" => Math.PI,
            [>= '0' and <= '9', ..] => double.Parse(token, CultureInfo.InvariantCulture) * (Skip("°") ? Math.PI / 180 : 1),
            _ => Functions.TryGetValue(token, out Func<double, double>? function) ? function(Operand()) : double.NaN,
        };
    }

    private double Bracketed(Func<double, double, double> choose)
    {
        double value = Expression(Sum);
        while (Skip(";"))
            value = choose(value, Expression(Sum));
        return Skip(")") ? value : double.NaN;
    }

    private bool Skip(string token) => Next == token && _tokens.Dequeue() == token;
}
