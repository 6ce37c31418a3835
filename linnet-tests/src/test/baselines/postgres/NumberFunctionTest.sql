-- bits
SELECT DISTINCT s."id", (s."i" & s."j") + ((s."i" | 8) * 3) + ((s."i" # s."j") * 7) + (s."i" # -1) FROM "Specimens" s
SELECT DISTINCT s."id", (s."big" & -256) + (s."big" | CAST(s."j" AS BIGINT)) + (s."big" # 5) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(((((CAST(s."i" AS BIGINT) << (s."j" & 31)) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(s."i" AS BIGINT) >> (s."j" & 31) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((((CAST(s."i" AS BIGINT) & 4294967295) >> (s."j" & 31)) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", (s."big" << 3) + (s."big" >> (s."j" & 63)) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."j" & 63 = 0 THEN s."big" ELSE ((s."big" >> 1) & 9223372036854775807) >> ((s."j" & 63) - 1) END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN 0 = 0 THEN s."big" ELSE ((s."big" >> 1) & 9223372036854775807) >> -1 END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE (s."flag" AND s."i" > 0) OR s."flag" <> (s."j" > 2) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."flag" AND s."i" > 0) AND s."flag" = (s."j" > 2) ORDER BY s."id"
SELECT (s."flag" AND s."i" > 0) OR s."flag" <> (s."j" > 2) FROM "Specimens" s ORDER BY s."id"

-- casts
SELECT DISTINCT s."id", CAST(TRUNC(s."d") AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(TRUNC(s."d" * ?) AS BIGINT) + CAST(CAST(TRUNC(s."f") AS BIGINT) AS BIGINT) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((s."big" & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((CAST(s."i" AS BIGINT) & 65535) + 32768) & 65535) - 32768 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((CAST(s."small" AS BIGINT) & 255) + 128) & 255) - 128 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."d" AS REAL) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."f" AS DOUBLE PRECISION) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(CAST(TRUNC(s."money") AS BIGINT) AS BIGINT) + CAST(TRUNC(s."money") AS BIGINT) AS DOUBLE PRECISION) + CAST(s."money" AS DOUBLE PRECISION) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."big" AS DOUBLE PRECISION) / ? FROM "Specimens" s

-- decimals
SELECT DISTINCT s."id", -(((s."money" + s."rate") - ?) * s."rate") FROM "Specimens" s
SELECT DISTINCT s."id", LEAST(GREATEST(ABS(s."money"), s."rate"), ?) FROM "Specimens" s
SELECT DISTINCT s."id", MOD(s."money", s."rate") FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(SIGN(s."money") AS INTEGER) * 10) + CASE WHEN s."money" < s."rate" THEN -1 WHEN s."money" > s."rate" THEN 1 WHEN s."money" = s."rate" THEN 0 END FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(s."money", 40) / ? FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(s."i" AS NUMERIC) * s."money") + CAST(s."big" AS NUMERIC) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(ROUND(ROUND(SIGN(s."money") * FLOOR(ABS(s."money") * 1) * 1, 0) * CAST(s."i" AS NUMERIC), 40) / ?) * FLOOR(ABS(ROUND(ROUND(SIGN(s."money") * FLOOR(ABS(s."money") * 1) * 1, 0) * CAST(s."i" AS NUMERIC), 40) / ?) * 1) * 1, 0) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."money" + ? = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."money" + ? <> ? ORDER BY s."id"
SELECT s."money" + ? = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."money" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."money" <> ? ORDER BY s."id"
SELECT s."money" = ? FROM "Specimens" s ORDER BY s."id"
SELECT COUNT(*) FROM (SELECT s."money", ROW_NUMBER() OVER (ORDER BY s."id") AS "position", MOD(s."id", 12) = 6 OR MOD(s."id", 12) = 7 AS "value" FROM "Specimens" s) t GROUP BY t."value" HAVING COALESCE(SUM(t."money"), 0) = ? ORDER BY MIN(t."position")

-- floatingPoint
SELECT DISTINCT s."id", ((s."d" * ?) - (CAST(s."i" AS DOUBLE PRECISION) / ?)) + (s."d" / ?) FROM "Specimens" s
SELECT DISTINCT s."id", s."d" - ? * TRUNC(s."d" / ?) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(CAST(CAST(s."f" AS DOUBLE PRECISION) * CAST(? AS DOUBLE PRECISION) AS REAL) AS DOUBLE PRECISION) + CAST(? AS DOUBLE PRECISION) AS REAL) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(s."f" AS DOUBLE PRECISION) / CAST(CAST(s."j" AS REAL) AS DOUBLE PRECISION) AS REAL) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."f" = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."f" <> ? ORDER BY s."id"
SELECT s."f" = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(s."f" AS DOUBLE PRECISION) > ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(s."f" AS DOUBLE PRECISION) <= ? ORDER BY s."id"
SELECT CAST(s."f" AS DOUBLE PRECISION) > ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" <= ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" > ? ORDER BY s."id"
SELECT s."d" <= ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" = CAST(s."i" AS DOUBLE PRECISION) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" <> CAST(s."i" AS DOUBLE PRECISION) ORDER BY s."id"
SELECT s."d" = CAST(s."i" AS DOUBLE PRECISION) FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", CASE WHEN s."flag" THEN ? ELSE ? END / ? FROM "Specimens" s

-- math
SELECT DISTINCT s."id", FLOOR(s."d") + (? * CEIL(s."d")) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(FLOOR(s."d") AS BIGINT) + CASE WHEN s."d" - FLOOR(s."d") >= CAST(0.5E0 AS DOUBLE PRECISION) THEN 1 ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(FLOOR(CAST(s."f" AS DOUBLE PRECISION)) AS INTEGER) + CASE WHEN CAST(s."f" AS DOUBLE PRECISION) - FLOOR(CAST(s."f" AS DOUBLE PRECISION)) >= CAST(0.5E0 AS DOUBLE PRECISION) THEN 1 ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(s."d") FROM "Specimens" s
SELECT DISTINCT s."id", ABS(s."d") + (CAST(SIGN(s."d") AS DOUBLE PRECISION) / ?) + GREATEST(s."d", ?) + CAST(LEAST(s."f", ?) AS DOUBLE PRECISION) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."d" >= 0 THEN SQRT(s."d") END, CASE WHEN s."d" > 0 THEN LN(s."d") END, CASE WHEN s."d" > 0 THEN LOG10(s."d") END FROM "Specimens" s WHERE s."d" > ?
SELECT DISTINCT s."id", CASE WHEN s."d" >= 0 OR CAST(s."j" AS DOUBLE PRECISION) = FLOOR(CAST(s."j" AS DOUBLE PRECISION)) THEN POWER(s."d", CAST(s."j" AS DOUBLE PRECISION)) END, EXP(s."d") FROM "Specimens" s WHERE s."d" <> ? AND s."d" < ?
SELECT DISTINCT s."id", SIN(s."d"), COS(s."d"), TAN(s."d") FROM "Specimens" s WHERE s."d" < ?
SELECT DISTINCT s."id", CASE WHEN ABS(s."d") <= 1 THEN ASIN(s."d") END, CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END FROM "Specimens" s WHERE ABS(s."d") <= ?
SELECT DISTINCT s."id", ATAN(s."d"), ATAN2(s."d", CAST(s."j" AS DOUBLE PRECISION)) FROM "Specimens" s
SELECT DISTINCT s."id", SINH(s."d"), COSH(s."d"), TANH(s."d") FROM "Specimens" s WHERE s."d" < ?
SELECT DISTINCT s."id", (s."d" * CAST(57.29577951308232E0 AS DOUBLE PRECISION)) + (CAST(s."i" AS DOUBLE PRECISION) * CAST(0.017453292519943295E0 AS DOUBLE PRECISION)) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN TRUE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN TRUE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN TRUE ELSE (CASE WHEN s."d" >= 0 OR ? = FLOOR(?) THEN POWER(s."d", ?) END < ?) IS TRUE END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ?) IS NOT TRUE AND (CASE WHEN s."d" > 0 THEN LN(s."d") END > ?) IS NOT TRUE AND (CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ?) IS NOT TRUE AND CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN FALSE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN FALSE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN FALSE ELSE (CASE WHEN s."d" >= 0 OR ? = FLOOR(?) THEN POWER(s."d", ?) END < ?) IS NOT TRUE END ORDER BY s."id"
SELECT CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN TRUE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN TRUE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN TRUE ELSE (CASE WHEN s."d" >= 0 OR ? = FLOOR(?) THEN POWER(s."d", ?) END < ?) IS TRUE END FROM "Specimens" s ORDER BY s."id"

-- rounding
SELECT DISTINCT s."id", ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 100) * 0.01, 2), ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 1) * 1, 0), ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 0.01) * 100, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(ROUND(s."money", 40) / s."rate") * CEIL(ABS(ROUND(s."money", 40) / s."rate") * 1000) * 0.001, 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(s."money") * FLOOR(ABS(s."money") * 100) * 0.01, 2), ROUND(SIGN(s."money") * FLOOR(ABS(s."money") * 1) * 1, 0), ROUND(SIGN(s."money") * FLOOR(ABS(s."money") * 0.01) * 100, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(ROUND(s."money", 40) / s."rate") * FLOOR(ABS(ROUND(s."money", 40) / s."rate") * 1000) * 0.001, 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(CEIL(s."money" * 100) * 0.01, 2), ROUND(CEIL(s."money" * 1) * 1, 0), ROUND(CEIL(s."money" * 0.01) * 100, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(CEIL((ROUND(s."money", 40) / s."rate") * 1000) * 0.001, 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(FLOOR(s."money" * 100) * 0.01, 2), ROUND(FLOOR(s."money" * 1) * 1, 0), ROUND(FLOOR(s."money" * 0.01) * 100, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(FLOOR((ROUND(s."money", 40) / s."rate") * 1000) * 0.001, 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(s."money", 2), ROUND(s."money", 0), ROUND(s."money", -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(ROUND(s."money", 40) / s."rate", 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 100 - 0.5) * 0.01, 2), ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 1 - 0.5) * 1, 0), ROUND(SIGN(s."money") * CEIL(ABS(s."money") * 0.01 - 0.5) * 100, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(SIGN(ROUND(s."money", 40) / s."rate") * CEIL(ABS(ROUND(s."money", 40) / s."rate") * 1000 - 0.5) * 0.001, 3) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(CASE WHEN ABS(s."money") * 100 - 2 * FLOOR(ABS(s."money") * 100 * 0.5) = 0.5 THEN SIGN(s."money") * FLOOR(ABS(s."money") * 100) * 0.01 ELSE s."money" END, 2), ROUND(CASE WHEN ABS(s."money") * 1 - 2 * FLOOR(ABS(s."money") * 1 * 0.5) = 0.5 THEN SIGN(s."money") * FLOOR(ABS(s."money") * 1) * 1 ELSE s."money" END, 0), ROUND(CASE WHEN ABS(s."money") * 0.01 - 2 * FLOOR(ABS(s."money") * 0.01 * 0.5) = 0.5 THEN SIGN(s."money") * FLOOR(ABS(s."money") * 0.01) * 100 ELSE s."money" END, -2) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(CASE WHEN ABS(ROUND(s."money", 40) / s."rate") * 1000 - 2 * FLOOR(ABS(ROUND(s."money", 40) / s."rate") * 1000 * 0.5) = 0.5 THEN SIGN(ROUND(s."money", 40) / s."rate") * FLOOR(ABS(ROUND(s."money", 40) / s."rate") * 1000) * 0.001 ELSE ROUND(s."money", 40) / s."rate" END, 3) FROM "Specimens" s

-- wholeNumbers
SELECT DISTINCT s."id", s."i" / 2 FROM "Specimens" s
SELECT DISTINCT s."id", ((s."i" / s."j") * 1000) + MOD(s."i", s."j") FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS DOUBLE PRECISION) / ? FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(s."small" AS INTEGER) * CAST(s."small" AS INTEGER)) - (-(s."i")) FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(s."i" AS BIGINT) * 1000000 * CAST(s."j" AS BIGINT)) + (s."big" / CAST(s."j" AS BIGINT)) + MOD(s."big", 7) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CASE WHEN s."flag" THEN 2000000000 ELSE 1 END AS BIGINT) * 4 FROM "Specimens" s
SELECT DISTINCT s."id", (((s."i" / s."j") - CASE WHEN CAST(SIGN(MOD(s."i", s."j")) AS INTEGER) * CAST(SIGN(s."j") AS INTEGER) < 0 THEN 1 ELSE 0 END) * 1000) + CAST(MOD(s."i", s."j") + CASE WHEN CAST(SIGN(MOD(s."i", s."j")) AS INTEGER) * CAST(SIGN(s."j") AS INTEGER) < 0 THEN s."j" ELSE 0 END AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", ((s."big" / 7) - CASE WHEN MOD(s."big", 7) < 0 THEN 1 ELSE 0 END) + CAST(MOD(s."big", -7) + CAST(CASE WHEN CAST(SIGN(MOD(s."big", -7)) AS BIGINT) * CAST(SIGN(CAST(-7 AS BIGINT)) AS BIGINT) < 0 THEN -7 ELSE 0 END AS BIGINT) AS BIGINT) + CAST(CAST(MOD(s."big", 3) + CAST(CASE WHEN MOD(s."big", 3) < 0 THEN 3 ELSE 0 END AS BIGINT) AS BIGINT) AS BIGINT) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(ABS(s."i") AS BIGINT) + (CAST(LEAST(s."i", s."j") AS BIGINT) * 3) + GREATEST(s."big", 9) + CAST(CAST(SIGN(s."i") AS BIGINT) AS BIGINT) + CAST(CAST(SIGN(s."big") AS BIGINT) AS BIGINT) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."i" < s."j" THEN -1 WHEN s."i" > s."j" THEN 1 WHEN s."i" = s."j" THEN 0 END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5) ORDER BY s."id"
SELECT s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5 FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", CASE WHEN s."i" <> 0 THEN 1 END, CASE WHEN s."i" <> 0 THEN CASE WHEN s."i" <> 0 THEN 100 / s."i" END END, CASE WHEN s."i" <> 0 THEN s."j" END FROM "Specimens" s
