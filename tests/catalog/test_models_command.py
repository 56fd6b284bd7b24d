"""``geargate models`` on the whole catalog."""

import json

from geargate.cli import main


def lines(capsys, *arguments):
    assert main(["models", *arguments]) == 0
    return [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]


def test_without_a_filter_each_product_line_takes_one_line(capsys):
    shown = lines(capsys)
    assert len(shown) < 60
    assert "SHD 2SH housed_unit 14-40 50-160 12-453 27 SHD-25-80-2SH" in shown
    assert "HPF hollow_shaft 25-32 11 100-220 2 HPF-32A-11" in shown


def test_all_and_json_list_every_model(capsys):
    assert sum(" housed_unit " in line for line in lines(capsys, "--all")) == 869
    models = json.loads("".join(lines(capsys, "--format", "json")))["models"]
    assert len(models) == 1444
    assert (models[-1]["code"], models[-1]["version"]) == ("FBS-32-50-2UH", "2UH")


def test_figures_with_one_note_show_it_once(capsys):
    text = " ".join(lines(capsys, "SHF-20-100-2UH"))
    assert "version 2UH, size 20" in text
    assert text.count("the lower of the CSF component set's figure") == 1
