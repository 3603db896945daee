using System.CommandLine;
using Sephex.Analysis;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Thermodynamics;

namespace Sephex.Cli.Commands;

internal sealed class EquilibriumCommand : TerminalCommand
{
    private static readonly OrderedDictionary<string, ThermodynamicModel> Models = new()
    {
        ["auto"] = ThermodynamicModel.Auto,
        ["ideal"] = ThermodynamicModel.Ideal,
        ["unifac"] = ThermodynamicModel.Unifac,
        ["nrtl"] = ThermodynamicModel.Nrtl,
        ["peng-robinson"] = ThermodynamicModel.PengRobinson,
    };

    private readonly Argument<string[]> mixture = new("NAME[=MOLE_FRACTION]")
    {
        Description = "The components, such as ethanol=0.3 water; one may leave its fraction out, and gets the rest",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> pressure = new("--pressure")
    {
        HelpName = "BAR",
        Description = "Absolute, or with a unit such as 250kPa [default: one atmosphere]",
    };
    private readonly Option<string> model = new("--model") { Description = "The thermodynamic model [default: auto]" };
    private readonly Option<string> problem = new("--problem")
    {
        HelpName = "FILE",
        Description = "Takes components, the parameters of pairs and the model from a problem file",
    };
    private readonly Option<string> json = new(Flags.Json)
    {
        HelpName = "PATH",
        Description = "Writes the figures as JSON; - is standard output, in place of the summary",
    };
    private readonly PageFlags pages = new("the T-x-y and x-y diagrams of two components");

    public EquilibriumCommand(Terminal terminal)
        : base(terminal, "equilibrium", "Finds bubble and dew points, and azeotropes")
    {
        model.AcceptOnlyFromAmong([.. Models.Keys]);
        Add(mixture);
        foreach (Option option in (Option[])[pressure, model, problem, json, .. pages.All])
        {
            Add(option);
        }
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        TypedMixture typed = new(parsed.GetRequiredValue(mixture));
        Problem own = ReadProblem(parsed.GetValue(problem));
        OutputFile? jsonFile = Files.ClaimIfNamed(parsed.GetValue(json));
        PageOutput? page = pages.Claim(parsed, Files);
        if (page is not null && typed.Names.Count != 2)
        {
            throw new UsageException(null, "the diagrams are those of a pair", "Name two components");
        }

        EquilibriumOptions options = new()
        {
            Model = parsed.GetValue(model) is string word
                ? Models[word]
                : own.Columns?.Model ?? ThermodynamicModel.Auto,
            Pairs = own.Columns?.Pairs ?? [],
            Fractions = typed.Fractions,
        };
        if (parsed.GetValue(pressure) is string text)
        {
            options = options with { Pressure = TypedQuantity.Pressure(text) };
        }

        if (options is { Model: ThermodynamicModel.Nrtl, Pairs.Count: 0 })
        {
            const string Remedy = "Put them under columns.pairs in a problem file, and name that with --problem";
            throw new UsageException(null, "NRTL needs your own parameters", Remedy);
        }

        Equilibrium equilibrium = Equilibrium.Of([.. typed.Names.Select(name => ComponentNamed(name, own))], options);
        page?.Write(Report.OfEquilibrium(equilibrium));
        jsonFile?.WriteText(ResultFile.EquilibriumToJson(equilibrium));
        if (jsonFile is not { IsStandardOutput: true })
        {
            Terminal.Summary.WriteEquilibrium(equilibrium);
        }

        return ExitCode.Done;
    }

    /// <summary>The problem's own comes first, under its name there, so that its pairs apply.</summary>
    private static Component ComponentNamed(string name, Problem own)
    {
        Component? given = own
            .Components.Where(component => component.VapourPressure is not null)
            .OrderByDescending(component => component.Name == name)
            .FirstOrDefault(component => component.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return given ?? BuiltInComponents.Get(name) with { Name = name };
    }

    private Problem ReadProblem(string? path)
    {
        if (path is null)
        {
            return new Problem();
        }

        ProblemSource source = ProblemSource.Open(path);
        Files.AddInputs(source.Files);
        return source.Load().Problem;
    }
}
