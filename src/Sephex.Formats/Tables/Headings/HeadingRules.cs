using Sephex.Formats.Quantities;
using static Sephex.Formats.Tables.Notion;

namespace Sephex.Formats.Tables.Headings;

/// <summary>
/// Tells a column's role from its heading. The rules are tried in order, and the first that fits decides.
/// </summary>
/// <param name="notions">What the heading's words speak of.</param>
/// <param name="unit">What the heading's unit measures; null when it has none that is understood.</param>
internal readonly struct HeadingRules(Notion notions, Dimension? unit)
{
    private int SurenessOfWords => Has(Unknown) ? Sureness.Likely : Sureness.Plain;

    private bool IsInDegrees => Has(Temperature) || unit == Dimension.Temperature;

    public Meaning? Classify() =>
        Has(Forbidden) ? new Meaning(Role.Forbidden, Sureness.Plain) : AsQuantity() ?? AsText();

    private static Meaning Guessed(Role role) => new(role, Sureness.Guess);

    private bool Has(Notion any) => notions.HasAny(any);

    /// <summary>Fillers, "stream" and the mark of a port may stand beside anything.</summary>
    private bool HasOnly(Notion allowed) => notions.HasOnly(allowed | Filler | Fluid | Port);

    private Meaning Said(Role role) => new(role, SurenessOfWords);

    /// <summary>The unit tells the role, which is sure if one of the words agrees.</summary>
    private Meaning ToldByUnit(Role role, Notion agreeing) =>
        Has(agreeing) ? new Meaning(role, SurenessOfWords + Sureness.Step) : Guessed(role);

    private Meaning? AsQuantity()
    {
        if (Has(Price))
        {
            return Has(Capital) ? null : Said(Role.Price);
        }

        if ((AsApproach() ?? AsSupplyOrTarget()) is Meaning meaning)
        {
            return meaning;
        }

        if (Has(Temperature))
        {
            return HasOnly(Temperature | Latent) ? Guessed(Role.Temperature) : null;
        }

        if (AsHeatTransfer() is Meaning transfer)
        {
            return transfer;
        }

        if (Has(Most))
        {
            bool isOfHeat = Has(Duty | Thermal | Capacity) || unit == Dimension.HeatFlow;
            return isOfHeat ? Said(Role.MaxDuty) : null;
        }

        // An enthalpy or a specific heat at one end says nothing of the whole stream.
        bool isEnergyInput = Has(Port) && !Has(LetterH) && unit == Dimension.HeatFlow;
        if (Has(Supply | Target) && Has(Enthalpy | LetterH | Cp) && !isEnergyInput)
        {
            return null;
        }

        return AsHeatByUnit() ?? AsHeatByWords();
    }

    private Meaning? AsApproach()
    {
        if (Has(Contribution) && (IsInDegrees || Has(Approach) || HasOnly(Contribution)))
        {
            return Said(Role.Contribution);
        }

        bool isDifference = Has(Approach) || (Has(Delta) && IsInDegrees);
        return Has(Least) && isDifference ? Said(Role.MinApproach) : null;
    }

    private Meaning? AsSupplyOrTarget()
    {
        bool namesOneEnd = Has(Supply) != Has(Target);
        bool namesOtherQuantity = Has(Delta | Enthalpy | LetterH | Duty | Thermal | Cp | Flow | Mass | Name);
        if (!namesOneEnd || namesOtherQuantity)
        {
            return null;
        }

        Role role = Has(Supply) ? Role.Supply : Role.Target;
        if (IsInDegrees)
        {
            return Said(role);
        }

        return unit is null && HasOnly(Supply | Target) ? Guessed(role) : null;
    }

    /// <summary>
    /// "Heat transfer" is a film coefficient, unless its unit or the word "rate" makes it a heat flow.
    /// </summary>
    private Meaning? AsHeatTransfer()
    {
        if (Has(Coefficient) && Has(Film | Thermal | LetterH))
        {
            return Said(Role.Film);
        }

        bool isHeatFlow = unit == Dimension.HeatFlow || (unit is null && Has(Thermal) && Has(Flow | Duty));
        return Has(Film) && !isHeatFlow ? Said(Role.Film) : null;
    }

    private Meaning? AsHeatByUnit()
    {
        // "Cooling capacity" in kW is a duty, but "heat capacity" in kW has lost its "/K".
        bool isHeatCapacity = Has(Cp) || (Has(Capacity) && Has(Thermal | Flow));
        if (unit == Dimension.HeatFlow && !isHeatCapacity)
        {
            return ToldByUnit(Role.Duty, agreeing: Duty | Thermal | Enthalpy | LetterH);
        }

        if (unit == Dimension.HeatCapacityFlow && !Has(Duty))
        {
            return ToldByUnit(Role.HeatCapacityFlow, agreeing: Cp | Capacity | Flow);
        }

        if (unit == Dimension.SpecificHeat)
        {
            return ToldByUnit(Role.SpecificHeat, agreeing: Cp | Capacity | Specific);
        }

        if (unit == Dimension.MassFlow && !Has(Thermal | Duty))
        {
            return ToldByUnit(Role.MassFlow, agreeing: Mass | Flow);
        }

        if (unit == Dimension.HeatTransferCoefficient)
        {
            return Has(LetterH) ? Said(Role.Film) : Guessed(Role.Film);
        }

        return null;
    }

    private Meaning? AsHeatByWords()
    {
        if (Has(Latent) && (unit is null || unit == Dimension.SpecificEnergy))
        {
            return Said(Role.LatentHeat);
        }

        if (unit == Dimension.SpecificEnergy)
        {
            return null;
        }

        if (Has(Specific))
        {
            return Has(Thermal | Cp) ? Said(Role.SpecificHeat) : null;
        }

        if (Has(Cp | Capacity))
        {
            return Said(Has(Flow | Mass) ? Role.HeatCapacityFlow : Role.BareCp);
        }

        return AsDuty() ?? AsMassFlowOrFilm();
    }

    private Meaning? AsDuty()
    {
        bool isHeatFlow = Has(Thermal) && (Has(Flow) || HasOnly(Thermal));
        bool isEnthalpyChange = Has(Enthalpy | LetterH) && Has(Delta | Flow);
        if (Has(Duty) || isHeatFlow || isEnthalpyChange)
        {
            return Said(Role.Duty);
        }

        return Has(Enthalpy) && HasOnly(Enthalpy) ? Guessed(Role.Duty) : null;
    }

    private Meaning? AsMassFlowOrFilm()
    {
        if (Has(Mass))
        {
            return Said(Role.MassFlow);
        }

        return notions switch
        {
            LetterH => Guessed(Role.Film),
            Flow => Guessed(Role.MassFlow),
            _ => null,
        };
    }

    private Meaning? AsText()
    {
        if (unit is not null)
        {
            return null;
        }

        if (Has(Optional))
        {
            return Said(Role.Optional);
        }

        if (Has(Active))
        {
            return Said(Role.Active);
        }

        // "Case name" names no stream, but "Stream name (summer)" does.
        if (Has(Case | Period) && !Has(Fluid | Utility | LetterH | UnitLike))
        {
            return Has(Case) ? new Meaning(Role.Case, Sureness.Plain) : Guessed(Role.Case);
        }

        return Has(Kind) ? Said(Role.Kind) : AsName();
    }

    /// <summary>From the surest: "Stream name", "Name" or "Stream", "Utility", and "Stream no.".</summary>
    private Meaning? AsName()
    {
        if (Has(Zone) && !Has(Fluid | Utility))
        {
            return null;
        }

        if (Has(Name))
        {
            return Has(Fluid) ? new Meaning(Role.Name, SurenessOfWords + Sureness.Step) : Said(Role.Name);
        }

        if (Has(Number))
        {
            return Guessed(Role.Name);
        }

        if (Has(Fluid))
        {
            return Said(Role.Name);
        }

        return Has(Utility) ? new Meaning(Role.Name, SurenessOfWords - Sureness.Step) : null;
    }
}
