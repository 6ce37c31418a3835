-- aMarkInPlaceOfADeleteIsWritten
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
UPDATE [book] SET [title] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- theMostGeneralWriterComesFirst
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [vehicle] ([author], [kind]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys

-- whatAWriterAddsOrChangesIsWrittenOnce
/* not run */ SELECT t.[v0], p.[id], p.[bookId] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [page] p ON p.[id] = t.[v1]
DELETE FROM [page] WHERE [id] = ? AND [bookId] = ?
SELECT TOP (1) p.[id], p.[bookId] FROM [page] p
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [book] ([title], [shelfId], [version]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?, ?); SELECT * FROM @keys
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
UPDATE [book] SET [title] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)
UPDATE [shelf] SET [name] = ? WHERE [id] = ?

-- writersThatNeverFinishAreRefused
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
