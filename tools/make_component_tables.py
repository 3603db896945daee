#!/usr/bin/env python3
"""Writes the built-in tables of components from their published sources.

    tools/make_component_tables.py CHEMSEP_XML CHEMSEP_PR_IPD UNIFAC_SUBGROUPS_CSV UNIFAC_INTERACTIONS_TSV

docs/components.md says where the four files come from. The tables go to src/Sephex/Thermodynamics/Data.
"""

import csv
import re
import sys
import xml.etree.ElementTree as ElementTree
from collections import Counter
from pathlib import Path

OUTPUT = Path(__file__).resolve().parent.parent / "src/Sephex/Thermodynamics/Data"

CHEMSEP_CREDIT = (
    "# Constants from ChemSep 8.32, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0.\n"
    "# This is a modified selection in another layout, made by tools/make_component_tables.py. It is not ChemSep.\n"
)
UNIFAC_CREDIT = (
    "# The published modified UNIFAC (Dortmund) parameters of Gmehling and co-workers, as the Python package thermo\n"
    "# lists them, (c) Caleb Bell, MIT licence. Made by tools/make_component_tables.py.\n"
)

# The atoms of each subgroup, by its published number. Those of ionic liquids are left out.
SUBGROUP_ATOMS = {
    1: "CH3", 2: "CH2", 3: "CH", 4: "C", 5: "C2H3", 6: "C2H2", 7: "C2H2", 8: "C2H", 9: "CH", 10: "C",
    11: "C2H3", 12: "C2H2", 13: "C2H", 14: "OH", 15: "CH4O", 16: "H2O", 17: "COH", 18: "C2H3O", 19: "C2H2O",
    20: "CHO", 21: "C2H3O2", 22: "C2H2O2", 23: "CHO2", 24: "CH3O", 25: "CH2O", 26: "CHO", 27: "C2H4O",
    28: "CH5N", 29: "CH4N", 30: "CH3N", 31: "CH4N", 32: "CH3N", 33: "CH2N", 34: "CH3N", 35: "CH2N",
    36: "CH2N", 37: "C2H2N", 38: "C2HN", 39: "C2N", 40: "C2H3N", 41: "C2H2N", 42: "CHO2", 43: "CH2O2",
    44: "CH2Cl", 45: "CHCl", 46: "CCl", 47: "CH2Cl2", 48: "CHCl2", 49: "CCl2", 50: "CHCl3", 51: "CCl3",
    52: "CCl4", 53: "CCl", 54: "CH3NO2", 55: "CH2NO2", 56: "CHNO2", 57: "CNO2", 58: "CS2", 59: "CH4S",
    60: "CH3S", 61: "C5H4O2", 62: "C2H6O2", 63: "I", 64: "Br", 65: "C2H", 66: "C2", 67: "C2H6OS",
    68: "C3H3N", 69: "Cl", 70: "C2", 71: "CF", 72: "C3H7NO", 73: "C3H5NO", 74: "CF3", 75: "CF2", 76: "CF",
    77: "CO2", 78: "CH2", 79: "CH", 80: "C", 81: "OH", 82: "OH", 83: "C1.5H3O", 84: "CH2O", 85: "CH2N",
    86: "C5H9NO", 87: "C5H8NO", 88: "C5H7NO", 89: "C5H6NO", 91: "CH2NO", 92: "C2H4NO", 93: "C2H5NO",
    94: "C2H4NO", 100: "C2H3NO", 101: "C3H6NO", 102: "C3H5NO", 103: "C3H4NO", 104: "C2H2S", 105: "C2HS",
    106: "C2S", 107: "C2H3O", 108: "C2HO", 109: "C2H2O", 110: "C2H4O2S", 111: "C2H3O2S", 112: "C3H6O3",
    113: "C3H4O3", 114: "C3H5O3", 119: "C2H4O", 122: "CH3S", 123: "CH2S", 124: "CHS", 153: "C2H2O", 201: "S2",
}

# Two subgroups are published under the name CHO. This one is an ether's.
SUBGROUP_NAMES = {26: "CH-O"}

# kg/kmol, from IUPAC's abridged standard atomic weights.
ATOMIC_MASSES = {
    "H": 1.008, "C": 12.011, "N": 14.007, "O": 15.999, "F": 18.998, "S": 32.06, "Cl": 35.45, "Br": 79.904,
    "I": 126.90, "He": 4.0026, "Ne": 20.180, "Ar": 39.95, "Kr": 83.798, "Xe": 131.29,
}

# Groups that are assigned here from the structure, where ChemSep's are missing or describe another molecule.
# An empty entry means that no published group fits.
GROUPS = {
    # Secondary and tertiary alcohols have hydroxyl groups of their own.
    "Isopropanol": {1: 2, 3: 1, 81: 1},
    "2-butanol": {1: 2, 2: 1, 3: 1, 81: 1},
    "2-methyl-2-propanol": {1: 3, 4: 1, 82: 1},
    "2-methyl-2-butanol": {1: 3, 2: 1, 4: 1, 82: 1},
    "2-methyl-1-butanol": {1: 2, 2: 2, 3: 1, 14: 1},
    "2-Methyl-2-Heptanol": {1: 3, 2: 4, 4: 1, 82: 1},
    "Glycerol": {2: 2, 3: 1, 14: 2, 81: 1},
    "Diisopropanolamine": {1: 2, 2: 1, 3: 2, 32: 1, 81: 2},
    # These have a group that was fitted to them.
    "Ethylene glycol": {62: 1},
    "Tetrahydrofuran": {27: 1, 78: 2},
    "1,4-dioxane": {27: 2},
    "Ethylene oxide": {119: 1},
    "1,2-propylene oxide": {1: 1, 107: 1},
    "Pyridine": {9: 3, 37: 1},
    "O-cresol": {9: 4, 11: 1, 17: 1},
    "Trichloroethylene": {8: 1, 69: 3},
    "Vinyl chloride": {5: 1, 69: 1},
    "Ethylacetylene": {1: 1, 2: 1, 65: 1},
    "N-butylbenzene": {1: 1, 2: 2, 9: 5, 12: 1},
    "Cis-1,2-dimethylcyclopentane": {1: 2, 78: 3, 79: 2},
    "1-methyl-1-ethylcyclopentane": {1: 2, 2: 1, 78: 4, 80: 1},
    "2-Methoxy-2-Methyl-Heptane": {1: 3, 2: 4, 4: 1, 24: 1},
    # ChemSep gives these none.
    "Ethyl mercaptan": {1: 1, 60: 1},
    "Thiophene": {9: 2, 104: 1},
    "Propionitrile": {1: 1, 41: 1},
    "Dimethyl carbonate": {112: 1},
    "DiButyl Carbonate": {1: 2, 2: 4, 113: 1},
    "Diethyl disulfide": {1: 2, 2: 2, 201: 1},
    "Methyl t-pentyl sulfide": {1: 3, 2: 1, 4: 1, 122: 1},
    # ChemSep builds these of groups that lack their double or triple bond.
    "Formaldehyde": {},
    "Acetylene": {},
    "Ethylene": {},
    "Propadiene": {},
    "1,2-butadiene": {},
}

# Where the structural formula leaves atoms out, or is a mixture's.
FORMULAS = {"Air": "Air", "Dicyclopentadiene": "C10H12"}

# The equations that Sephex knows for each property.
EQUATIONS = {
    "VaporPressure": {10, 101},
    "AntoineVaporPressure": {10},
    "HeatOfVaporization": {106},
    "LiquidHeatCapacityCp": {1, 2, 3, 4, 5, 16, 100},
    "IdealGasHeatCapacityCp": {1, 2, 3, 4, 5, 16, 100},
    "LiquidDensity": {105, 106},
}

# The share by which the mass of a formula may miss the stated molar mass.
MASS_TOLERANCE = 0.002


def atoms_of(formula):
    """Counts the atoms of a formula such as CH3(CH2)2OH."""
    open_groups = [Counter()]
    for token, digits in re.findall(r"([A-Z][a-z]?|\(|\))([\d.]*)", formula):
        count = float(digits or 1)
        if token == "(":
            open_groups.append(Counter())
        elif token == ")":
            for element, inner in open_groups.pop().items():
                open_groups[-1][element] += inner * count
        else:
            open_groups[-1][token] += count
    return open_groups[0]


def mass_of(atoms):
    return sum(ATOMIC_MASSES[element] * count for element, count in atoms.items())


def hill_formula(atoms):
    """Carbon first and hydrogen next, then the rest by the alphabet."""
    first = ["C", "H"] if "C" in atoms else []
    order = [element for element in first if element in atoms] + sorted(set(atoms) - set(first))
    return "".join(element + (f"{atoms[element]:g}" if atoms[element] != 1 else "") for element in order)


def atoms_of_groups(groups):
    atoms = Counter()
    for subgroup, count in groups.items():
        for element, inner in atoms_of(SUBGROUP_ATOMS.get(subgroup, "")).items():
            atoms[element] += inner * count
    return atoms


def value(compound, path):
    element = compound.find(path)
    return "" if element is None else element.get("value", "").strip()


def number(text):
    return f"{float(text):.10g}" if text else ""


def curve(compound, name):
    """The equation's number, its five constants and its range in K; nothing when it is missing or not known."""
    equation = value(compound, f"{name}/eqno")
    if not equation or int(equation) not in EQUATIONS[name]:
        return ""
    constants = [number(value(compound, f"{name}/{letter}") or "0") for letter in "ABCDE"]
    limits = [number(value(compound, f"{name}/{limit}")) for limit in ("Tmin", "Tmax")]
    return " ".join([equation, *constants, *limits])


def groups_text(groups):
    return " ".join(f"{subgroup}:{count}" for subgroup, count in sorted(groups.items()))


def formula_of(compound):
    name = value(compound, "CompoundID")
    if name in FORMULAS:
        return FORMULAS[name]
    atoms = atoms_of(value(compound, "StructureFormula"))
    stated = float(value(compound, "MolecularWeight"))
    if abs(mass_of(atoms) / stated - 1) > MASS_TOLERANCE:
        sys.exit(f"{name}: the formula weighs {mass_of(atoms):.2f}, and the molar mass is {stated}")
    return hill_formula(atoms)


def compound_row(compound):
    name = value(compound, "CompoundID")
    formula = formula_of(compound)
    published = {int(group.get("id")): int(group.get("value")) for group in compound.findall("ModifiedUnifac/group")}
    groups = GROUPS.get(name, published)
    if groups and hill_formula(atoms_of_groups(groups)) != formula:
        sys.exit(f"{name}: its groups make {hill_formula(atoms_of_groups(groups))}, and it is {formula}")
    constants = ["MolecularWeight", "NormalBoilingPointTemperature", "CriticalTemperature", "CriticalPressure"]
    return [
        name,
        value(compound, "CAS"),
        formula,
        *(number(value(compound, constant)) for constant in constants),
        number(value(compound, "AcentricityFactor")),
        curve(compound, "VaporPressure") or curve(compound, "AntoineVaporPressure"),
        curve(compound, "HeatOfVaporization"),
        curve(compound, "LiquidHeatCapacityCp"),
        curve(compound, "IdealGasHeatCapacityCp"),
        curve(compound, "LiquidDensity"),
        groups_text(groups),
        groups_text(published),
    ]


def kij_rows(path, formula_by_cas):
    """Pairs of known compounds, but not of two hydrocarbons, for which zero serves."""
    def is_hydrocarbon(cas):
        return set(atoms_of(formula_by_cas[cas])) == {"C", "H"}

    for line in Path(path).read_text(encoding="latin-1").splitlines():
        first, second, kij = (line.split() + ["", "", ""])[:3]
        if first in formula_by_cas and second in formula_by_cas:
            if not (is_hydrocarbon(first) and is_hydrocarbon(second)):
                yield [first, second, number(kij)]


def subgroup_rows(path):
    with open(path, encoding="utf-8") as file:
        for row in csv.DictReader(file):
            subgroup = int(row["id"])
            if subgroup in SUBGROUP_ATOMS:
                name = SUBGROUP_NAMES.get(subgroup, row["name"])
                mass = f"{mass_of(atoms_of(SUBGROUP_ATOMS[subgroup])):.3f}"
                yield [row["id"], name, row["main_id"], row["main"], row["R"], row["Q"], mass]


def interaction_rows(path, main_groups):
    for line in Path(path).read_text(encoding="utf-8").splitlines():
        first, second, *constants = line.split()
        if first in main_groups and second in main_groups:
            yield [first, second, *map(number, constants)]


def write(name, credit, headings, rows):
    lines = ["# " + "\t".join(headings), *("\t".join(row) for row in rows)]
    (OUTPUT / name).write_text(credit + "\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    print(f"{name}: {len(rows)} rows")


def main(chemsep, kij, subgroups, interactions):
    compounds = [compound_row(compound) for compound in ElementTree.parse(chemsep).getroot().findall("compound")]
    write("compounds.tsv", CHEMSEP_CREDIT, [
        "name", "CAS", "formula", "kg/kmol", "boiling K", "critical K", "critical Pa", "acentric factor",
        "vapour pressure Pa", "heat of vaporisation J/kmol", "liquid Cp J/(kmol K)", "ideal gas Cp J/(kmol K)",
        "liquid density kmol/m3", "UNIFAC groups", "ChemSep's own groups",
    ], compounds)
    formula_by_cas = {row[1]: row[2] for row in compounds}
    write("kij.tsv", CHEMSEP_CREDIT, ["CAS", "CAS", "kij"], list(kij_rows(kij, formula_by_cas)))

    groups = list(subgroup_rows(subgroups))
    write("unifac-subgroups.tsv", UNIFAC_CREDIT, ["number", "name", "main group", "its name", "R", "Q", "kg/kmol"], groups)
    pairs = list(interaction_rows(interactions, {row[2] for row in groups}))
    write("unifac-interactions.tsv", UNIFAC_CREDIT, ["main group", "main group", "a", "b", "c"], pairs)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
