"""From nothing to a verdict: the gear, the motion and the units."""

import re

import yaml
from playwright.sync_api import expect

from support.page import WRIST

SEGMENTS = "duty_cycle.segments"


def test_a_design_is_made_from_nothing_with_the_keyboard_alone(designer):
    page, keys = designer.page, designer.page.keyboard

    def tab_to(target):
        expect(target).to_be_visible()
        for _ in range(20):
            keys.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        raise AssertionError(f"Tab does not reach {target}")

    tab_to(page.get_by_role("button", name="Start a new design"))
    keys.press("Enter")
    designer.sees("No verdict yet")
    tab_to(designer.input("model"))
    keys.type("csf 20 100 gh")
    expect(page.get_by_role("listbox").get_by_role("option").first).to_contain_text("CSF-20-100-GH")
    keys.press("ArrowDown")
    keys.press("Enter")
    expect(designer.input("model")).to_have_value("CSF-20-100-GH")
    tab_to(designer.input(f"{SEGMENTS}[0].duration_s"))
    for text in ("2", "90", "10"):
        keys.type(text)
        keys.press("Tab")
    designer.sees("Fail")
    expect(designer.bar("Peak torque")).to_have_text("110 %")  # 90 of 82 N·m


def test_the_verdict_bars_lives_and_plots_follow_the_typing(designer):
    designer.open_design(WRIST)
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    life = designer.result.locator(".key-results dd").first
    before = float("".join(life.inner_text().split()[:-1]))
    designer.input(f"{SEGMENTS}[2].torque_nm").fill("-40")
    designer.input(f"{SEGMENTS}[0].torque_nm").fill("82")
    expect(designer.bar("Peak torque")).to_have_text("100 %")
    # Life goes with the inverse cube of the torque, and each torque has doubled.
    assert abs(before / float("".join(life.inner_text().split()[:-1])) - 8) < 0.01
    expect(
        designer.result.get_by_role("img", name="Torque over time, from −40 to 82")
    ).to_be_visible()
    designer.input(f"{SEGMENTS}[0].torque_nm").fill("82.1")
    designer.sees("Fail")


def test_numbers_are_taken_in_the_users_own_units(designer, tmp_path):
    designer.open_design(WRIST)
    designer.input(f"{SEGMENTS}.torque_nm").select_option("ft-lb")
    expect(designer.bar("Peak torque")).to_have_text("68 %")  # 41 × 1.3558 of 82 N·m
    designer.input(f"{SEGMENTS}[0].torque_nm").fill("4,18 kgf·m")
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    designer.page.get_by_role("heading", name="Forces on the output").click()
    expect(designer.page.get_by_role("img", name="at the arm Lr from the flange")).to_be_visible()
    arm = designer.input("output_load.radial_arm_m")
    arm.fill("2 in")
    designer.input("output_load.radial_n").fill("10")
    expect(arm).to_have_value("2")
    expect(designer.page.get_by_label("Unit of Radial force's arm Lr")).to_have_value("in")
    designer.page.get_by_label("Unit of Radial force Fr").select_option("lbf")
    saved = yaml.safe_load(designer.download("Download design", tmp_path).read_text("utf-8"))
    assert saved["output_load"] == {"radial_arm": "2 in", "radial": "10 lbf"}
    torques = [segment["torque"] for segment in saved["duty_cycle"]["segments"]]
    assert torques == ["4,18 kgf·m", "0 ft-lb", "-20 ft-lb"]


def test_cells_are_pasted_from_a_spreadsheet(designer):
    designer.start_blank()
    designer.input("model").fill("CSF-20-100-GH")
    designer.paste(f"{SEGMENTS}[0].name", "go\t1,5\t41\t20\r\nrest\t2\t0\t0\r\n")
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    expect(designer.input(f"{SEGMENTS}[1].name")).to_have_value("rest")

    # Headings say which column is which, and in what unit.
    table = "Speed (rpm)\tTorque (kNm)\tDuration (ms)\n10\t0.123\t500\n0\t0\t100\n"
    designer.paste(f"{SEGMENTS}[0].name", table)
    expect(designer.bar("Peak torque")).to_have_text("150 %")
    expect(designer.input(f"{SEGMENTS}[0].duration_s")).to_have_value("0.5")
    designer.click("Undo")
    expect(designer.bar("Peak torque")).to_have_text("50 %")

    for refused, why in [
        ("1\t2\t3\t4\t5\n", "room for 3 columns here, and you pasted 5"),
        ("duration\ttorque\tspeed\n1\t99\t5\n", "unit"),
    ]:
        designer.paste(f"{SEGMENTS}[0].duration_s", refused)
        expect(designer.page.locator(".notice.error")).to_contain_text(why)
        expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_a_load_and_its_moves_give_a_verdict_and_the_segments_are_not_lost(designer):
    designer.open_design(WRIST)
    designer.page.get_by_role("radio", name="Load and moves").check()
    designer.sees("No verdict yet")
    for key, text in {"mass_kg": "10", "radius_m": "250 mm", "offset_m": "0"}.items():
        designer.input(f"mechanism.bodies[0].{key}").fill(text)
    # A load whose moves are still to come is no mistake.
    expect(designer.result.locator(".problems li")).to_have_text([re.compile("^Motion: Moves")])
    designer.sees("No verdict yet")
    expect(designer.page.locator(".form .problem")).to_have_count(0)
    designer.input("orientation").select_option("Horizontal")
    for path, text in {
        "duty_cycle.moves[0].to_deg": "10",
        "duty_cycle.moves[0].duration_s": "10",
        "duty_cycle.moves[1].to_deg": "0",
        "duty_cycle.moves[1].duration_s": "10",
    }.items():
        designer.input(path).fill(text)
    expect(designer.bar("Peak torque")).to_have_text("30 %")  # 10 × 9.807 × 0.25 of 82 N·m
    designer.page.get_by_role("radio", name="Torque and speed").check()
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_help_and_problems_are_worded_for_the_form_and_not_for_a_file(designer):
    form = designer.page.locator(".form")
    designer.open_example("Lifting arm")
    designer.input("model").fill("RV-20E")
    expect(form.locator(".problem")).to_contain_text("in an extra catalog")
    assert not re.search(r"`|--\w|output_up", form.text_content())
    log = "time,a,b\n" + "".join(f"{step},1,2\n" for step in range(9))
    designer.drop(".form", "run.csv", log)
    expect(form.get_by_role("group", name="Time")).to_contain_text("and choose that unit.")
    expect(form.get_by_role("group", name="Torque")).to_contain_text("Choose the right one.")
    expect(form.locator(".columns li").nth(1)).to_contain_text("Always 1")


def test_a_plot_has_a_scale_that_can_be_read(designer):
    segments = [{"duration_s": 1, "torque_nm": torque, "speed_rpm": 1} for torque in (40, -40)]
    designer.open_design({"model": "CSF-45-100-GH", "duty_cycle": {"segments": segments}})
    ticks = designer.result.get_by_role("img", name="Torque over time").locator(".tick.end")
    expect(ticks).to_have_text(["−40", "−20", "0", "20", "40"])
