-- aCapturedOffsetDateTimeComputesInItsOwnOffset
SELECT DISTINCT s."id", linnet_plus(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), ?, 'SECONDS') FROM "Specimens" s
SELECT DISTINCT s."id", linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER) * 3600, 'SECONDS'), 'DAY_OF_MONTH') FROM "Specimens" s
SELECT DISTINCT s."id", (CAST((((linnet_part(linnet_plus(linnet_date(linnet_plus(?, ?, 'SECONDS')), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'YEAR') * 12) + linnet_part(linnet_plus(linnet_date(linnet_plus(?, ?, 'SECONDS')), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'MONTH_OF_YEAR')) * 32) + linnet_part(linnet_plus(linnet_date(linnet_plus(?, ?, 'SECONDS')), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(linnet_plus(?, ?, 'SECONDS'))) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(linnet_plus(?, ?, 'SECONDS'), 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'DAY_OF_MONTH') AS INTEGER) - CAST((((linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'YEAR') * 12) + linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'MONTH_OF_YEAR')) * 32) + linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'DAY_OF_MONTH') AS INTEGER)) / 32 FROM "Specimens" s
SELECT s."id" FROM "Specimens" s WHERE linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS') > ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS') <= ? ORDER BY s."id"
SELECT linnet_plus(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), ?, 'SECONDS') > ? FROM "Specimens" s ORDER BY s."id"
SELECT linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS') FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS') FROM "Specimens" s
SELECT DISTINCT s."id", (CAST((((linnet_part(linnet_plus(linnet_date(?), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'YEAR') * 12) + linnet_part(linnet_plus(linnet_date(?), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'MONTH_OF_YEAR')) * 32) + linnet_part(linnet_plus(linnet_date(?), CAST(CASE WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) > 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') < 0 ELSE FALSE END THEN -1 WHEN CASE WHEN CAST(JULIANDAY(linnet_date(?)) - JULIANDAY(linnet_date(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'))) AS INTEGER) < 0 THEN linnet_part(?, 'NANO_OF_DAY') - linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'NANO_OF_DAY') > 0 ELSE FALSE END THEN 1 ELSE 0 END AS INTEGER), 'DAYS'), 'DAY_OF_MONTH') AS INTEGER) - CAST((((linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'YEAR') * 12) + linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'MONTH_OF_YEAR')) * 32) + linnet_part(linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS'), 'DAY_OF_MONTH') AS INTEGER)) / 32 FROM "Specimens" s
SELECT linnet_plus(?, CAST(s."j" AS INTEGER), 'MONTHS') > ? FROM "Specimens" s ORDER BY s."id"

-- aMethodIsNotKnownByItsNameAlone
SELECT s."id" FROM "Specimens" s WHERE EXISTS (SELECT 1 FROM "Specimens" s2 WHERE s2."id" = s."i") ORDER BY s."id"

-- aResultRunsTheChecksThatItAsksFor
SELECT s."id" AS "value" FROM "Specimens" s ORDER BY s."id"

-- anExceptionThatIsAskedForIsThrown
SELECT 1 FROM "Specimens" s WHERE FALSE LIMIT 1
SELECT s."id" FROM "Specimens" s WHERE s."note" = ? ORDER BY s."id"

-- callsThatDependOnNoRowRunOnceInTheOrderOfTheSource
SELECT s."id" FROM "Specimens" s WHERE s."id" <= ? AND s."id" >= ? ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."id" <= ? AND s."id" >= ?) ORDER BY s."id"
SELECT s."id", s."text", s."part", s."digits", s."letter", s."i", s."j", s."big", s."small", s."d", s."f", s."money", s."rate", s."flag", s."size", s."day", s."time", s."at", s."until", s."instant", s."span", s."uuid", s."maybe", s."note", s."perhaps", s."measure" FROM "Specimens" s ORDER BY s."id"

-- nanAndInfinitiesCompareAsInJava
SELECT COUNT(*) FROM "Specimens" s WHERE FALSE
SELECT COUNT(*) FROM "Specimens" s
SELECT COUNT(*) FROM "Specimens" s WHERE s."d" IN (SELECT value FROM json_each(?))
SELECT s."flag", s."d", CAST(s."id" AS REAL) FROM "Specimens" s ORDER BY s."id"
SELECT COUNT(*) FROM "Specimens" s WHERE s."d" < ?
SELECT COUNT(*) FROM "Specimens" s WHERE ? <= CAST(s."i" AS REAL)
SELECT COUNT(*) FROM "Specimens" s WHERE s."d" <> ?
SELECT CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."d" ELSE ? END, CAST(s."id" AS REAL) + ? FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", s."d" FROM "Specimens" s

-- theLastSelectHasItsEffectsForEachRow
SELECT s."text" FROM "Specimens" s ORDER BY s."id"
SELECT s."flag" FROM "Specimens" s ORDER BY s."id"
SELECT s."id", s."text", s."part", s."digits", s."letter", s."i", s."j", s."big", s."small", s."d", s."f", s."money", s."rate", s."flag", s."size", s."day", s."time", s."at", s."until", s."instant", s."span", s."uuid", s."maybe", s."note", s."perhaps", s."measure" FROM "Specimens" s ORDER BY s."id"

-- twoVariablesThatHoldOneObjectSeeItsChanges
SELECT s."digits", s."id", s."flag" FROM "Specimens" s ORDER BY s."id"
SELECT s."digits", s."id", s."flag" FROM "Specimens" s WHERE CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."id" ELSE ? END > 50 ORDER BY s."id"
SELECT s."id", s."text", s."part", s."digits", s."letter", s."i", s."j", s."big", s."small", s."d", s."f", s."money", s."rate", s."flag", s."size", s."day", s."time", s."at", s."until", s."instant", s."span", s."uuid", s."maybe", s."note", s."perhaps", s."measure" FROM "Specimens" s ORDER BY s."id"

-- wideningChangesTheType
SELECT s."id" FROM "Specimens" s WHERE s."small" IN (SELECT value FROM json_each(?)) ORDER BY s."id"
SELECT s."id" FROM "Specimens" s WHERE NOT (s."small" IN (SELECT value FROM json_each(?))) ORDER BY s."id"
SELECT s."small" IN (SELECT value FROM json_each(?)) FROM "Specimens" s ORDER BY s."id"
SELECT DISTINCT s."id", s."small" FROM "Specimens" s
SELECT DISTINCT s."id", CASE WHEN s."flag" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') THEN s."small" ELSE s."i" END FROM "Specimens" s
SELECT s."id" FROM "Specimens" s JOIN "Specimens" s2 ON s2."id" = s."small" ORDER BY s."id"
SELECT DISTINCT s."id", CAST(1 AS INTEGER) << (s."id" & 63) FROM "Specimens" s
