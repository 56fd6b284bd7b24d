"""Order codes: read as people write them, and never guessed."""

import re
import unicodedata

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from geargate.catalog import load_catalog
from geargate.catalog.records import Order
from geargate.errors import DesignError

CATALOG = load_catalog()


def refusal(code):
    with pytest.raises(DesignError) as error:
        CATALOG.resolve(code)
    (problem,) = error.value.problems
    assert problem.field == "model"
    return problem.message


def test_a_code_is_found_however_it_is_typed():
    for code, model in list(CATALOG.models.items())[::3]:
        wide = "".join(chr(ord(char) + 0xFEE0) for char in code)
        dashes = [code.replace("-", dash) for dash in (" ", " - ", "–", "−", "ー", "_")]
        for written in (code, code.lower(), wide, f"\ufeff {code}\u00a0", *dashes):
            assert CATALOG.resolve(written) == Order(model, frozenset(), model.ratio), written


@pytest.mark.parametrize(
    ("written", "code", "options"),
    [
        ("HPG-20A-5", "HPG-20A-05", ""),
        ("HPG20A33", "HPG-20A-33", ""),
        ("CSF25-100-2 UH", "CSF-25-100-2UH", ""),
        ("HPG-20A-33-J6GCJ-BL1", "HPG-20A-33", "BL1"),
        ("HPG-20A-33-J6GCJBL1", "HPG-20A-33", "BL1"),
        ("hpg 20a 33 j6 gcj bl 1 d sp", "HPG-20A-33", "BL1 D SP"),
        ("HPG-20A-33-NR6", "HPG-20A-33", "NR6"),
        ("HPG-20A-33-J6-NR6", "HPG-20A-33", "NR6"),
        ("HPG-20A-33-F0D", "HPG-20A-33", "D"),
        ("HPG-20A-33-F0SP", "HPG-20A-33", "SP"),
        ("HPGP-20A-33-F0PGCD", "HPGP-20A-33", ""),
        ("HPGP-14A-11-J29EC", "HPGP-14A-11", ""),
        ("HPG-11B-09-J60ADG-D", "HPG-11B-09", "D"),
        ("HPG-20A-33-J2U1", "HPG-20A-33-U1", ""),
        ("HPG-20A-33-F0 U1-BL1", "HPG-20A-33-U1", "BL1"),
        ("HPG-11B-09-J20U1", "HPG-11B-09-U1", ""),
        ("HPG-32A-21-J2XXXX-RA3", "HPG-32A-21-RA3", ""),
        ("HPG-32A-21-J2-RA3", "HPG-32A-21-RA3", ""),
        ("HPG-50A-21-J2RA5", "HPG-50A-21-RA5", ""),
        ("HPG-50A-21-F0BBCRA5", "HPG-50A-21-RA5", ""),
        ("HPG - 32 A - 05 - J2 XXXX - RA3 - SP", "HPG-32A-05-RA3", "SP"),
        ("HPG-20R-04-F0RAXC", "HPG-20R-04", ""),
        ("HPF-25A-11-F0U1", "HPF-25A-11", ""),
        ("CSF-20-100-GH-F0ABC", "CSF-20-100-GH", ""),
        ("CSF-40-120-2A-GR", "CSF-40-120-2A", ""),
        ("CSF-14-100-2A-R", "CSF-14-100-2A", ""),
        ("CSG-20-100-2A-GR-E", "CSG-20-100-2A", ""),
        ("HFUC-11-100-2A-R", "HFUC-11-100-2A", ""),
        ("SHF-25-100-2A-GR", "SHF-25-100-2A", ""),
        ("CSD-20-100-2A-GR", "CSD-20-100-2A", ""),
        ("CSD-20-100-2A-GR-BB", "CSD-20-100-2A-BB", ""),
        ("CSG-20-100-2UH LW", "CSG-20-100-2UH-LW", ""),
        ("shg20-100-2uhlw", "SHG-20-100-2UH-LW", ""),
        ("CSF-14-80-2UH-ULW", "CSF-14-80-2UH-ULW", ""),
        ("CPL-20A-160-2A", "CPL-20-160-2A", ""),
        ("CPL-20-80-2A-GR", "CPL-20-80-2A", ""),
        ("CSD-20-50-2A-GR-BB", "CSD-20-50-2A-BB", ""),
        ("HFUC-20-30-2UH-LW", "HFUC-20-30-2UH-LW", ""),
        ("CPU-25A-100-M", "CPU-25-100-M", ""),
        ("CPU-25A-100-M-11.2", "CPU-25-100-M", ""),
        ("CPU-25A-100-S", "CPU-25-100-S", ""),
        ("csf 8 30 1u", "CSF-8-30-1U", ""),
        ("CSF-5-30-1UCC", "CSF-5-30-1U-CC", ""),
        ("CSF-5-30-1U-CCF", "CSF-5-30-1U-CC-F", ""),
        ("CSF-3 B-50-1U", "CSF-3B-50-1U", ""),
    ],
)
def test_an_order_code_gives_its_model_and_options(written, code, options):
    order = CATALOG.resolve(written)
    assert (order.model.code, order.options) == (code, frozenset(options.split()))
    assert order.ratio == order.model.ratio


@pytest.mark.parametrize(
    ("written", "code", "ratio"),
    [
        ("RNYM1-1320-B-60", "RNYM-1320", 60),
        ("rnym 1 1320 b 7.5", "RNYM-1320", 7.5),
        ("RNYM1320", "RNYM-1320", None),
        ("RNYM-03-60", "RNYM-03", 60),
        ("RNYM3-1520-60", "RNYM-1520", 60),
        ("RNYM03-1220-10", "RNYM-1220", 10),
        ("RNYM004-07-240", "RNYM-07", 240),
    ],
)
def test_a_hyponic_code_gives_its_frame_and_ratio_whatever_the_motor(written, code, ratio):
    order = CATALOG.resolve(written)
    assert (order.model.code, order.ratio) == (code, ratio)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("HPG-20A-30", "Did you mean HPG-20A-33,"),
        ("HPG-20-33", "Did you mean HPG-20A-33,"),
        ("HPG-11A-05", "HPG-11B-05"),
        ("HGP-20A-33", "HPG-20A-33"),
        ("CSG-25-100-GH", "CSG-20-100-GH"),
        ("SHG-20-110-2UH", "SHG-2UH in size 20 only with ratio 50, 80, 100, 120 or 160"),
        ("SHG-20-100", "not a whole model code"),
        ("FB-20-100-2-GR", "pancake gears. The catalog does not hold that series"),
        ("TriSHG-25-100-2UH", "does not hold that series"),
        ("Tri-SHG-25-100-2UH", "TriSHG gears"),
        ("CSG-25-100-CPM", "version CPM, which the catalog lacks"),
        ("HFUC-20-100-2UH", "CSG is a stronger series"),
        ("HFUC-20-100-2UH", "nearest in its ratings is CSF-20-100-2UH. That is another series"),
        ("HFUC-20-100-2A-GR", "nearest in its ratings is CSF-20-100-2A."),
        ("HFUC-20-110-2UH", "nearest in its ratings is CSF."),
        ("HFUS-20-100-2UH", "SHG is a stronger series"),
        ("HFUS-20-100-2SO", "nearest in its ratings is SHF-20-100-2SO."),
        ("CPU-25A-100-H-11.2", "suffix"),
        ("CPU-25B-100-M", "CPU-25-100-M"),
        ("CSF-3-30-1U", "CSF-3B-30-1U"),
        ("CSF-7-30-1U", "is not in the catalog"),
        ("CSD-14-100-2A-R-BB", "is not in the catalog"),
        ("CSF-20-100-GH-F0-ULW", "suffix"),
        ("CSF-25-100", "CSF-25-100-2A or CSF-25-100-2UH"),
        ("CSF-8-30", "CSF-8-30-2A"),
        ("CSF-25-100-2UH-LW", "CSF-2UH-LW in size 25 only with ratio 30"),
        ("CSF-25-100-2UJ", "version 2UJ, which the catalog lacks"),
        ("CSF-25-100-2UH-GR", "suffix"),
        ("CSF-20-100-GH-2A", "suffix"),
        ("CSF-20-100-GH-F0-LW", "suffix"),
        ("HPG-20A-33-GCJ", "suffix"),
        ("HPG-20A-33-F0-J2", "suffix"),
        ("HPG-20A-33-J6-BL2", "suffix"),
        ("HPG-20A-33-J6-DDU", "suffix"),
        ("HPG-20A-33-J6GCJSP", "suffix"),
        ("HPG-20A-33-J6DSP", "suffix"),
        ("HPG-20A-33-J6GCJ-U1", "HPG-20A-33-U1"),
        ("HPG-20A-33-BL1-BL1", "suffix"),
        ("HPG-20A-33-J2-RA3", "HPG-32A-33-RA3"),
        ("HPG-32A-21-J2XXXX-RA5", "-RA5"),
        ("HPG-50A-21-RA3-RA5", "suffix"),
        ("HPG-11B-09-BL1", "not offered with BL1: it offers D and SP"),
        ("HPG-65A-05-NR6", "not offered with NR6"),
        ("HPG-20R-04-NR6", "not offered with NR6"),
        ("HPG-20A-33-J2U1-D", "not offered with D"),
        ("HPG-32A-21-RA3-BL1", "not offered with BL1"),
        ("CSF-25-100-2UH-SP", "--catalog"),
        ("HPG-20A-33-BL1-NR6", "exclude each other"),
        ("RNYM3", "RNYM-03"),
        ("RNYM03", "RNYM-03"),
        ("RNYM1-1325-60", "RNYM-1320"),
        ("RNYM1-1320-Q-60", "RNYM-1320"),
        ("RNYM-1320-0", "RNYM-1320"),
        ("RNYM-03-17", "RNYM-03 or RNYM-17"),
        (" - ", "empty"),
        ("HPG-20A-33-" + "D" * 5000, "longer than"),
    ],
)
def test_a_code_that_is_not_understood_in_full_is_refused_with_the_cure(written, said):
    assert said in refusal(written)


@pytest.mark.parametrize(
    "written",
    ["HFUC-20-100-2UH", "HFUS-25-100-2SO", "SHD-50-100-2SH", "SHF-65-100-2UH", "FBS-25-100-2UH"],
)
def test_a_hint_names_codes_of_the_written_series_and_version_only(written):
    series, *_, version = written.split("-")
    # A part of another series may be named only together with the words that it is one.
    hint = re.sub(r"\S+\. That is another series", "", refusal(written))
    for code in re.findall(r"[A-Z]+-[0-9]+-[0-9]+[-0-9A-Z]*", hint):
        assert code.startswith(f"{series}-")
        assert code.endswith(f"-{version}")


@pytest.mark.parametrize("written", ["LHS-20-100-2UH", "CSH-20-100-2UH", "FR-20-100-2-GR"])
def test_an_unknown_series_gets_no_code_of_another(written):
    assert re.findall(r"[A-Z]+-[0-9]+-[0-9]+[-0-9A-Z]*", refusal(written)) == [written]


def test_a_lighter_unit_that_is_not_held_is_not_sent_to_the_standard_one():
    assert not re.search(r"-2UH(?!-LW)", refusal("CSF-25-100-2UH-LW"))


@pytest.mark.parametrize(
    ("written", "output", "flange"),
    [
        ("HPG-20A-33", "", ""),
        ("HPG-20A-33-J6GCJ-BL1", "J6", "GCJ"),
        ("HPG-11B-09-J60ADG-D", "J60", "ADG"),
        ("HPG-20A-33-F0D", "F0", ""),
        ("HPG-20A-33-J2U1", "J2", ""),
        ("HPG-50A-21-F0BBCRA5", "F0", "BBC"),
        ("CSF-20-100-GH-J2ABC", "J2", "ABC"),
    ],
)
def test_an_order_keeps_its_output_and_motor_flange(written, output, flange):
    order = CATALOG.resolve(written)
    assert (order.output, order.motor_flange) == (output, flange)


@pytest.mark.parametrize("written", ["HPG-14R-10", "hpg-20r-10-F0ABC"])
def test_a_real_code_without_ratings_is_refused_with_the_way_to_supply_them(written):
    assert "--catalog" in refusal(written)
    assert "peak_torque_rating_nm" in refusal(written)


WORDS = [
    "HPG",
    "CSF",
    "RNYM",
    "20A",
    "32A",
    "0",
    "0.0",
    "21",
    "33",
    "100",
    "1320",
    "J2",
    "F0",
    "GCJ",
    "RA3",
    "U1",
    "GH",
    "2A",
    "BL1",
    "D",
    "SP",
    "٣",
    "\x1b",
]


@settings(max_examples=400)
@example("", ["0\N{NO-BREAK SPACE}"])
@given(
    st.sampled_from(["", "HPG-32A-21", "CSF-20-100", "RNYM"]),
    st.lists(st.sampled_from([*WORDS, "-", "-", "-"]) | st.text(max_size=2), max_size=7),
)
def test_any_text_is_read_or_refused_and_no_telling_suffix_is_lost(stem, words):
    written = "-".join([stem, *words])
    try:
        order = CATALOG.resolve(written)
    except DesignError as error:
        # A no-break or a wide space is harmless, although Python does not call it printable.
        unprintable = {unicodedata.category(c) for c in str(error) if not c.isprintable()}
        assert unprintable <= {"Zs"}
    else:
        for word in {"RA3", "U1", "GH", "2A"}.intersection(words):
            assert order.model.code.endswith(word)
        assert order.options >= {"BL1", "D", "SP"}.intersection(words)
