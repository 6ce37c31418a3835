-- aSetThatIsNotLoadedRunsItsOperatorsInSql
/* not run */ SELECT t.[v0], o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY o.[OrderID]
SELECT COALESCE(SUM(CAST(o.[Freight] AS DECIMAL(38, 4))), 0) FROM [Orders] o WHERE o.[CustomerID] = ? AND o.[ShipVia] IS NOT NULL
SELECT COUNT_BIG(*) FROM [Orders] o WHERE o.[CustomerID] = ?
SELECT TOP (1) c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c WHERE (SELECT COUNT_BIG(*) FROM [Orders] o WHERE o.[CustomerID] = c.[CustomerID]) > 3
SELECT TOP (1) o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM [Orders] o WHERE o.[CustomerID] = ? ORDER BY o.[OrderID]

-- associateWith
/* not run */ SELECT t.[v0], t3.[OrderID], t3.[CustomerID], t3.[EmployeeID], t3.[OrderDate], t3.[RequiredDate], t3.[ShippedDate], t3.[ShipVia], t3.[Freight], t3.[ShipName], t3.[ShipAddress], t3.[ShipCity], t3.[ShipRegion], t3.[ShipPostalCode], t3.[ShipCountry] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t OUTER APPLY (SELECT TOP (1) c.[City] FROM [Customers] c WHERE c.[CustomerID] = t.[v1] ORDER BY c.[CustomerID]) t2 CROSS APPLY (SELECT TOP (?) o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM [Orders] o WHERE o.[CustomerID] = t.[v1] AND o.[OrderID] > ? AND EXISTS (SELECT o.[ShipCity] EXCEPT SELECT t2.[City]) ORDER BY o.[OrderID] DESC) t3 ORDER BY t3.[OrderID] DESC
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c ORDER BY c.[CustomerID]

-- batchesAreBounded
/* not run */ SELECT t.[v0], o.[OrderID], o.[ProductID], o.[UnitPrice], o.[Quantity], o.[Discount] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [Order Details] o ON o.[OrderID] = t.[v1] ORDER BY o.[OrderID], o.[ProductID]
SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM [Orders] o
SET NOCOUNT ON; DECLARE @keys TABLE ([OrderID] INT); INSERT INTO [Orders] ([CustomerID], [EmployeeID], [OrderDate], [RequiredDate], [ShippedDate], [ShipVia], [Freight], [ShipName], [ShipAddress], [ShipCity], [ShipRegion], [ShipPostalCode], [ShipCountry]) OUTPUT INSERTED.[OrderID] INTO @keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?); SELECT * FROM @keys

-- include
/* not run */ SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry], t.[v0] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY t.[v0], o.[OrderID]
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c ORDER BY c.[CustomerID]

-- largeColumnsCanBeDeferred
/* not run */ SELECT t.[v0], c.[Description] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [Categories] c ON c.[CategoryID] = t.[v1]
SELECT c.[CategoryID], c.[CategoryName] FROM [Categories] c WHERE c.[Description] = ? ORDER BY c.[CategoryID]

-- loadWith
/* not run */ SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry], t.[v0] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY t.[v0], o.[OrderID]
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c ORDER BY c.[CustomerID]

-- optionsTurnBatchingOrLoadingOff
/* not run */ SELECT t.[v0], o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY o.[OrderID]
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c

-- referencesComeFromTheIdentityMap
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c
SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM [Orders] o

-- theNaiveLoopTakesOneStatementForEachLevel
/* not run */ SELECT t.[v0], o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY o.[OrderID]
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c ORDER BY c.[CustomerID]

-- twoEagerCollectionsDoNotMultiply
/* not run */ SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry], t.[v0] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [Orders] o ON o.[EmployeeID] = t.[v1] ORDER BY t.[v0], o.[OrderID]
SELECT e.[EmployeeID], e.[LastName], e.[FirstName], e.[Title], e.[TitleOfCourtesy], e.[BirthDate], e.[HireDate], e.[Address], e.[City], e.[Region], e.[PostalCode], e.[Country], e.[HomePhone], e.[Extension], e.[Photo], e.[Notes], e.[ReportsTo], e.[PhotoPath] FROM [Employees] e WHERE e.[LastName] = ? ORDER BY e.[FirstName], e.[EmployeeID] OFFSET ? ROWS FETCH NEXT ? ROWS ONLY
SET NOCOUNT ON; DECLARE @keys TABLE ([EmployeeID] INT); INSERT INTO [Employees] ([LastName], [FirstName], [Title], [TitleOfCourtesy], [BirthDate], [HireDate], [Address], [City], [Region], [PostalCode], [Country], [HomePhone], [Extension], [Photo], [Notes], [ReportsTo], [PhotoPath]) OUTPUT INSERTED.[EmployeeID] INTO @keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?); SELECT * FROM @keys
SET NOCOUNT ON; DECLARE @keys TABLE ([OrderID] INT); INSERT INTO [Orders] ([CustomerID], [EmployeeID], [OrderDate], [RequiredDate], [ShippedDate], [ShipVia], [Freight], [ShipName], [ShipAddress], [ShipCity], [ShipRegion], [ShipPostalCode], [ShipCountry]) OUTPUT INSERTED.[OrderID] INTO @keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?); SELECT * FROM @keys
