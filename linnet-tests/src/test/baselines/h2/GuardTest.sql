-- aCollectionWithItsOwnIdeaOfEqualityIsRefused
SELECT s."id" FROM "Specimens" s WHERE s."note" = ANY(?) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (s."note" IS NOT NULL AND s."note" = ANY(?)) IS NOT TRUE ORDER BY s."id"
SELECT (s."note" IS NOT NULL AND s."note" = ANY(?)) IS TRUE FROM "Specimens" s ORDER BY s."id"

-- aGroupThatIsRuledOutFailsInNoAggregate
SELECT COALESCE(SUM(100 / NULLIF(t."j", 0)), 0) FROM (SELECT s."j", ROW_NUMBER() OVER (ORDER BY s."id") AS "position" FROM "Specimens" s) t GROUP BY t."j" HAVING t."j" <> 0 ORDER BY MIN(t."position")
SELECT CASE WHEN NOT (COUNT(CASE WHEN t."j" = 0 THEN 1 END) > 0) THEN COALESCE(SUM(100 / NULLIF(t."j", 0)), 0) ELSE -1 END FROM (SELECT s."j", ROW_NUMBER() OVER (ORDER BY s."id") AS "position" FROM "Specimens" s) t GROUP BY t."j" ORDER BY MIN(t."position")

-- aNestedCollectionIsFetchedOnlyWhereItIsWanted
SELECT s."j" = 0, s."j" FROM "Specimens" s ORDER BY s."id"
SELECT (s."id" * 100) / t."v1", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY)) t("v0", "v1") JOIN "Specimens" s ON t."v1" <> 0 AND s."id" < 4 ORDER BY t."v0", s."id"
SELECT s."note" IS NULL, s."note", s."id" FROM "Specimens" s ORDER BY s."id"
SELECT s."note" IS NULL, s."note", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY), CAST(? AS INTEGER ARRAY)) t("v0", "v1", "v2") JOIN "Specimens" s ON t."v1" IS NOT NULL AND s."id" = t."v2" ORDER BY t."v0", s."id"

-- inJava
SELECT 1 FROM "Specimens" s WHERE s."id" >= 9 AND s."id" > 999 LIMIT 1
SELECT s."id" FROM "Specimens" s WHERE s."id" < 9 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."id" >= 9 ORDER BY s."id"
SELECT NOT (s."id" < 9), s."id" > 999, s."id" < 9 FROM "Specimens" s ORDER BY s."id"
SELECT 1 FROM "Specimens" s WHERE s."id" > 999 LIMIT 1
SELECT DISTINCT s."id", CASE WHEN s."id" > 999 THEN CAST(NULL AS INTEGER) ELSE s."i" END FROM "Specimens" s
SELECT COUNT(*) FROM "Specimens" s WHERE FALSE
SELECT 1 FROM "Specimens" s WHERE CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END <> CAST(? AS VARCHAR) AND CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END = CAST(? AS VARCHAR) LIMIT 1
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END <> CAST(? AS VARCHAR) AND CASE WHEN CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END = CAST(? AS VARCHAR) THEN CAST(? AS VARCHAR) END = CAST(? AS VARCHAR) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END <> CAST(? AS VARCHAR) AND CASE WHEN CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END = CAST(? AS VARCHAR) THEN CAST(? AS VARCHAR) END = CAST(? AS VARCHAR)) IS NOT TRUE ORDER BY s."id"
SELECT CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END <> CAST(? AS VARCHAR), CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END = CAST(? AS VARCHAR), (CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END <> CAST(? AS VARCHAR) AND CASE WHEN CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE CAST(? AS VARCHAR) END = CAST(? AS VARCHAR) THEN CAST(? AS VARCHAR) END = CAST(? AS VARCHAR)) IS TRUE FROM "Specimens" s ORDER BY s."id"

-- inTheDatabase
SELECT s."id" FROM "Specimens" s WHERE s."part" = ? AND CASE WHEN REGEXP_LIKE(SUBSTRING(s."part", 0 + 1, 2), '^[-+]?0*[0-9]{1,19}\z') THEN CASE WHEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) >= -2147483648 AND CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) <= 2147483647 THEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS INTEGER) END END > s."i" ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (s."part" = ? AND CASE WHEN REGEXP_LIKE(SUBSTRING(s."part", 0 + 1, 2), '^[-+]?0*[0-9]{1,19}\z') THEN CASE WHEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) >= -2147483648 AND CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) <= 2147483647 THEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS INTEGER) END END > s."i") IS NOT TRUE ORDER BY s."id"
SELECT (s."part" = ? AND CASE WHEN REGEXP_LIKE(SUBSTRING(s."part", 0 + 1, 2), '^[-+]?0*[0-9]{1,19}\z') THEN CASE WHEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) >= -2147483648 AND CAST(SUBSTRING(s."part", 0 + 1, 2) AS NUMERIC(100, 0)) <= 2147483647 THEN CAST(SUBSTRING(s."part", 0 + 1, 2) AS INTEGER) END END > s."i") IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) <> 0 AND s."big" < 100 AND s."big" > -100 AND CASE WHEN CHAR_LENGTH(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT CASE WHEN CHAR_LENGTH(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END ORDER BY s."id"
SELECT CASE WHEN CHAR_LENGTH(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN ABS(s."i") > 1000 THEN TRUE ELSE s."i" * s."i" * s."i" > 5 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ABS(s."i") <= 1000 AND CASE WHEN ABS(s."i") <= 1000 THEN s."i" * s."i" * s."i" <= 5 ELSE FALSE END ORDER BY s."id"
SELECT CASE WHEN ABS(s."i") > 1000 THEN TRUE ELSE s."i" * s."i" * s."i" > 5 END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(CHAR_LENGTH(CAST(s."big" AS VARCHAR)) AS INTEGER) < 9 AND CASE WHEN CAST(CHAR_LENGTH(CAST(s."big" AS VARCHAR)) AS INTEGER) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT CASE WHEN CAST(CHAR_LENGTH(CAST(s."big" AS VARCHAR)) AS INTEGER) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END ORDER BY s."id"
SELECT CASE WHEN CAST(CHAR_LENGTH(CAST(s."big" AS VARCHAR)) AS INTEGER) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(CHAR_LENGTH(s."digits") AS INTEGER) > 0 AND s."j" > 0 AND s."j" < 13 AND CASE WHEN NOT (CAST(CHAR_LENGTH(s."digits") AS INTEGER) > 0) THEN FALSE WHEN NOT (s."j" > 0) THEN FALSE WHEN NOT (s."j" < 13) THEN FALSE ELSE DATEADD(DAY, 1 - 1, DATEADD(MONTH, (2024 - 2000) * 12 + s."j" - 1, DATE '2000-01-01')) > s."day" END ORDER BY s."id"
SELECT s."i" > -1000, s."id", CASE WHEN s."i" > -1000 THEN s."i" * s."i" * s."i" END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."id" < 5 OR (CAST(CHAR_LENGTH(s."text") AS INTEGER) > 99 AND s."i" / NULLIF(CAST(? AS INTEGER), 0) > 1) ORDER BY s."id"
