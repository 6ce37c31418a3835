-- aLeftJoinsMissingSideIsNull
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax", o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT CASE WHEN o."orderId" IS NULL THEN c."customerId" ELSE COALESCE(CAST(o."orderId" AS TEXT), 'null') END FROM "Customers" c LEFT JOIN "Orders" o ON o."shippedDate" IS NULL AND o."customerId" = c."customerId"
SELECT o."customerId", o."shipRegion" AS "note", o."orderId" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT CASE WHEN o."orderId" IS NOT NULL THEN 1 END FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId" WHERE o."orderId" IS NULL
SELECT CASE WHEN t."orderId" IS NULL THEN -1 WHEN t."orderId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Order Details" o WHERE o."orderId" = t."orderId") END FROM "Customers" c LEFT JOIN (SELECT o2."orderId", e."city" FROM "Orders" o2 JOIN "Employees" e ON e."employeeId" = o2."employeeId") t ON t."city" = c."city"
SELECT s."shipperId", s."companyName", s."phone" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId" JOIN "Shippers" s ON s."shipperId" IN (SELECT s2."shipperId" FROM "Shippers" s2 WHERE o."orderId" IS NULL OR s2."shipperId" < o."orderId" % 4 ORDER BY s2."shipperId" LIMIT ?) ORDER BY c."customerId", o."orderId", s."shipperId"

-- capturedCollectionsAsTables
SELECT c."customerId", t."v1" AS "note", t."v2" AS "constant" FROM "Customers" c JOIN (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t ON t."v1" = c."city" ORDER BY c."customerId", t."v0"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" IN (SELECT t."v1" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t WHERE t."v2" > 1) OR (c."city" IS NULL AND EXISTS (SELECT 1 FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t2 WHERE t2."v2" > 1 AND t2."v1" IS NULL))
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" IN (SELECT t."v1" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t WHERE t."v2" = 1) OR (c."city" IS NULL AND EXISTS (SELECT 1 FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1, value ->> 2 AS v2 FROM json_each(?)) t2 WHERE t2."v2" = 1 AND t2."v1" IS NULL))
SELECT 1 FROM "Customers" c JOIN (SELECT 1 AS "one") t ON FALSE

-- defaultIfEmpty
SELECT s."shipperId", s."companyName", s."phone" FROM (SELECT 1 AS "one") t LEFT JOIN "Shippers" s ON s."shipperId" < 0
SELECT t2."value" FROM (SELECT 1 AS "one") t LEFT JOIN (SELECT s."shipperId" + 1 AS "value", s."shipperId" FROM "Shippers" s) t2 ON TRUE ORDER BY t2."shipperId" DESC
SELECT CASE WHEN o."orderId" IS NOT NULL THEN c."city" END AS "note", o."orderId" FROM "Customers" c LEFT JOIN "Orders" o ON o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."orderId" LIMIT ?) ORDER BY c."customerId", o."orderId"

-- groupJoins
SELECT c."customerId", (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") FROM "Customers" c
SELECT c."customerId", (SELECT COUNT(*) FROM "Suppliers" s WHERE s."country" = c."country"), c."city" FROM "Customers" c
SELECT e."lastName", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Employees" e ON e."city" = t."v1" ORDER BY t."v0", e."employeeId"
SELECT c."customerId", o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"

-- joins
SELECT c."city", o."orderId" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT c."customerId" || CAST(s."supplierId" AS TEXT) FROM "Customers" c JOIN "Suppliers" s ON s."region" = c."region"
SELECT c."customerId" || CAST(s."supplierId" AS TEXT) FROM "Customers" c JOIN "Suppliers" s ON s."region" IS c."region" AND s."country" IS c."country"
SELECT e."lastName" || CAST(o."orderId" AS TEXT) FROM "Employees" e CROSS JOIN "Orders" o JOIN "Employees" e2 ON e2."employeeId" = o."employeeId" WHERE e2."employeeId" = e."employeeId"
SELECT t."productId", t."productName", t."supplierId", t."categoryId", t."quantityPerUnit", t."unitPrice", t."unitsInStock", t."unitsOnOrder", t."reorderLevel", t."discontinued", t."discontinued2" FROM (SELECT p."categoryId", p."productId", p."productName", p."supplierId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" COLLATE NOCASE NOT IN (0, '0', 'f', 'false') AS "discontinued", CAST(p."discontinued" AS TEXT) AS "discontinued2" FROM "Products" p ORDER BY p."productId" LIMIT ?) t JOIN (SELECT DISTINCT p2."categoryId" FROM "Products" p2) t2 ON t2."categoryId" = t."categoryId" ORDER BY t."productId"
SELECT CAST(o."orderId" AS TEXT) || c."customerId" FROM "Orders" o CROSS JOIN "Customers" c JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE c."city" = e."city"

-- pagingAndDistinctForEachParent
SELECT o."orderId", o."customerId", o."employeeId", linnet_datetime(o."orderDate"), linnet_datetime(o."requiredDate"), linnet_datetime(o."shippedDate"), o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c JOIN "Orders" o ON o."orderId" IN (SELECT o2."orderId" FROM "Orders" o2 WHERE o2."customerId" = c."customerId" ORDER BY o2."freight" DESC, o2."orderId" LIMIT ? OFFSET ?) ORDER BY c."customerId", o."freight" DESC, o."orderId"
SELECT c."customerId", t."shipVia" FROM "Customers" c JOIN (SELECT DISTINCT o."shipVia", o."customerId" FROM "Orders" o) t ON t."customerId" = c."customerId"
SELECT c."customerId", t."shipVia" FROM "Customers" c JOIN (SELECT t2."shipVia", t2."customerId", ROW_NUMBER() OVER (PARTITION BY t2."customerId" ORDER BY t2."shipVia") AS "position" FROM (SELECT DISTINCT o."shipVia", o."customerId" FROM "Orders" o) t2) t ON t."customerId" = c."customerId" AND t."position" <= ? ORDER BY c."customerId", t."shipVia"
SELECT c."city", t."count" FROM "Customers" c JOIN (SELECT COUNT(*) AS "count", o."customerId" FROM "Orders" o GROUP BY o."shipVia", o."customerId") t ON t."customerId" = c."customerId"
SELECT (p."productId" * 1000) + p2."productId" FROM "Products" p JOIN "Products" p2 ON p2."productId" IN (SELECT p3."productId" FROM "Products" p3 WHERE p3."unitsInStock" > p."unitsInStock" ORDER BY p3."productId" LIMIT ?) ORDER BY p."productId", p2."productId"
SELECT t."orderId" FROM "Employees" e JOIN (SELECT ROW_NUMBER() OVER (PARTITION BY o."employeeId" ORDER BY o."orderId") AS "position", o."orderId", o."employeeId" FROM "Orders" o) t ON t."employeeId" = e."employeeId" AND t."position" <= e."employeeId" ORDER BY e."employeeId", t."orderId"
SELECT CAST(e."employeeId" AS TEXT) || COALESCE(t."city", 'null') FROM "Employees" e JOIN (SELECT e2."city", t2."employeeId" FROM (SELECT DISTINCT e3."employeeId" FROM "Employees" e3) t2 CROSS JOIN "Employees" e2 WHERE e2."reportsTo" = t2."employeeId" UNION SELECT o."shipCity" AS "city", t3."employeeId" FROM (SELECT DISTINCT e4."employeeId" FROM "Employees" e4) t3 CROSS JOIN "Orders" o WHERE o."employeeId" = t3."employeeId") t ON t."employeeId" = e."employeeId"

-- selectMany
SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" WHERE c."city" = ?
SELECT o."customerId", ROUND(o2."unitPrice" * CAST(o2."quantity" AS NUMERIC), 4) FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" JOIN "Order Details" o2 ON o2."orderId" = o."orderId"
SELECT s."companyName" || r."regionDescription" FROM "Shippers" s CROSS JOIN "Region" r
SELECT (p."productId" * 1000) + p2."productId" FROM "Products" p JOIN "Products" p2 ON p2."unitsInStock" > p."unitsInStock" + 40
SELECT t."city" FROM "Customers" c JOIN (SELECT t2."city", 1 AS "value", t2."city" AS "city2", t2."country" FROM (SELECT DISTINCT c2."city", c2."country" FROM "Customers" c2) t2 CROSS JOIN (SELECT 1 AS "one") t3 UNION ALL SELECT t4."country" AS "city", 2 AS "value", t4."city" AS "city2", t4."country" FROM (SELECT DISTINCT c3."city", c3."country" FROM "Customers" c3) t4 CROSS JOIN (SELECT 1 AS "one") t5) t ON t."city2" IS c."city" AND t."country" IS c."country" ORDER BY c."customerId", t."value"
SELECT o."orderId" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" ORDER BY c."country", c."customerId", o."orderId" DESC

-- setOperators
SELECT t."city" FROM (SELECT c."city", 1 AS "value" FROM "Customers" c UNION ALL SELECT s."city", 2 AS "value" FROM "Suppliers" s) t ORDER BY t."value"
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c UNION SELECT s."city" FROM "Suppliers" s) t
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c INTERSECT SELECT s."city" FROM "Suppliers" s) t
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c EXCEPT SELECT e."city" FROM "Employees" e) t
SELECT COUNT(*) FROM (SELECT c."region", ? AS "value" FROM "Customers" c UNION SELECT NULL AS "region", s."country" AS "value" FROM "Suppliers" s) t
SELECT t."customerId", t."companyName", t."contactName", t."contactTitle", t."address", t."city", t."region", t."postalCode", t."country", t."phone", t."fax", t."value" FROM (SELECT 1 AS "value", c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ? UNION SELECT CASE WHEN c2."customerId" IS NOT NULL THEN 1 END AS "value", c2."customerId", c2."companyName", c2."contactName", c2."contactTitle", c2."address", c2."city", c2."region", c2."postalCode", c2."country", c2."phone", c2."fax" FROM "Orders" o LEFT JOIN "Customers" c2 ON c2."customerId" = o."customerId") t WHERE t."value" IS NULL OR CASE WHEN t."value" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."customerId" = t."customerId") END > 3
SELECT t."value" = 1, t."shipperId", t."companyName", t."phone", t."value2" FROM (SELECT 1 AS "value", s."shipperId", s."companyName", s."phone", NULL AS "value2" FROM "Shippers" s UNION ALL SELECT 2 AS "value", NULL AS "shipperId", NULL AS "companyName", NULL AS "phone", r."regionId" AS "value2" FROM "Region" r) t ORDER BY t."value"
SELECT t."value" = 1, t."shipperId", t."value2", t."value3" FROM (SELECT 1 AS "value", s."shipperId", NULL AS "value2", NULL AS "value3" FROM "Shippers" s UNION ALL SELECT 2 AS "value", NULL AS "shipperId", -(r."regionId") AS "value2", r."regionId" AS "value3" FROM "Region" r) t ORDER BY t."value"
SELECT o."orderId", t."v0" FROM (SELECT value ->> 0 AS v0, value ->> 1 AS v1 FROM json_each(?)) t JOIN "Orders" o ON o."shipVia" = t."v1" ORDER BY t."v0", o."orderId"

-- setOperatorsKeepOrder
SELECT t."productId" FROM (SELECT t2."productId", 1 AS "value", ROW_NUMBER() OVER (ORDER BY t2."productId") AS "position" FROM (SELECT p."productId" FROM "Products" p ORDER BY p."productId" LIMIT ?) t2 UNION ALL SELECT t3."productId", 2 AS "value", ROW_NUMBER() OVER (ORDER BY t3."productId" DESC) AS "position" FROM (SELECT p2."productId" FROM "Products" p2 ORDER BY p2."productId" DESC LIMIT ?) t3) t ORDER BY t."value", t."position" LIMIT -1 OFFSET ?
SELECT t."productId" FROM (SELECT t2."productId", ROW_NUMBER() OVER (ORDER BY t2."value", t2."position") AS "position" FROM (SELECT t3."productId", 1 AS "value", ROW_NUMBER() OVER (ORDER BY t3."productId" DESC) AS "position" FROM (SELECT p."productId" FROM "Products" p ORDER BY p."productId" LIMIT ?) t3 UNION ALL SELECT t4."productId", 2 AS "value", ROW_NUMBER() OVER (ORDER BY t4."productId") AS "position" FROM (SELECT p2."productId" FROM "Products" p2 ORDER BY p2."productId" LIMIT ? OFFSET ?) t4) t2) t GROUP BY t."productId" ORDER BY MIN(t."position")
SELECT p."productId" FROM "Products" p WHERE EXISTS (SELECT 1 FROM "Order Details" o WHERE o."productId" = p."productId") ORDER BY p."productId" DESC LIMIT ?
SELECT t."value" FROM (SELECT p."productId" % 7 AS "value", ROW_NUMBER() OVER (ORDER BY p."productId") AS "position" FROM "Products" p WHERE NOT EXISTS (SELECT 1 FROM "Shippers" s WHERE s."shipperId" = p."productId" % 7)) t GROUP BY t."value" ORDER BY MIN(t."position")
