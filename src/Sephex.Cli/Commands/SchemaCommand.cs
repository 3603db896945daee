using System.CommandLine;
using Sephex.Cli.Output;

namespace Sephex.Cli.Commands;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Prints the JSON Schema of the problem file, for editors") =>
        SetAction(_ =>
        {
            using StreamReader reader = new(typeof(SchemaCommand).Assembly.GetManifestResourceStream("schema")!);
            terminal.Output.Write(reader.ReadToEnd());
        });
}
