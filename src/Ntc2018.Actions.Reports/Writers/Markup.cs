using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>Text and numbers as HTML and XML take them.</summary>
internal static class Markup
{
    /// <summary>Safe in an element and in an attribute between double quotes.</summary>
    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>To one decimal. A decimal has no negative zero, and prints alike on every runtime.</summary>
    public static string Number(double value) => ((decimal)Math.Round(value * 10) / 10).ToString("0.#", CultureInfo.InvariantCulture);

    public static string Whole(double value) => ((long)Math.Round(value)).ToString(CultureInfo.InvariantCulture);
}
