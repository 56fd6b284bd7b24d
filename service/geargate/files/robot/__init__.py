"""A robot's URDF and trajectory, turned into a trace with bearing loads for each of its axes.

`axis_traces` is the way in. The work needs MuJoCo, which comes with the extra ``geargate[robot]``.
"""
