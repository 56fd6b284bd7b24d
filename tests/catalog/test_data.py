"""The built-in figures against the catalogs' line-up tables and against each other."""

from collections import Counter, defaultdict

import pytest

from geargate.catalog import FAMILIES, FIGURES, FORMS, load_catalog

CATALOG = load_catalog(at_once=True)
MODELS = list(CATALOG.models.values())
TORQUES = [f"{name}_nm" for name in ("rated_torque", "average_torque_rating")] + [
    f"{name}_torque_rating_nm" for name in ("peak", "momentary")
]
STANDARD = (3, 5, 11, 15, 21, 33, 45)
HPG = {11: (5, 9, 21, 37, 45), **dict.fromkeys((14, 20, 32, 50), STANDARD)} | {
    65: (4, 5, 12, 15, 20, 25, 40, 50)
}
GH = {14: (50, 80, 100), **dict.fromkeys((20, 32, 45), (50, 80, 100, 120, 160))} | {
    65: (80, 100, 120, 160)
}


def line(series, form):
    return [model for model in MODELS if (model.series, model.form) == (series, form)]


def value(model, name):
    return model.figures[name].value


def test_each_product_line_has_its_number_of_models():
    counts = Counter(f"{model.series} {model.version or model.form}" for model in MODELS)
    expected = """
        HPGP gearhead 34, HPG gearhead 41, HPG helical 29, HPG right_angle 25, HPG input_shaft 41,
        HPF hollow_shaft 2, RNYM torque_arm 31, CSF GH 22, CSG GH 22, CSF 2A 73, CSG 2A 44,
        CSF 2UH 52, CSG 2UH 44, CSF 2UH-LW 8, CSG 2UH-LW 44, CSF 2UH-ULW 18, CSF 2UP 9,
        CSF 1U 16, CSF 1U-F 13, CSF 1U-CC 16, CSF 1U-CC-F 13, CSF 2XH-J 16, CSF 2XH-F 16,
        HFUC 2A 29, HFUC 2UH 18, HFUC 2UH-LW 8, CPL 2A 27, CPU M 47, CPU H 47, CPU S 47,
        CSD 2A 32, CSD 2A-BB 25, CSD 2UH 32, CSD 2UF 27, SHD 2SH 27, FBS 2UH 4,
        SHG 2A 44, SHG 2UH 44, SHG 2UH-LW 44, SHG 2SO 44, SHG 2SH 44,
        HFUS 2A 7, HFUS 2UH 9, HFUS 2UH-LW 7, HFUS 2SO 7, HFUS 2SH 7,
        SHF 2A 47, SHF 2UH 47, SHF 2SO 47, SHF 2SH 47"""
    assert {f"{name} {count}" for name, count in counts.items()} == {
        each.strip() for each in expected.split(",")
    }
    assert {model.family for model in MODELS} == set(FAMILIES)
    assert {model.form for model in MODELS} == set(FORMS)


@pytest.mark.parametrize(
    ("series", "form", "ratios"),
    [
        (
            "HPGP",
            "gearhead",
            {11: (5, 21, 37, 45), **dict.fromkeys((14, 20, 32, 50), STANDARD[1:]), 65: HPG[65][:6]},
        ),
        ("HPG", "gearhead", HPG),
        ("HPG", "input_shaft", HPG),
        (
            "HPG",
            "helical",
            {11: range(4, 11), 14: range(3, 10), 20: range(3, 10), 32: range(3, 11)},
        ),
        ("HPG", "right_angle", {32: STANDARD[1:], 50: sorted(STANDARD[1:] * 2), 65: HPG[65][1:]}),
        ("HPF", "hollow_shaft", {25: (11,), 32: (11,)}),
        ("CSF", "gearhead", GH),
        ("CSG", "gearhead", GH),
    ],
)
def test_sizes_and_ratios_are_those_of_the_line_up_in_rising_order(series, form, ratios):
    expected = [(size, ratio) for size, each in ratios.items() for ratio in each]
    assert [(model.size, model.ratio) for model in line(series, form)] == expected


@pytest.mark.parametrize(
    ("series", "form", "least", "greatest", "life"),
    [
        ("HPGP", "gearhead", 10, 2920, 20_000),
        ("HPG", "gearhead", 3.9, 2200, 20_000),
        ("HPG", "helical", 5, 400, 20_000),
        ("HPG", "right_angle", 150, 2200, 20_000),
        ("HPG", "input_shaft", 3.9, 2200, 20_000),
        ("HPF", "hollow_shaft", 100, 220, 20_000),  # the line-up repeats HPG's 3.9 for the least
        ("CSG", "gearhead", 23, 3419, 10_000),
        ("CSF", "gearhead", 18, 2630, 7000),
    ],
)
def test_peak_torques_and_life_are_those_of_the_line_up(series, form, least, greatest, life):
    peaks = [value(model, "peak_torque_rating_nm") for model in line(series, form)]
    assert (min(peaks), max(peaks)) == (least, greatest)
    assert {value(model, "rated_life_h") for model in line(series, form)} == {life}


def test_a_code_spells_its_series_size_and_ratio():
    for model in MODELS:
        series, size, *rest = model.code.split("-")
        ratio = float(rest[0]) if rest else None
        assert (series, float(size.rstrip("ABR")), ratio) == (model.series, model.size, model.ratio)


def test_torque_limits_rise_from_rated_to_buckling():
    for model in MODELS:
        if model.family != "hyponic":
            names = [*TORQUES, "ratcheting_torque_nm", "buckling_torque_nm"]
            limits = [value(model, name) for name in names if name in model.figures]
            assert limits == sorted(limits), model.code


def test_a_larger_size_of_the_same_ratio_is_never_weaker_or_faster():
    ladders = defaultdict(list)
    for model in MODELS:
        if model.ratio:
            is_ra5 = model.code.endswith("RA5")
            ladders[model.series, model.form, model.version, model.ratio, is_ra5].append(model)
    rising = [*TORQUES, "output_moment_rating_nm", "output_radial_rating_n", "mass_kg"]
    rising += ["stiffness_k1_nm_per_rad", "stiffness_nm_per_rad", "output_bolts_torque_nm"]
    for models in ladders.values():
        for name in [*rising, "max_input_speed_rating_rpm"]:
            figures = (each.figures.get(f"oil_{name}") or each.figures.get(name) for each in models)
            values = [figure.value for figure in figures if figure]
            if name in TORQUES[:2] and "rating_is_halved_on_grease" in models[-1].flags:
                continue  # from size 50 these are halved; test_series.py holds them
            assert values == sorted(values, reverse=name not in rising), (models[0].code, name)


def test_life_formula_constants_go_by_family():
    lives = {"CSG": 10_000, "SHG": 10_000, "FBS": 5000}
    for model in MODELS:
        if model.family == "planetary":
            assert value(model, "life_exponent") == 10 / 3
            assert value(model, "rated_speed_rpm") == value(model, "average_input_speed_rating_rpm")
        elif model.family == "strain_wave":
            assert (value(model, "life_exponent"), value(model, "rated_speed_rpm")) == (3, 2000)
            assert value(model, "rated_life_h") == lives.get(model.series, 7000)


def test_input_shaft_units_are_rated_as_the_standard_gearheads():
    for unit in line("HPG", "input_shaft"):
        gearhead = CATALOG.models[unit.code.removesuffix("-U1")]
        for name in [*TORQUES, "max_input_speed_rating_rpm", "average_input_speed_rating_rpm"]:
            assert value(unit, name) == value(gearhead, name), (unit.code, name)


def test_strain_wave_gearheads_agree_with_the_component_sets_of_the_other_catalog():
    names = [*TORQUES, "ratcheting_torque_nm", "buckling_torque_nm"]
    names += [name for name in FIGURES if name.startswith(("stiffness_k", "stiffness_t"))]
    names += ["max_input_speed_rating_rpm", "average_input_speed_rating_rpm"]
    lower = {}
    for gearhead in line("CSF", "gearhead") + line("CSG", "gearhead"):
        parts = CATALOG.models[gearhead.code.replace("GH", "2A")]
        for name in names:
            if value(gearhead, name) != value(parts, name):
                assert name == "momentary_torque_rating_nm"
                assert value(gearhead, name) < value(parts, name)
                lower[gearhead.code] = value(gearhead, name)
    assert lower == {
        f"CSG-{size}-{ratio}-GH": limit
        for size, limit in ((32, 812), (45, 2033), (65, 5174))
        for ratio in (100, 120, 160)
    }


def test_right_angle_gearheads_have_the_loads_of_their_size_and_ratio():
    for model in line("HPG", "right_angle"):
        straight = CATALOG.models[model.code[:-4]]
        for name in ("output_radial_rating_n", "output_axial_rating_n"):
            assert model.figures[name] == straight.figures[name]


def test_an_input_bearing_is_about_as_loaded_at_its_moment_limit_as_at_its_axial_limit():
    for model in line("HPG", "input_shaft"):
        if model.size > 11:
            moment = value(model, "input_bearing_moment_factor") * value(
                model, "input_moment_rating_nm"
            )
            axial = value(model, "input_bearing_axial_factor") * value(
                model, "input_axial_rating_n"
            )
            assert moment == pytest.approx(axial, rel=0.3), model.code


def test_every_model_has_the_figures_of_its_kind():
    gear = {"mass_kg", "transmission_error_arcmin"}
    gearhead = {"ambient_min_rating_c", "surface_rating_c", "output_radial_rating_n"}
    gearhead |= {"output_bolts_torque_nm", "mounting_bolts_torque_nm", "backlash_arcmin"}
    gearhead |= {"starting_torque_nm", "repeatability_arcsec"}
    for model in MODELS:
        names = model.figures.keys()
        is_gear = model.family != "hyponic"
        is_parts = model.form in ("component_set", "housed_unit")
        assert names & gear == (gear if is_gear else set()), model.code
        assert is_parts or not is_gear or names >= gearhead, model.code
        assert ("thrust_extra_n" in names) == (model.series in ("CSD", "SHD"))
        assert ("thrust_angle_deg" in names) == (is_parts and not model.has_input_bearings)
        assert ("output_moment_rating_nm" in names) == (is_gear and model.form != "component_set")
        assert ("hysteresis_arcmin" in names) == (model.family == "strain_wave"), model.code
        assert ("input_moment_rating_nm" in names) == model.form.endswith("_shaft")
        assert ("stiffness_nm_per_rad" in names) == (model.family == "planetary")
        assert ("stiffness_k1_nm_per_rad" in names) == (model.family == "strain_wave")
        assert ("bl1_backlash_arcmin" in names) == ("BL1" in model.options), model.code
        assert ("bl1_windup_offset_arcmin" in names) == ("BL1" in model.options), model.code
        assert ("nr6_backlash_arcmin" in names) == ("NR6" in model.options), model.code


def test_every_figure_cites_its_maker_and_explains_any_basis_but_printed():
    for model in MODELS:
        for name, figure in model.figures.items():
            assert name in FIGURES
            assert figure.source.startswith(model.maker)
            assert figure.basis == "printed" or figure.note.endswith(".")
            assert figure.overlay == model.overlay == ""


@pytest.mark.parametrize(
    ("code", "name", "expected", "basis"),
    [
        ("HPG-20A-33-U1", "input_bearing_moment_factor", 109, "corrected"),
        ("HPF-25A-11", "input_bearing_moment_factor", 121, "printed"),
        ("HPF-25A-11", "momentary_torque_rating_nm", 170, "printed"),
        ("HPG-14A-33", "output_radial_rating_n", 830, "corrected"),
        ("HPG-50A-15", "output_axial_rating_n", 9030, "corrected"),
        ("HPG-32R-10", "output_radial_rating_n", 2330, "corrected"),
        ("HPG-14A-45", "average_torque_rating_nm", 13, "bound"),
        ("HPG-14A-11-U1", "average_torque_rating_nm", 13, "bound"),
        ("HPG-14A-21", "peak_torque_rating_nm", 23, "printed"),
        ("HPG-14A-21", "momentary_torque_rating_nm", 56, "printed"),
        ("HPG-65A-40", "average_torque_rating_nm", 1300, "corrected"),
        ("HPG-65A-40", "peak_torque_rating_nm", 1900, "corrected"),
        ("HPG-65A-50-U1", "average_torque_rating_nm", 1500, "corrected"),
        ("HPG-65A-25-RA5", "momentary_torque_rating_nm", 2500, "corrected"),
        ("HPG-32A-33-RA3", "average_torque_rating_nm", 170, "bound"),
        ("HPG-32A-45-RA3", "average_torque_rating_nm", 170, "bound"),
        ("HPG-32A-21-RA3", "rated_speed_rpm", 1500, "printed"),
        ("HPG-50A-21-RA5", "rated_speed_rpm", 1300, "printed"),
        ("CSF-32-160-GH", "peak_torque_rating_nm", 372, "secondary"),
        ("CSG-32-120-2A", "momentary_torque_rating_nm", 892, "printed"),
        ("CSG-14-100-2UH", "momentary_torque_rating_nm", 58, "printed"),
        ("CSG-17-120-2UH", "momentary_torque_rating_nm", 109, "printed"),
        ("CSG-17-120-2A", "momentary_torque_rating_nm", 112, "printed"),
        ("HPGP-20A-05", "inertia_kgm2", 0.16e-4, "corrected"),
        ("CSG-45-50-GH", "stiffness_k2_nm_per_rad", 20e4, "corrected"),
        ("CSG-14-50-GH", "backlash_arcmin", 0.6, "printed"),
        ("CSG-65-80-GH", "repeatability_arcsec", 4, "printed"),
        ("HPG-20A-05", "windup_offset_arcmin", 1.5, "printed"),
        ("HPG-20A-11", "windup_offset_arcmin", 2.0, "bound"),
        ("HPGP-20A-45", "bl1_windup_offset_arcmin", 1.1, "bound"),
        ("HPGP-65A-12", "windup_offset_arcmin", 1.7, "bound"),
        ("HPG-50A-45-U1", "stiffness_nm_per_rad", 2800e2, "bound"),
        ("HPG-65A-04-U1", "stiffness_nm_per_rad", 10000e2, "bound"),
        ("CSF-40-120-2A", "average_input_speed_rating_rpm", 3000, "printed"),
        ("CSF-40-120-2A", "oil_average_input_speed_rating_rpm", 3600, "printed"),
        ("CSF-40-120-2A", "max_input_speed_rating_rpm", 4000, "printed"),
        ("CSF-40-120-2A", "oil_max_input_speed_rating_rpm", 5600, "printed"),
        ("CSF-32-30-2A", "thrust_angle_deg", 32, "printed"),
        ("CSF-32-50-2A", "thrust_angle_deg", 30, "printed"),
        ("CSF-32-80-2UH", "thrust_angle_deg", 20, "printed"),
        ("CSF-25-50-2A", "hub_max_bore_mm", 15, "printed"),
        ("CSF-25-50-2UH", "hub_max_bore_mm", 15, "secondary"),
        ("CSF-11-50-2A", "hub_max_bore_mm", 5, "bound"),
        ("CSF-11-50-2A", "plug_max_bore_mm", 14, "printed"),
        ("HFUC-11-50-2A", "plug_max_bore_mm", 12, "printed"),
        ("HFUC-20-30-2A", "standard_bore_mm", 9, "printed"),
        ("HFUC-20-30-2UH", "standard_bore_mm", 12, "printed"),
        ("CSF-25-50-2UH", "standard_bore_mm", 14, "secondary"),
        ("CSG-20-100-2UH", "standard_bore_mm", 12, "printed"),
        ("CSG-25-100-2UH-LW", "standard_bore_mm", 14, "printed"),
        ("HPG-32A-21", "output_bolts_torque_nm", 524, "printed"),
        ("HPG-20A-33", "ambient_min_rating_c", -10, "printed"),
        ("CSF-14-50-GH", "ambient_min_rating_c", 0, "printed"),
        ("HPG-20A-33", "starting_torque_nm", 0.064, "printed"),
        ("HPG-20A-33", "back_driving_torque_nm", 2.1, "secondary"),
        ("HPG-65A-50", "back_driving_torque_nm", 35, "corrected"),
        ("HPG-50A-45-RA5", "starting_torque_nm", 0.8, "printed"),
        ("CSG-20-100-GH", "starting_torque_nm", 0.16, "bound"),
        ("CSF-45-50-GH", "back_driving_torque_nm", 74, "corrected"),
        ("CSF-20-50-GH", "hysteresis_arcmin", 2, "printed"),
        ("CSF-20-80-GH", "hysteresis_arcmin", 1, "printed"),
        ("RNYM-1320", "optional_arm_length_m", 0.12, "derived"),
        ("SHG-20-100-2UH", "average_input_speed_rating_rpm", 1100, "printed"),
        ("SHG-58-100-2UH-LW", "average_input_speed_rating_rpm", 800, "printed"),
        ("SHG-20-100-2SH", "average_input_speed_rating_rpm", 3500, "printed"),
        ("SHG-40-100-2SH", "sealed_average_input_speed_rating_rpm", 950, "printed"),
        ("SHG-40-100-2UH", "continuous_run_rating_s", 30 * 60, "printed"),
        ("CPU-32-100-H", "average_input_speed_rating_rpm", 1980, "printed"),
        ("CPU-58-100-H", "no_load_continuous_run_rating_s", 20 * 60, "printed"),
        ("CPU-25-100-S", "input_radial_rating_n", 342, "printed"),
        ("CSG-20-100-2UH-LW", "output_moment_rating_nm", 74.6, "printed"),
        ("CSG-25-120-2UH-LW", "momentary_torque_rating_nm", 382, "printed"),
        ("CSF-14-30-2UH-LW", "mounting_bolts_torque_nm", 98, "corrected"),
        ("CSD-20-80-2A-BB", "momentary_torque_rating_nm", 65, "printed"),
        ("CSD-20-50-2A-BB", "momentary_torque_rating_nm", 65, "bound"),
        ("CSD-25-50-2A-BB", "momentary_torque_rating_nm", 127, "printed"),
        ("CSD-50-80-2A-BB", "momentary_torque_rating_nm", 1300, "printed"),
        ("CSD-50-100-2A-BB", "thrust_extra_n", 39, "printed"),
        ("CSD-14-100-2UF", "thrust_extra_n", 2.1, "printed"),
        ("SHD-14-100-2SH", "thrust_extra_n", 1.2, "printed"),
        ("HFUC-20-30-2UH-LW", "output_moment_rating_nm", 74.6, "printed"),
        ("CSF-8-30-1U", "output_bearing_pitch_diameter_m", 0.0205, "printed"),
        ("CSF-8-30-1U", "output_bearing_exponent", 3, "printed"),
        ("CSF-14-80-2UH-ULW", "output_bearing_exponent", 3, "printed"),
        ("CSF-11-50-2UP", "output_bearing_dynamic_rating_n", 5600, "printed"),
        ("FBS-32-50-2UH", "output_moment_rating_nm", 129, "printed"),
        ("HFUC-14-30-2UH", "stiffness_t1_nm", 2, "corrected"),
        ("CSF-25-100-2A", "mass_kg", 0.42, "secondary"),
        ("CSG-25-100-2UH", "mass_kg", 1.5, "printed"),
        ("RNYM-1320", "gravity_offset_m", 0.2, "printed"),
        ("RNYM-1634", "recommended_arm_thickness_m", 0.016, "printed"),
    ],
)
def test_a_figure_that_is_easily_misread_has_the_right_value_and_basis(code, name, expected, basis):
    figure = CATALOG.models[code].figures[name]
    assert (figure.value, figure.basis) == (expected, basis)


def test_load_factors_are_the_printed_ranges():
    ranges = {name: (a.value, b.value) for name, (a, b) in CATALOG.load_factors.items()}
    assert ranges == {"smooth": (1, 1.2), "normal": (1.2, 1.5), "shock": (1.5, 3)}
