#:project ../../src/Ntc2018.Actions.Sites/Ntc2018.Actions.Sites.csproj
#:property PublishAot=false

// Measures the library's coast distances against better ones: dotnet run tools/municipalities/measure.cs -- reference.csv
// The file has a header, no quoted cells, and the columns istat_code and coast_km (from the town centre); minor_island (0 or 1) is optional.
// It fails if an exposure category differs from the reference's without a note.
using System.Globalization;
using Ntc2018.Actions;
using Ntc2018.Actions.Sites;

if (args.Length != 1)
{
    Console.Error.WriteLine("Give the path of the reference file.");
    return 2;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string[][] rows = [.. File.ReadLines(args[0]).Select(line => line.Split(','))];
int code = Array.IndexOf(rows[0], "istat_code"), coast = Array.IndexOf(rows[0], "coast_km"), island = Array.IndexOf(rows[0], "minor_island");
List<double> errors = [];
int crossing = 0, noted = 0, changed = 0, milder = 0, silent = 0;
foreach (string[] row in rows.Skip(1))
{
    Site site = Site.In(row[code], Length.Zero);
    double ours = site.CoastDistance.Kilometers, reference = double.Parse(row[coast], CultureInfo.InvariantCulture);
    if (reference <= 45)
        errors.Add(ours - reference);
    crossing += Side(ours) == Side(reference) ? 0 : 1;
    noted += IsNoted(site) ? 1 : 0;
    if (island >= 0 && (row[island] == "1") != (site.WindZone == WindZone.Zone9))
        Console.WriteLine($"Island flag differs: {site}");

    var differences = (
        from edition in Enum.GetValues<Edition>()
        from altitude in (double[])[0, 600, 900]
        let place = Site.In(row[code], Length.FromMeters(altitude), edition)
        let measured = place.WithCoastDistance(Length.FromKilometers(reference))
        from roughness in Enum.GetValues<RoughnessClass>()
        let wind = place.Wind(roughness)
        let step = wind.Category - measured.Wind(roughness).Category
        where step != 0
        select (IsMilder: step > 0, IsSilent: !IsNoted(wind))).ToArray();
    changed += differences.Length > 0 ? 1 : 0;
    milder += differences.Any(d => d.IsMilder) ? 1 : 0;
    if (differences.Any(d => d.IsSilent))
    {
        silent++;
        Console.WriteLine($"No note: {site.Municipality}, {ours:0.0} km against {reference} km");
    }
}

double[] sizes = [.. errors.Select(Math.Abs).Order()];
Console.WriteLine(
    $"{sizes.Length} centres within 45 km: median error {sizes[sizes.Length / 2]:0.0} km, 95th percentile {sizes[sizes.Length * 95 / 100]:0.0} km");
Console.WriteLine($"At worst {errors.Max():0.0} km too far and {-errors.Min():0.0} km too near; {crossing} are across the 2, 10 or 40 km limit");
Console.WriteLine($"The category differs for {changed} centres, is milder for {milder}, and lacks a note for {silent}; {noted} have the note");
return silent == 0 ? 0 : 1;

static int Side(double km) => km <= 2 ? 0 : km <= 10 ? 1 : km <= 40 ? 2 : 3;

static bool IsNoted(IExplainable result) => result.Notes.Any(note => note.Code == "site.coast-near-limit");
