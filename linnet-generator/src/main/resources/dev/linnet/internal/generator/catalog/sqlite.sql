-- schemas
SELECT 'main', 1, 1

-- tables
SELECT name, type = 'view' FROM pragma_table_list WHERE schema = ? AND type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'

-- columns
SELECT t.name, c.name, UPPER(c.type), NULL, NOT (c."notnull" OR c.pk), c.dflt_value,
  c.pk AND UPPER(c.type) = 'INTEGER' AND NOT EXISTS (SELECT 1 FROM pragma_index_list(t.name) WHERE origin = 'pk')
    AND NOT EXISTS (SELECT 1 FROM pragma_foreign_key_list(t.name) f WHERE f."from" = c.name COLLATE NOCASE),
  CASE WHEN c.hidden > 1 THEN t.sql END, NULL
FROM (SELECT name, sql FROM sqlite_master WHERE type = 'table' AND rootpage > 0 LIMIT -1) t, pragma_table_xinfo(t.name) c
ORDER BY c.cid

-- columns of a view
SELECT '', name, UPPER(type), NULL, NOT ("notnull" OR pk), dflt_value, 0, NULL, NULL FROM pragma_table_xinfo(?) ORDER BY cid

-- indexes
SELECT a, b, c, d FROM (
  SELECT t.name a, '' b, 'P' c, k.name d, k.pk n FROM sqlite_master t, pragma_table_info(t.name) k WHERE t.type = 'table' AND t.rootpage > 0 AND k.pk
  UNION ALL
  SELECT t.name, i.name, CASE WHEN i."unique" THEN 'U' ELSE 'I' END, k.name, k.seqno
  FROM sqlite_master t, pragma_index_list(t.name) i, pragma_index_info(i.name) k WHERE t.type = 'table' AND t.rootpage > 0 AND i.origin <> 'pk' AND NOT i.partial)
ORDER BY n

-- foreign keys
SELECT t.name, '#' || f.id, f."from", 'main', f."table", f."to", f.on_delete
FROM sqlite_master t, pragma_foreign_key_list(t.name) f WHERE t.type = 'table' AND t.rootpage > 0 ORDER BY f.seq
