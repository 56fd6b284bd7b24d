"""Opening, keeping and downloading work."""

import yaml
from playwright.sync_api import expect

from support.page import ROBOT, WRIST, checked
from support.server import running_ui

TORQUE = "duty_cycle.segments[0].torque_nm"
LOG = "time (s),torque (Nm),speed (rpm)\n" + "".join(f"{t},{41 - t},10\n" for t in range(20))
LOGGED = "model: CSF-20-100-GH\nduty_cycle: {trace: {file: logs/run.csv}}\n"


def test_the_downloaded_design_gives_the_same_result_under_geargate_check(designer, tmp_path):
    designer.open_example("Press-fit wrist")
    designer.input("name").fill("no: 手首 #1")
    designer.input(TORQUE).fill("265,5 in-lb")
    designer.input("required_life_h").fill("12 000")
    designer.input("temperature.ambient_max_c").fill("113 °F")
    designer.sees("Fail")
    _, [report] = checked(designer.download("Download design", tmp_path))
    assert (report["name"], report["verdict"]) == ("no: 手首 #1", "VERDICT_FAIL")
    findings = designer.result.locator(".finding.violation")
    shown = findings.evaluate_all("all => all.map(finding => finding.dataset.rule)")
    assert shown == [check["rule_id"] for check in report["violations"]]
    assert len(shown) == 2
    life = f"{report['quantities']['gear_life_h']:,.0f} h".replace(",", " ")
    expect(designer.result.locator(".key-results dd").first).to_have_text(life)
    html = designer.download("Download report", tmp_path).read_text("utf-8")
    assert report["design_digest"] in html
    assert "FAIL" in html


def test_work_survives_a_reload_with_its_log_and_even_with_a_bad_input(designer):
    designer.open(("joint.yaml", LOGGED), ("run.csv", LOG))
    expect(designer.bar("Peak torque")).to_have_text("50 %")
    designer.input("required_life_h").fill("soon")
    designer.page.reload()
    expect(designer.input("required_life_h")).to_have_value("soon")
    designer.sees("No verdict")
    designer.input("required_life_h").fill("")
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_a_log_that_a_design_names_is_asked_for(designer):
    designer.open(("joint.yaml", LOGGED))
    designer.sees("No verdict")
    expect(designer.page.locator(".file.lacking")).to_contain_text("logs/run.csv")
    designer.drop(".file.lacking", "run.csv", LOG)
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_a_log_that_comes_after_its_design_does_not_replace_the_design(designer):
    for add in (
        lambda: designer.open(("run.csv", LOG)),
        lambda: designer.drop(".result", "run.csv", LOG),
    ):
        designer.open(("joint.yaml", LOGGED))
        expect(designer.page.locator(".file.lacking")).to_be_visible()
        add()
        expect(designer.bar("Peak torque")).to_have_text("50 %")
        expect(designer.page.locator(".file")).to_contain_text("logs/run.csv")

    # Another log becomes the motion, wherever on the page it lands, and the gear stays.
    designer.drop(".result", "other.csv", LOG.replace("\n0,41,", "\n0,82,"))
    expect(designer.bar("Peak torque")).to_have_text("100 %")


def test_the_file_of_geargate_ui_is_opened_once_with_its_log(visit, tmp_path):
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/run.csv").write_text(LOG)
    (tmp_path / "joint.yaml").write_text(LOGGED)
    with running_ui(tmp_path / "joint.yaml") as ui:
        designer = visit(ui.url)
        expect(designer.bar("Peak torque")).to_have_text("50 %")
        designer.input("model").fill("CSF-32-100-GH")
        designer.page.reload()
        expect(designer.bar("Peak torque")).to_have_text("12 %")
    assert (tmp_path / "joint.yaml").read_text() == LOGGED


def test_a_machine_has_a_table_and_a_change_is_for_one_axis(designer, tmp_path):
    page = designer.page
    axes = {"lift": {}, "turn": {"motor": {"max_speed_rpm": 3000}}}
    designer.open_design(WRIST | {"motor": {"max_speed": "1000 rpm"}, "axes": axes})
    verdicts = page.get_by_role("region", name="Axes").locator(".badge")
    expect(verdicts).to_have_class(["badge fail", "badge pass"])
    expect(designer.input("motor.max_speed_rpm")).to_have_value("1000")
    designer.input("motor.max_speed_rpm").fill("")
    expect(verdicts).to_have_class(["badge pass", "badge pass"])
    designer.click("turn")
    expect(designer.input("motor.max_speed_rpm")).to_have_value("3000")
    designer.input(TORQUE).fill("123")
    expect(verdicts).to_have_class(["badge pass", "badge fail"])
    designer.click("lift")
    expect(page.locator(".verdict")).to_contain_text("Of the other axes, 1 fails.")
    designer.click("Shared inputs")
    expect(designer.input(TORQUE)).to_have_value("41")
    designer.input("model").fill("CSF-32-100-GH")
    expect(verdicts).to_have_class(["badge pass", "badge pass"])
    _, reports = checked(designer.download("Download design", tmp_path))
    assert [(r["name"], r["quantities"]["peak_torque_nm"]) for r in reports] == [
        ("Wrist / lift", 41),
        ("Wrist / turn", 123),
    ]


def test_axes_are_added_renamed_and_removed(designer, tmp_path):
    page = designer.page
    names = page.get_by_role("region", name="Axes").locator("tbody th")

    def answer(button, name):
        designer.click(button)
        page.get_by_label("Name of the axis").fill(name)
        page.keyboard.press("Enter")

    designer.open_design(WRIST)
    answer("Add an axis…", "Wrist")
    expect(page.locator("dialog input:invalid")).to_be_visible()  # the name is taken
    designer.click("Cancel")
    answer("Add an axis…", "elbow")
    expect(names).to_have_text(["Wrist", "elbow", "Shared inputs"])
    designer.sees("No verdict yet")  # it takes neither the gear nor the motion of the first
    designer.input("model").fill("CSF-32-100-GH")
    for key, text in {"duration_s": "1", "torque_nm": "111", "speed_rpm": "5"}.items():
        designer.input(f"duty_cycle.segments[0].{key}").fill(text)
    answer("Add an axis…", "spare")
    designer.click("Wrist")
    answer("Rename…", "hand")
    expect(names).to_have_text(["hand", "elbow", "spare", "Shared inputs"])
    designer.click("Remove axis")
    expect(names).to_have_text(["elbow", "spare", "Shared inputs"])
    designer.click("Undo")
    designer.click("spare")
    designer.click("Remove axis")
    _, reports = checked(designer.download("Download design", tmp_path))
    peaks = [(report["name"], report["quantities"]["peak_torque_nm"]) for report in reports]
    assert peaks == [("hand", 41), ("elbow", 111)]


def test_a_lone_urdf_starts_a_robot_and_asks_for_its_motion(designer):
    # It is known by its content, too. One column is named differently from its joint.
    designer.open(("arm.xml", (ROBOT / "arm.urdf").read_bytes()))
    expect(designer.result).to_contain_text("Add a log of its joints' positions.")
    log = (ROBOT / "cycle.csv").read_text("utf-8").replace("elbow", "q3")
    designer.drop(".drop-zone", "cycle.csv", log)
    designer.input("robot.trajectory.position_unit").select_option("deg")
    designer.input("model").fill("CSG-25-100-2UH")
    expect(designer.result).to_contain_text("does not name this joint")
    designer.idle()
    designer.input("robot.trajectory.positions.elbow").select_option("q3 (column 4)")
    expect(designer.page.locator(".verdict")).to_contain_text("5 have no verdict")


def test_the_comments_of_a_file_are_shown_and_downloaded(designer, tmp_path):
    designer.open(("a.yaml", yaml.safe_dump(WRIST) + "required_life_h: 5000  # by contract\n"))
    designer.input("required_life_h").fill("6000")
    designer.page.reload()
    expect(designer.page.get_by_text("moves them all to the top")).to_be_visible()
    text = designer.download("Download design", tmp_path).read_text("utf-8")
    assert text.startswith('# Beside "required_life_h: 5000": by contract\n')
    assert yaml.safe_load(text) == WRIST | {"required_life_h": 6000}


def test_a_robot_is_opened_with_its_files_and_its_payload_is_changed(designer):
    designer.open(*sorted(ROBOT.glob("*.*")))
    table = designer.page.get_by_role("region", name="Axes")
    expect(table.locator(".badge")).to_have_count(6)
    expect(table.locator(".badge.fail")).to_have_count(0)
    designer.click("Shared inputs")
    designer.sees("Shared inputs")
    expect(designer.page.locator(".entries")).to_have_count(0)
    designer.input("robot.payload.mass_kg").fill("300")
    expect(table.locator("tr", has_text="shoulder").locator(".badge")).to_have_class("badge fail")


def test_an_entry_that_the_form_has_no_place_for_stays_in_sight(designer):
    designer.open_design(WRIST | {"motor": {"max_sped_rpm": 10}})
    designer.sees("No verdict")
    expect(designer.page.locator(".entries")).to_contain_text("motor.max_sped_rpm: 10")
    designer.click("Remove motor.max_sped_rpm")
    expect(designer.bar("Peak torque")).to_have_text("50 %")

    designer.open(("broken.yaml", "model: A\nmodel: B\n"))
    expect(designer.page.locator(".notice.error")).to_contain_text("broken.yaml:2")
    expect(designer.input("model")).to_have_value("CSF-20-100-GH")


def test_a_value_that_a_file_leaves_blank_is_asked_for(designer):
    designer.open(("blank.yaml", yaml.safe_dump(WRIST) + "required_life_h:\n"))
    expect(designer.result).to_contain_text("This has no value yet.")
    designer.click("Leave it out")
    expect(designer.bar("Peak torque")).to_have_text("50 %")


def test_users_text_stays_text(designer, tmp_path):
    text = '<b id="x">bold</b> &amp;'
    segment = {"name": text, "duration_s": 1, "torque_nm": 95, "speed_rpm": 1}
    axes = {text: {"duty_cycle": {"segments": [segment]}}, "other": {text: text}}
    designer.open_design({"name": text, "model": "CSF-20-100-GH", "axes": axes})
    expect(designer.result.locator('[data-rule="torque.peak"]')).to_contain_text(text)
    expect(designer.page.locator(".machine h2")).to_have_text(text)
    expect(designer.page.locator("b")).to_have_count(0)
    designer.click("other")
    expect(designer.page.locator(".entries")).to_contain_text(text)
    designer.sees("No verdict")
    expect(designer.page.locator("b")).to_have_count(0)
    saved = yaml.safe_load(designer.download("Download design", tmp_path).read_text("utf-8"))
    assert saved["axes"] == axes
