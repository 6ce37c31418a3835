package dev.linnet.internal.generator.model;

import dev.linnet.internal.generator.dbml.Notes;
import dev.linnet.internal.sql.TableName;

/** The table that a column is in. */
record Home(TableName name, Notes notes) {}
