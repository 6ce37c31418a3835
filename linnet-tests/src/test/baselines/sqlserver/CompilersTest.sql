-- everyConstructMeansWhatItDoesInJava
SELECT s.[id] FROM [Specimens] s WHERE (s.[i] > 0 AND NOT (s.[flag] = 1)) OR (s.[j] >= 2 AND s.[big] <> 42)
SELECT s.[id] FROM [Specimens] s WHERE CASE WHEN s.[flag] = 1 THEN CAST(CASE WHEN s.[i] > 0 THEN 1 ELSE 0 END AS BIT) ELSE CAST(CASE WHEN s.[j] > 0 THEN 1 ELSE 0 END AS BIT) END = 1 AND s.[d] < ?
SELECT s.[id] FROM [Specimens] s WHERE CAST(CASE WHEN s.[flag] <> CAST(CASE WHEN s.[i] > 1 THEN 1 ELSE 0 END AS BIT) THEN 1 ELSE 0 END AS BIT) = CAST(CASE WHEN s.[j] > 1 OR s.[i] < 0 THEN 1 ELSE 0 END AS BIT)
SELECT s.[id] FROM [Specimens] s WHERE (s.[d] >= ? AND s.[f] < ?) OR s.[big] > 100 OR s.[d] > ?
SELECT s.[id] FROM [Specimens] s WHERE s.[maybe] IS NULL OR (s.[note] IS NOT NULL AND s.[maybe] > 4)
SELECT s.[id] FROM [Specimens] s WHERE s.[i] > ? AND s.[size] <> ?
SELECT DISTINCT s.[id], CASE WHEN s.[i] < 0 THEN ? WHEN s.[i] = 0 THEN ? WHEN s.[flag] = 1 THEN s.[text] END FROM [Specimens] s
/* not run */ SELECT DISTINCT s.[id], CAST(((((-(s.[i])) * 3) + (s.[j] % 2)) - CAST(CASE WHEN 1 = 63 THEN IIF(CAST(s.[small] AS BIGINT) < 0, -1, 0) ELSE (CAST(s.[small] AS BIGINT) - (CAST(s.[small] AS BIGINT) & (POWER(CAST(2 AS BIGINT), 1 % 63) - 1))) / POWER(CAST(2 AS BIGINT), 1 % 63) END AS INT)) + (s.[i] & 6) + CAST(ROUND(s.[d], 0, 1) AS INT) AS BIGINT) + CAST(ROUND(s.[f], 0, 1) AS BIGINT) FROM [Specimens] s
SELECT DISTINCT s.[id], CAST(s.[i] AS BIGINT) + CAST(s.[i] AS BIGINT) FROM [Specimens] s
SELECT DISTINCT s.[id], CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + LOWER(CAST(s.[id] + s.[j] AS NVARCHAR(40))) + ? + s.[text] + ? + s.[letter] + COALESCE(s.[note], N'null') + s.[size] + CASE WHEN s.[flag] = 1 THEN N'true' ELSE N'false' END + ? FROM [Specimens] s
SELECT DISTINCT s.[id], LOWER(CAST(s.[big] AS NVARCHAR(40))) COLLATE Latin1_General_100_BIN2 FROM [Specimens] s
SELECT DISTINCT s.[id], CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + s.[text] + LOWER(CAST(((s.[i] + 2 + 1) * CASE WHEN s.[flag] = 1 THEN 2 ELSE 1 END) + CASE WHEN s.[flag] = 1 THEN 0 WHEN s.[j] > 2 THEN -1 ELSE 0 END AS NVARCHAR(40))) FROM [Specimens] s
SELECT DISTINCT s.[id], CASE WHEN s.[i] < 0 THEN ? WHEN CASE WHEN s.[flag] = 1 THEN CAST(CASE WHEN s.[j] > 2 THEN 1 ELSE 0 END AS BIT) ELSE CAST(CASE WHEN s.[j] < 0 THEN 1 ELSE 0 END AS BIT) END = 1 THEN CASE WHEN s.[flag] = 1 THEN ? ELSE ? END ELSE s.[text] END FROM [Specimens] s
SELECT s.[id] FROM [Specimens] s WHERE NOT (s.[j] <> 2 AND (s.[i] > 5 OR s.[flag] = 1))
SELECT s.[id] FROM [Specimens] s WHERE s.[note] LIKE REPLACE(?, '[', '![') ESCAPE '!'
SELECT DISTINCT s.[id], CASE WHEN s.[i] = 0 OR s.[i] = 1 THEN ? WHEN s.[i] = 7 THEN s.[text] WHEN s.[i] = 300 THEN CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + s.[part] + s.[part] ELSE ? END FROM [Specimens] s
SELECT DISTINCT s.[id], CASE WHEN NOT (s.[j] = 1 OR s.[j] = 2) AND s.[j] = 3 AND NOT (s.[flag] = 1) THEN -1 WHEN s.[j] = 1 OR s.[j] = 2 THEN CASE WHEN s.[j] = 1 THEN ? ELSE 0 END + 1 WHEN s.[j] = 3 THEN 0 ELSE 5 END FROM [Specimens] s
SELECT DISTINCT s.[id], CASE WHEN s.[text] = ? OR s.[text] = ? THEN 1 WHEN s.[text] = ? THEN 2 WHEN s.[text] = ? THEN s.[i] ELSE 0 END FROM [Specimens] s
SELECT DISTINCT s.[id], CASE WHEN s.[size] = ? THEN ? WHEN s.[size] = ? THEN s.[letter] ELSE ? END FROM [Specimens] s
SELECT s.[id] FROM [Specimens] s WHERE CASE WHEN s.[size] = ? OR s.[size] = ? THEN s.[flag] ELSE CAST(CASE WHEN s.[letter] = ? THEN 1 ELSE 0 END AS BIT) END = 1
SELECT DISTINCT ABS(s.[i]) FROM [Specimens] s
SELECT DISTINCT CAST(DATALENGTH(CAST(s.[text] AS NVARCHAR(MAX))) / 2 AS INT) FROM [Specimens] s
SELECT s.[text] FROM [Specimens] s WHERE ? LIKE REPLACE(CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + REPLACE(CAST(REPLACE(CAST(REPLACE(CAST(s.[text] AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2, N'!', N'!!') AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2, N'%', N'!%') AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2, N'_', N'!_') + N'%', '[', '![') ESCAPE '!'
SELECT DISTINCT s.[text] FROM [Specimens] s
/* not run */ SELECT s.[id], TRIM(NCHAR(1) + NCHAR(2) + NCHAR(3) + NCHAR(4) + NCHAR(5) + NCHAR(6) + NCHAR(7) + NCHAR(8) + NCHAR(9) + NCHAR(10) + NCHAR(11) + NCHAR(12) + NCHAR(13) + NCHAR(14) + NCHAR(15) + NCHAR(16) + NCHAR(17) + NCHAR(18) + NCHAR(19) + NCHAR(20) + NCHAR(21) + NCHAR(22) + NCHAR(23) + NCHAR(24) + NCHAR(25) + NCHAR(26) + NCHAR(27) + NCHAR(28) + NCHAR(29) + NCHAR(30) + NCHAR(31) + NCHAR(32) FROM CAST(s.[text] AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2) AS [label] FROM [Specimens] s WHERE s.[size] <> ? AND s.[id] > 3
SELECT s.[id] FROM [Specimens] s WHERE EXISTS (SELECT 1 FROM [Specimens] s2 WHERE s2.[id] = s.[id] + ? AND (SELECT COUNT_BIG(*) FROM [Specimens] s3 WHERE s3.[id] < s2.[i]) > 2)
SELECT DISTINCT s.[id], CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + ? + s.[text] FROM [Specimens] s
SELECT DISTINCT s.[id], CASE WHEN s.[flag] = 1 THEN 1 + CAST(DATALENGTH(CAST(s.[text] AS NVARCHAR(MAX))) / 2 AS INT) ELSE 1 END FROM [Specimens] s
/* not run */ SELECT DISTINCT s.[id], CAST(N'' AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2 + TRIM(NCHAR(1) + NCHAR(2) + NCHAR(3) + NCHAR(4) + NCHAR(5) + NCHAR(6) + NCHAR(7) + NCHAR(8) + NCHAR(9) + NCHAR(10) + NCHAR(11) + NCHAR(12) + NCHAR(13) + NCHAR(14) + NCHAR(15) + NCHAR(16) + NCHAR(17) + NCHAR(18) + NCHAR(19) + NCHAR(20) + NCHAR(21) + NCHAR(22) + NCHAR(23) + NCHAR(24) + NCHAR(25) + NCHAR(26) + NCHAR(27) + NCHAR(28) + NCHAR(29) + NCHAR(30) + NCHAR(31) + NCHAR(32) FROM CAST(s.[text] AS NVARCHAR(MAX)) COLLATE Latin1_General_100_BIN2) + LOWER(CAST(s.[j] AS NVARCHAR(40))) FROM [Specimens] s
