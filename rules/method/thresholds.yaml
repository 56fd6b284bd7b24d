# The thresholds with which a duty cycle is reduced to facts, and the efficiency that is assumed.
# They are geargate's own choices unless a source is named. A limit that one rule tests stands in
# that rule instead.

# In a log, a sample under this share of the top speed counts as rest.
rest_speed_pct: 0.5
# A cycle is continuous if it rests for less than this share of its time,
least_rest_pct: 5
# or if it runs for longer than this between rests.
long_run_s: 600
# In a log or a move, a speed is held if it stays within this share of itself for this long.
held_speed_pct: 5
held_time_s: 0.25
# An output speed of this or less is very low (Harmonic Drive gearhead catalog, page 117).
very_low_speed_rpm: 0.02
# The swings and the cycle disagree if one's average speed exceeds the other's by more than this.
swing_tolerance_pct: 25
# Segments or a log swing to and fro if more than this share of their travel goes backwards.
swing_return_pct: 40
# A log's acceleration is the change of its speed over about this time.
acceleration_window_s: 0.04
# A logged speed that jumps to and fro is a drive's jitter at standstill, if it stays within this
jitter_speed_rpm: 1
# and the output stays within this angle.
jitter_angle_deg: 0.5

efficiency:
  planetary: 0.85 # The lowest figure in the Harmonic Drive gearhead catalog's product features.
  strain_wave: 0.6 # Harmonic Drive SE's examples give 63 to 78 % at rated torque.
