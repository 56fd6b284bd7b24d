"""A dropped log: its columns are shown, and nothing uncertain is chosen for the user."""

import math

import pytest
import yaml
from playwright.sync_api import expect

from support.page import ROBOT, WRIST, checked

TRACE = "duty_cycle.trace"
WAVE = [math.sin(math.pi * step / 20) for step in range(41)]


def test_the_user_chooses_what_a_log_does_not_settle(designer, tmp_path):
    page = designer.page
    rows = (f"{50 * step},{10 * w:.3f},{41 * w:.3f},{w:.3f}\n" for step, w in enumerate(WAVE))
    designer.start_blank()
    designer.input("model").fill("CSF-20-100-GH")
    designer.drop('[data-path="duty_cycle"]', "run.csv", "t (ms),tau,effort,vel\n" + "".join(rows))
    expect(page.locator(".columns li .sparkline")).to_have_count(4)
    expect(page.locator(".columns li").nth(2)).to_contain_text("−41 to 41")
    expect(designer.input(f"{TRACE}.time.unit")).to_have_value("ms")
    expect(designer.input(f"{TRACE}.torque.column")).to_have_value("")
    expect(designer.input(f"{TRACE}.speed.unit")).to_have_value("")
    expect(designer.verdict).to_contain_text("No verdict")

    page.get_by_label("Use effort (column 3) as").select_option("Torque")
    designer.input(f"{TRACE}.speed.unit").select_option("rad/s")
    expect(designer.input(f"{TRACE}.torque.unit")).to_have_value("")
    designer.input(f"{TRACE}.torque.unit").select_option("N·m")
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    saved = yaml.safe_load(designer.download("Download design", tmp_path).read_text("utf-8"))
    assert saved["duty_cycle"]["trace"]["torque"]["unit"] == "N·m"
    assert saved["duty_cycle"]["trace"]["file"] == "run.csv"

    # The unit was chosen for that column, and says nothing about another.
    page.get_by_label("Use tau (column 2) as").select_option("Torque")
    expect(designer.input(f"{TRACE}.torque.unit")).to_have_value("")
    expect(designer.verdict).to_contain_text("No verdict")


def test_a_log_of_torque_alone_takes_a_constant_speed_and_a_rated_torque(designer):
    rows = (f"{step / 20},{200 * w:.3f}\n" for step, w in enumerate(WAVE))
    designer.open(("drive.csv", "time (s),torque (%)\n" + "".join(rows)))
    designer.input("model").fill("CSF-20-100-GH")
    designer.page.get_by_label("Constant speed", exact=True).fill("1000")
    designer.page.get_by_label("Rated torque", exact=True).focus()
    designer.idle()
    inspections = designer.hold("log")
    designer.page.keyboard.type("0.205")
    # A percentage is a drive's, so the page asks where the log was taken.
    ratio = designer.input(f"{TRACE}.motor_side_ratio")
    designer.sees("No verdict yet")
    ratio.press("1")
    # The form is drawn again in the middle of the typing, which must go on where it was.
    inspections.next().continue_()
    inspections.next().continue_()
    designer.idle()
    designer.page.keyboard.type("00")
    expect(designer.bar("Peak torque")).to_have_text("50 %")  # 200 % of 0.205 × 100, of 82 N·m


def test_the_speed_is_taken_from_a_position_on_request(designer):
    rows = (f"{step / 10},41,5,{6 * step}\n" for step in range(30))
    designer.open(("run.csv", "time (s),torque (Nm),speed (rpm),angle (deg)\n" + "".join(rows)))
    designer.input("model").fill("CSF-20-100-GH")
    speed = designer.result.get_by_role("img", name="Speed over time")
    expect(speed).to_have_accessible_name("Speed over time, from 0 to 5 r/min")
    designer.idle()
    designer.click("a column of positions")
    designer.sees("No verdict yet")
    designer.input(f"{TRACE}.position.column").select_option("angle (deg) (column 4)")
    expect(speed).to_have_accessible_name("Speed over time, from 0 to 10 r/min")  # 60 deg/s


def test_raw_numbers_are_multiplied_by_a_factor(designer):
    rows = (f"{step / 10},4100,5\n" for step in range(30))
    designer.open(("run.csv", "time (s),torque,speed (rpm)\n" + "".join(rows)))
    designer.input("model").fill("CSF-20-100-GH")
    designer.click("multiply its numbers by a factor")
    designer.input(f"{TRACE}.torque.unit").select_option("N·m")
    designer.idle()
    designer.sees("No verdict yet")
    designer.page.get_by_label("Factor", exact=True).fill("0.01")
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_a_log_that_may_be_the_motors_gets_no_verdict_although_it_cannot_be_inspected(
    designer, tmp_path
):
    page, error = designer.page, {"code": "internal", "message": "The inspection broke."}
    rows = (f"{step / 10},0.41,10\n" for step in range(30))
    log = "time (s),motor torque (Nm),motor speed (rpm)\n" + "".join(rows)
    (tmp_path / "run.csv").write_text(log)
    designer.open_design(WRIST)
    designer.drop('[data-path="duty_cycle"]', "run.csv", log)
    expect(page.locator(".columns")).to_be_visible()
    page.route("**/page/log", lambda route: route.fulfill(status=500, json=error))
    page.get_by_label("Use motor torque (Nm) (column 2) as").select_option("Torque")
    page.get_by_label("Use motor speed (rpm) (column 3) as").select_option("Speed")
    designer.idle()
    expect(page.locator(".log-failure")).to_have_text("The inspection broke.")
    designer.sees("No verdict yet")
    expect(designer.result).to_contain_text("may have been taken at the motor")

    # Nor does the downloaded design get one, even if the log cannot be sent with it.
    page.route("**/page/yaml", lambda route: route.fulfill(status=500, json=error), times=1)
    assert checked(designer.download("Download design", tmp_path)) == (2, [])
    expect(page.locator(".notice")).to_contain_text("still asks whether its log was taken at")

    designer.input(f"{TRACE}.motor_side_ratio").fill("100")
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    _, [report] = checked(designer.download("Download design", tmp_path))
    assert report["quantities"]["peak_torque_nm"] == pytest.approx(41)


def test_a_urdf_is_not_taken_for_a_log(designer):
    designer.start_blank()
    designer.page.get_by_role("radio", name="Log file").check()
    with designer.page.expect_file_chooser() as chooser:
        designer.click("Choose a file…")
    chooser.value.set_files(ROBOT / "arm.urdf")
    expect(designer.page.locator(".notice.error")).to_contain_text("arm.urdf describes a robot")
