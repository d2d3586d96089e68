using System.Text;

namespace Ntc2018.Actions.Reports;

/// <summary>Paragraphs, runs and fields of WordprocessingML, as text. A tree of elements would take many times the memory of a long report.</summary>
internal static class DocxText
{
    public const string Standard = "http://schemas.openxmlformats.org/";
    public const string Namespaces = $"xmlns:w=\"{Standard}wordprocessingml/2006/main\" xmlns:r=\"{Standard}officeDocument/2006/relationships\"";
    public const string KeepNext = "<w:keepNext/>", PageBreak = "<w:pageBreakBefore/>", Tab = "<w:r><w:tab/></w:r>";
    public const string FieldEnd = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    public static string Paragraph(string style, string runs, string properties = "") =>
        $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{runs}</w:p>";

    public static string Runs(RichText text, string font = "")
    {
        var runs = new StringBuilder();
        foreach ((string span, FormulaPartKind kind) in text.Spans)
        {
            string properties = font + kind switch
            {
                FormulaPartKind.Subscript => "<w:vertAlign w:val=\"subscript\"/>",
                FormulaPartKind.Superscript => "<w:vertAlign w:val=\"superscript\"/>",
                _ => "",
            };
            runs.Append(properties.Length == 0 ? "<w:r>" : $"<w:r><w:rPr>{properties}</w:rPr>");
            string[] pieces = RichText.SplitAtNames(span);
            for (int i = 0; i < pieces.Length; i++)
                runs.Append(i % 2 == 0 ? Text(pieces[i]) : string.Join("<w:noBreakHyphen/>", pieces[i].Split('-').Select(Text)));
            runs.Append("</w:r>");
        }

        return runs.ToString();
    }

    /// <summary>A field with its result already filled in.</summary>
    public static string Field(string instruction, string result) => FieldStart(instruction) + Runs(result) + FieldEnd;

    public static string FieldStart(string instruction) => "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>"
        + $"<w:r><w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>";

    /// <summary>Points as twentieths of a point.</summary>
    public static string Twips(double points) => Markup.Whole(20 * points);

    private static string Text(string text) => text.Length == 0 ? "" : $"<w:t xml:space=\"preserve\">{Markup.Escape(text)}</w:t>";
}
