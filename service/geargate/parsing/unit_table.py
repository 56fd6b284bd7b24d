"""The closed table of units that a file may use."""

import math

_KGF = 9.80665
_LB = 0.45359237
_LBF = _LB * _KGF
_IN = 0.0254
_FT = 0.3048

# By kind, each unit's size in the first unit of that kind, and its further spellings.
# Signs of multiplication, plurals and units written as words need no entry.
UNIT_TABLE: dict[str, dict[str, tuple[float, str]]] = {
    "torque": {
        "N·m": (1, ""),
        "kN·m": (1e3, ""),
        "mN·m": (1e-3, ""),
        "N·cm": (1e-2, "cNm"),
        "N·mm": (1e-3, ""),
        "kgf·m": (_KGF, "kgm kpm"),
        "kgf·cm": (_KGF / 100, "kgcm"),
        "in-lb": (_LBF * _IN, "inlbf lbin lbfin lbsin"),
        "ft-lb": (_LBF * _FT, "ftlbf lbft lbfft lbsft"),
        "kin-lb": (1e3 * _LBF * _IN, "kinlbf klbin klbfin kipin inkip"),
        "kft-lb": (1e3 * _LBF * _FT, "kftlbf klbft klbfft kipft ftkip"),
        "oz-in": (_LBF * _IN / 16, "ozfin inoz inozf"),
    },
    "speed": {
        "r/min": (1, "rpm rev/min 1/min min-1 U/min tr/min"),
        "rad/s": (30 / math.pi, "radps rads-1"),
        "deg/s": (1 / 6, "degps dps °/s degs-1 Grad/s"),
        "rev/s": (60, "rps r/s revps U/s"),
    },
    "time": {
        "s": (1, "sec second 秒 초"),
        "ms": (1e-3, "msec millisecond millis"),
        "µs": (1e-6, "us usec microsecond micros"),
        "ns": (1e-9, "nsec nanosec nanosecond"),
        "min": (60, "minute"),
        "h": (3600, "hr hrs hour"),
    },
    "force": {
        "N": (1, ""),
        "kN": (1e3, ""),
        "kgf": (_KGF, "kp"),
        "lbf": (_LBF, "lb lbs"),
    },
    "length": {
        "m": (1, "metre meter"),
        "cm": (1e-2, "centimetre centimeter"),
        "mm": (1e-3, "millimetre millimeter"),
        "in": (_IN, 'inch inches "'),
    },
    "temperature": {
        "°C": (1, "C degC celsius degreeC degreesC"),
        "°F": (5 / 9, "F degF fahrenheit degreeF degreesF"),
        "K": (1, "kelvin"),
    },
    "angle": {
        "deg": (1, "° degree"),
        "rad": (180 / math.pi, "radian"),
        "rev": (360, "revolution turn"),
        "arcmin": (1 / 60, "arcminute '"),
        "arcsec": (1 / 3600, "arcsecond \" ''"),
    },
    "inertia": {
        "kg·m²": (1, ""),
        "kg·cm²": (1e-4, ""),
        "g·cm²": (1e-7, ""),
        "kgf·m·s²": (_KGF, ""),
        "kgf·cm·s²": (_KGF / 100, ""),
        "lb·in²": (_LB * _IN**2, ""),
        "lb·ft²": (_LB * _FT**2, ""),
        "lbf·in·s²": (_LBF * _IN, "lbins2 inlbs2"),
        "oz·in·s²": (_LBF * _IN / 16, ""),
    },
    "mass": {
        "kg": (1, "kilogram"),
        "g": (1e-3, "gram"),
        "t": (1e3, "tonne"),
        "lb": (_LB, "lbs lbm"),
        "oz": (_LB / 16, ""),
    },
    "acceleration": {
        "m/s²": (1, "ms-2"),
        "mm/s²": (1e-3, ""),
        "in/s²": (_IN, ""),
        "ft/s²": (_FT, ""),
    },
    "torque constant": {
        "N·m/A": (1, ""),
        "mN·m/A": (1e-3, ""),
        "N·cm/A": (1e-2, ""),
        "in-lb/A": (_LBF * _IN, "lbin/A lbfin/A inlbf/A"),
        "oz-in/A": (_LBF * _IN / 16, "ozfin/A inoz/A"),
    },
}
