-- aChangeFromAValueThatWasUndoneIsAConflict
/* not run */ SELECT t.[v0], s.[id], s.[name] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [shelf] s ON s.[id] = t.[v1]
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?
UPDATE [shelf] SET [name] = ?

-- aChildThatLeftAParentWhichIsThenGivenUpHasStillLeftItsOldOne
DELETE FROM [page] WHERE [id] = ? AND [bookId] = ?
SELECT p.[id], p.[bookId] FROM [page] p WHERE p.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [book] ([title], [shelfId], [version]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?, ?); SELECT * FROM @keys
UPDATE [page] SET [bookId] = ? WHERE [id] = ? AND [bookId] = ?

-- aDeferredValueThatWasOnlyReadOverwritesNobodys
/* not run */ SELECT t.[v0], b.[blurb] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[id] = t.[v1]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
UPDATE [book] SET [title] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- aGeneratedKeyThatContradictsAReferenceStillDoes
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[id] = t.[v1]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys

-- aGeneratedKeyThatWasCopiedFollowsItsParent
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[id] = t.[v1]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [shelf] ([name]) OUTPUT INSERTED.[id] INTO @keys VALUES (?); SELECT * FROM @keys
UPDATE [book] SET [shelfId] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- aReferenceThatNeverLoadedStillLosesTheParentOfARolledBackKey
/* not run */ SELECT t.[v0], p.[id], p.[bookId] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [page] p ON p.[bookId] = t.[v1] ORDER BY p.[id]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
UPDATE [book] SET [shelfId] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)

-- aStreamThatWasOpenedInIt
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b
UPDATE [book] SET [title] = ?, [version] = COALESCE([version], 0) + 1

-- anOuterRollbackDoesNotBringBackWhatAnInnerOneUndid
/* not run */ SELECT t.[v0], s.[id], s.[name] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [shelf] s ON s.[id] = t.[v1]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?
UPDATE [book] SET [title] = ?, [version] = ? WHERE [id] = ? AND EXISTS (SELECT [version] INTERSECT SELECT ?)
UPDATE [shelf] SET [name] = ?

-- rowsSetsAndDeferredValues
/* not run */ SELECT t.[v0], b.[id], b.[title], b.[shelfId], b.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [book] b ON b.[shelfId] = t.[v1] ORDER BY b.[id]
SELECT b.[id], b.[title], b.[shelfId], b.[version] FROM [book] b WHERE b.[id] = ?
SELECT s.[id], s.[name] FROM [shelf] s WHERE s.[id] = ?

-- weaklyHeldObjects
SELECT a.[id], a.[balance] FROM [account] a
UPDATE [account] SET [balance] = ? WHERE [id] = ? AND [balance] = ?
