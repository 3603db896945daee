using System.CommandLine;
using System.Globalization;
using Sephex.Text;

namespace Sephex.Cli.Commands;

/// <summary>Options that take a number, read the same in every locale and held to a range.</summary>
internal static class NumberOption
{
    public static Option<double?> Create(
        string name,
        string helpName,
        string description,
        double least,
        double most,
        bool whole = false
    ) =>
        new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                    && number >= least
                    && number <= most
                    && (!whole || double.IsInteger(number))
                )
                {
                    return number;
                }

                result.AddError(
                    $"{name} is {Wording.Quote(text)}. Give a {(whole ? "whole " : "")}number from {Wording.Number(least)} to {Wording.Number(most)}."
                );
                return null;
            },
        };
}
