"""The makers' formulas as small pure functions. They compute, and never judge.

Each docstring gives its equation, its units and its source. An unlimited life is ``math.inf``.
"""
