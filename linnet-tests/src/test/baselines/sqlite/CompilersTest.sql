-- everyConstructMeansWhatItDoesInJava
SELECT s."id" FROM "Specimens" s WHERE (s."i" > 0 AND (s."flag" IN (0, '0') OR s."flag" >= 'F' AND s."flag" COLLATE NOCASE IN ('f', 'false'))) OR (s."j" >= 2 AND s."big" <> 42)
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."i" > 0 ELSE s."j" > 0 END AND s."d" < ?
SELECT s."id" FROM "Specimens" s WHERE ((s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) <> (s."i" > 1)) = (s."j" > 1 OR s."i" < 0)
SELECT s."id" FROM "Specimens" s WHERE (s."d" >= ? AND linnet_float(s."f") < ?) OR s."big" > 100 OR s."d" > ?
SELECT s."id" FROM "Specimens" s WHERE s."maybe" IS NULL OR (s."note" IS NOT NULL AND s."maybe" > 4)
SELECT s."id" FROM "Specimens" s WHERE s."i" > ? AND s."size" <> ?
SELECT DISTINCT s."id", CASE WHEN s."i" < 0 THEN ? WHEN s."i" = 0 THEN ? WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."text" END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(((((-(s."i")) * 3) + (s."j" % 2)) - CAST(CAST(s."small" AS INTEGER) >> 1 AS INTEGER)) + (s."i" & 6) + CAST(TRUNC(s."d") AS INTEGER) AS INTEGER) + CAST(TRUNC(linnet_float(s."f")) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS INTEGER) + CAST(s."i" AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."id" + s."j" AS TEXT) || ? || s."text" || ? || s."letter" || COALESCE(s."note", 'null') || s."size" || CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 'true' ELSE 'false' END || ? FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."big" AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", s."text" || CAST(((s."i" + 2 + 1) * CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 2 ELSE 1 END) + CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 0 WHEN s."j" > 2 THEN -1 ELSE 0 END AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."i" < 0 THEN ? WHEN CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."j" > 2 ELSE s."j" < 0 END THEN CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END ELSE s."text" END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE NOT (s."j" <> 2 AND (s."i" > 5 OR s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')))
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."note", ?) = 1
SELECT DISTINCT s."id", CASE WHEN s."i" = 0 OR s."i" = 1 THEN ? WHEN s."i" = 7 THEN s."text" WHEN s."i" = 300 THEN s."part" || s."part" ELSE ? END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN NOT (s."j" = 1 OR s."j" = 2) AND s."j" = 3 AND NOT (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) THEN -1 WHEN s."j" = 1 OR s."j" = 2 THEN CASE WHEN s."j" = 1 THEN ? ELSE 0 END + 1 WHEN s."j" = 3 THEN 0 ELSE 5 END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."text" = ? OR s."text" = ? THEN 1 WHEN s."text" = ? THEN 2 WHEN s."text" = ? THEN s."i" ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN s."letter" ELSE ? END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."size" = ? OR s."size" = ? THEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') ELSE s."letter" = ? END
SELECT DISTINCT ABS(s."i") FROM "Specimens" s
SELECT DISTINCT linnet_length(s."text") FROM "Specimens" s
SELECT s."text" FROM "Specimens" s WHERE INSTR(?, s."text") = 1
SELECT DISTINCT s."text" FROM "Specimens" s
SELECT s."id", linnet_trim(s."text") AS "label" FROM "Specimens" s WHERE s."size" <> ? AND s."id" > 3
SELECT s."id" FROM "Specimens" s WHERE EXISTS (SELECT 1 FROM "Specimens" s2 WHERE s2."id" = s."id" + ? AND (SELECT COUNT(*) FROM "Specimens" s3 WHERE s3."id" < s2."i") > 2)
SELECT DISTINCT s."id", ? || s."text" FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 1 + linnet_length(s."text") ELSE 1 END FROM "Specimens" s
SELECT DISTINCT s."id", linnet_trim(s."text") || CAST(s."j" AS TEXT) FROM "Specimens" s
