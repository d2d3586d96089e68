namespace Ntc2018.Actions;

/// <summary>The use of a floor or roof (categoria d'uso), as in Tab. 3.1.II.</summary>
public enum UseCategory
{
    /// <summary>Residential (uso residenziale).</summary>
    A = 1,

    /// <summary>Offices closed to the public (uffici non aperti al pubblico).</summary>
    B1,

    /// <summary>Offices open to the public (uffici aperti al pubblico).</summary>
    B2,

    /// <summary>Assembly areas with tables: schools, cafés, restaurants.</summary>
    C1,

    /// <summary>Assembly areas with fixed seats: churches, theatres, cinemas. In 2008 also every balcony and common stair.</summary>
    C2,

    /// <summary>Assembly areas with no obstacles to movement: museums, exhibition rooms, concourses.</summary>
    C3,

    /// <summary>Areas for physical activity: dance halls, gyms, stages. Part of C3 in 2008.</summary>
    C4,

    /// <summary>Areas for large crowds: concert halls, stands, platforms. Part of C3 in 2008.</summary>
    C5,

    /// <summary>Shops (negozi).</summary>
    D1,

    /// <summary>Shopping centres, markets and department stores.</summary>
    D2,

    /// <summary>Storage (immagazzinamento): libraries, archives, warehouses, workshops.</summary>
    E1,

    /// <summary>Industrial use, assessed case by case.</summary>
    E2,

    /// <summary>Garages and traffic areas for vehicles up to 30 kN.</summary>
    F,

    /// <summary>Traffic and parking areas for vehicles over 30 kN.</summary>
    G,

    /// <summary>Roofs accessible only for maintenance. H1 in 2008.</summary>
    H,

    /// <summary>Walkable roofs (coperture praticabili). H2 in 2008.</summary>
    I,

    /// <summary>Roofs for special uses: plant, heliports. H3 in 2008.</summary>
    K,
}
