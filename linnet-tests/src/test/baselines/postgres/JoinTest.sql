-- aLeftJoinsMissingSideIsNull
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax", o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT CASE WHEN o."orderId" IS NULL THEN CAST(c."customerId" AS TEXT) ELSE COALESCE(CAST(o."orderId" AS TEXT), 'null') END FROM "Customers" c LEFT JOIN "Orders" o ON o."shippedDate" IS NULL AND o."customerId" = c."customerId"
SELECT o."customerId", o."shipRegion" AS "note", o."orderId" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT CASE WHEN o."orderId" IS NOT NULL THEN 1 END FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId" WHERE o."orderId" IS NULL
SELECT CASE WHEN t."orderId" IS NULL THEN -1 WHEN t."orderId" IS NOT NULL THEN (SELECT COUNT(*) FROM "Order Details" o WHERE o."orderId" = t."orderId") END FROM "Customers" c LEFT JOIN LATERAL (SELECT o2."orderId" FROM "Orders" o2 JOIN "Employees" e ON e."employeeId" = o2."employeeId" WHERE e."city" = c."city") t ON TRUE
SELECT t."shipperId", t."companyName", t."phone" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId" CROSS JOIN LATERAL (SELECT s."shipperId", s."companyName", s."phone" FROM "Shippers" s WHERE o."orderId" IS NULL OR s."shipperId" < MOD(o."orderId", 4) ORDER BY s."shipperId" LIMIT ?) t ORDER BY c."customerId", o."orderId" NULLS FIRST, t."shipperId"

-- capturedCollectionsAsTables
SELECT c."customerId", t."v1" AS "note", t."v2" AS "constant" FROM "Customers" c JOIN UNNEST(CAST(? AS INTEGER[]), CAST(? AS TEXT[]), CAST(? AS INTEGER[])) t("v0", "v1", "v2") ON t."v1" = c."city" ORDER BY c."customerId", t."v0"
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE EXISTS (SELECT 1 FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS TEXT[]), CAST(? AS INTEGER[])) t("v0", "v1", "v2") WHERE t."v1" IS NOT DISTINCT FROM c."city" AND t."v2" > 1)
SELECT c."customerId", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE EXISTS (SELECT 1 FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS TEXT[]), CAST(? AS INTEGER[])) t("v0", "v1", "v2") WHERE t."v1" IS NOT DISTINCT FROM c."city" AND t."v2" = 1)
SELECT 1 FROM "Customers" c JOIN (SELECT 1 AS "one") t ON FALSE

-- defaultIfEmpty
SELECT s."shipperId", s."companyName", s."phone" FROM (SELECT 1 AS "one") t LEFT JOIN "Shippers" s ON s."shipperId" < 0
SELECT t2."value" FROM (SELECT 1 AS "one") t LEFT JOIN (SELECT s."shipperId" + 1 AS "value", s."shipperId" FROM "Shippers" s) t2 ON TRUE ORDER BY t2."shipperId" DESC NULLS LAST
SELECT t."city" AS "note", t."orderId" FROM "Customers" c LEFT JOIN LATERAL (SELECT c."city", o."orderId" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."orderId" LIMIT ?) t ON TRUE ORDER BY c."customerId", t."orderId" NULLS FIRST

-- groupJoins
SELECT c."customerId", (SELECT COUNT(*) FROM "Orders" o WHERE o."customerId" = c."customerId") FROM "Customers" c
SELECT c."customerId", (SELECT COUNT(*) FROM "Suppliers" s WHERE s."country" = c."country"), c."city" FROM "Customers" c
SELECT e."lastName", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS TEXT[])) t("v0", "v1") JOIN "Employees" e ON e."city" = t."v1" ORDER BY t."v0", e."employeeId"
SELECT c."customerId", o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c LEFT JOIN "Orders" o ON o."customerId" = c."customerId"

-- joins
SELECT c."city", o."orderId" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId"
SELECT CAST(c."customerId" AS TEXT) || CAST(s."supplierId" AS TEXT) FROM "Customers" c JOIN "Suppliers" s ON s."region" = c."region"
SELECT CAST(c."customerId" AS TEXT) || CAST(s."supplierId" AS TEXT) FROM "Customers" c JOIN "Suppliers" s ON s."region" IS NOT DISTINCT FROM c."region" AND s."country" IS NOT DISTINCT FROM c."country"
SELECT e."lastName" || CAST(o."orderId" AS TEXT) FROM "Employees" e CROSS JOIN "Orders" o JOIN "Employees" e2 ON e2."employeeId" = o."employeeId" WHERE e2."employeeId" = e."employeeId"
SELECT t."productId", t."productName", t."supplierId", t."categoryId", t."quantityPerUnit", t."unitPrice", t."unitsInStock", t."unitsOnOrder", t."reorderLevel", t."discontinued" FROM (SELECT p."categoryId", p."productId", p."productName", p."supplierId", p."quantityPerUnit", p."unitPrice", p."unitsInStock", p."unitsOnOrder", p."reorderLevel", p."discontinued" FROM "Products" p ORDER BY p."productId" LIMIT ?) t JOIN (SELECT DISTINCT p2."categoryId" FROM "Products" p2) t2 ON t2."categoryId" = t."categoryId" ORDER BY t."productId"
SELECT CAST(o."orderId" AS TEXT) || CAST(c."customerId" AS TEXT) FROM "Orders" o CROSS JOIN "Customers" c JOIN "Employees" e ON e."employeeId" = o."employeeId" WHERE c."city" = e."city"

-- pagingAndDistinctForEachParent
SELECT t."orderId", t."customerId", t."employeeId", t."orderDate", t."requiredDate", t."shippedDate", t."shipVia", t."freight", t."shipName", t."shipAddress", t."shipCity", t."shipRegion", t."shipPostalCode", t."shipCountry" FROM "Customers" c CROSS JOIN LATERAL (SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Orders" o WHERE o."customerId" = c."customerId" ORDER BY o."freight" DESC NULLS LAST, o."orderId" LIMIT ? OFFSET ?) t ORDER BY c."customerId", t."freight" DESC NULLS LAST, t."orderId"
SELECT c."customerId", t."shipVia" FROM "Customers" c CROSS JOIN LATERAL (SELECT DISTINCT o."shipVia" FROM "Orders" o WHERE o."customerId" = c."customerId") t
SELECT c."customerId", t."shipVia" FROM "Customers" c CROSS JOIN LATERAL (SELECT t2."shipVia" FROM (SELECT DISTINCT o."shipVia" FROM "Orders" o WHERE o."customerId" = c."customerId") t2 ORDER BY t2."shipVia" NULLS FIRST LIMIT ?) t ORDER BY c."customerId", t."shipVia" NULLS FIRST
SELECT c."city", t."count" FROM "Customers" c CROSS JOIN LATERAL (SELECT COUNT(*) AS "count" FROM "Orders" o WHERE o."customerId" = c."customerId" GROUP BY o."shipVia") t
SELECT (p."productId" * 1000) + t."productId" FROM "Products" p CROSS JOIN LATERAL (SELECT p2."productId" FROM "Products" p2 WHERE p2."unitsInStock" > p."unitsInStock" ORDER BY p2."productId" LIMIT ?) t ORDER BY p."productId", t."productId"
SELECT t."orderId" FROM "Employees" e JOIN LATERAL (SELECT ROW_NUMBER() OVER (ORDER BY o."orderId") AS "position", o."orderId" FROM "Orders" o WHERE o."employeeId" = e."employeeId") t ON t."position" <= e."employeeId" ORDER BY e."employeeId", t."orderId"
SELECT CAST(e."employeeId" AS TEXT) || COALESCE(t."city", 'null') FROM "Employees" e CROSS JOIN LATERAL (SELECT e2."city" FROM "Employees" e2 WHERE e2."reportsTo" = e."employeeId" UNION SELECT o."shipCity" AS "city" FROM "Orders" o WHERE o."employeeId" = e."employeeId") t

-- selectMany
SELECT o."orderId", o."customerId", o."employeeId", o."orderDate", o."requiredDate", o."shippedDate", o."shipVia", o."freight", o."shipName", o."shipAddress", o."shipCity", o."shipRegion", o."shipPostalCode", o."shipCountry" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" WHERE c."city" = ?
SELECT o."customerId", o2."unitPrice" * CAST(o2."quantity" AS NUMERIC) FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" JOIN "Order Details" o2 ON o2."orderId" = o."orderId"
SELECT s."companyName" || CAST(r."regionDescription" AS TEXT) FROM "Shippers" s CROSS JOIN "Region" r
SELECT (p."productId" * 1000) + p2."productId" FROM "Products" p JOIN "Products" p2 ON p2."unitsInStock" > CAST(p."unitsInStock" AS INTEGER) + 40
SELECT t."city" FROM "Customers" c CROSS JOIN LATERAL (SELECT c."city", 1 AS "value" FROM (SELECT 1 AS "one") t2 UNION ALL SELECT c."country" AS "city", 2 AS "value" FROM (SELECT 1 AS "one") t3) t ORDER BY c."customerId", t."value"
SELECT o."orderId" FROM "Customers" c JOIN "Orders" o ON o."customerId" = c."customerId" ORDER BY c."country" NULLS FIRST, c."customerId", o."orderId" DESC

-- setOperators
SELECT t."city" FROM (SELECT c."city", 1 AS "value" FROM "Customers" c UNION ALL SELECT s."city", 2 AS "value" FROM "Suppliers" s) t ORDER BY t."value"
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c UNION SELECT s."city" FROM "Suppliers" s) t
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c INTERSECT SELECT s."city" FROM "Suppliers" s) t
SELECT t."city" FROM (SELECT c."city" FROM "Customers" c EXCEPT SELECT e."city" FROM "Employees" e) t
SELECT COUNT(*) FROM (SELECT c."region", ? AS "value" FROM "Customers" c UNION SELECT CAST(NULL AS TEXT) AS "region", s."country" AS "value" FROM "Suppliers" s) t
SELECT t."value2", t."companyName", t."contactName", t."contactTitle", t."address", t."city", t."region", t."postalCode", t."country", t."phone", t."fax", t."value" FROM (SELECT 1 AS "value", CAST(c."customerId" AS TEXT) AS "value2", c."companyName", c."contactName", c."contactTitle", c."address", c."city", c."region", c."postalCode", c."country", c."phone", c."fax" FROM "Customers" c WHERE c."city" = ? UNION SELECT CASE WHEN c2."customerId" IS NOT NULL THEN 1 END AS "value", CAST(c2."customerId" AS TEXT) AS "value2", c2."companyName", c2."contactName", c2."contactTitle", c2."address", c2."city", c2."region", c2."postalCode", c2."country", c2."phone", c2."fax" FROM "Orders" o LEFT JOIN "Customers" c2 ON c2."customerId" = o."customerId") t WHERE t."value" IS NULL OR CASE WHEN t."value" IS NOT NULL THEN (SELECT COUNT(*) FROM "Orders" o2 WHERE o2."customerId" = t."value2") END > 3
SELECT t."value" = 1, t."shipperId", t."companyName", t."phone", t."value2" FROM (SELECT 1 AS "value", s."shipperId", s."companyName", s."phone", CAST(NULL AS INTEGER) AS "value2" FROM "Shippers" s UNION ALL SELECT 2 AS "value", CAST(NULL AS INTEGER) AS "shipperId", CAST(NULL AS TEXT) AS "companyName", CAST(NULL AS TEXT) AS "phone", r."regionId" AS "value2" FROM "Region" r) t ORDER BY t."value"
SELECT t."value" = 1, t."shipperId", t."value2", t."value3" FROM (SELECT 1 AS "value", s."shipperId", CAST(NULL AS INTEGER) AS "value2", CAST(NULL AS INTEGER) AS "value3" FROM "Shippers" s UNION ALL SELECT 2 AS "value", CAST(NULL AS INTEGER) AS "shipperId", -(r."regionId") AS "value2", r."regionId" AS "value3" FROM "Region" r) t ORDER BY t."value"
SELECT t2."orderId", t."v0" FROM UNNEST(CAST(? AS INTEGER[]), CAST(? AS INTEGER[])) t("v0", "v1") CROSS JOIN LATERAL (SELECT o."orderId" FROM "Orders" o WHERE o."shipVia" = t."v1" OFFSET 0) t2 ORDER BY t."v0", t2."orderId"

-- setOperatorsKeepOrder
SELECT t."productId" FROM (SELECT t2."productId", 1 AS "value", ROW_NUMBER() OVER (ORDER BY t2."productId") AS "position" FROM (SELECT p."productId" FROM "Products" p ORDER BY p."productId" LIMIT ?) t2 UNION ALL SELECT t3."productId", 2 AS "value", ROW_NUMBER() OVER (ORDER BY t3."productId" DESC) AS "position" FROM (SELECT p2."productId" FROM "Products" p2 ORDER BY p2."productId" DESC LIMIT ?) t3) t ORDER BY t."value", t."position" OFFSET ?
SELECT t."productId" FROM (SELECT t2."productId", ROW_NUMBER() OVER (ORDER BY t2."value", t2."position") AS "position" FROM (SELECT t3."productId", 1 AS "value", ROW_NUMBER() OVER (ORDER BY t3."productId" DESC) AS "position" FROM (SELECT p."productId" FROM "Products" p ORDER BY p."productId" LIMIT ?) t3 UNION ALL SELECT t4."productId", 2 AS "value", ROW_NUMBER() OVER (ORDER BY t4."productId") AS "position" FROM (SELECT p2."productId" FROM "Products" p2 ORDER BY p2."productId" LIMIT ? OFFSET ?) t4) t2) t GROUP BY t."productId" ORDER BY MIN(t."position")
SELECT p."productId" FROM "Products" p WHERE EXISTS (SELECT 1 FROM "Order Details" o WHERE o."productId" = p."productId") ORDER BY p."productId" DESC LIMIT ?
SELECT t."value" FROM (SELECT MOD(p."productId", 7) AS "value", ROW_NUMBER() OVER (ORDER BY p."productId") AS "position" FROM "Products" p WHERE NOT EXISTS (SELECT 1 FROM "Shippers" s WHERE s."shipperId" = MOD(p."productId", 7))) t GROUP BY t."value" ORDER BY MIN(t."position")
