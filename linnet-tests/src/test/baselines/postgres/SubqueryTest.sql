-- comparesEntitiesAndRecords
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e WHERE e."employeeId" = 2
SELECT o."orderId" FROM "Orders" o JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE e."employeeId" = ?
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."productId" < 4
SELECT o."orderId", o."productId", o."unitPrice", o."quantity", o."discount" FROM "Order Details" o WHERE EXISTS (SELECT 1 FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS INTEGER[]), CAST(? AS TEXT[]), CAST(? AS INTEGER[]), CAST(? AS INTEGER[]), CAST(? AS TEXT[]), CAST(? AS NUMERIC[]), CAST(? AS INTEGER[]), CAST(? AS INTEGER[]), CAST(? AS INTEGER[]), CAST(? AS BOOLEAN[])) t("v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9", "v10") WHERE t."v1" = o."productId")
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo" WHERE EXISTS (SELECT 1 FROM "Employees" e3 LEFT JOIN "Employees" e4 ON e4."employeeId" = e3."reportsTo" WHERE e3."employeeId" <> e."employeeId" AND (e4."employeeId" = e2."employeeId" OR (e4."employeeId" IS NULL AND e2."employeeId" IS NULL)))
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ?
SELECT COUNT(*) FROM "Orders" o JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."employeeId" = e."employeeId" AND o2."orderId" = o."orderId")

-- compiledQueries
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ?
SELECT c."companyName" FROM "Customers" c WHERE c."city" = ?
SELECT COUNT(*) FROM "Products" p WHERE p."productId" > ? AND p."productId" < ? AND NOT (p."productName" LIKE ? ESCAPE '!') AND p."discontinued" = ?

-- conditionsCompose
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE (c."city" = ? AND (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") > 4) IS NOT TRUE AND c."fax" IS NOT NULL
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ? OR (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") > 4
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE FALSE
SELECT o."orderId" FROM "Orders" o JOIN "Customers" c ON c."customerId" = o."customerId" WHERE c."city" = ? OR CASE WHEN c."customerId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."customerId" = c."customerId") END > 4

-- nestedResultsTakeOneStatementForEachCollection
SELECT c."companyName" AS "name", c."customerId", c."country" FROM "Customers" c ORDER BY c."customerId"
SELECT t2."orderId" AS "id", t."v2", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS BPCHAR[]), CAST(? AS TEXT[])) t("v0", "v1", "v2") CROSS JOIN LATERAL (SELECT o."orderId" FROM "Orders" o WHERE o."customerId" = t."v1" AND EXISTS (SELECT 1 FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") ORDER BY o."orderId" DESC LIMIT ?) t2 ORDER BY t."v0", t2."orderId" DESC
SELECT p."productName" || COALESCE(t."v2", 'null') AS "product", t2."quantity", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS INTEGER[]), CAST(? AS TEXT[])) t("v0", "v1", "v2") CROSS JOIN LATERAL (SELECT o."quantity", o."productId", o."orderId" FROM "Order Details" o WHERE o."orderId" = t."v1" OFFSET 0) t2 JOIN "Products" p ON p."productId" = t2."productId" ORDER BY t."v0", t2."productId", t2."orderId"
SELECT t2."shipCity", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS BPCHAR[])) t("v0", "v1") CROSS JOIN LATERAL (SELECT o."shipCity", o."orderId" FROM "Orders" o WHERE o."customerId" = t."v1" OFFSET 0) t2 ORDER BY t."v0", t2."shipCity" NULLS FIRST, t2."orderId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c ORDER BY c."country" NULLS FIRST, c."customerId" LIMIT ? OFFSET ?
SELECT t2."orderId", t2."customerId", t2."employeeId", t2."orderDate", t2."requiredDate", t2."shippedDate", t2."shipVia", t2."freight", t2."shipName", t2."shipAddress", t2."shipCity", t2."shipRegion", t2."shipPostalCode", t2."shipCountry", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS BPCHAR[])) t("v0", "v1") CROSS JOIN LATERAL (SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Orders" o WHERE o."customerId" = t."v1" OFFSET 0) t2 ORDER BY t."v0", t2."orderId"
SELECT s."companyName" FROM "Shippers" s ORDER BY s."shipperId"
SELECT r."regionId", t."v1", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS TEXT[])) t("v0", "v1") CROSS JOIN "Region" r ORDER BY t."v0", r."regionId"
SELECT c."customerId" FROM "Customers" c WHERE c."city" = ?
SELECT c."customerId" FROM "Customers" c
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Orders" o LEFT JOIN "Customers" c ON c."customerId" = o."customerId"
SELECT t."orderId" FROM "Customers" c LEFT JOIN LATERAL (SELECT o."orderId" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."orderId" LIMIT 1) t ON TRUE WHERE EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."customerId" = c."customerId")
SELECT t2."productId", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS INTEGER[])) t("v0", "v1") CROSS JOIN LATERAL (SELECT o."productId", o."orderId" FROM "Order Details" o WHERE o."orderId" = t."v1" OFFSET 0) t2 ORDER BY t."v0", t2."orderId", t2."productId"

-- overAssociations
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId" AND NOT EXISTS (SELECT 1 FROM "Order Details" o2 WHERE o2."orderId" = o."orderId" AND o2."quantity" <= 20) AND EXISTS (SELECT 1 FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"))
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId")
SELECT (SELECT COALESCE(SUM(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC)), 0) FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId" WHERE o."customerId" = c."customerId") FROM "Customers" c
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT o."shipVia" FROM "Orders" o WHERE o."customerId" = c."customerId") t) FROM "Customers" c
SELECT (SELECT COALESCE(SUM(t."employeeId"), 0) FROM (SELECT o."employeeId" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."orderId" LIMIT ?) t) FROM "Customers" c
SELECT (SELECT COALESCE(SUM(t."value"), 0) FROM (SELECT LENGTH(REGEXP_REPLACE(c."companyName", '[\U00010000-\U0010FFFF]', '\&' || CHR(65535), 'g')) AS "value" FROM "Orders" o WHERE o."customerId" = c."customerId") t) FROM "Customers" c
SELECT t."orderId", t."customerId", t."employeeId", t."orderDate", t."requiredDate", t."shippedDate", t."shipVia", t."freight", t."shipName", t."shipAddress", t."shipCity", t."shipRegion", t."shipPostalCode", t."shipCountry" FROM "Customers" c LEFT JOIN LATERAL (SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."orderId" DESC LIMIT 1) t ON TRUE
SELECT CASE WHEN e."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o WHERE o."employeeId" = e."employeeId") END FROM "Customers" c LEFT JOIN LATERAL (SELECT o2."employeeId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT 1) t ON TRUE LEFT JOIN "Employees" e ON e."employeeId" = t."employeeId" WHERE EXISTS (SELECT 1 FROM "Orders" o3 WHERE o3."customerId" = c."customerId")
SELECT CASE WHEN e2."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Employees" e3 WHERE e3."reportsTo" = e2."employeeId") END FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo"

-- overTablesAndCapturedQueries
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."unitPrice" > (SELECT ROUND(SUM(p2."unitPrice"), 40) / NULLIF(COUNT(p2."unitPrice"), 0) FROM "Products" p2) ORDER BY p."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE EXISTS (SELECT 1 FROM "Employees" e WHERE e."city" IS NOT DISTINCT FROM c."city") ORDER BY c."customerId"
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT p2."supplierId" FROM "Products" p2 WHERE p2."unitsInStock" < p."unitsInStock") t) FROM "Products" p
SELECT (SELECT COUNT(*) FROM "Employees" e WHERE EXISTS (SELECT 1 FROM (SELECT 1 AS "one" FROM "Orders" o WHERE o."shipVia" = s."shipperId" AND o."employeeId" <= e."employeeId" ORDER BY o."orderId" OFFSET ?) t)) FROM "Shippers" s
SELECT (SELECT e."lastName" FROM "Employees" e ORDER BY ABS(e."employeeId" - s."shipperId"), e."employeeId" LIMIT 1) FROM "Shippers" s

-- theLastProjectionMayCallAnyJava
SELECT c."city", c."companyName" FROM "Customers" c WHERE c."city" = ? ORDER BY c."customerId" LIMIT ?
SELECT c."companyName" FROM "Customers" c
SELECT p."productName", p."unitsInStock" FROM "Products" p
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c

-- whatJavaProgrammersWriteByHabit
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId" AND o."shippedDate" IS NULL) AND NOT EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."customerId" = c."customerId" AND (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o2."orderId") > 5)
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId" AND (o."employeeId" >= 5 OR o."employeeId" IS NULL))
SELECT DISTINCT CAST((((CAST((SELECT COALESCE(SUM(o2."quantity"), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") AS BIGINT) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER), (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId" AND o3."discount" > ?) FROM "Orders" o
SELECT DISTINCT (SELECT COALESCE(SUM(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC)), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") FROM "Orders" o
SELECT DISTINCT CAST(COALESCE((SELECT MAX(o2."quantity") FROM "Order Details" o2 WHERE o2."orderId" = o."orderId"), -1) AS DOUBLE PRECISION) + CAST(COALESCE((SELECT AVG(CAST(o3."productId" AS DOUBLE PRECISION)) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"), ?) AS DOUBLE PRECISION) FROM "Orders" o
SELECT DISTINCT COALESCE(CASE WHEN t."orderId" IS NOT NULL THEN t."orderId" END, 0) FROM "Customers" c LEFT JOIN LATERAL (SELECT o."orderId" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."freight" DESC NULLS LAST, o."orderId" DESC LIMIT 1) t ON TRUE
SELECT c."customerId" FROM "Customers" c
SELECT t2."productId", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS BPCHAR[])) t("v0", "v1") CROSS JOIN LATERAL (SELECT t3."productId" FROM (SELECT DISTINCT o2."productId" FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId" WHERE o."customerId" = t."v1") t3 ORDER BY t3."productId" LIMIT ?) t2 ORDER BY t."v0", t2."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE CASE WHEN c."city" IS NULL THEN ? ELSE c."city" END = ANY(CAST(? AS TEXT[])) OR c."city" = ? OR c."country" = ?
SELECT s."shipperId" FROM "Shippers" s ORDER BY s."shipperId"
SELECT o."orderId", o."shipVia" FROM "Orders" o WHERE o."shipVia" = ANY(CAST(? AS INTEGER[])) ORDER BY o."orderId"
