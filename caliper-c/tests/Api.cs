// Lists the wrapper's public members. A line may join csharp-api.txt, and a released one may not change or go.

using System;
using System.Collections.Generic;
using System.Reflection;

static class Api
{
    static void Main()
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var lines = new List<string>();
        foreach (Type type in typeof(Caliper.Quantity).Assembly.GetExportedTypes())
        {
            foreach (MemberInfo member in type.GetMembers(Own)) lines.Add($"{type.Name}: {member}");
        }
        lines.Sort(StringComparer.Ordinal);
        lines.ForEach(Console.WriteLine);
    }
}
