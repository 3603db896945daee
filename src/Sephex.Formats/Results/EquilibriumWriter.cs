using System.Text.Json;
using Sephex.Analysis;
using Sephex.Problems.Keys;
using Sephex.Thermodynamics;

namespace Sephex.Formats.Results;

/// <summary>Writes the fields of an equilibrium into an open JSON object.</summary>
internal sealed class EquilibriumWriter(Utf8JsonWriter json)
{
    public void Write(Equilibrium equilibrium)
    {
        json.WriteString("model", ColumnKeys.Models.WordFor(equilibrium.Model));
        json.Number("pressure", equilibrium.Pressure);
        if (equilibrium.Fractions is not null)
        {
            json.Number("bubble_temperature", equilibrium.BubbleTemperature);
            json.Number("dew_temperature", equilibrium.DewTemperature);
            WriteFractions("vapour", equilibrium.Vapour);
            WriteFractions("dew_liquid", equilibrium.Liquid);
        }

        json.Objects("azeotropes", equilibrium.Azeotropes, WriteAzeotrope);
        json.Texts("warnings", equilibrium.Warnings);
    }

    private void WriteFractions(string name, IReadOnlyDictionary<string, double>? fractions)
    {
        if (fractions is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.ByName(name, fractions);
        }
    }

    private void WriteAzeotrope(Azeotrope azeotrope)
    {
        string kind = azeotrope.Kind switch
        {
            AzeotropeKind.Minimum => "minimum",
            AzeotropeKind.Maximum => "maximum",
            _ => "two_liquids",
        };
        json.Texts("components", azeotrope.Components);
        json.WriteString("kind", kind);
        json.Number("fraction", azeotrope.Fraction);
        json.Number("mass_fraction", azeotrope.MassFraction);
        json.Number("temperature", azeotrope.Temperature);
    }
}
