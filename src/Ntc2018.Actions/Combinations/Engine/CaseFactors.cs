namespace Ntc2018.Actions;

/// <summary>The factors of the cases that act, in declaration order. One combination of a large exclusive group then costs no more than its terms.</summary>
internal sealed class CaseFactors
{
    /// <param name="terms">Each acting case once, in any order.</param>
    public CaseFactors(List<(int Case, double Factor)> terms)
    {
        Cases = new int[terms.Count];
        Factors = new double[terms.Count];
        for (int i = 0; i < terms.Count; i++)
            (Cases[i], Factors[i]) = terms[i];
        Array.Sort(Cases, Factors);
    }

    /// <summary>The places of the acting cases in the load set, rising.</summary>
    public int[] Cases { get; }

    public double[] Factors { get; }

    /// <summary>The factor of a case, or zero.</summary>
    public double this[int load] => Array.BinarySearch(Cases, load) is >= 0 and int at ? Factors[at] : 0;

    public static CaseFactors Of(double[] dense)
    {
        var terms = new List<(int, double)>();
        for (int load = 0; load < dense.Length; load++)
        {
            if (dense[load] != 0)
                terms.Add((load, dense[load]));
        }

        return new(terms);
    }

    /// <summary>The place in <see cref="Cases"/> of the first that is among some rising cases, or −1.</summary>
    public int FirstAmong(int[] cases)
    {
        if (cases.Length == 0)
            return -1;
        int found = Array.BinarySearch(Cases, cases[0]);
        for (int at = found >= 0 ? found : ~found; at < Cases.Length && Cases[at] <= cases[cases.Length - 1]; at++)
        {
            if (Array.BinarySearch(cases, Cases[at]) >= 0)
                return at;
        }

        return -1;
    }

    public double[] ToDense(int cases)
    {
        double[] dense = new double[cases];
        for (int i = 0; i < Cases.Length; i++)
            dense[Cases[i]] = Factors[i];
        return dense;
    }
}
