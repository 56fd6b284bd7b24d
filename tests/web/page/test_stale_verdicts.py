"""A verdict is on the page only while it is the verdict on what the form shows."""

import re

from playwright.sync_api import expect

from support.page import PATIENCE_S, WRIST
from support.server import eventually, running_server, running_ui

TORQUE = "duty_cycle.segments[0].torque_nm"
ANY_VERDICT = ".verdict:is(.pass, .caution, .fail), .badge"
GOOD = re.compile("Pass|Caution")


def shows_no_verdict(designer):
    """Look once, and do not wait: a moment of the old verdict would already be wrong."""
    assert designer.page.locator(ANY_VERDICT).count() == 0
    assert designer.page.locator(".result-body:not([inert]) :is(.bar, .chart)").count() == 0
    assert designer.page.get_by_role("button", name="Download report").is_disabled()


def test_none_is_shown_while_a_check_is_under_way_and_a_late_answer_is_dropped(designer):
    designer.open_design(WRIST)
    designer.sees(GOOD)
    checks = designer.hold("check")
    designer.input(TORQUE).fill("40")
    shows_no_verdict(designer)
    harmless = checks.next()
    designer.input(TORQUE).fill("400")
    harmless.continue_()
    overloaded = checks.next()  # it is sent only once the harmless one has been answered
    shows_no_verdict(designer)
    overloaded.continue_()
    designer.sees("Fail")


def test_none_is_shown_while_an_input_is_bad(designer):
    designer.open_design(WRIST)
    for path, text, why in [
        (TORQUE, "4l", "not a known unit of torque"),
        (TORQUE, "41 rpm", "a unit of speed, not of torque"),
        ("required_life_h", "20.000", "could be 20 or 20000"),
        ("model", "CSF-21-100-GH", "CSF-21-100-GH"),
    ]:
        before = designer.input(path).input_value()
        designer.input(path).fill(text)
        designer.sees("No verdict")
        shows_no_verdict(designer)
        expect(designer.input(path)).to_have_attribute("aria-invalid", "true")
        expect(designer.page.locator(".form .problem")).to_contain_text(why)
        designer.input(path).fill(before)
        designer.sees(GOOD)


def test_none_is_shown_after_an_error_in_the_server(designer):
    designer.open_example("Three-axis head")
    error = {"code": "internal", "message": "The check broke."}
    designer.page.route("**/page/check", lambda route: route.fulfill(status=500, json=error))
    designer.input(TORQUE).fill("1")
    expect(designer.result).to_contain_text("The check broke.")
    shows_no_verdict(designer)


def test_none_is_shown_once_the_server_is_gone_and_the_next_server_is_asked_again(visit, tmp_path):
    with running_ui() as first:
        designer = visit(first.url)
        designer.open_design(WRIST)
        designer.sees(GOOD)
    designer.let_time_pass(4)
    designer.sees("No verdict")  # without any typing
    shows_no_verdict(designer)

    # The next server has a floor of its own, and wants a token.
    (tmp_path / "floor.yaml").write_text("max_utilization: {torque.peak: 0.4}")
    (tmp_path / "tokens").write_text("a-token-that-is-long-enough-for-it\n")
    flags = ["--policy", tmp_path / "floor.yaml", "--token-file", tmp_path / "tokens"]
    with running_server("--http-listen", first.url.split("/")[2], *flags):
        dialog = designer.page.get_by_role("dialog")
        eventually(lambda: designer.let_time_pass(4) or dialog.is_visible(), PATIENCE_S)
        designer.page.get_by_label("Access token").fill("wrong")
        designer.click("Continue")
        expect(dialog).to_contain_text("did not accept")
        shows_no_verdict(designer)
        designer.page.get_by_label("Access token").fill("a-token-that-is-long-enough-for-it")
        designer.click("Continue")
        designer.sees("Fail")
