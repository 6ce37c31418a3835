-- aFailureLeavesEverythingAsItWas
INSERT INTO [Order Details] ([OrderID], [ProductID], [UnitPrice], [Quantity], [Discount]) VALUES (?, ?, ?, ?, ?)
SELECT COUNT_BIG(*) FROM [Customers] c WHERE c.[City] = ?
SELECT COUNT_BIG(*) FROM [Order Details] o JOIN [Orders] o2 ON o2.[OrderID] = o.[OrderID] JOIN [Customers] c ON c.[CustomerID] = o2.[CustomerID] WHERE c.[City] = ?
SELECT COUNT_BIG(*) FROM [Orders] o
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c WHERE c.[CustomerID] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([OrderID] INT); INSERT INTO [Orders] ([CustomerID], [EmployeeID], [OrderDate], [RequiredDate], [ShippedDate], [ShipVia], [Freight], [ShipName], [ShipAddress], [ShipCity], [ShipRegion], [ShipPostalCode], [ShipCountry]) OUTPUT INSERTED.[OrderID] INTO @keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?); SELECT * FROM @keys
UPDATE [Customers] SET [City] = ? WHERE [CustomerID] = ? AND (CAST([CompanyName] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 = (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 AND EXISTS (SELECT (CAST([ContactName] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([ContactTitle] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Address] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([City] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Region] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([PostalCode] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Country] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Phone] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Fax] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2)

-- aKeyCanBeDeletedAndInsertedAgain
DELETE FROM [Customers] WHERE [CustomerID] = ? AND (CAST([CompanyName] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 = (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 AND EXISTS (SELECT (CAST([ContactName] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([ContactTitle] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Address] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([City] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Region] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([PostalCode] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Country] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Phone] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT (CAST([Fax] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2)
INSERT INTO [Customers] ([CustomerID], [CompanyName], [ContactName], [ContactTitle], [Address], [City], [Region], [PostalCode], [Country], [Phone], [Fax]) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
SELECT c.[CustomerID], c.[CompanyName], c.[ContactName], c.[ContactTitle], c.[Address], c.[City], c.[Region], c.[PostalCode], c.[Country], c.[Phone], c.[Fax] FROM [Customers] c WHERE c.[CustomerID] = ?

-- aNullableCycleIsSplit
DELETE FROM [node] WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [next_id] INTERSECT SELECT ?)
SELECT n.[name], n2.[name] FROM [node] n LEFT JOIN [node] n2 ON n2.[id] = n.[next_id]
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [node] ([name], [next_id]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys
UPDATE [node] SET [next_id] = ? WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [next_id] INTERSECT SELECT ?)

-- aUniqueValueIsReleasedBeforeItIsTaken
DELETE FROM [node] WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [next_id] INTERSECT SELECT ?)
SELECT n.[id], n.[name], n.[next_id] FROM [node] n ORDER BY n.[id]
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [node] ([name], [next_id]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys
UPDATE [node] SET [name] = ? WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [next_id] INTERSECT SELECT ?)
UPDATE [node] SET [next_id] = ? WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [next_id] INTERSECT SELECT ?)

-- aWriterCanValidateReplaceOrFallThrough
/* not run */ SELECT t.[v0], n.[id], n.[name], n.[next_id] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [node] n ON n.[id] = t.[v1]
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [node] ([name], [next_id]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys

-- childrenMoveBeforeTheirOldParentIsDeleted
/* not run */ SELECT t.[v0], o.[OrderID], o.[CustomerID], o.[EmployeeID], o.[OrderDate], o.[RequiredDate], o.[ShippedDate], o.[ShipVia], o.[Freight], o.[ShipName], o.[ShipAddress], o.[ShipCity], o.[ShipRegion], o.[ShipPostalCode], o.[ShipCountry] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [Orders] o ON o.[ShipVia] = t.[v1] ORDER BY o.[OrderID]
SELECT s.[ShipperID], s.[CompanyName], s.[Phone] FROM [Shippers] s WHERE s.[ShipperID] = ?

-- eachOfAThousandParentsGetsItsOwnKey
SELECT n.[id], n.[name] FROM [node] n
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [node] ([name], [next_id]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys

-- valuesThatTheColumnRoundsCauseNoFalseConflict
/* not run */ SELECT t.[v0], l.[code], l.[at], l.[ratio], CAST(l.[narrow] AS FLOAT), l.[price], l.[padded], l.[n], l.[narrow] FROM (SELECT v0, v1 COLLATE Latin1_General_100_BIN2 AS v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 NVARCHAR(MAX) '$[1]') j) t JOIN [lossy] l ON l.[code] = t.[v1]
INSERT INTO [lossy] ([code], [at], [ratio], [narrow], [price], [padded], [n]) VALUES (?, ?, ?, ?, ?, ?, ?)

-- whatTheDatabaseComputesIsReadBack
/* not run */ SELECT t.[v0], s.[id], s.[n], s.[twice], s.[thrice], s.[label], s.[stamp] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 UNIQUEIDENTIFIER '$[1]') j) t JOIN [synced] s ON s.[id] = t.[v1]
SET NOCOUNT ON; DECLARE @keys TABLE ([id] UNIQUEIDENTIFIER); INSERT INTO [synced] ([n]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
