namespace Ntc2018.Actions.Contract.Tests;

/// <summary>Objects of one subject whose arguments random draws would seldom get right. The exploration finds the rest by itself.</summary>
internal interface IStarters
{
    object[] All();

    static object[] OfEverySubject() =>
    [
        .. typeof(IStarters).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IStarters)))
            .OrderBy(type => type.Name, StringComparer.Ordinal).SelectMany(type => ((IStarters)Activator.CreateInstance(type)!).All()),
    ];
}
