-- comparesEntitiesAndRecords
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e WHERE e."employeeId" = 2
SELECT o."orderId" FROM "Orders" o JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE e."employeeId" = ?
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."productId" < 4
SELECT o."orderId", o."productId", o."unitPrice", o."quantity", o."discount" FROM "Order Details" o JOIN (SELECT DISTINCT t2."v1" AS "v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY), CAST(? AS NUMERIC(104, 4) ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS BOOLEAN ARRAY)) t2("v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9", "v10")) t ON o."productId" = t."v0"
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo" WHERE EXISTS (SELECT 1 FROM "Employees" e3 LEFT JOIN "Employees" e4 ON e4."employeeId" = e3."reportsTo" WHERE e3."employeeId" <> e."employeeId" AND e4."employeeId" IS NOT DISTINCT FROM e2."employeeId")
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
SELECT o."orderId" AS "id", t."v2", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY), CAST(? AS VARCHAR ARRAY)) t("v0", "v1", "v2") JOIN "Orders" o ON o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = t."v1" AND EXISTS (SELECT 1 FROM "Order Details" o3 WHERE o3."orderId" = o2."orderId") ORDER BY o2."orderId" DESC LIMIT ?) ORDER BY t."v0", o."orderId" DESC
SELECT p."productName" || COALESCE(t."v2", 'null') AS "product", o."quantity", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY)) t("v0", "v1", "v2") JOIN "Order Details" o ON o."orderId" = t."v1" JOIN "Products" p ON p."productId" = o."productId" ORDER BY t."v0", o."productId", o."orderId"
SELECT o."shipCity", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY)) t("v0", "v1") JOIN "Orders" o ON o."customerId" = t."v1" ORDER BY t."v0", o."shipCity" NULLS FIRST, o."orderId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c ORDER BY c."country" NULLS FIRST, c."customerId" LIMIT ? OFFSET ?
SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY)) t("v0", "v1") JOIN "Orders" o ON o."customerId" = t."v1" ORDER BY t."v0", o."orderId"
SELECT s."companyName" FROM "Shippers" s ORDER BY s."shipperId"
SELECT r."regionId", t."v1", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY)) t("v0", "v1") CROSS JOIN "Region" r ORDER BY t."v0", r."regionId"
SELECT c."customerId" FROM "Customers" c WHERE c."city" = ?
SELECT c."customerId" FROM "Customers" c
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Orders" o LEFT JOIN "Customers" c ON c."customerId" = o."customerId"
SELECT o."orderId" FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT 1) WHERE EXISTS (SELECT 1 FROM "Orders" o3 WHERE o3."customerId" = c."customerId")
SELECT o."productId", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY)) t("v0", "v1") JOIN "Order Details" o ON o."orderId" = t."v1" ORDER BY t."v0", o."orderId", o."productId"

-- overAssociations
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."customerId" IN (SELECT o."customerId" FROM "Orders" o WHERE NOT EXISTS (SELECT 1 FROM "Order Details" o2 WHERE o2."orderId" = o."orderId" AND o2."quantity" <= 20) AND EXISTS (SELECT 1 FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"))
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId")
SELECT (SELECT COALESCE(SUM(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC(100, 0))), 0) FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId" WHERE o."customerId" = c."customerId") FROM "Customers" c
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT o."shipVia", o."customerId" FROM "Orders" o) t WHERE t."customerId" = c."customerId") FROM "Customers" c
SELECT (SELECT COALESCE(SUM(o."employeeId"), 0) FROM "Orders" o WHERE o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT ?)) FROM "Customers" c
SELECT (SELECT COALESCE(SUM(t."value"), 0) FROM (SELECT CAST(CHAR_LENGTH(t2."companyName") AS INTEGER) AS "value", t2."companyName", t2."customerId" FROM (SELECT DISTINCT c2."companyName", c2."customerId" FROM "Customers" c2) t2 CROSS JOIN "Orders" o WHERE o."customerId" = t2."customerId") t WHERE t."companyName" = c."companyName" AND t."customerId" = c."customerId") FROM "Customers" c
SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" DESC LIMIT 1)
SELECT CASE WHEN e."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."employeeId" = e."employeeId") END FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o3."orderId" FROM "Orders" o3 WHERE o3."customerId" = c."customerId" ORDER BY o3."orderId" LIMIT 1) LEFT JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE EXISTS (SELECT 1 FROM "Orders" o4 WHERE o4."customerId" = c."customerId")
SELECT CASE WHEN e2."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Employees" e3 WHERE e3."reportsTo" = e2."employeeId") END FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo"

-- overTablesAndCapturedQueries
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."unitPrice" > (SELECT CAST(SUM(p2."unitPrice") AS NUMERIC(200, 40)) / CAST(NULLIF(COUNT(p2."unitPrice"), 0) AS NUMERIC(100, 30)) FROM "Products" p2) ORDER BY p."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" IN (SELECT e."city" FROM "Employees" e) OR (c."city" IS NULL AND EXISTS (SELECT 1 FROM "Employees" e2 WHERE e2."city" IS NULL)) ORDER BY c."customerId"
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT p2."supplierId", t2."unitsInStock" FROM (SELECT DISTINCT p3."unitsInStock" FROM "Products" p3) t2 CROSS JOIN "Products" p2 WHERE p2."unitsInStock" < t2."unitsInStock") t WHERE t."unitsInStock" IS NOT DISTINCT FROM p."unitsInStock") FROM "Products" p
SELECT (SELECT COUNT(*) FROM "Employees" e WHERE EXISTS (SELECT 1 FROM (SELECT 1 AS "one", t2."shipperId", t3."employeeId", ROW_NUMBER() OVER (PARTITION BY t2."shipperId", t3."employeeId" ORDER BY o."orderId") AS "position" FROM (SELECT DISTINCT s2."shipperId" FROM "Shippers" s2) t2 CROSS JOIN (SELECT DISTINCT e2."employeeId" FROM "Employees" e2) t3 CROSS JOIN "Orders" o WHERE o."shipVia" = t2."shipperId" AND o."employeeId" <= t3."employeeId") t WHERE t."shipperId" = s."shipperId" AND t."employeeId" = e."employeeId" AND t."position" > ?)) FROM "Shippers" s
SELECT (SELECT e."lastName" FROM "Employees" e ORDER BY ABS(e."employeeId" - s."shipperId"), e."employeeId" LIMIT 1) FROM "Shippers" s

-- theLastProjectionMayCallAnyJava
SELECT c."city", c."companyName" FROM "Customers" c WHERE c."city" = ? ORDER BY c."customerId" LIMIT ?
SELECT c."companyName" FROM "Customers" c
SELECT p."productName", p."unitsInStock" FROM "Products" p
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c

-- whatJavaProgrammersWriteByHabit
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."customerId" IN (SELECT o."customerId" FROM "Orders" o WHERE o."shippedDate" IS NULL) AND NOT EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."customerId" = c."customerId" AND (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o2."orderId") > 5)
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId" AND (o."employeeId" >= 5 OR o."employeeId" IS NULL))
SELECT DISTINCT CAST(BITAND(BITAND(CAST((SELECT COALESCE(SUM(o2."quantity"), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") AS BIGINT), 4294967295) + 2147483648, 4294967295) - 2147483648 AS INTEGER), (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId" AND o3."discount" > ?) FROM "Orders" o
SELECT DISTINCT (SELECT COALESCE(SUM(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC(100, 0))), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") FROM "Orders" o
SELECT DISTINCT CAST(COALESCE((SELECT MAX(o2."quantity") FROM "Order Details" o2 WHERE o2."orderId" = o."orderId"), -1) AS DOUBLE PRECISION) + CAST(COALESCE((SELECT AVG(CAST(o3."productId" AS DOUBLE PRECISION)) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"), CAST(? AS DOUBLE PRECISION)) AS DOUBLE PRECISION) FROM "Orders" o
SELECT DISTINCT COALESCE(CASE WHEN o."orderId" IS NOT NULL THEN o."orderId" END, 0) FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."freight" DESC NULLS LAST, o2."orderId" DESC LIMIT 1)
SELECT c."customerId" FROM "Customers" c
SELECT t."productId", t2."v0" FROM (SELECT t3."productId", t3."customerId", ROW_NUMBER() OVER (PARTITION BY t3."customerId" ORDER BY t3."productId") AS "position" FROM (SELECT DISTINCT o2."productId", o."customerId" FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId") t3) t LEFT JOIN UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS VARCHAR ARRAY)) t2("v0", "v1") ON t."customerId" = t2."v1" WHERE t."position" <= ? AND t2."v0" >= 0 ORDER BY t2."v0", t."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE CASE WHEN c."city" IS NULL THEN CAST(? AS VARCHAR) ELSE c."city" END = ANY(?) OR c."city" = ? OR c."country" = ?
SELECT s."shipperId" FROM "Shippers" s ORDER BY s."shipperId"
SELECT o."orderId", t."v0" FROM UNNEST(CAST(? AS INTEGER ARRAY), CAST(? AS INTEGER ARRAY)) t("v0", "v1") JOIN "Orders" o ON o."shipVia" = t."v1" ORDER BY t."v0", o."orderId"
