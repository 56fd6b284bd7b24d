"""Column names keep their letters in each old code page."""

import pytest

from geargate.parsing.documents.text import detect_encoding
from support.files import SEGMENTS
from support.logs import MOTION, table

TEXTS = {
    "gbk": ["时间,扭矩,转速", "力矩", "速度", "关节1位置", "肩部减速机", "angle (°)", "电机电流"],
    "cp949": [
        "시간,토크,속도",
        "토크",
        "회전수",
        "관절1 위치",
        "어깨 감속기",
        "kg·m²",
        "모터 전류",
    ],
    "cp950": ["時間,轉矩,轉速", "扭力", "速度", "關節1位置", "機械手臂肩部", "馬達電流"],
    "cp932": ["時間,トルク,回転数", "速度", "ﾄﾙｸ", "ﾓｰﾀｰﾄﾙｸ", "関節1位置", "モータ電流"],
    "cp1252": ["N·m", "25 °C", "Größe", "durée (µs)", "kg·m²", "ÄÖ", "±5°", "posição"],
}


@pytest.mark.parametrize(
    ("codec", "text"), [(codec, text) for codec, texts in TEXTS.items() for text in texts]
)
def test_the_code_page_is_found(codec, text):
    assert detect_encoding(f"{text}\n".encode(codec)) == codec


@pytest.mark.parametrize(
    ("codec", "time", "torque", "speed", "motor"),
    [("gbk", "时间", "力矩", "转速", "电机"), ("cp949", "시간", "토크", "속도", "모터")],
)
def test_the_names_find_the_columns_and_warn(folder, codec, time, torque, speed, motor):
    log = table(f"{time},{torque},{speed}", *MOTION)
    units = {"time": {"unit": "s"}, "torque": {"unit": "Nm"}, "speed": {"unit": "rpm"}}
    assert folder.trace(log.encode(codec), **units) == MOTION
    at_motor = log.replace(torque, motor + torque).encode(codec)
    assert f"'{motor}{torque}') of" in folder.trace_refusal(at_motor, **units).message


@pytest.mark.parametrize("codec", TEXTS)
def test_a_lone_sign_in_a_design_keeps_its_meaning(folder, codec):
    text = SEGMENTS + "temperature: {ambient_max: 104 °F}\n"
    assert folder.design(text.encode(codec)).temperature.ambient_max_c == 40
