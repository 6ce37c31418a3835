package dev.linnet;

import dev.linnet.internal.session.Admin;
import dev.linnet.internal.session.Engine;
import java.util.List;

/** The tables of some mapped classes, and of all that their associations lead to. */
public final class Schema {
  private final Engine engine;
  private final Admin admin;

  Schema(Engine engine, List<Class<?>> types) {
    this.engine = engine;
    this.admin = new Admin(engine, types);
  }

  /**
   * Returns the statements that {@link #createTables} runs, each ending in a semicolon and a line
   * break.
   */
  public String ddl() {
    return admin.ddl();
  }

  /**
   * Creates the tables with their keys and indexes. If one exists already, or anything fails,
   * nothing is changed.
   */
  public void createTables() {
    admin.createTables();
  }

  /**
   * Returns whether the database that the JDBC URL names exists. In memory, that is whether it has
   * any table.
   */
  public boolean databaseExists() {
    return admin.databaseExists();
  }

  /** Creates the database that the JDBC URL names, which must not exist, and then the tables. */
  public void createDatabase() {
    admin.createDatabase();
  }

  /**
   * Deletes the database that the JDBC URL names, with all that is in it. Close its contexts first.
   */
  public void deleteDatabase() {
    admin.deleteDatabase();
    engine.forget();
  }
}
