-- comparesEntitiesAndRecords
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e WHERE e."employeeId" = 2
SELECT o."orderId" FROM "Orders" o JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE e."employeeId" = ?
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."productId" < 4
SELECT o."orderId", o."productId", o."unitPrice", o."quantity", o."discount" FROM "Order Details" o WHERE o."productId" IN (SELECT t."v1" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2, value ->> 3 AS v3, value ->> 4 AS v4, value ->> 5 AS v5, value ->> 6 AS v6, value ->> 7 AS v7, value ->> 8 AS v8, value ->> 9 AS v9, value ->> 10 AS v10 FROM json_each(?)) t)
SELECT e."employeeId", e."lastName", e."firstName", e."title", e."titleOfCourtesy", e."birthDate", e."hireDate", e."address", e."city", e."region", e."postalCode", e."country", e."homePhone", e."extension", e."photo", e."notes", e."reportsTo", e."photoPath" FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo" WHERE EXISTS (SELECT 1 FROM "Employees" e3 LEFT JOIN "Employees" e4 ON e4."employeeId" = e3."reportsTo" WHERE e3."employeeId" <> e."employeeId" AND e4."employeeId" IS e2."employeeId")
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ?
SELECT COUNT(*) FROM "Orders" o JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."employeeId" = e."employeeId" AND o2."orderId" = o."orderId")

-- compiledQueries
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ?
SELECT c."companyName" FROM "Customers" c WHERE c."city" = ?
SELECT COUNT(*) FROM "Products" p WHERE p."productId" > ? AND p."productId" < ? AND NOT (INSTR(p."productName", ?) = 1) AND (p."discontinued" COLLATE NOCASE NOT IN (0, '0', 'f', 'false')) = ?

-- conditionsCompose
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE (c."city" = ? AND (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") > 4) IS NOT TRUE AND c."fax" IS NOT NULL
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ? OR (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") > 4
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE FALSE
SELECT o."orderId" FROM "Orders" o JOIN "Customers" c ON c."customerId" = o."customerId" WHERE c."city" = ? OR CASE WHEN c."customerId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."customerId" = c."customerId") END > 4

-- nestedResultsTakeOneStatementForEachCollection
SELECT c."companyName" AS "name", c."customerId", c."country" FROM "Customers" c ORDER BY c."customerId"
SELECT o."orderId" AS "id", t."v2", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t JOIN "Orders" o ON o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = t."v1" AND EXISTS (SELECT 1 FROM "Order Details" o3 WHERE o3."orderId" = o2."orderId") ORDER BY o2."orderId" DESC LIMIT ?) ORDER BY t."v0", o."orderId" DESC
SELECT p."productName" || COALESCE(t."v2", 'null') AS "product", o."quantity", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t JOIN "Order Details" o ON o."orderId" = t."v1" JOIN "Products" p ON p."productId" = o."productId" ORDER BY t."v0", o."productId", o."orderId"
SELECT o."shipCity", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Orders" o ON o."customerId" = t."v1" ORDER BY t."v0", o."shipCity", o."orderId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c ORDER BY c."country", c."customerId" LIMIT ? OFFSET ?
SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Orders" o ON o."customerId" = t."v1" ORDER BY t."v0", o."orderId"
SELECT s."companyName" FROM "Shippers" s ORDER BY s."shipperId"
SELECT r."regionId", t."v1", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t CROSS JOIN "Region" r ORDER BY t."v0", r."regionId"
SELECT c."customerId" FROM "Customers" c WHERE c."city" = ?
SELECT c."customerId" FROM "Customers" c
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Orders" o LEFT JOIN "Customers" c ON c."customerId" = o."customerId"
SELECT o."orderId" FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT 1) WHERE EXISTS (SELECT 1 FROM "Orders" o3 WHERE o3."customerId" = c."customerId")
SELECT o."productId", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Order Details" o ON o."orderId" = t."v1" ORDER BY t."v0", o."orderId", o."productId"

-- overAssociations
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."customerId" IN (SELECT o."customerId" FROM "Orders" o WHERE NOT EXISTS (SELECT 1 FROM "Order Details" o2 WHERE o2."orderId" = o."orderId" AND o2."quantity" <= 20) AND EXISTS (SELECT 1 FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"))
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId")
SELECT (SELECT COALESCE(ROUND(SUM(ROUND(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC), 4)), 4), 0) FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId" WHERE o."customerId" = c."customerId") FROM "Customers" c
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT o."shipVia", o."customerId" FROM "Orders" o) t WHERE t."customerId" = c."customerId") FROM "Customers" c
SELECT (SELECT COALESCE(SUM(o."employeeId"), 0) FROM "Orders" o WHERE o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT ?)) FROM "Customers" c
SELECT (SELECT COALESCE(SUM(t."value"), 0) FROM (SELECT linnet_length(t2."companyName") AS "value", t2."companyName", t2."customerId" FROM (SELECT DISTINCT c2."companyName", c2."customerId" FROM "Customers" c2) t2 CROSS JOIN "Orders" o WHERE o."customerId" = t2."customerId") t WHERE t."companyName" = c."companyName" AND t."customerId" = c."customerId") FROM "Customers" c
SELECT o."orderId", o."customerId", o."employeeId", linnet_datetime(o."orderDate"), linnet_datetime(o."requiredDate"), linnet_datetime(o."shippedDate"), o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" DESC LIMIT 1)
SELECT CASE WHEN e."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."employeeId" = e."employeeId") END FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o3."orderId" FROM "Orders" o3 WHERE o3."customerId" = c."customerId" ORDER BY o3."orderId" LIMIT 1) LEFT JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE EXISTS (SELECT 1 FROM "Orders" o4 WHERE o4."customerId" = c."customerId")
SELECT CASE WHEN e2."employeeId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Employees" e3 WHERE e3."reportsTo" = e2."employeeId") END FROM "Employees" e LEFT JOIN "Employees" e2 ON e2."employeeId" = e."reportsTo"

-- overTablesAndCapturedQueries
SELECT p."productId", p."productName", p."supplierId", p."categoryId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p WHERE p."unitPrice" > (SELECT CAST(ROUND(SUM(p2."unitPrice"), 4) AS REAL) / NULLIF(COUNT(p2."unitPrice"), 0) FROM "Products" p2) ORDER BY p."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" IN (SELECT e."city" FROM "Employees" e) OR (c."city" IS NULL AND EXISTS (SELECT 1 FROM "Employees" e2 WHERE e2."city" IS NULL)) ORDER BY c."customerId"
SELECT (SELECT COUNT(*) FROM (SELECT DISTINCT p2."supplierId", t2."unitsInStock" FROM (SELECT DISTINCT p3."unitsInStock" FROM "Products" p3) t2 CROSS JOIN "Products" p2 WHERE p2."unitsInStock" < t2."unitsInStock") t WHERE t."unitsInStock" IS p."unitsInStock") FROM "Products" p
SELECT (SELECT COUNT(*) FROM "Employees" e WHERE (s."shipperId", e."employeeId") IN (SELECT t."shipperId", t."employeeId" FROM (SELECT 1 AS "one", t2."shipperId", t3."employeeId", ROW_NUMBER() OVER (PARTITION BY t2."shipperId", t3."employeeId" ORDER BY o."orderId") AS "position" FROM (SELECT DISTINCT s2."shipperId" FROM "Shippers" s2) t2 CROSS JOIN (SELECT DISTINCT e2."employeeId" FROM "Employees" e2) t3 CROSS JOIN "Orders" o WHERE o."shipVia" = t2."shipperId" AND o."employeeId" <= t3."employeeId") t WHERE t."position" > ?)) FROM "Shippers" s
SELECT (SELECT e."lastName" FROM "Employees" e ORDER BY ABS(e."employeeId" - s."shipperId"), e."employeeId" LIMIT 1) FROM "Shippers" s

-- theLastProjectionMayCallAnyJava
SELECT c."city", c."companyName" FROM "Customers" c WHERE c."city" = ? ORDER BY c."customerId" LIMIT ?
SELECT c."companyName" FROM "Customers" c
SELECT p."productName", p."unitsInStock" FROM "Products" p
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c

-- whatJavaProgrammersWriteByHabit
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."customerId" IN (SELECT o."customerId" FROM "Orders" o WHERE o."shippedDate" IS NULL) AND NOT EXISTS (SELECT 1 FROM "Orders" o2 WHERE o2."customerId" = c."customerId" AND (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o2."orderId") > 5)
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE NOT EXISTS (SELECT 1 FROM "Orders" o WHERE o."customerId" = c."customerId" AND (o."employeeId" >= 5 OR o."employeeId" IS NULL))
SELECT DISTINCT CAST((((CAST((SELECT COALESCE(SUM(o2."quantity"), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") AS INTEGER) & 4294967295) + 2147483648) & 4294967295) - 2147483648 AS INTEGER), (SELECT COUNT(*) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId" AND linnet_float(o3."discount") > ?) FROM "Orders" o
SELECT DISTINCT (SELECT COALESCE(ROUND(SUM(ROUND(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC), 4)), 4), 0) FROM "Order Details" o2 WHERE o2."orderId" = o."orderId") FROM "Orders" o
SELECT DISTINCT CAST(COALESCE((SELECT MAX(o2."quantity") FROM "Order Details" o2 WHERE o2."orderId" = o."orderId"), -1) AS REAL) + CAST(COALESCE((SELECT AVG(CAST(o3."productId" AS REAL)) FROM "Order Details" o3 WHERE o3."orderId" = o."orderId"), ?) AS REAL) FROM "Orders" o
SELECT DISTINCT COALESCE(CASE WHEN o."orderId" IS NOT NULL THEN o."orderId" END, 0) FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" = (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."freight" DESC, o2."orderId" DESC LIMIT 1)
SELECT c."customerId" FROM "Customers" c
SELECT t2."productId", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN (SELECT t3."productId", t3."customerId", ROW_NUMBER() OVER (PARTITION BY t3."customerId" ORDER BY t3."productId") AS "position" FROM (SELECT DISTINCT o2."productId", o."customerId" FROM "Orders" o JOIN "Order Details" o2 ON o2."orderId" = o."orderId" WHERE o."customerId" IN (SELECT t4."v1" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t4)) t3) t2 ON t2."customerId" = t."v1" AND t2."position" <= ? ORDER BY t."v0", t2."productId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE CASE WHEN c."city" IS NULL THEN ? ELSE c."city" END IN (SELECT value FROM json_each(?)) OR c."city" = ? OR c."country" = ?
SELECT s."shipperId" FROM "Shippers" s ORDER BY s."shipperId"
SELECT o."orderId", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Orders" o ON o."shipVia" = t."v1" ORDER BY t."v0", o."orderId"
