-- everyConstructMeansWhatItDoesInJava
SELECT s."id" FROM "Specimens" s WHERE (s."i" > 0 AND NOT s."flag") OR (s."j" >= 2 AND s."big" <> 42)
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."flag" THEN s."i" > 0 ELSE s."j" > 0 END AND s."d" < ?
SELECT s."id" FROM "Specimens" s WHERE (s."flag" <> (s."i" > 1)) = (s."j" > 1 OR s."i" < 0)
SELECT s."id" FROM "Specimens" s WHERE (s."d" >= ? AND s."f" < ?) OR s."big" > 100 OR s."d" > ?
SELECT s."id" FROM "Specimens" s WHERE s."maybe" IS NULL OR (s."note" IS NOT NULL AND s."maybe" > 4)
SELECT s."id" FROM "Specimens" s WHERE s."i" > ? AND s."size" <> ?
SELECT DISTINCT s."id", CASE WHEN s."i" < 0 THEN ? WHEN s."i" = 0 THEN ? WHEN s."flag" THEN s."text" END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(((((-(s."i")) * 3) + MOD(s."j", 2)) - CAST(CAST(s."small" AS BIGINT) >> 1 AS INTEGER)) + (s."i" & 6) + CAST(TRUNC(s."d") AS INTEGER) AS BIGINT) + CAST(TRUNC(s."f") AS BIGINT) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS BIGINT) + CAST(s."i" AS BIGINT) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."id" + s."j" AS TEXT) || ? || s."text" || ? || RPAD(s."letter", 1, ' ') || COALESCE(s."note", 'null') || s."size" || CASE WHEN s."flag" THEN 'true' ELSE 'false' END || ? FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."big" AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", s."text" || CAST(((s."i" + 2 + 1) * CASE WHEN s."flag" THEN 2 ELSE 1 END) + CASE WHEN s."flag" THEN 0 WHEN s."j" > 2 THEN -1 ELSE 0 END AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."i" < 0 THEN ? WHEN CASE WHEN s."flag" THEN s."j" > 2 ELSE s."j" < 0 END THEN CASE WHEN s."flag" THEN ? ELSE ? END ELSE s."text" END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE NOT (s."j" <> 2 AND (s."i" > 5 OR s."flag"))
SELECT s."id" FROM "Specimens" s WHERE s."note" LIKE ? ESCAPE '!'
SELECT DISTINCT s."id", CASE WHEN s."i" = 0 OR s."i" = 1 THEN ? WHEN s."i" = 7 THEN s."text" WHEN s."i" = 300 THEN s."part" || s."part" ELSE ? END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN NOT (s."j" = 1 OR s."j" = 2) AND s."j" = 3 AND NOT s."flag" THEN -1 WHEN s."j" = 1 OR s."j" = 2 THEN CASE WHEN s."j" = 1 THEN ? ELSE 0 END + 1 WHEN s."j" = 3 THEN 0 ELSE 5 END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."text" = ? OR s."text" = ? THEN 1 WHEN s."text" = ? THEN 2 WHEN s."text" = ? THEN s."i" ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN RPAD(s."letter", 1, ' ') ELSE ? END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."size" = ? OR s."size" = ? THEN s."flag" ELSE s."letter" = ? END
SELECT DISTINCT ABS(s."i") FROM "Specimens" s
SELECT DISTINCT LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) FROM "Specimens" s
SELECT s."text" FROM "Specimens" s WHERE ? LIKE REPLACE(REPLACE(REPLACE(s."text", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!'
SELECT DISTINCT s."text" FROM "Specimens" s
SELECT s."id", REGEXP_REPLACE(s."text", '^[\u0001- ]+|[\u0001- ]+$', '', 'g') AS "label" FROM "Specimens" s WHERE s."size" <> ? AND s."id" > 3
SELECT s."id" FROM "Specimens" s WHERE EXISTS (SELECT 1 FROM "Specimens" s2 WHERE s2."id" = s."id" + ? AND (SELECT COUNT(*) FROM "Specimens" s3 WHERE s3."id" < s2."i") > 2)
SELECT DISTINCT s."id", ? || s."text" FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."flag" THEN 1 + LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) ELSE 1 END FROM "Specimens" s
SELECT DISTINCT s."id", REGEXP_REPLACE(s."text", '^[\u0001- ]+|[\u0001- ]+$', '', 'g') || CAST(s."j" AS TEXT) FROM "Specimens" s
