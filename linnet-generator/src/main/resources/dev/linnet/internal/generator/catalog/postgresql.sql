-- schemas
SELECT nspname, nspname = current_schema(), TRUE FROM pg_namespace
WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' AND has_schema_privilege(oid, 'USAGE')

-- tables
SELECT relname, relkind IN ('v', 'm') FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE nspname = ? AND relkind IN ('r', 'p', 'f', 'v', 'm') AND NOT relispartition
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')

-- columns
SELECT relname, attname, format_type(atttypid, atttypmod), CASE typtype WHEN 'd' THEN format_type(typbasetype, typtypmod) WHEN 'e' THEN 'enum' END,
  NOT (attnotnull OR typnotnull), CASE WHEN attgenerated = '' AND value !~ '^nextval\(' THEN value END, attidentity <> '' OR value ~ '^nextval\(',
  CASE WHEN attgenerated <> '' THEN value END, NULL
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace JOIN pg_attribute a ON attrelid = c.oid JOIN pg_type t ON t.oid = atttypid
  LEFT JOIN (SELECT adrelid, adnum, pg_get_expr(adbin, adrelid) AS value FROM pg_attrdef) d ON adrelid = c.oid AND adnum = attnum
WHERE nspname = ? AND relkind IN ('r', 'p', 'f', 'v', 'm') AND attnum > 0 AND NOT attisdropped ORDER BY attnum

-- details
SELECT relname, attname, col_description(c.oid, attnum), CASE WHEN attndims > 1 THEN format_type(atttypid, atttypmod) || '[]' END, NULL
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace JOIN pg_attribute ON attrelid = c.oid
WHERE nspname = ? AND relkind IN ('r', 'p', 'f', 'v', 'm') AND attnum > 0 AND NOT attisdropped
UNION ALL
SELECT relname, '', obj_description(c.oid, 'pg_class'), NULL, NULL FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE nspname = ? AND relkind IN ('r', 'p', 'f', 'v', 'm')

-- types
SELECT format_type(t.oid, NULL), typname, CASE typtype WHEN 'd' THEN format_type(typbasetype, typtypmod) || CASE WHEN typndims > 1 THEN '[]' ELSE '' END END, enumlabel
FROM pg_type t LEFT JOIN pg_enum ON enumtypid = t.oid WHERE typtype = 'd' OR enumlabel IS NOT NULL ORDER BY enumsortorder

-- indexes
SELECT c.relname, x.relname, CASE WHEN indisprimary THEN 'P' WHEN indisunique THEN 'U' ELSE 'I' END,
  (SELECT attname FROM pg_attribute WHERE attrelid = c.oid AND attnum = k.num)
FROM pg_index i JOIN pg_class c ON c.oid = indrelid JOIN pg_class x ON x.oid = indexrelid JOIN pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_am m ON m.oid = x.relam, UNNEST(indkey) WITH ORDINALITY k(num, place)
WHERE nspname = ? AND indpred IS NULL AND indisvalid AND amname = 'btree' AND place <= indnkeyatts ORDER BY place

-- foreign keys
SELECT c.relname, conname, (SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = k.own), pn.nspname, p.relname,
  (SELECT attname FROM pg_attribute WHERE attrelid = confrelid AND attnum = k.other), CASE confdeltype WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' END
FROM pg_constraint f JOIN pg_class c ON c.oid = conrelid JOIN pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_class p ON p.oid = confrelid JOIN pg_namespace pn ON pn.oid = p.relnamespace, UNNEST(conkey, confkey) WITH ORDINALITY k(own, other, place)
WHERE n.nspname = ? AND contype = 'f' AND conparentid = 0 ORDER BY place

-- routines
SELECT p.oid, proname, prokind = 'p',
  CASE WHEN 'refcursor'::regtype = ANY (COALESCE(proallargtypes, '{}') || prorettype) THEN NULL WHEN prokind = 'p' THEN 'void'
    WHEN typtype = 'd' THEN format_type(typbasetype, NULL) WHEN typtype <> 'c' AND typname <> 'record' THEN format_type(prorettype, NULL) END,
  proretset, (SELECT nspname FROM pg_namespace WHERE oid = r.relnamespace), r.relname
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace JOIN pg_type t ON t.oid = prorettype LEFT JOIN pg_class r ON r.oid = typrelid
WHERE nspname = ? AND prokind IN ('f', 'p') AND typname NOT IN ('trigger', 'event_trigger')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'e')
ORDER BY proname, pg_get_function_identity_arguments(p.oid)

-- parameters
SELECT id, name, mode, (SELECT format_type(CASE typtype WHEN 'd' THEN typbasetype ELSE oid END, NULL) FROM pg_type WHERE oid = type) FROM (
  SELECT p.oid AS id, pronamespace, a.name, m.mode, a.type, place
  FROM pg_proc p, UNNEST(COALESCE(proallargtypes, proargtypes::oid[]), proargnames, proargmodes) WITH ORDINALITY a(type, name, kind, place),
    UNNEST(CASE WHEN kind IS NULL OR kind IN ('i', 'v') THEN '{IN}' WHEN prokind = 'p' AND kind = 'o' THEN '{OUT}' WHEN prokind = 'p' THEN '{INOUT}'
      WHEN kind = 'b' THEN '{IN,COLUMN}' ELSE '{COLUMN}' END::text[]) m(mode)
  UNION ALL
  SELECT p.oid, pronamespace, attname, 'COLUMN', atttypid, attnum
  FROM pg_proc p JOIN pg_type t ON t.oid = prorettype JOIN pg_attribute ON attrelid = typrelid AND attnum > 0 AND NOT attisdropped) x
WHERE pronamespace = (SELECT oid FROM pg_namespace WHERE nspname = ?) ORDER BY place
