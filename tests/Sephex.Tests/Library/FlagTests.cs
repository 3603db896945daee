using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Sephex.Tests.Cli;

namespace Sephex.Tests.Library;

/// <summary>A library's user may have no command line, so its strings name no flag and no command.</summary>
public partial class FlagTests
{
    [Theory]
    [MemberData(nameof(ClientTests.Libraries), MemberType = typeof(ClientTests))]
    public void No_string_in_a_library_names_a_flag_or_a_command(string library) =>
        Assert.DoesNotContain(StringsIn(library), FlagOrCommand().IsMatch);

    [Fact]
    public void The_same_search_finds_those_of_the_command_line()
    {
        string[] found = [.. StringsIn("Sephex.Cli").Where(text => FlagOrCommand().IsMatch(text))];
        Assert.Contains("--min-approach", found);
        Assert.Contains("sephex sweep", found);
    }

    /// <summary>A property of a style sheet looks like a flag, but has a colon after it.</summary>
    [GeneratedRegex(@"(?<![\w-])--(?>[a-z][a-z-]*)(?!:)|\bsephex [a-z]")]
    private static partial Regex FlagOrCommand();

    /// <summary>Every literal, and every fixed part of an interpolated string, as the compiler stored them.</summary>
    private static List<string> StringsIn(string assembly)
    {
        using PEReader file = new(File.OpenRead(Assembly.Load(assembly).Location));
        MetadataReader metadata = file.GetMetadataReader();
        List<string> strings = [];
        UserStringHandle handle = MetadataTokens.UserStringHandle(1);
        while (!handle.IsNil)
        {
            strings.Add(metadata.GetUserString(handle));
            handle = metadata.GetNextHandle(handle);
        }

        return strings;
    }
}
