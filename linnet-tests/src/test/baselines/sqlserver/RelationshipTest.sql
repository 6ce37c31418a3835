-- aCancelledObjectIsNotFoundThroughAnotherNewOne
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [book] ([title], [shelfId], [version]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?, ?); SELECT * FROM @keys
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [page] ([bookId]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys

-- aChildThatIsMovedAndDeletedLeavesBothSets
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[shelfId] = t.[v1] ORDER BY b.[id]
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?

-- aConflictOnAMovedChildThatIsGoneEnds
/* not run */ SELECT t.[v0], p.[id], p.[bookId] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [page] p ON p.[id] = t.[v1]
SELECT TOP (1) p.[id], p.[bookId] FROM [page] p
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
UPDATE [page] SET [bookId] = ? WHERE [id] = ? AND [bookId] = ?

-- aCopyKeepsItsDeferredColumns
/* not run */ SELECT t.[v0], b.[blurb] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[id] = t.[v1]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = 1

-- aDetachedObjectIsDeletedWithoutAttach
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[id] = t.[v1]
DELETE FROM [book] WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- aMoveIsNeverADelete
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[shelfId] = t.[v1] ORDER BY b.[id]
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?

-- aParentWithAGeneratedKeyIsLinkedUnlessItsInsertIsAskedFor
SELECT TOP (1) p.[id], p.[bookId] FROM [page] p
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = 1
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
UPDATE [book] SET [shelfId] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- anOrphansOrphansGoWithIt
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[shelfId] = t.[v1] ORDER BY b.[id]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT p.[id], p.[bookId] FROM [page] p WHERE p.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?

-- editsOfADetachedGraphAreWritten
/* not run */ SELECT b.[id], b.[title], b.[shelfId], b.[version], t.[v0] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[shelfId] = t.[v1] ORDER BY t.[v0], b.[id]
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = 1

-- referencesThatShareAColumn
SELECT TOP (2) o.[id], o.[shelfId], o.[bookId] FROM [offer] o
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [book] ([title], [shelfId], [version]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?, ?); SELECT * FROM @keys
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
UPDATE [offer] SET [bookId] = ? WHERE [id] = ? AND EXISTS (SELECT [shelfId] INTERSECT SELECT ?) AND EXISTS (SELECT [bookId] INTERSECT SELECT ?)
UPDATE [offer] SET [shelfId] = ?, [bookId] = ? WHERE [id] = ? AND EXISTS (SELECT [shelfId] INTERSECT SELECT ?) AND EXISTS (SELECT [bookId] INTERSECT SELECT ?)
