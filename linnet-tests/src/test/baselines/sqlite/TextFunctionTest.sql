-- blanksAndCase
SELECT s."id" FROM "Specimens" s WHERE LENGTH(s."text") = 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LENGTH(s."text") <> 0 ORDER BY s."id"
SELECT LENGTH(s."text") = 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LENGTH(linnet_strip_leading(s."part")) = 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LENGTH(linnet_strip_leading(s."part")) <> 0 ORDER BY s."id"
SELECT LENGTH(linnet_strip_leading(s."part")) = 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" <> ? ORDER BY s."id"
SELECT s."text" = ? FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", linnet_trim(s."text") FROM "Specimens" s
SELECT DISTINCT s."id", linnet_strip_trailing(linnet_strip_leading(s."text")) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_strip_leading(s."text") || ? || linnet_strip_trailing(s."text") FROM "Specimens" s
SELECT DISTINCT s."id", linnet_upper(s."text") FROM "Specimens" s
SELECT DISTINCT s."id", linnet_lower(s."text") FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") = linnet_fold(s."part") ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") <> linnet_fold(s."part") ORDER BY s."id"
SELECT linnet_fold(s."text") = linnet_fold(s."part") FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") <> linnet_fold(?) AND linnet_fold(s."text") <> linnet_fold(?) ORDER BY s."id"
SELECT linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") <> linnet_fold(?) AND linnet_fold(s."text") <> linnet_fold(?) AND linnet_fold(s."text") <> linnet_fold(?) ORDER BY s."id"
SELECT linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) OR linnet_fold(s."text") = linnet_fold(?) FROM "Specimens" s ORDER BY s."id"

-- builds
SELECT DISTINCT s."id", s."text" || s."part" FROM "Specimens" s
SELECT DISTINCT s."id", REPLACE(s."text", ?, ?) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN LENGTH(s."part") = 0 THEN ? || linnet_after_each(s."text", ?) ELSE REPLACE(s."text", s."part", ?) END FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) > 0)
SELECT DISTINCT s."id", linnet_repeat(s."part", ABS(s."j")) FROM "Specimens" s
SELECT DISTINCT s."id", s."text" || CAST(s."i" AS TEXT) || CAST(s."big" AS TEXT) || CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 'true' ELSE 'false' END || s."letter" || s."size" || CAST(s."small" AS TEXT) || COALESCE(CAST(s."maybe" AS TEXT), 'null') || COALESCE(s."note", 'null') || COALESCE(CASE WHEN (s."perhaps" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) IS NOT NULL THEN CASE WHEN s."perhaps" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 'true' ELSE 'false' END END, 'null') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_decimal_text(s."money", 3) || ? || linnet_decimal_text(ROUND(s."money" * s."rate", 5), 5) || ? || CAST(linnet_date(s."day") AS TEXT) || ? || CAST(LOWER(s."uuid") AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_double_text(s."d") || ? || COALESCE(linnet_double_text(s."measure"), 'null') || ? || linnet_double_text(s."d" * ?) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS TEXT) || COALESCE(CAST(s."maybe" AS TEXT), 'null') || CAST(s."j" AS TEXT) || COALESCE(s."note", ?) || linnet_decimal_text(s."money", 3) FROM "Specimens" s

-- characters
SELECT DISTINCT s."id", s."letter" FROM "Specimens" s
SELECT DISTINCT s."id", UNICODE(s."letter") + 1 FROM "Specimens" s
SELECT DISTINCT s."id", CHAR((UNICODE(s."letter") + 1) & 65535) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."letter" = ? OR s."letter" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."letter" <> ? AND s."letter" <> ? ORDER BY s."id"
SELECT s."letter" = ? OR s."letter" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE UNICODE(s."letter") >= 90 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE UNICODE(s."letter") < 90 ORDER BY s."id"
SELECT UNICODE(s."letter") >= 90 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LENGTH(s."text") <> 0 AND linnet_substring(s."text", 0, 1) = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (LENGTH(s."text") <> 0 AND linnet_substring(s."text", 0, 1) = ?) ORDER BY s."id"
SELECT LENGTH(s."text") <> 0 AND linnet_substring(s."text", 0, 1) = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s ORDER BY UNICODE(s."letter"), s."id"
SELECT s."letter" FROM "Specimens" s ORDER BY UNICODE(s."letter"), s."id" LIMIT 1
SELECT s."letter" FROM "Specimens" s ORDER BY UNICODE(s."letter") DESC, s."id" LIMIT 1

-- comparesByCollation
SELECT s."id" FROM "Specimens" s WHERE s."text" < s."part" ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" >= s."part" ORDER BY s."id"
SELECT s."text" < s."part" FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" >= ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" < ? ORDER BY s."id"
SELECT s."text" >= ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" = s."part" ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" <> s."part" ORDER BY s."id"
SELECT s."text" = s."part" FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") > linnet_fold(?) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_fold(s."text") <= linnet_fold(?) ORDER BY s."id"
SELECT linnet_fold(s."text") > linnet_fold(?) FROM "Specimens" s ORDER BY s."id"
SELECT s."text", s."part" FROM "Specimens" s ORDER BY s."id"

-- enumsAndUuids
SELECT DISTINCT s."id", s."size" || COALESCE(CAST(CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END AS TEXT), 'null') FROM "Specimens" s
SELECT DISTINCT s."id", COALESCE(CASE WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN ? END, 'null') || COALESCE(CAST(CASE WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN ? WHEN s."size" = ? THEN ? END AS TEXT), 'null') FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."size" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" <> ? ORDER BY s."id"
SELECT s."size" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN ? = 'SMALL' THEN 0 WHEN ? = 'MEDIUM' THEN 1 WHEN ? = 'LARGE' THEN 2 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN ? = 'SMALL' THEN 0 WHEN ? = 'MEDIUM' THEN 1 WHEN ? = 'LARGE' THEN 2 END) IS NOT TRUE ORDER BY s."id"
SELECT (CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN ? = 'SMALL' THEN 0 WHEN ? = 'MEDIUM' THEN 1 WHEN ? = 'LARGE' THEN 2 END) IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" = ? OR s."size" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" <> ? AND s."size" <> ? ORDER BY s."id"
SELECT s."size" = ? OR s."size" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."size" FROM "Specimens" s ORDER BY CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END, s."id"
SELECT s."id" FROM "Specimens" s ORDER BY (CASE WHEN linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 0, 18) < '8' THEN '1' ELSE '0' END || linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 0, 18)) || (CASE WHEN linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 19, 17) < '8' THEN '1' ELSE '0' END || linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 19, 17)), s."id"
SELECT MAX(CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END) FROM "Specimens" s
SELECT s."uuid" FROM "Specimens" s ORDER BY (CASE WHEN linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 0, 18) < '8' THEN '1' ELSE '0' END || linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 0, 18)) || (CASE WHEN linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 19, 17) < '8' THEN '1' ELSE '0' END || linnet_substring(CAST(LOWER(s."uuid") AS TEXT), 19, 17)), s."id" LIMIT 1

-- parses
SELECT DISTINCT s."id", CASE WHEN linnet_matches(s."digits", '[-+]?0*[0-9]{1,19}') THEN CASE WHEN CAST(s."digits" AS NUMERIC) >= -2147483648 AND CAST(s."digits" AS NUMERIC) <= 2147483647 THEN CAST(s."digits" AS INTEGER) END END / 3 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN linnet_matches(s."digits", '[-+]?0*[0-9]{1,19}') THEN CASE WHEN CAST(s."digits" AS NUMERIC) >= -9223372036854775808 AND CAST(s."digits" AS NUMERIC) <= 9223372036854775807 THEN CAST(s."digits" AS INTEGER) END END * 5000000000 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN linnet_matches(linnet_trim(s."digits" || ?), '[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?') THEN CAST(linnet_trim(s."digits" || ?) AS REAL) END / ? FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(CASE WHEN linnet_matches(s."digits" || ?, '[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?') THEN CAST(s."digits" || ? AS NUMERIC) END + s."money", 10) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_fold(CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE s."text" END) = 'true' FROM "Specimens" s

-- positionsCountUtf16UnitsFromZero
SELECT DISTINCT s."id", linnet_length(s."text") FROM "Specimens" s
SELECT DISTINCT s."id", linnet_index_of(s."text", s."part") FROM "Specimens" s
SELECT DISTINCT s."id", linnet_last_index_of(s."text", s."part") FROM "Specimens" s
SELECT DISTINCT s."id", (linnet_index_of(s."text", ?) * 100) + linnet_last_index_of(s."text", ?) FROM "Specimens" s
SELECT DISTINCT s."id", (CASE WHEN linnet_index_of(linnet_substring(s."text", MIN(MAX(s."j", 0), linnet_length(s."text")), 2147483647), s."part") < 0 THEN -1 ELSE linnet_index_of(linnet_substring(s."text", MIN(MAX(s."j", 0), linnet_length(s."text")), 2147483647), s."part") + MIN(MAX(s."j", 0), linnet_length(s."text")) END * 100) + CASE WHEN s."j" < 0 THEN -1 ELSE linnet_last_index_of(linnet_substring(s."text", 0, MIN(s."j", linnet_length(s."text")) + linnet_length(s."part")), s."part") END FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) > 0)
SELECT DISTINCT s."id", (CASE WHEN linnet_index_of(linnet_substring(s."text", MIN(MAX(3, 0), linnet_length(s."text")), 2147483647), ?) < 0 THEN -1 ELSE linnet_index_of(linnet_substring(s."text", MIN(MAX(3, 0), linnet_length(s."text")), 2147483647), ?) + MIN(MAX(3, 0), linnet_length(s."text")) END * 100) + CASE WHEN 2 < 0 THEN -1 ELSE linnet_last_index_of(linnet_substring(s."text", 0, MIN(2, linnet_length(s."text")) + linnet_length(?)), ?) END FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) > 0)
SELECT DISTINCT s."id", linnet_substring(s."text", 3, 2147483647) || ? || linnet_substring(s."text", 1, 3) || ? || linnet_substring(s."text", 3, 1) FROM "Specimens" s WHERE linnet_length(s."text") > 4
SELECT DISTINCT s."id", linnet_substring(s."text", linnet_index_of(s."text", s."part"), 2147483647) FROM "Specimens" s WHERE INSTR(s."text", s."part") > 0
SELECT DISTINCT s."id", linnet_substring(s."text", linnet_length(s."text") - 1, 1) FROM "Specimens" s WHERE LENGTH(s."text") <> 0

-- textOfAFloat
SELECT linnet_float_text(linnet_float(s."f")) FROM "Specimens" s ORDER BY s."id"

-- theSqlClass
SELECT s."id" FROM "Specimens" s WHERE linnet_like(s."text", REPLACE(s."part", '!', '!!')) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT linnet_like(s."text", REPLACE(s."part", '!', '!!')) ORDER BY s."id"
SELECT linnet_like(s."text", REPLACE(s."part", '!', '!!')) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_like(s."text", ?) OR linnet_like(s."text", ?) OR linnet_like(s."note", ?) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT linnet_like(s."text", ?) AND NOT linnet_like(s."text", ?) AND linnet_like(s."note", ?) IS NOT TRUE ORDER BY s."id"
SELECT (linnet_like(s."text", ?) OR linnet_like(s."text", ?) OR linnet_like(s."note", ?)) IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", (linnet_repeat(' ', MAX(8 - linnet_length(s."text"), 0)) || s."text") || (s."part" || linnet_repeat(?, MAX(s."j" - linnet_length(s."part"), 0))) || (linnet_repeat(?, MAX(5 - linnet_length(s."digits"), 0)) || s."digits") || (s."text" || linnet_repeat(' ', MAX(4 - linnet_length(s."text"), 0))) FROM "Specimens" s
SELECT DISTINCT s."id", (linnet_substring(s."text", 0, 3) || s."part" || linnet_substring(s."text", 3, 2147483647)) || (linnet_substring(s."text", 0, 1) || linnet_substring(s."text", 1 + 3, 2147483647)) FROM "Specimens" s WHERE linnet_length(s."text") > 4

-- wildcardsAreOrdinaryCharacters
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", s."part") > 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", s."part") > 0) ORDER BY s."id"
SELECT INSTR(s."text", s."part") > 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", s."part") = 1 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", s."part") = 1) ORDER BY s."id"
SELECT INSTR(s."text", s."part") = 1 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE SUBSTR(s."text", LENGTH(s."text") - LENGTH(s."part") + 1) = s."part" ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (SUBSTR(s."text", LENGTH(s."text") - LENGTH(s."part") + 1) = s."part") ORDER BY s."id"
SELECT SUBSTR(s."text", LENGTH(s."text") - LENGTH(s."part") + 1) = s."part" FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", ?) > 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) > 0) ORDER BY s."id"
SELECT INSTR(s."text", ?) > 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", ?) = 1 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) = 1) ORDER BY s."id"
SELECT INSTR(s."text", ?) = 1 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ?) ORDER BY s."id"
SELECT SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(?, s."text") = 1 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(?, s."text") = 1) ORDER BY s."id"
SELECT INSTR(?, s."text") = 1 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", ?) > 0 OR INSTR(s."text", ?) = 1 OR SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? OR INSTR(s."text", ?) > 0 OR SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) > 0) AND NOT (INSTR(s."text", ?) = 1) AND NOT (SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ?) AND NOT (INSTR(s."text", ?) > 0) AND NOT (SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ?) ORDER BY s."id"
SELECT INSTR(s."text", ?) > 0 OR INSTR(s."text", ?) = 1 OR SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? OR INSTR(s."text", ?) > 0 OR SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE INSTR(s."text", ?) = 1 AND SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? AND INSTR(s."text", ?) > 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (INSTR(s."text", ?) = 1 AND SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? AND INSTR(s."text", ?) > 0) ORDER BY s."id"
SELECT INSTR(s."text", ?) = 1 AND SUBSTR(s."text", LENGTH(s."text") - LENGTH(?) + 1) = ? AND INSTR(s."text", ?) > 0 FROM "Specimens" s ORDER BY s."id"
