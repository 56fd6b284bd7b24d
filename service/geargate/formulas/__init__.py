"""The makers' formulas as small pure functions. They compute, and never judge.

Sources: G is Harmonic Drive's gearhead catalog, E its engineering data for strain-wave gears, and
J the torque-arm pages of Sumitomo's Hyponic catalog. An unlimited life is ``math.inf``.
"""
