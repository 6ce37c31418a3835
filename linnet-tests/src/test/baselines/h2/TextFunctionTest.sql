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
SELECT DISTINCT s."id", REGEXP_REPLACE(s."text", '^[\x00- ]+|[\x00- ]+\z', '') FROM "Specimens" s
SELECT DISTINCT s."id", REGEXP_REPLACE(REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', ''), '[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+\z', '') FROM "Specimens" s
SELECT DISTINCT s."id", REGEXP_REPLACE(s."text", '^[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+', '') || CAST(? AS VARCHAR) || REGEXP_REPLACE(s."text", '[\u0009-\u000D\u001C-\u0020\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]+\z', '') FROM "Specimens" s
SELECT DISTINCT s."id", UPPER(s."text") FROM "Specimens" s
SELECT DISTINCT s."id", LOWER(s."text") FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(s."part", 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(s."part", 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(s."part", 'ß', 'ẞ'))), 'ς', 'σ') FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') AND REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') AND REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') AND REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <> REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') OR REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') = REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') FROM "Specimens" s ORDER BY s."id"

-- builds
SELECT DISTINCT s."id", s."text" || s."part" FROM "Specimens" s
SELECT DISTINCT s."id", REPLACE(s."text", CAST(? AS VARCHAR), CAST(? AS VARCHAR)) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN CHAR_LENGTH(s."part") = 0 THEN CAST(? AS VARCHAR) || REGEXP_REPLACE(s."text", '(?s).', '$0' || REPLACE(REPLACE(CAST(? AS VARCHAR), '\', '\\'), '$', '\$')) ELSE REPLACE(s."text", s."part", CAST(? AS VARCHAR)) END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", REPEAT(s."part", ABS(s."j")) FROM "Specimens" s
SELECT DISTINCT s."id", s."text" || CAST(s."i" AS VARCHAR) || CAST(s."big" AS VARCHAR) || CASE WHEN s."flag" THEN 'true' ELSE 'false' END || RPAD(s."letter", 1, ' ') || s."size" || CAST(s."small" AS VARCHAR) || COALESCE(CAST(s."maybe" AS VARCHAR), 'null') || COALESCE(s."note", 'null') || COALESCE(CASE WHEN s."perhaps" IS NOT NULL THEN CASE WHEN s."perhaps" THEN 'true' ELSE 'false' END END, 'null') FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."money" AS VARCHAR) || CAST(? AS VARCHAR) || CAST(s."money" * s."rate" AS VARCHAR) || CAST(? AS VARCHAR) || CAST(s."day" AS VARCHAR) || CAST(? AS VARCHAR) || CAST(s."uuid" AS VARCHAR) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(s."d" AS DOUBLE PRECISION) AS VARCHAR) || CAST(? AS VARCHAR) || COALESCE(CAST(CAST(s."measure" AS DOUBLE PRECISION) AS VARCHAR), 'null') || CAST(? AS VARCHAR) || CAST(CAST(s."d" * CAST(? AS DOUBLE PRECISION) AS DOUBLE PRECISION) AS VARCHAR) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS VARCHAR) || COALESCE(CAST(s."maybe" AS VARCHAR), 'null') || CAST(s."j" AS VARCHAR) || COALESCE(s."note", CAST(? AS VARCHAR)) || CAST(s."money" AS VARCHAR) FROM "Specimens" s

-- characters
SELECT DISTINCT s."id", RPAD(s."letter", 1, ' ') FROM "Specimens" s
SELECT DISTINCT s."id", ASCII(RPAD(s."letter", 1, ' ')) + 1 FROM "Specimens" s
SELECT DISTINCT s."id", CHR(BITAND(ASCII(RPAD(s."letter", 1, ' ')) + 1, 65535)) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."letter" = ? OR RPAD(s."letter", 1, ' ') = CAST(? AS VARCHAR) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."letter" <> ? AND RPAD(s."letter", 1, ' ') <> CAST(? AS VARCHAR) ORDER BY s."id"
SELECT s."letter" = ? OR RPAD(s."letter", 1, ' ') = CAST(? AS VARCHAR) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ASCII(RPAD(s."letter", 1, ' ')) >= 90 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ASCII(RPAD(s."letter", 1, ' ')) < 90 ORDER BY s."id"
SELECT ASCII(RPAD(s."letter", 1, ' ')) >= 90 FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CHAR_LENGTH(s."text") <> 0 AND SUBSTRING(s."text", 0 + 1, 1) = CAST(? AS VARCHAR) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (CHAR_LENGTH(s."text") <> 0 AND SUBSTRING(s."text", 0 + 1, 1) = CAST(? AS VARCHAR)) ORDER BY s."id"
SELECT CHAR_LENGTH(s."text") <> 0 AND SUBSTRING(s."text", 0 + 1, 1) = CAST(? AS VARCHAR) FROM "Specimens" s ORDER BY s."id"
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
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') > REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') <= REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') ORDER BY s."id"
SELECT REPLACE(LOWER(UPPER(REPLACE(s."text", 'ß', 'ẞ'))), 'ς', 'σ') > REPLACE(LOWER(UPPER(REPLACE(CAST(? AS VARCHAR), 'ß', 'ẞ'))), 'ς', 'σ') FROM "Specimens" s ORDER BY s."id"
SELECT s."text", s."part" FROM "Specimens" s ORDER BY s."id"

-- enumsAndUuids
SELECT DISTINCT s."id", s."size" || COALESCE(CAST(CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END AS VARCHAR), 'null') FROM "Specimens" s
SELECT DISTINCT s."id", COALESCE(CASE WHEN s."size" = ? THEN CAST(? AS VARCHAR) WHEN s."size" = ? THEN CAST(? AS VARCHAR) WHEN s."size" = ? THEN CAST(? AS VARCHAR) END, 'null') || COALESCE(CAST(CASE WHEN s."size" = ? THEN CAST(? AS INTEGER) WHEN s."size" = ? THEN CAST(? AS INTEGER) WHEN s."size" = ? THEN CAST(? AS INTEGER) END AS VARCHAR), 'null') FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."size" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" <> ? ORDER BY s."id"
SELECT s."size" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN CAST(? AS VARCHAR) = 'SMALL' THEN 0 WHEN CAST(? AS VARCHAR) = 'MEDIUM' THEN 1 WHEN CAST(? AS VARCHAR) = 'LARGE' THEN 2 END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN CAST(? AS VARCHAR) = 'SMALL' THEN 0 WHEN CAST(? AS VARCHAR) = 'MEDIUM' THEN 1 WHEN CAST(? AS VARCHAR) = 'LARGE' THEN 2 END) IS NOT TRUE ORDER BY s."id"
SELECT (CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END < CASE WHEN CAST(? AS VARCHAR) = 'SMALL' THEN 0 WHEN CAST(? AS VARCHAR) = 'MEDIUM' THEN 1 WHEN CAST(? AS VARCHAR) = 'LARGE' THEN 2 END) IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" = ? OR s."size" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."size" <> ? AND s."size" <> ? ORDER BY s."id"
SELECT s."size" = ? OR s."size" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."size" FROM "Specimens" s ORDER BY CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END NULLS FIRST, s."id"
SELECT s."id" FROM "Specimens" s ORDER BY (CASE WHEN SUBSTRING(CAST(s."uuid" AS VARCHAR), 0 + 1, 18) < '8' THEN '1' ELSE '0' END || SUBSTRING(CAST(s."uuid" AS VARCHAR), 0 + 1, 18)) || (CASE WHEN SUBSTRING(CAST(s."uuid" AS VARCHAR), 19 + 1, 17) < '8' THEN '1' ELSE '0' END || SUBSTRING(CAST(s."uuid" AS VARCHAR), 19 + 1, 17)), s."id"
SELECT MAX(CASE WHEN s."size" = 'SMALL' THEN 0 WHEN s."size" = 'MEDIUM' THEN 1 WHEN s."size" = 'LARGE' THEN 2 END) FROM "Specimens" s
SELECT s."uuid" FROM "Specimens" s ORDER BY (CASE WHEN SUBSTRING(CAST(s."uuid" AS VARCHAR), 0 + 1, 18) < '8' THEN '1' ELSE '0' END || SUBSTRING(CAST(s."uuid" AS VARCHAR), 0 + 1, 18)) || (CASE WHEN SUBSTRING(CAST(s."uuid" AS VARCHAR), 19 + 1, 17) < '8' THEN '1' ELSE '0' END || SUBSTRING(CAST(s."uuid" AS VARCHAR), 19 + 1, 17)), s."id" LIMIT 1

-- parses
SELECT DISTINCT s."id", CASE WHEN REGEXP_LIKE(s."digits", '^[-+]?0*[0-9]{1,19}\z') THEN CASE WHEN CAST(s."digits" AS NUMERIC(100, 0)) >= -2147483648 AND CAST(s."digits" AS NUMERIC(100, 0)) <= 2147483647 THEN CAST(s."digits" AS INTEGER) END END / 3 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN REGEXP_LIKE(s."digits", '^[-+]?0*[0-9]{1,19}\z') THEN CASE WHEN CAST(s."digits" AS NUMERIC(100, 0)) >= -9223372036854775808 AND CAST(s."digits" AS NUMERIC(100, 0)) <= 9223372036854775807 THEN CAST(s."digits" AS BIGINT) END END * 5000000000 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN REGEXP_LIKE(REGEXP_REPLACE(s."digits" || CAST(? AS VARCHAR), '^[\x00- ]+|[\x00- ]+\z', ''), '^[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?\z') THEN CAST(REGEXP_REPLACE(s."digits" || CAST(? AS VARCHAR), '^[\x00- ]+|[\x00- ]+\z', '') AS DOUBLE PRECISION) END / CAST(? AS DOUBLE PRECISION) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN REGEXP_LIKE(s."digits" || CAST(? AS VARCHAR), '^[-+]?([0-9]{1,200}([.][0-9]*)?|[.][0-9]+)([eE][-+]?([0-2]?[0-9]{1,2}|30[0-7]))?\z') THEN CAST(s."digits" || CAST(? AS VARCHAR) AS DECFLOAT) END + s."money" FROM "Specimens" s
SELECT DISTINCT s."id", REPLACE(LOWER(UPPER(REPLACE(CASE WHEN s."flag" THEN CAST(? AS VARCHAR) ELSE s."text" END, 'ß', 'ẞ'))), 'ς', 'σ') = 'true' FROM "Specimens" s

-- positionsCountUtf16UnitsFromZero
SELECT DISTINCT s."id", CAST(CHAR_LENGTH(s."text") AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", LOCATE(s."part", s."text") - 1 FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."part" = '' THEN CAST(CHAR_LENGTH(s."text") AS INTEGER) ELSE LOCATE(s."part", s."text", -1) - 1 END FROM "Specimens" s
SELECT DISTINCT s."id", ((LOCATE(CAST(? AS VARCHAR), s."text") - 1) * 100) + CASE WHEN CAST(? AS VARCHAR) = '' THEN CAST(CHAR_LENGTH(s."text") AS INTEGER) ELSE LOCATE(CAST(? AS VARCHAR), s."text", -1) - 1 END FROM "Specimens" s
SELECT DISTINCT s."id", (CASE WHEN LOCATE(s."part", SUBSTRING(s."text", LEAST(GREATEST(s."j", 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) + 1)) - 1 < 0 THEN -1 ELSE (LOCATE(s."part", SUBSTRING(s."text", LEAST(GREATEST(s."j", 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) + 1)) - 1) + LEAST(GREATEST(s."j", 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) END * 100) + CASE WHEN s."j" < 0 THEN -1 ELSE CASE WHEN s."part" = '' THEN CAST(CHAR_LENGTH(SUBSTRING(s."text", 0 + 1, LEAST(s."j", CAST(CHAR_LENGTH(s."text") AS INTEGER)) + CAST(CHAR_LENGTH(s."part") AS INTEGER))) AS INTEGER) ELSE LOCATE(s."part", SUBSTRING(s."text", 0 + 1, LEAST(s."j", CAST(CHAR_LENGTH(s."text") AS INTEGER)) + CAST(CHAR_LENGTH(s."part") AS INTEGER)), -1) - 1 END END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", (CASE WHEN LOCATE(CAST(? AS VARCHAR), SUBSTRING(s."text", LEAST(GREATEST(3, 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) + 1)) - 1 < 0 THEN -1 ELSE (LOCATE(CAST(? AS VARCHAR), SUBSTRING(s."text", LEAST(GREATEST(3, 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) + 1)) - 1) + LEAST(GREATEST(3, 0), CAST(CHAR_LENGTH(s."text") AS INTEGER)) END * 100) + CASE WHEN 2 < 0 THEN -1 ELSE CASE WHEN CAST(? AS VARCHAR) = '' THEN CAST(CHAR_LENGTH(SUBSTRING(s."text", 0 + 1, LEAST(2, CAST(CHAR_LENGTH(s."text") AS INTEGER)) + CAST(CHAR_LENGTH(CAST(? AS VARCHAR)) AS INTEGER))) AS INTEGER) ELSE LOCATE(CAST(? AS VARCHAR), SUBSTRING(s."text", 0 + 1, LEAST(2, CAST(CHAR_LENGTH(s."text") AS INTEGER)) + CAST(CHAR_LENGTH(CAST(? AS VARCHAR)) AS INTEGER)), -1) - 1 END END FROM "Specimens" s WHERE NOT (s."text" LIKE ? ESCAPE '!')
SELECT DISTINCT s."id", SUBSTRING(s."text", 3 + 1) || CAST(? AS VARCHAR) || SUBSTRING(s."text", 1 + 1, 3) || CAST(? AS VARCHAR) || SUBSTRING(s."text", 3 + 1, 1) FROM "Specimens" s WHERE CAST(CHAR_LENGTH(s."text") AS INTEGER) > 4
SELECT DISTINCT s."id", SUBSTRING(s."text", (LOCATE(s."part", s."text") - 1) + 1) FROM "Specimens" s WHERE s."text" LIKE '%' || REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '%', '!%'), '_', '!_') || '%' ESCAPE '!'
SELECT DISTINCT s."id", SUBSTRING(s."text", (CAST(CHAR_LENGTH(s."text") AS INTEGER) - 1) + 1, 1) FROM "Specimens" s WHERE CHAR_LENGTH(s."text") <> 0

-- textOfAFloat
SELECT CAST(s."f" AS VARCHAR) FROM "Specimens" s ORDER BY s."id"

-- theSqlClass
SELECT s."id" FROM "Specimens" s WHERE REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') ORDER BY s."id"
SELECT REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(REPLACE(s."part", '!', '!!'), '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') OR s."text" LIKE ? ESCAPE '!' OR REGEXP_LIKE(s."note", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') AND NOT (s."text" LIKE ? ESCAPE '!') AND REGEXP_LIKE(s."note", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') IS NOT TRUE ORDER BY s."id"
SELECT (REGEXP_LIKE(s."text", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n') OR s."text" LIKE ? ESCAPE '!' OR REGEXP_LIKE(s."note", '\A\Q' || REPLACE(REPLACE(REPLACE(REPLACE(?, '\', '\E\\\Q'), '!!', '!'), '%', '\E.*\Q'), '_', '\E.\Q') || '\E\z', 'n')) IS TRUE FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", (REPEAT(' ', GREATEST(8 - CAST(CHAR_LENGTH(s."text") AS INTEGER), 0)) || s."text") || (s."part" || REPEAT(CAST(? AS VARCHAR), GREATEST(s."j" - CAST(CHAR_LENGTH(s."part") AS INTEGER), 0))) || (REPEAT(CAST(? AS VARCHAR), GREATEST(5 - CAST(CHAR_LENGTH(s."digits") AS INTEGER), 0)) || s."digits") || (s."text" || REPEAT(' ', GREATEST(4 - CAST(CHAR_LENGTH(s."text") AS INTEGER), 0))) FROM "Specimens" s
SELECT DISTINCT s."id", (SUBSTRING(s."text", 0 + 1, 3) || s."part" || SUBSTRING(s."text", 3 + 1)) || (SUBSTRING(s."text", 0 + 1, 1) || SUBSTRING(s."text", (1 + 3) + 1)) FROM "Specimens" s WHERE CAST(CHAR_LENGTH(s."text") AS INTEGER) > 4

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
