-- bits
SELECT DISTINCT s."id", (s."i" & s."j") + ((s."i" | 8) * 3) + (((s."i" | s."j") - (s."i" & s."j")) * 7) + ((s."i" | -1) - (s."i" & -1)) FROM "Specimens" s
SELECT DISTINCT s."id", (s."big" & -256) + (s."big" | CAST(s."j" AS INTEGER)) + ((s."big" | 5) - (s."big" & 5)) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(((((CAST(s."i" AS INTEGER) << (s."j" & 31)) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(s."i" AS INTEGER) >> (s."j" & 31) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((((CAST(s."i" AS INTEGER) & 4294967295) >> (s."j" & 31)) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", (s."big" << 3) + (s."big" >> (s."j" & 63)) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."j" & 63 = 0 THEN s."big" ELSE ((s."big" >> 1) & 9223372036854775807) >> ((s."j" & 63) - 1) END FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN 0 = 0 THEN s."big" ELSE ((s."big" >> 1) & 9223372036854775807) >> -1 END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE (((s."flag" < 0 OR s."flag" > 0) AND s."flag" COLLATE NOCASE NOT IN ('0', 'f', 'false')) AND s."i" > 0) OR (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) <> (s."j" > 2) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') AND s."i" > 0) AND (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) = (s."j" > 2) ORDER BY s."id"
SELECT (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') AND s."i" > 0) OR (s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) <> (s."j" > 2) FROM "Specimens" s ORDER BY s."id"

-- casts
SELECT DISTINCT s."id", CAST(TRUNC(s."d") AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(TRUNC(s."d" * ?) AS INTEGER) + CAST(CAST(TRUNC(linnet_float(s."f")) AS INTEGER) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((s."big" & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((CAST(s."i" AS INTEGER) & 65535) + 32768) & 65535) - 32768 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST((((CAST(s."small" AS INTEGER) & 255) + 128) & 255) - 128 AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_float(s."d") FROM "Specimens" s
SELECT DISTINCT s."id", CAST(linnet_float(s."f") AS REAL) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(CAST(TRUNC(s."money") AS INTEGER) AS INTEGER) + CAST(TRUNC(s."money") AS INTEGER) AS REAL) + CAST(s."money" AS REAL) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."big" AS REAL) / ? FROM "Specimens" s

-- decimals
SELECT DISTINCT s."id", -(ROUND(ROUND(ROUND(s."money" + s."rate", 3) - CAST(? AS NUMERIC), 3) * s."rate", 5)) FROM "Specimens" s
SELECT DISTINCT s."id", MIN(MAX(ABS(s."money"), s."rate"), CAST(? AS NUMERIC)) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(linnet_remainder(s."money", s."rate"), 3) FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(SIGN(s."money") AS INTEGER) * 10) + CASE WHEN s."money" < s."rate" THEN -1 WHEN s."money" > s."rate" THEN 1 WHEN s."money" = s."rate" THEN 0 END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."money" AS REAL) / CAST(? AS NUMERIC) FROM "Specimens" s
SELECT DISTINCT s."id", ROUND(ROUND(CAST(s."i" AS NUMERIC) * s."money", 3) + CAST(s."big" AS NUMERIC), 3) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(linnet_round(s."money", 0, 'DOWN') * CAST(s."i" AS NUMERIC) AS REAL) / CAST(? AS NUMERIC), 0, 'DOWN') FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE ROUND(s."money" + CAST(? AS NUMERIC), 3) = CAST(? AS NUMERIC) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE ROUND(s."money" + CAST(? AS NUMERIC), 3) <> CAST(? AS NUMERIC) ORDER BY s."id"
SELECT ROUND(s."money" + CAST(? AS NUMERIC), 3) = CAST(? AS NUMERIC) FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."money" = CAST(? AS NUMERIC) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."money" <> CAST(? AS NUMERIC) ORDER BY s."id"
SELECT s."money" = CAST(? AS NUMERIC) FROM "Specimens" s ORDER BY s."id"
SELECT COUNT(*) FROM (SELECT s."money", ROW_NUMBER() OVER (ORDER BY s."id") AS "position", s."id" % 12 = 6 OR s."id" % 12 = 7 AS "value" FROM "Specimens" s) t GROUP BY t."value" HAVING COALESCE(ROUND(SUM(t."money"), 3), 0) = CAST(? AS NUMERIC) ORDER BY MIN(t."position")

-- floatingPoint
SELECT DISTINCT s."id", ((s."d" * ?) - (CAST(s."i" AS REAL) / ?)) + (s."d" / ?) FROM "Specimens" s
SELECT DISTINCT s."id", MOD(s."d", ?) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_float(CAST(linnet_float(CAST(linnet_float(s."f") AS REAL) * CAST(? AS REAL)) AS REAL) + CAST(? AS REAL)) FROM "Specimens" s
SELECT DISTINCT s."id", linnet_float(CAST(linnet_float(s."f") AS REAL) / CAST(linnet_float(s."j") AS REAL)) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE linnet_float(s."f") = ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_float(s."f") <> ? ORDER BY s."id"
SELECT linnet_float(s."f") = ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(linnet_float(s."f") AS REAL) > ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE CAST(linnet_float(s."f") AS REAL) <= ? ORDER BY s."id"
SELECT CAST(linnet_float(s."f") AS REAL) > ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" <= ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" > ? ORDER BY s."id"
SELECT s."d" <= ? FROM "Specimens" s ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" = CAST(s."i" AS REAL) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE s."d" <> CAST(s."i" AS REAL) ORDER BY s."id"
SELECT s."d" = CAST(s."i" AS REAL) FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN ? ELSE ? END / ? FROM "Specimens" s

-- math
SELECT DISTINCT s."id", CAST(FLOOR(s."d") AS REAL) + (? * CAST(CEIL(s."d") AS REAL)) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(FLOOR(s."d") AS REAL) AS INTEGER) + CASE WHEN s."d" - CAST(FLOOR(s."d") AS REAL) >= 0.5E0 THEN 1 ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CAST(FLOOR(CAST(linnet_float(s."f") AS REAL)) AS REAL) AS INTEGER) + CASE WHEN CAST(linnet_float(s."f") AS REAL) - CAST(FLOOR(CAST(linnet_float(s."f") AS REAL)) AS REAL) >= 0.5E0 THEN 1 ELSE 0 END FROM "Specimens" s
SELECT DISTINCT s."id", linnet_rint(s."d") FROM "Specimens" s
SELECT DISTINCT s."id", ABS(s."d") + (CAST(SIGN(s."d") AS REAL) / ?) + MAX(s."d", ?) + CAST(MIN(linnet_float(s."f"), ?) AS REAL) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."d" >= 0 THEN SQRT(s."d") END, CASE WHEN s."d" > 0 THEN LN(s."d") END, CASE WHEN s."d" > 0 THEN LOG10(s."d") END FROM "Specimens" s WHERE s."d" > ?
SELECT DISTINCT s."id", CASE WHEN s."d" >= 0 OR CAST(s."j" AS REAL) = CAST(FLOOR(CAST(s."j" AS REAL)) AS REAL) THEN POWER(s."d", CAST(s."j" AS REAL)) END, EXP(s."d") FROM "Specimens" s WHERE s."d" <> ? AND s."d" < ?
SELECT DISTINCT s."id", SIN(s."d"), COS(s."d"), TAN(s."d") FROM "Specimens" s WHERE s."d" < ?
SELECT DISTINCT s."id", CASE WHEN ABS(s."d") <= 1 THEN ASIN(s."d") END, CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END FROM "Specimens" s WHERE ABS(s."d") <= ?
SELECT DISTINCT s."id", ATAN(s."d"), ATAN2(s."d", CAST(s."j" AS REAL)) FROM "Specimens" s
SELECT DISTINCT s."id", SINH(s."d"), COSH(s."d"), TANH(s."d") FROM "Specimens" s WHERE s."d" < ?
SELECT DISTINCT s."id", (s."d" * 57.29577951308232E0) + (CAST(s."i" AS REAL) * 0.017453292519943295E0) FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN TRUE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN TRUE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN TRUE ELSE (CASE WHEN s."d" >= 0 OR ? = CAST(FLOOR(?) AS REAL) THEN POWER(s."d", ?) END < ?) IS TRUE END ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE (CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ?) IS NOT TRUE AND (CASE WHEN s."d" > 0 THEN LN(s."d") END > ?) IS NOT TRUE AND (CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ?) IS NOT TRUE AND CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN FALSE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN FALSE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN FALSE ELSE (CASE WHEN s."d" >= 0 OR ? = CAST(FLOOR(?) AS REAL) THEN POWER(s."d", ?) END < ?) IS NOT TRUE END ORDER BY s."id"
SELECT CASE WHEN CASE WHEN s."d" >= 0 THEN SQRT(s."d") END > ? THEN TRUE WHEN CASE WHEN s."d" > 0 THEN LN(s."d") END > ? THEN TRUE WHEN CASE WHEN ABS(s."d") <= 1 THEN ACOS(s."d") END > ? THEN TRUE ELSE (CASE WHEN s."d" >= 0 OR ? = CAST(FLOOR(?) AS REAL) THEN POWER(s."d", ?) END < ?) IS TRUE END FROM "Specimens" s ORDER BY s."id"

-- rounding
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'UP'), linnet_round(s."money", 0, 'UP'), linnet_round(s."money", -2, 'UP') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'UP') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'DOWN'), linnet_round(s."money", 0, 'DOWN'), linnet_round(s."money", -2, 'DOWN') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'DOWN') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'CEILING'), linnet_round(s."money", 0, 'CEILING'), linnet_round(s."money", -2, 'CEILING') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'CEILING') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'FLOOR'), linnet_round(s."money", 0, 'FLOOR'), linnet_round(s."money", -2, 'FLOOR') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'FLOOR') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'HALF_UP'), linnet_round(s."money", 0, 'HALF_UP'), linnet_round(s."money", -2, 'HALF_UP') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'HALF_UP') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'HALF_DOWN'), linnet_round(s."money", 0, 'HALF_DOWN'), linnet_round(s."money", -2, 'HALF_DOWN') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'HALF_DOWN') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(s."money", 2, 'HALF_EVEN'), linnet_round(s."money", 0, 'HALF_EVEN'), linnet_round(s."money", -2, 'HALF_EVEN') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_round(CAST(s."money" AS REAL) / s."rate", 3, 'HALF_EVEN') FROM "Specimens" s

-- wholeNumbers
SELECT DISTINCT s."id", s."i" / 2 FROM "Specimens" s
SELECT DISTINCT s."id", ((s."i" / s."j") * 1000) + (s."i" % s."j") FROM "Specimens" s
SELECT DISTINCT s."id", CAST(s."i" AS REAL) / ? FROM "Specimens" s
SELECT DISTINCT s."id", (s."small" * s."small") - (-(s."i")) FROM "Specimens" s
SELECT DISTINCT s."id", (CAST(s."i" AS INTEGER) * 1000000 * CAST(s."j" AS INTEGER)) + (s."big" / CAST(s."j" AS INTEGER)) + (s."big" % 7) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN 2000000000 ELSE 1 END AS INTEGER) * 4 FROM "Specimens" s
SELECT DISTINCT s."id", (((s."i" / s."j") - CASE WHEN CAST(SIGN(s."i" % s."j") AS INTEGER) * CAST(SIGN(s."j") AS INTEGER) < 0 THEN 1 ELSE 0 END) * 1000) + CAST((s."i" % s."j") + CASE WHEN CAST(SIGN(s."i" % s."j") AS INTEGER) * CAST(SIGN(s."j") AS INTEGER) < 0 THEN s."j" ELSE 0 END AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", ((s."big" / 7) - CASE WHEN s."big" % 7 < 0 THEN 1 ELSE 0 END) + CAST((s."big" % -7) + CAST(CASE WHEN CAST(SIGN(s."big" % -7) AS INTEGER) * CAST(SIGN(CAST(-7 AS INTEGER)) AS INTEGER) < 0 THEN -7 ELSE 0 END AS INTEGER) AS INTEGER) + CAST(CAST((s."big" % 3) + CAST(CASE WHEN s."big" % 3 < 0 THEN 3 ELSE 0 END AS INTEGER) AS INTEGER) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CAST(ABS(s."i") AS INTEGER) + (CAST(MIN(s."i", s."j") AS INTEGER) * 3) + MAX(s."big", 9) + CAST(CAST(SIGN(s."i") AS INTEGER) AS INTEGER) + CAST(CAST(SIGN(s."big") AS INTEGER) AS INTEGER) FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."i" < s."j" THEN -1 WHEN s."i" > s."j" THEN 1 WHEN s."i" = s."j" THEN 0 END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5 ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5) ORDER BY s."id"
SELECT s."i" <> 0 AND 100 / NULLIF(s."i", 0) > 5 FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", CASE WHEN s."i" <> 0 THEN 1 END, CASE WHEN s."i" <> 0 THEN CASE WHEN s."i" <> 0 THEN 100 / s."i" END END, CASE WHEN s."i" <> 0 THEN s."j" END FROM "Specimens" s
