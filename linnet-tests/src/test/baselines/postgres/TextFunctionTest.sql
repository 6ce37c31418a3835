-- blanksAndCase
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(s."text") = 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(s."text") <> 0 ORDER BY s."id"
SELECT CHAR_LENGTH(s."text") = 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(REGEXP_REPLACE(s."part", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) = 0 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(REGEXP_REPLACE(s."part", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) <> 0 ORDER BY s."id"
SELECT CHAR_LENGTH(REGEXP_REPLACE(s."part", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '')) = 0 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" <> ? ORDER BY s."id"
SELECT s."text" = ? FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", REGEXP_REPLACE(s."text", '^[\u0001- ]+|[\u0001- ]+$', '', 'g') FROM "Specimens" s
SELECT DISTINCT s."id", REGEXP_REPLACE(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', ''), '[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+$', '') FROM "Specimens" s
SELECT DISTINCT s."id", REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '') || ? || REGEXP_REPLACE(s."text", '[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+$', '') FROM "Specimens" s
SELECT DISTINCT s."id", UPPER(REPLACE(s."text", 'ß', 'SS')) FROM "Specimens" s
SELECT DISTINCT s."id", LOWER(s."text") FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) = LOWER(UPPER(s."part")) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) <> LOWER(UPPER(s."part")) ORDER BY s."id"
SELECT LOWER(UPPER(s."text")) = LOWER(UPPER(s."part")) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) <> LOWER(UPPER(?)) AND LOWER(UPPER(s."text")) <> LOWER(UPPER(?)) ORDER BY s."id"
SELECT LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) <> LOWER(UPPER(?)) AND LOWER(UPPER(s."text")) <> LOWER(UPPER(?)) AND LOWER(UPPER(s."text")) <> LOWER(UPPER(?)) ORDER BY s."id"
SELECT LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) OR LOWER(UPPER(s."text")) = LOWER(UPPER(?)) FROM "Specimens" s ORDER BY s."id"

-- builds
SELECT DISTINCT s."id", s."text" || s."part" FROM "Specimens" s
SELECT DISTINCT s."id", REPLACE(s."text", ?, ?) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN CHAR_LENGTH(s."part") = 0 THEN ? || REGEXP_REPLACE(s."text", '.', '\&' || REPLACE(?, '\', '\\'), 'g') ELSE REPLACE(s."text", s."part", ?) END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", REPEAT(s."part", ABS(s."j")) FROM "Specimens" s
SELECT DISTINCT s."id", s."text" || CAST(s."i" AS TEXT) || CAST(s."big" AS TEXT) || CASE WHEN s."flag" THEN 'true' ELSE 'false' END || RPAD(s."letter", 1, ' ') || s."size" || CAST(s."small" AS TEXT) || COALESCE(CAST(s."maybe" AS TEXT), 'null') || COALESCE(s."note", 'null') || COALESCE(CASE WHEN s."perhaps" IS NOT NULL THEN CASE WHEN s."perhaps" THEN 'true' ELSE 'false' END END, 'null') FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."money" AS TEXT) || ? || CAST(s."money" * s."rate" AS TEXT) || ? || CAST(s."day" AS TEXT) || ? || CAST(s."uuid" AS TEXT) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."d" = 0 OR ABS(s."d") >= 0.001 AND ABS(s."d") < 10000000 THEN CAST(CAST(CAST(s."d" AS TEXT) AS NUMERIC) AS TEXT) || CASE WHEN s."d" = FLOOR(s."d") THEN '.0' ELSE '' END ELSE CASE WHEN s."d" < 0 THEN '-' ELSE '' END || LEFT(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."d" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 1) || '.' || COALESCE(NULLIF(SUBSTR(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."d" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 2), ''), '0') || 'E' || FLOOR(LOG10(ABS(s."d"))) END || ? || COALESCE(CASE WHEN s."measure" = 0 OR ABS(s."measure") >= 0.001 AND ABS(s."measure") < 10000000 THEN CAST(CAST(CAST(s."measure" AS TEXT) AS NUMERIC) AS TEXT) || CASE WHEN s."measure" = FLOOR(s."measure") THEN '.0' ELSE '' END ELSE CASE WHEN s."measure" < 0 THEN '-' ELSE '' END || LEFT(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."measure" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 1) || '.' || COALESCE(NULLIF(SUBSTR(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."measure" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 2), ''), '0') || 'E' || FLOOR(LOG10(ABS(s."measure"))) END, 'null') || ? || CASE WHEN (s."d" * ?) = 0 OR ABS(s."d" * ?) >= 0.001 AND ABS(s."d" * ?) < 10000000 THEN CAST(CAST(CAST(s."d" * ? AS TEXT) AS NUMERIC) AS TEXT) || CASE WHEN (s."d" * ?) = FLOOR(s."d" * ?) THEN '.0' ELSE '' END ELSE CASE WHEN (s."d" * ?) < 0 THEN '-' ELSE '' END || LEFT(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."d" * ? AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 1) || '.' || COALESCE(NULLIF(SUBSTR(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."d" * ? AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 2), ''), '0') || 'E' || FLOOR(LOG10(ABS(s."d" * ?))) END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS TEXT) || COALESCE(CAST(s."maybe" AS TEXT), 'null') || CAST(s."j" AS TEXT) || COALESCE(s."note", ?) || CAST(s."money" AS TEXT) FROM "Specimens" s

-- characters
SELECT DISTINCT s."id", RPAD(s."letter", 1, ' ') FROM "Specimens" s
SELECT DISTINCT s."id", ASCII(RPAD(s."letter", 1, ' ')) + 1 FROM "Specimens" s
SELECT DISTINCT s."id", CHR((ASCII(RPAD(s."letter", 1, ' ')) + 1) & 65535) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."letter" = ? OR RPAD(s."letter", 1, ' ') = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."letter" <> ? AND RPAD(s."letter", 1, ' ') <> ? ORDER BY s."id"
SELECT s."letter" = ? OR RPAD(s."letter", 1, ' ') = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ASCII(RPAD(s."letter", 1, ' ')) >= 90 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ASCII(RPAD(s."letter", 1, ' ')) < 90 ORDER BY s."id"
SELECT ASCII(RPAD(s."letter", 1, ' ')) >= 90 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(s."text") <> 0 AND REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(1, 0)), CHR(65535), '') = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (CHAR_LENGTH(s."text") <> 0 AND REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(1, 0)), CHR(65535), '') = ?) ORDER BY s."id"
SELECT CHAR_LENGTH(s."text") <> 0 AND REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(1, 0)), CHR(65535), '') = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s ORDER BY ASCII(RPAD(s."letter", 1, ' ')), s."id"
SELECT RPAD(s."letter", 1, ' ') FROM "Specimens" s ORDER BY ASCII(RPAD(s."letter", 1, ' ')), s."id" LIMIT 1
SELECT RPAD(s."letter", 1, ' ') FROM "Specimens" s ORDER BY ASCII(RPAD(s."letter", 1, ' ')) DESC, s."id" LIMIT 1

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
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) > LOWER(UPPER(?)) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE LOWER(UPPER(s."text")) <= LOWER(UPPER(?)) ORDER BY s."id"
SELECT LOWER(UPPER(s."text")) > LOWER(UPPER(?)) FROM "Specimens" s ORDER BY s."id"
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
SELECT s."size" FROM "Specimens" s ORDER BY CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END NULLS FIRST, s."id"
SELECT s."id" FROM "Specimens" s ORDER BY (CASE WHEN REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(18, 0)), CHR(65535), '') < '8' THEN '1' ELSE '0' END || REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(18, 0)), CHR(65535), '')) || (CASE WHEN REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 19 + 1, GREATEST(17, 0)), CHR(65535), '') < '8' THEN '1' ELSE '0' END || REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 19 + 1, GREATEST(17, 0)), CHR(65535), '')), s."id"
SELECT MAX(CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END) FROM "Specimens" s
SELECT s."uuid" FROM "Specimens" s ORDER BY (CASE WHEN REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(18, 0)), CHR(65535), '') < '8' THEN '1' ELSE '0' END || REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(18, 0)), CHR(65535), '')) || (CASE WHEN REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 19 + 1, GREATEST(17, 0)), CHR(65535), '') < '8' THEN '1' ELSE '0' END || REPLACE(SUBSTR(REGEXP_REPLACE(CAST(s."uuid" AS TEXT), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 19 + 1, GREATEST(17, 0)), CHR(65535), '')), s."id" LIMIT 1

-- parses
SELECT DISTINCT s."id", CASE WHEN s."digits" ~ '^[-+]?0*[0-9]{1,19}$' THEN CASE WHEN CAST(s."digits" AS NUMERIC) >= -2147483648 AND CAST(s."digits" AS NUMERIC) <= 2147483647 THEN CAST(s."digits" AS INTEGER) END END / 3 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."digits" ~ '^[-+]?0*[0-9]{1,19}$' THEN CASE WHEN CAST(s."digits" AS NUMERIC) >= -9223372036854775808 AND CAST(s."digits" AS NUMERIC) <= 9223372036854775807 THEN CAST(s."digits" AS BIGINT) END END * 5000000000 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN REGEXP_REPLACE(s."digits" || ?, '^[\u0001- ]+|[\u0001- ]+$', '', 'g') ~ '^[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?$' THEN CAST(REGEXP_REPLACE(s."digits" || ?, '^[\u0001- ]+|[\u0001- ]+$', '', 'g') AS DOUBLE PRECISION) END / ? FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN (s."digits" || ?) ~ '^[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?$' THEN CAST(s."digits" || ? AS NUMERIC) END + s."money" FROM "Specimens" s
SELECT DISTINCT s."id", LOWER(UPPER(CASE WHEN s."flag" THEN ? ELSE s."text" END)) = 'true' FROM "Specimens" s

-- positionsCountUtf16UnitsFromZero
SELECT DISTINCT s."id", LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) FROM "Specimens" s
SELECT DISTINCT s."id", STRPOS(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1 FROM "Specimens" s
SELECT DISTINCT s."id", COALESCE(LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) + 1 - NULLIF(STRPOS(REVERSE(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), REVERSE(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))), 0), LENGTH(s."text" || s."part") * 0 - 1) FROM "Specimens" s
SELECT DISTINCT s."id", ((STRPOS(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1) * 100) + COALESCE(LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - LENGTH(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) + 1 - NULLIF(STRPOS(REVERSE(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), REVERSE(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))), 0), LENGTH(s."text" || ?) * 0 - 1) FROM "Specimens" s
SELECT DISTINCT s."id", (CASE WHEN STRPOS(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), LEAST(GREATEST(s."j", 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + 1), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1 < 0 THEN -1 ELSE (STRPOS(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), LEAST(GREATEST(s."j", 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + 1), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1) + LEAST(GREATEST(s."j", 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) END * 100) + CASE WHEN s."j" < 0 THEN -1 ELSE COALESCE(LENGTH(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(s."j", LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) + 1 - NULLIF(STRPOS(REVERSE(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(s."j", LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), REVERSE(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))), 0), LENGTH(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(s."j", LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), '') || s."part") * 0 - 1) END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", (CASE WHEN STRPOS(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), LEAST(GREATEST(3, 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + 1), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1 < 0 THEN -1 ELSE (STRPOS(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), LEAST(GREATEST(3, 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + 1), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1) + LEAST(GREATEST(3, 0), LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) END * 100) + CASE WHEN 2 < 0 THEN -1 ELSE COALESCE(LENGTH(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(2, LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - LENGTH(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) + 1 - NULLIF(STRPOS(REVERSE(REGEXP_REPLACE(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(2, LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), ''), '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), REVERSE(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))), 0), LENGTH(REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(LEAST(2, LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'))) + LENGTH(REGEXP_REPLACE(?, '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)), CHR(65535), '') || ?) * 0 - 1) END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 3 + 1), CHR(65535), '') || ? || REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 1 + 1, GREATEST(3, 0)), CHR(65535), '') || ? || REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 3 + 1, GREATEST(1, 0)), CHR(65535), '') FROM "Specimens" s WHERE LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) > 4
SELECT DISTINCT s."id", REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), (STRPOS(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1) + 1), CHR(65535), '') FROM "Specimens" s WHERE s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!'
SELECT DISTINCT s."id", REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), (LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) - 1) + 1, GREATEST(1, 0)), CHR(65535), '') FROM "Specimens" s WHERE CHAR_LENGTH(s."text") <> 0

-- textOfAFloat
SELECT CASE WHEN s."f" = 0 OR ABS(s."f") >= 0.001 AND ABS(s."f") < 10000000 THEN CAST(CAST(CAST(s."f" AS TEXT) AS NUMERIC) AS TEXT) || CASE WHEN s."f" = FLOOR(s."f") THEN '.0' ELSE '' END ELSE CASE WHEN s."f" < 0 THEN '-' ELSE '' END || LEFT(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."f" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 1) || '.' || COALESCE(NULLIF(SUBSTR(TRIM(BOTH '0' FROM TRANSLATE(CAST(CAST(CAST(s."f" AS TEXT) AS NUMERIC) AS TEXT), '-.', '')), 2), ''), '0') || 'E' || FLOOR(LOG10(ABS(s."f"))) END FROM "Specimens" s ORDER BY s."id"

-- theSqlClass
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE REPLACE(s."part", '!', '!!') ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE REPLACE(s."part", '!', '!!') ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE REPLACE(s."part", '!', '!!') ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."note" LIKE ? ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!') AND NOT (s."text" LIKE ? ESCAPE '!') AND (s."note" LIKE ? ESCAPE '!') IS NOT TRUE ORDER BY s."id"
SELECT (s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."note" LIKE ? ESCAPE '!') IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", (REPEAT(' ', GREATEST(8 - LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)) || s."text") || (s."part" || REPEAT(?, GREATEST(s."j" - LENGTH(REGEXP_REPLACE(s."part", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0))) || (REPEAT(?, GREATEST(5 - LENGTH(REGEXP_REPLACE(s."digits", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0)) || s."digits") || (s."text" || REPEAT(' ', GREATEST(4 - LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')), 0))) FROM "Specimens" s
SELECT DISTINCT s."id", (REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(3, 0)), CHR(65535), '') || s."part" || REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 3 + 1), CHR(65535), '')) || (REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), 0 + 1, GREATEST(1, 0)), CHR(65535), '') || REPLACE(SUBSTR(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g'), (1 + 3) + 1), CHR(65535), '')) FROM "Specimens" s WHERE LENGTH(REGEXP_REPLACE(s."text", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) > 4

-- wildcardsAreOrdinaryCharacters
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE ? ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE ? ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ? LIKE REPLACE(REPLACE(REPLACE(s."text", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (? LIKE REPLACE(REPLACE(REPLACE(s."text", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!') ORDER BY s."id"
SELECT ? LIKE REPLACE(REPLACE(REPLACE(s."text", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!') AND NOT (s."text" LIKE ? ESCAPE '!') AND NOT (s."text" LIKE ? ESCAPE '!') AND NOT (s."text" LIKE ? ESCAPE '!') AND NOT (s."text" LIKE ? ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' OR s."text" LIKE ? ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!' ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!') ORDER BY s."id"
SELECT s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!' AND s."text" LIKE ? ESCAPE '!' FROM "Specimens" s ORDER BY s."id"
