-- aGraphFromAClosedContext
/* not run */ SELECT t.[v0], o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [Orders] o ON o.[CustomerID] = t.[v1] ORDER BY o.[OrderID]
SELECT TOP (1) c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c WHERE EXISTS (SELECT 1 FROM [Orders] o WHERE o.[CustomerID] = c.[CustomerID] AND EXISTS (SELECT 1 FROM [Order Details] o2 WHERE o2.[OrderID] = o.[OrderID]))

-- asModifiedAndDeleteNeedNoSelect
/* not run */ SELECT t.[v0], a.[id], a.[balance], a.[owner], a.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [account] a ON a.[id] = t.[v1]
DELETE FROM [account] WHERE [id] = ? AND [version] = ?
UPDATE [account] SET [balance] = ?, [owner] = ?, [version] = ? WHERE [id] = ? AND [version] = ?

-- asModifiedRoundsLikeAnyUpdate
UPDATE [priced] SET [version] = ?, [price] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- detach
/* not run */ SELECT t.[v0], o.[OrderID], o.[ProductID], o.[UnitPrice], o.[Quantity], o.[Discount] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [Order Details] o ON o.[OrderID] = t.[v1] ORDER BY o.[OrderID], o.[ProductID]
SELECT COUNT_BIG(*) FROM [Order Details] o WHERE o.[OrderID] = 1
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c WHERE c.[CustomerID] = ?
SELECT o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM [Orders] o WHERE o.[OrderID] = ?

-- withTheOriginal
/* not run */ SELECT t.[v0], a.[id], a.[balance], a.[owner] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [account] a ON a.[id] = t.[v1]
UPDATE [account] SET [balance] = ? WHERE [id] = ? AND [balance] = ? AND EXISTS (SELECT (CAST([owner] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2)
