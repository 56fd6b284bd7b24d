"""One short motion, and the means to save it as each program would."""

import io
import math
import zipfile

import numpy as np

TIME = [0, 0.2, 0.4, 0.6, 0.8, 1]
TORQUE = [20, 90, 45, 40, -60, 20]
SPEED = [0, 15, 30, 30, 15, 0]
MOTION = [TIME, TORQUE, SPEED]
RAD_S = [rpm * math.pi / 30 for rpm in SPEED]
ANGLE = [0, 9, 36, 72, 99, 108]
"""In degrees: the integral of the speed."""
EPOCH_NS = 1_700_000_000 * 10**9
STAMPS = [EPOCH_NS + at * 200_000_000 for at in range(6)]


def table(header, *columns, sign=","):
    rows = (sign.join(map(str, row)) for row in zip(*columns, strict=True))
    return "\n".join([header, *rows]) + "\n"


def times(values, factor):
    return [value * factor for value in values]


def same_motion(found, expected=MOTION):
    np.testing.assert_allclose(found, expected, rtol=1e-8, atol=1e-9)


def write_bag(path, messages, kind="sqlite"):
    """Each message is a topic, a stamp in ns, and either a number or fields of a JointState."""
    from rosbags import rosbag1, rosbag2
    from rosbags.typesys import Stores, get_typestore

    ros1 = kind == "ros1"
    store = get_typestore(Stores.ROS1_NOETIC if ros1 else Stores.ROS2_HUMBLE)
    plugin = rosbag2.StoragePlugin.MCAP if kind == "mcap" else rosbag2.StoragePlugin.SQLITE3
    types, connections = store.types, {}
    writer = (
        rosbag1.Writer(path) if ros1 else rosbag2.Writer(path, version=9, storage_plugin=plugin)
    )
    with writer:
        for topic, stamp, content in messages:
            if isinstance(content, dict):
                time = types["builtin_interfaces/msg/Time"](
                    *divmod(content.get("at", stamp), 10**9)
                )
                header = types["std_msgs/msg/Header"](*[0] * ros1, time, "")
                lists = (
                    np.array(content.get(k, []), float) for k in ("position", "velocity", "effort")
                )
                message = types["sensor_msgs/msg/JointState"](header, content["name"], *lists)
            else:
                message = types["std_msgs/msg/Float64"](content)
            name = message.__msgtype__
            if topic not in connections:
                connections[topic] = writer.add_connection(topic, name, typestore=store)
            raw = (store.serialize_ros1 if ros1 else store.serialize_cdr)(message, name)
            writer.write(connections[topic], stamp, raw)
    return path


def joint_states(topic="/joint_states"):
    """The motion on the joint lift, which changes places with the joint swing."""
    for at, stamp in enumerate(STAMPS):
        joints = [
            ("lift", math.radians(ANGLE[at]), RAD_S[at], TORQUE[at]),
            ("swing", at / 50, 0.1, 12),
        ]
        names, *lists = zip(*joints[:: -1 if at % 2 else 1], strict=True)
        fields = dict(zip(("position", "velocity", "effort"), lists, strict=True))
        yield topic, stamp, {"name": list(names), **fields}


def repacked(archive, part, change):
    """A zip archive with one part's bytes changed."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    assert zipfile.ZipFile(stream).read(part) != zipfile.ZipFile(io.BytesIO(archive)).read(part)
    return stream.getvalue()


def ods(hidden=(), **sheets):
    """A cell is text, a number, or the attributes of its element between brackets."""

    def cell(value):
        if not isinstance(value, str):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        if value.startswith("["):
            return f"<table:table-cell {value[1:-1]}/>"
        text = f"<text:p>{value}</text:p>"
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{"off" if name in hidden else "on"}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    off = '<style:table-properties table:display="false"/>'
    style = f'<style:style style:name="off">{off}</style:style>'
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{style}"
            f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()
