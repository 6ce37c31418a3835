-- aCollectionWithItsOwnIdeaOfEqualityIsRefused
SELECT s."id" FROM "Specimens" s WHERE s."note" IN (SELECT value FROM json_each(?)) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (s."note" IS NOT NULL AND s."note" IN (SELECT value FROM json_each(?))) IS NOT TRUE ORDER BY s."id"
SELECT (s."note" IS NOT NULL AND s."note" IN (SELECT value FROM json_each(?))) IS TRUE FROM "Specimens" s ORDER BY s."id"

-- aGroupThatIsRuledOutFailsInNoAggregate
SELECT COALESCE(SUM(100 / NULLIF(t."j", 0)), 0) FROM (SELECT s."j", ROW_NUMBER() OVER (ORDER BY s."id") AS "position" FROM "Specimens" s) t GROUP BY t."j" HAVING t."j" <> 0 ORDER BY MIN(t."position")
SELECT CASE WHEN NOT (COUNT(CASE WHEN t."j" = 0 THEN 1 END) > 0) THEN COALESCE(SUM(100 / NULLIF(t."j", 0)), 0) ELSE -1 END FROM (SELECT s."j", ROW_NUMBER() OVER (ORDER BY s."id") AS "position" FROM "Specimens" s) t GROUP BY t."j" ORDER BY MIN(t."position")

-- aNestedCollectionIsFetchedOnlyWhereItIsWanted
SELECT s."j" = 0, s."j" FROM "Specimens" s ORDER BY s."id"
SELECT (s."id" * 100) / t."v1", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Specimens" s ON t."v1" <> 0 AND s."id" < 4 ORDER BY t."v0", s."id"
SELECT s."note" IS NULL, s."note", s."id" FROM "Specimens" s ORDER BY s."id"
SELECT s."note" IS NULL, s."note", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t JOIN "Specimens" s ON t."v1" IS NOT NULL AND s."id" = t."v2" ORDER BY t."v0", s."id"

-- inJava
SELECT 1 FROM "Specimens" s WHERE s."id" >= 9 AND s."id" > 999 LIMIT 1
SELECT s."id" FROM "Specimens" s WHERE s."id" < 9 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."id" >= 9 ORDER BY s."id"
SELECT NOT (s."id" < 9), s."id" > 999, s."id" < 9 FROM "Specimens" s ORDER BY s."id"
SELECT 1 FROM "Specimens" s WHERE s."id" > 999 LIMIT 1
SELECT DISTINCT s."id", CASE WHEN s."id" > 999 THEN NULL ELSE s."i" END FROM "Specimens" s
SELECT COUNT(*) FROM "Specimens" s WHERE FALSE
SELECT 1 FROM "Specimens" s WHERE CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END <> ? AND CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END = ? LIMIT 1
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END <> ? AND CASE WHEN CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END = ? THEN ? END = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END <> ? AND CASE WHEN CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END = ? THEN ? END = ?) IS NOT TRUE ORDER BY s."id"
SELECT CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END <> ?, CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END = ?, (CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END <> ? AND CASE WHEN CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END = ? THEN ? END = ?) IS TRUE FROM "Specimens" s ORDER BY s."id"

-- inTheDatabase
SELECT s."id" FROM "Specimens" s WHERE s."part" = ? AND CASE WHEN linnet_matches(linnet_substring(s."part", 0, 2), '[-+]?0*[0-9]{1,19}') THEN CASE WHEN CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) >= -2147483648 AND CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) <= 2147483647 THEN CAST(linnet_substring(s."part", 0, 2) AS INTEGER) END END > s."i" ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (s."part" = ? AND CASE WHEN linnet_matches(linnet_substring(s."part", 0, 2), '[-+]?0*[0-9]{1,19}') THEN CASE WHEN CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) >= -2147483648 AND CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) <= 2147483647 THEN CAST(linnet_substring(s."part", 0, 2) AS INTEGER) END END > s."i") IS NOT TRUE ORDER BY s."id"
SELECT (s."part" = ? AND CASE WHEN linnet_matches(linnet_substring(s."part", 0, 2), '[-+]?0*[0-9]{1,19}') THEN CASE WHEN CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) >= -2147483648 AND CAST(linnet_substring(s."part", 0, 2) AS NUMERIC) <= 2147483647 THEN CAST(linnet_substring(s."part", 0, 2) AS INTEGER) END END > s."i") IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LENGTH(linnet_strip_leading(s."text")) <> 0 AND s."big" < 100 AND s."big" > -100 AND CASE WHEN LENGTH(linnet_strip_leading(s."text")) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT CASE WHEN LENGTH(linnet_strip_leading(s."text")) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END ORDER BY s."id"
SELECT CASE WHEN LENGTH(linnet_strip_leading(s."text")) = 0 THEN FALSE WHEN NOT (s."big" < 100) THEN FALSE WHEN NOT (s."big" > -100) THEN FALSE ELSE s."big" * s."big" * s."big" * s."big" > 5 END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN ABS(s."i") > 1000 THEN TRUE ELSE s."i" * s."i" * s."i" > 5 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ABS(s."i") <= 1000 AND CASE WHEN ABS(s."i") <= 1000 THEN s."i" * s."i" * s."i" <= 5 ELSE FALSE END ORDER BY s."id"
SELECT CASE WHEN ABS(s."i") > 1000 THEN TRUE ELSE s."i" * s."i" * s."i" > 5 END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_length(CAST(s."big" AS TEXT)) < 9 AND CASE WHEN linnet_length(CAST(s."big" AS TEXT)) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT CASE WHEN linnet_length(CAST(s."big" AS TEXT)) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END ORDER BY s."id"
SELECT CASE WHEN linnet_length(CAST(s."big" AS TEXT)) < 9 THEN CAST(s."big" AS INTEGER) > 0 ELSE FALSE END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_length(s."digits") > 0 AND s."j" > 0 AND s."j" < 13 AND CASE WHEN NOT (linnet_length(s."digits") > 0) THEN FALSE WHEN NOT (s."j" > 0) THEN FALSE WHEN NOT (s."j" < 13) THEN FALSE ELSE linnet_make_date(2024, s."j", 1) > linnet_date(s."day") END ORDER BY s."id"
SELECT s."i" > -1000, s."id", CASE WHEN s."i" > -1000 THEN s."i" * s."i" * s."i" END FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."id" < 5 OR (linnet_length(s."text") > 99 AND s."i" / NULLIF(?, 0) > 1) ORDER BY s."id"
