using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class UserTableTests
{
    [Fact]
    public void Text_stays_as_typed_and_numbers_line_up()
    {
        Report report = Italian.AddTable(
            "Macchine qk -1", ["Nome TB", "n", "Peso", "Quota", "k"],
            [["UTA -1 qp", 2, KN(12.5), M(3), 0.125], ["1.5", 10, Force.FromNewtons(-800), Length.FromCentimeters(45), null],
                [null, null, null, null, 2.0 / 3]]);

        Assert.Equal(
            [
                ["Nome TB", "n", "Peso[kN]", "Quota[m]", "k"], ["UTA -1 qp", "2", "12,5", "3,00", "0,125"], ["1.5", "10", "−0,8", "0,45", ""],
                ["", "", "", "", "0,667"],
            ],
            report.Body().Table("Tabella 1. Macchine qk -1"));
        Assert.Empty(report.Body().Descendants("sub"));
        Assert.Equal(20, report.ValidDocx().Descendants(Word + "tc").Count());
    }

    [Fact]
    public void Quantities_of_several_kinds_keep_their_units() => Assert.Equal(
        [["Value"], ["1.25 kN"], ["0.5 kN/m²"], ["none"]], English.AddTable("Data", ["Value"], [[KN(1.25)], [KPa(0.5)], ["none"]]).Body().Table("Data"));

    [Fact]
    public void Bad_tables_are_refused()
    {
        Expect.Refused("caption", () => English.AddTable(" ", ["A"], []));
        Expect.Refused("headings", () => English.AddTable("T", [], []));
        Expect.Refused("rows", () => English.AddTable("T", ["A", "B"], [[1, 2], [1]]), "rows[1]", "2 cells");
        Expect.Refused("rows", () => English.AddTable("T", ["A"], [null!]));
        Expect.OutOfRange("rows", () => English.AddTable("T", ["A"], [[double.NaN]]));
        Expect.OutOfRange("rows", () => English.AddTable("T", Enumerable.Repeat("A", 1000), Enumerable.Repeat(new object?[1000], int.MaxValue)), "1000000");
    }
}
