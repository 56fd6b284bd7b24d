# How each calculated quantity is shown to a reviewer. This file changes no result.
#
# `working` is the formula with the numbers put in: {name} is a fact, or one of the sums and arms
# that service/geargate/report/worksheet.py adds. Where a quantity has several entries, the first
# whose names are all at hand is shown. An entry for a family's own formula lists its `families`.
- quantity: average_output_speed_rpm
  formula: no_av = Σ(|n|·t) / Σt
  working: "({sum_of_weights}) / {cycle_time_s}"
  source: &flowcharts Harmonic Drive gearhead catalog, selection flowcharts
- quantity: average_torque_nm
  families: [planetary, strain_wave, hyponic]
  formula: Tav = (Σ(|n|·t·|T|^p) / Σ(|n|·t))^(1/p)
  working: "(({sum_of_torques}) / ({sum_of_weights}))^(1/{life_exponent})"
  source: *flowcharts
- quantity: max_input_speed_rpm
  formula: ni_max = no_max × R, with R + 1 where the circular spline is the output
  working: "{max_output_speed_rpm} × {effective_ratio}"
  source: *flowcharts
- quantity: average_input_speed_rpm
  formula: ni_av = no_av × R
  working: "{average_output_speed_rpm} × {effective_ratio}"
  source: *flowcharts
- quantity: gear_life_h
  families: [planetary, strain_wave, hyponic]
  formula: L10 = Ln × (Tr / Tav)^p × nr / ni_av
  working: "{rated_life_h} × ({rated_torque_nm} / {average_torque_nm})^{life_exponent} × {rated_speed_rpm} / {governing_input_speed_rpm}"
  source: Harmonic Drive gearhead catalog, page 14; Harmonic Drive engineering data, formula 012-1
- quantity: gear_life_l50_h
  families: [strain_wave]
  formula: L50 = 5 × L10
  working: "5 × {gear_life_h}"
  source: Harmonic Drive engineering data, table 012-1
- quantity: greatest_torque_nm
  formula: T_max = max(peak torque, impact torque)
  working: "max({peak_torque_nm}, {impact_torque_nm})"
  source: Ours
- quantity: permitted_impacts
  families: [strain_wave]
  formula: N = 10⁴ / max(1, 2 × ns × R / 60 × ts)
  working: "10000 / max(1, 2 × {impact_speed_rpm} × {effective_ratio} / 60 × {impact_duration_s})"
  source: Harmonic Drive engineering data, formula 013-1, page 14
- quantity: impact_input_speed_rpm
  formula: ns × R
  working: "{impact_speed_rpm} × {effective_ratio}"
  source: Ours
- quantity: swing_speed_rpm
  formula: 2 × swing × n1 / 360
  working: "2 × {swing_deg} × {cycles_per_min} / 360"
  source: Ours
- quantity: swing_input_speed_rpm
  formula: the swings' output speed × R
  working: "{swing_speed_rpm} × {effective_ratio}"
  source: Ours
- quantity: motor_output_torque_nm
  formula: T = motor's peak torque × R
  working: "{motor_peak_torque_nm} × {effective_ratio}"
  source: Ours
- quantity: required_motor_speed_rpm
  formula: the top input speed
  working: "{max_output_speed_rpm} × {effective_ratio}"
  source: Ours
- quantity: required_motor_peak_torque_nm
  formula: Tm = max(T / η + J × R² × α) / R + Ts, with η only where the gear drives the load
  working: "{motor_peak_load} / {effective_ratio} + {counted_starting_torque_nm}"
  source: Ours
- quantity: required_motor_rms_torque_nm
  formula: √(Σ(Tm²·t) / Σt)
  working: "√({required_squares} / {cycle_time_s})"
  source: Ours
- quantity: lossless_motor_rms_torque_nm
  formula: √(Σ((T / R + J × R × α)²·t) / Σt), without the rests if a brake holds the load
  working: "√({lossless_squares} / {cycle_time_s})"
  source: Ours
- quantity: inertia_ratio
  formula: (J_load / R² + J_gear) / J_motor
  working: "({load_inertia_kgm2} / {effective_ratio}^2 + {inertia_kgm2}) / {motor_inertia_kgm2}"
  source: Ours
- quantity: inertia_ratio
  formula: J_load / R² / J_motor
  working: "{load_inertia_kgm2} / {effective_ratio}^2 / {motor_inertia_kgm2}"
  source: Ours
- quantity: required_brake_torque_nm
  formula: the greatest torque at rest / R
  working: "{holding_torque_nm} / {effective_ratio}"
  source: Ours

- quantity: flange_moment_nm
  formula: M0 = Fr_max × Lr + Fa_max × La
  working: "{output_radial} × {output_radial_arm} + {output_axial} × {output_axial_arm}"
  source: Harmonic Drive gearhead catalog, formula 116-1, without R
- quantity: output_moment_nm
  formula: M_max = M0_max + Fr_max × R
  working: "{output_tilting} + {output_radial} × {output_bearing_offset_m}"
  source: Harmonic Drive gearhead catalog, formula 116-1
- quantity: output_moment_nm
  formula: M_max = Fr_max × (Lr + R) + Fa_max × La
  working: "{output_radial} × ({output_radial_arm} + {output_bearing_offset_m}) + {output_axial} × {output_axial_arm}"
  source: Harmonic Drive gearhead catalog, formula 116-1
- quantity: output_tilt_arcmin
  formula: γ = M_max / Km, at 3437.7 arcmin a radian
  working: "{output_moment_nm} / {output_moment_stiffness_nm_per_rad} × 3437.7"
  source: Ours
- quantity: static_equivalent_load_n
  formula: P0 = Fr_max + 2 × M_max / dp + 0.44 × Fa_max
  working: "{output_radial} + 2 × {output_moment_nm} / {output_bearing_pitch_diameter_m} + 0.44 × {output_axial}"
  source: Harmonic Drive gearhead catalog, formula 117-5
- quantity: static_safety_factor
  formula: fs = C0 / P0
  working: "{output_bearing_static_rating_n} / {static_equivalent_load_n}"
  source: Harmonic Drive gearhead catalog, formula 117-4
- quantity: average_radial_load_n
  formula: Fr_av = (Σ(|n|·t·|Fr|^p) / Σ(|n|·t))^(1/p)
  working: "(({output_sum_of_radial}) / ({sum_of_weights}))^(1/{output_bearing_exponent})"
  source: Harmonic Drive gearhead catalog, formula 116-3
- quantity: average_axial_load_n
  formula: Fa_av = (Σ(|n|·t·|Fa|^p) / Σ(|n|·t))^(1/p)
  working: "(({output_sum_of_axial}) / ({sum_of_weights}))^(1/{output_bearing_exponent})"
  source: Harmonic Drive gearhead catalog, formula 116-4
- quantity: average_output_moment_nm
  formula: M_av = (Σ(|n|·t·|M0|^p) / Σ(|n|·t))^(1/p) + Fr_av × R
  working: "{average_tilting} + {average_radial_load_n} × {output_bearing_offset_m}"
  source: Harmonic Drive gearhead catalog, formula 117-2; the mean of M0 is ours
- quantity: average_output_moment_nm
  formula: M_av = Fr_av × (Lr + R) + Fa_av × La
  working: "{average_radial_load_n} × ({output_radial_arm} + {output_bearing_offset_m}) + {average_axial_load_n} × {output_axial_arm}"
  source: Harmonic Drive gearhead catalog, formula 117-2
- quantity: dynamic_equivalent_load_n
  formula: Pc = X × (Fr_av + 2 × M_av / dp) + Y × Fa_av
  working: "{x} × ({average_radial_load_n} + 2 × {average_output_moment_nm} / {output_bearing_pitch_diameter_m}) + {y} × {average_axial_load_n}"
  source: Harmonic Drive gearhead catalog, formulas 116-2 and 117-2
- quantity: output_bearing_life_h
  formula: L10 = 10⁶ / (60 × no_av) × (C / (fw × Pc))^p
  working: "10^6 / (60 × {average_output_speed_rpm}) × ({output_bearing_dynamic_rating_n} / ({load_factor} × {dynamic_equivalent_load_n}))^{output_bearing_exponent}"
  source: Harmonic Drive gearhead catalog, formula 117-1
- quantity: oscillating_life_h
  formula: Loc = 10⁶ / (60 × n1) × 90 / θ × (C / (fw × Pc))^p, with θ half the swing
  working: "10^6 / (60 × {cycles_per_min}) × 90 / ({swing_deg} / 2) × ({output_bearing_dynamic_rating_n} / ({load_factor} × {dynamic_equivalent_load_n}))^{output_bearing_exponent}"
  source: Harmonic Drive gearhead catalog, formula 117-3

- quantity: input_moment_nm
  formula: Mi_max = Fri_max × Lri + Fai_max × Lai
  working: "{input_radial} × {input_radial_arm_m} + {input_axial} × {input_axial_arm}"
  source: Harmonic Drive gearhead catalog, formula 119-1
- quantity: average_input_moment_nm
  formula: Mi_av = (Σ(|n|·t·Mi³) / Σ(|n|·t))^(1/3)
  working: "(({input_sum_of_moment}) / ({sum_of_weights}))^(1/3)"
  source: Harmonic Drive gearhead catalog, formula 119-2
- quantity: average_input_radial_load_n
  formula: Fri_av = (Σ(|n|·t·Fri³) / Σ(|n|·t))^(1/3)
  working: "(({input_sum_of_radial}) / ({sum_of_weights}))^(1/3)"
  source: Ours
- quantity: average_input_axial_load_n
  formula: Fai_av = (Σ(|n|·t·Fai³) / Σ(|n|·t))^(1/3)
  working: "(({input_sum_of_axial}) / ({sum_of_weights}))^(1/3)"
  source: Harmonic Drive gearhead catalog, formula 119-3
- quantity: input_equivalent_load_n
  formula: Pci = max(a × Mi_av, Fri_av) + b × Fai_av
  working: "max({input_bearing_moment_factor} × {average_input_moment_nm}, {average_input_radial_load_n}) + {input_bearing_axial_factor} × {average_input_axial_load_n}"
  source: Harmonic Drive gearhead catalog, tables 119-1 and 119-2; the least load Fri_av is ours
- quantity: input_bearing_life_h
  formula: L10 = 10⁶ / (60 × ni_av) × (Cr / Pci)³
  working: "10^6 / (60 × {governing_input_speed_rpm}) × ({input_bearing_dynamic_rating_n} / {input_equivalent_load_n})^3"
  source: Harmonic Drive gearhead catalog, formula 119-5
- quantity: input_bearing_life_h
  formula: L10 = Ln × (rated radial load / Fri_av)³ × nr / ni_av
  working: "{input_load_rating_life_h} × ({input_radial_rating_n} / {average_input_radial_load_n})^3 × {input_load_rating_speed_rpm} / {governing_input_speed_rpm}"
  source: Ours, from the rated load in the Harmonic Drive SE gears catalog's tables of input bearings

- quantity: gear_temperature_c
  formula: max(lubricant, surface)
  working: "max({lubricant_c}, {surface_c})"
  source: Ours
- quantity: temperature_rise_k
  formula: ΔT = gear's temperature − highest ambient
  working: "{gear_temperature_c} − {ambient_max_c}"
  source: Harmonic Drive engineering data, note to table 016-2
- quantity: least_temperature_rise_k
  families: [strain_wave]
  formula: gear's temperature − highest ambient that the lubricant allows
  working: "{gear_temperature_c} − {lubricant_ambient_max_c}"
  source: Ours
- quantity: windup_arcmin
  families: [planetary]
  formula: θ = D × min(1, T / (0.15 × Tr)) + max(0, T − 0.15 × Tr) / K, at 3437.7 arcmin a radian
  working: "{windup_offset_arcmin} × min(1, {peak_torque_nm} / (0.15 × {rated_torque_nm})) + max(0, {peak_torque_nm} − 0.15 × {rated_torque_nm}) / {stiffness_nm_per_rad} × 3437.7"
  source: Harmonic Drive gearhead catalog, formula 018-1; the line below 0.15 × Tr is ours
- quantity: windup_arcmin
  families: [strain_wave]
  formula: θ = (T up to T1) / K1 + (T from T1 to T2) / K2 + (T beyond T2) / K3, at 3437.7 arcmin a radian
  working: "({first_range} / {stiffness_k1_nm_per_rad} + {second_range} / {stiffness_k2_nm_per_rad} + {third_range} / {stiffness_k3_nm_per_rad}) × 3437.7"
  source: Harmonic Drive engineering data, page 20
- quantity: elastic_windup_arcmin
  families: [planetary]
  formula: max(0, T − 0.15 × Tr) / K, at 3437.7 arcmin a radian
  working: "max(0, {peak_torque_nm} − 0.15 × {rated_torque_nm}) / {stiffness_nm_per_rad} × 3437.7"
  source: Harmonic Drive gearhead catalog, formula 018-1, without D
- quantity: natural_frequency_hz
  formula: f = √(K1 / J) / 2π
  working: "√({stiffness_k1_nm_per_rad} / {load_inertia_kgm2}) / (2 × π)"
  source: Harmonic Drive engineering data, formula 021-3
- quantity: resonant_input_speed_rpm
  formula: N1 = 30 × f
  working: "30 × {natural_frequency_hz}"
  source: Harmonic Drive engineering data, formula 021-2
- quantity: loaded_resonant_input_speed_rpm
  formula: N3 = 30 × √(K3 / J) / 2π, with the least J of any move
  working: "30 × √({stiffness_k3_nm_per_rad} / {least_load_inertia_kgm2}) / (2 × π)"
  source: Harmonic Drive engineering data, formulas 021-2 and 021-3
- quantity: loaded_resonant_input_speed_rpm
  formula: N3 = 30 × √(K3 / J) / 2π
  working: "30 × √({stiffness_k3_nm_per_rad} / {load_inertia_kgm2}) / (2 × π)"
  source: Harmonic Drive engineering data, formulas 021-2 and 021-3
- quantity: resonance_separation_pct
  formula: 100 × max(0, 1 − n × R / N1, n × R / N3 − 1), for the nearest held speed n of the cycle
  working: "100 × max(0, 1 − {output_speed_nearest_resonance_rpm} × {effective_ratio} / {resonant_input_speed_rpm}, {output_speed_nearest_resonance_rpm} × {effective_ratio} / {loaded_resonant_input_speed_rpm} − 1)"
  source: Ours
- quantity: wave_generator_thrust_n
  formula: F = 2 × T_max / (size × 0.00254) × 0.07 × tan α + F_extra
  working: "2 × {greatest_torque_nm} / ({size} × 0.00254) × 0.07 × tan({thrust_angle_deg}°) + {thrust_extra_n}"
  source: Harmonic Drive SE gears catalog, equations 3.33 and 3.34
- quantity: wave_generator_thrust_n
  formula: F = 2 × T_max / (size × 0.00254) × 0.07 × tan α
  working: "2 × {greatest_torque_nm} / ({size} × 0.00254) × 0.07 × tan({thrust_angle_deg}°)"
  source: Harmonic Drive engineering data, table 027-3
- quantity: grease_change_revolutions
  families: [strain_wave]
  formula: LGT = LGTn × min(1, Tr / Tav)³
  working: "{rated_grease_revolutions} × min(1, {rated_torque_nm} / {average_torque_nm})^3"
  source: Harmonic Drive engineering data, formula 017-1
- quantity: grease_change_h
  formula: LGT / (60 × ni_av)
  working: "{grease_change_revolutions} / (60 × {governing_input_speed_rpm})"
  source: Ours

- quantity: torque_arm_load_n
  formula: R = (T + AG × G) / AR; the other direction gives R = (−T + AG × G) / AR
  working: "({greatest_torque_nm} + {gravity_offset_m} × {gearmotor_weight_n}) / {used_arm_length_m}"
  source: &j17 Sumitomo Hyponic catalog, figure J17
- quantity: driven_bearing_1_load_n
  formula: B1 = |m × (R − G) − YR × R| / l, in the worse direction
  working: "max(|{overhang_m} × ({forward} − {gearmotor_weight_n}) − {arm_offset_m} × {forward}|, |{overhang_m} × ({backward} − {gearmotor_weight_n}) − {arm_offset_m} × {backward}|) / {bearing_span_m}"
  source: *j17
- quantity: driven_bearing_2_load_n
  formula: B2 = |(l + m) × (R − G) − YR × R| / l, in the worse direction
  working: "max(|({bearing_span_m} + {overhang_m}) × ({forward} − {gearmotor_weight_n}) − {arm_offset_m} × {forward}|, |({bearing_span_m} + {overhang_m}) × ({backward} − {gearmotor_weight_n}) − {arm_offset_m} × {backward}|) / {bearing_span_m}"
  source: *j17
- quantity: driven_shaft_moment_nm
  formula: M = |YR × R − Y × (R − G)|, at Y = 0 or Y = m, in the worse direction
  working: "max(|{arm_offset_m} × {forward}|, |{arm_offset_m} × {forward} − {overhang_m} × ({forward} − {gearmotor_weight_n})|, |{arm_offset_m} × {backward} − {overhang_m} × ({backward} − {gearmotor_weight_n})|)"
  source: *j17
