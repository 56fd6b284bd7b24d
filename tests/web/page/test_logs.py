"""A dropped log: its columns are shown, and nothing uncertain is chosen for the user."""

import math

import yaml
from playwright.sync_api import expect

from support.page import WRIST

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
    designer.page.get_by_label("Rated torque", exact=True).fill("0.205")
    # A percentage is a drive's, so the page asks where the log was taken.
    ratio = designer.input(f"{TRACE}.motor_side_ratio")
    designer.sees("No verdict yet")
    ratio.press_sequentially("100", delay=300)  # the form is drawn again meanwhile
    expect(designer.bar("Peak torque")).to_have_text("50 %")  # 200 % of 0.205 × 100, of 82 N·m


def test_the_speed_is_taken_from_a_position_on_request(designer):
    rows = (f"{step / 10},41,5,{6 * step}\n" for step in range(30))
    designer.open(("run.csv", "time (s),torque (Nm),speed (rpm),angle (deg)\n" + "".join(rows)))
    designer.input("model").fill("CSF-20-100-GH")
    speed = designer.result.get_by_role("img", name="Speed over time")
    expect(speed).to_have_accessible_name("Speed over time, from 0 to 5 r/min")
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
    designer.sees("No verdict yet")
    designer.page.get_by_label("Factor", exact=True).fill("0.01")
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_a_log_that_may_be_the_motors_gets_no_verdict_although_it_cannot_be_inspected(designer):
    error = {"code": "internal", "message": "The inspection broke."}
    rows = (f"{step / 10},0.41,1000\n" for step in range(30))
    designer.open_design(WRIST)
    log = "time (s),motor torque (Nm),motor speed (rpm)\n" + "".join(rows)
    designer.drop('[data-path="duty_cycle"]', "run.csv", log)
    designer.page.get_by_label("Use motor torque (Nm) (column 2) as").wait_for()
    designer.page.route("**/page/log", lambda route: route.fulfill(status=500, json=error))
    designer.page.get_by_label("Use motor torque (Nm) (column 2) as").select_option("Torque")
    designer.page.get_by_label("Use motor speed (rpm) (column 3) as").select_option("Speed")
    expect(designer.page.locator(".log-failure")).to_have_text("The inspection broke.")
    # The ratio is asked for already. Taking that question away must not bring a verdict.
    designer.input(f"{TRACE}.motor_side_ratio").fill("1")
    designer.input(f"{TRACE}.motor_side_ratio").fill("")
    designer.sees("No verdict yet")
    expect(designer.result).to_contain_text("may have been taken at the motor")
    designer.input(f"{TRACE}.motor_side_ratio").fill("100")
    expect(designer.bar("Peak torque")).to_have_text("50 %")
