-- schemas
SELECT name, IIF(name = SCHEMA_NAME(), 1, 0), 1 FROM sys.schemas WHERE schema_id < 16384 AND name NOT IN ('sys', 'INFORMATION_SCHEMA', 'guest')

-- tables
SELECT name, IIF(type = 'V', 1, 0) FROM sys.objects WHERE schema_id = SCHEMA_ID(?) AND type IN ('U', 'V') AND is_ms_shipped = 0

-- columns
SELECT o.name, c.name,
  CONCAT(CASE t.name WHEN 'timestamp' THEN 'rowversion' ELSE t.name END,
    CASE WHEN t.name IN ('varchar', 'nvarchar', 'varbinary') AND c.max_length = -1 THEN '(max)'
      WHEN t.name IN ('char', 'varchar', 'binary', 'varbinary') THEN CONCAT('(', c.max_length, ')')
      WHEN t.name IN ('nchar', 'nvarchar') THEN CONCAT('(', c.max_length / 2, ')')
      WHEN t.name IN ('decimal', 'numeric') THEN CONCAT('(', c.precision, ', ', c.scale, ')')
      WHEN t.name IN ('time', 'datetime2', 'datetimeoffset') THEN CONCAT('(', c.scale, ')') END),
  NULL, c.is_nullable, OBJECT_DEFINITION(c.default_object_id), c.is_identity, k.definition, NULL
FROM sys.objects o JOIN sys.columns c ON c.object_id = o.object_id JOIN sys.types u ON u.user_type_id = c.user_type_id
  JOIN sys.types t ON t.user_type_id = IIF(u.is_assembly_type = 1, c.user_type_id, c.system_type_id)
  LEFT JOIN sys.computed_columns k ON k.object_id = c.object_id AND k.column_id = c.column_id
WHERE o.schema_id = SCHEMA_ID(?) AND o.type IN ('U', 'V') ORDER BY c.column_id

-- details
SELECT o.name, COL_NAME(o.object_id, p.minor_id), CAST(p.value AS nvarchar(4000)), NULL, NULL
FROM sys.objects o JOIN sys.extended_properties p ON p.class = 1 AND p.major_id = o.object_id AND p.name = 'MS_Description'
WHERE o.schema_id = SCHEMA_ID(?) AND o.type IN ('U', 'V')

-- indexes
SELECT o.name, i.name, CASE WHEN i.is_primary_key = 1 THEN 'P' WHEN i.is_unique = 1 THEN 'U' ELSE 'I' END, COL_NAME(k.object_id, k.column_id)
FROM sys.tables o JOIN sys.indexes i ON i.object_id = o.object_id JOIN sys.index_columns k ON k.object_id = i.object_id AND k.index_id = i.index_id
WHERE o.schema_id = SCHEMA_ID(?) AND i.has_filter = 0 AND k.key_ordinal > 0 ORDER BY k.key_ordinal

-- foreign keys
SELECT OBJECT_NAME(f.parent_object_id), f.name, COL_NAME(k.parent_object_id, k.parent_column_id), OBJECT_SCHEMA_NAME(f.referenced_object_id),
  OBJECT_NAME(f.referenced_object_id), COL_NAME(k.referenced_object_id, k.referenced_column_id), REPLACE(f.delete_referential_action_desc, '_', ' ')
FROM sys.foreign_keys f JOIN sys.foreign_key_columns k ON k.constraint_object_id = f.object_id
WHERE f.schema_id = SCHEMA_ID(?) ORDER BY k.constraint_column_id

-- routines
SELECT o.object_id, o.name, IIF(o.type = 'P', 1, 0), TYPE_NAME(p.system_type_id), IIF(o.type IN ('IF', 'TF'), 1, 0), NULL, NULL
FROM sys.objects o LEFT JOIN sys.parameters p ON p.object_id = o.object_id AND p.parameter_id = 0
WHERE o.schema_id = SCHEMA_ID(?) AND o.type IN ('P', 'FN', 'IF', 'TF') AND o.is_ms_shipped = 0 ORDER BY o.name

-- parameters
SELECT id, name, mode, type FROM (
  SELECT object_id AS id, STUFF(name, 1, 1, '') AS name, IIF(is_output = 1, 'INOUT', 'IN') AS mode, TYPE_NAME(system_type_id) AS type, parameter_id AS place
  FROM sys.parameters WHERE parameter_id > 0
  UNION ALL
  SELECT object_id, name, 'COLUMN', TYPE_NAME(system_type_id), column_id FROM sys.columns
  UNION ALL
  SELECT p.object_id, r.name COLLATE DATABASE_DEFAULT, 'COLUMN', TYPE_NAME(r.system_type_id), r.column_ordinal
  FROM sys.procedures p CROSS APPLY sys.dm_exec_describe_first_result_set_for_object(p.object_id, 0) r WHERE r.error_number IS NULL) x
WHERE OBJECT_SCHEMA_NAME(id) = ? ORDER BY place
