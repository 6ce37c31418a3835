-- theDatabaseFollowsTheModel
/* not run */ SELECT t.[v0], p.[id], p.[name], p.[score], p.[teamId], p.[version] FROM (SELECT v0, v1 FROM OPENJSON(?) WITH (v0 INT '$[0]', v1 INT '$[1]') j) t JOIN [player] p ON p.[teamId] = t.[v1] ORDER BY p.[id]
DELETE FROM [player] WHERE [id] = ? AND [version] = ?
SELECT TOP (2) p.[id], p.[name], p.[score], p.[teamId], p.[version] FROM [player] p WHERE p.[name] = ?
SELECT TOP (2) t.[id], t.[name], t.[captainId] FROM [team] t WHERE t.[name] = ?
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [player] ([name], [score], [teamId], [version]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?, ?, ?); SELECT * FROM @keys
SET NOCOUNT ON; DECLARE @keys TABLE ([id] INT); INSERT INTO [team] ([name], [captainId]) OUTPUT INSERTED.[id] INTO @keys VALUES (?, ?); SELECT * FROM @keys
UPDATE [player] SET [score] = ?, [version] = ? WHERE [id] = ? AND [version] = ?
UPDATE [team] SET [captainId] = ? WHERE [id] = ? AND EXISTS (SELECT (CAST([name] AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2 INTERSECT SELECT (CAST(? AS NVARCHAR(MAX)) + N'.') COLLATE Latin1_General_100_BIN2) AND EXISTS (SELECT [captainId] INTERSECT SELECT ?)
