package hello;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.util.List;

/** Submits and queries on the database that its argument names. */
public final class Main {
  @Entity(table = "bird")
  static class Bird {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name = "";
  }

  record Seen(int id, String name) {}

  public static void main(String[] arguments) {
    try (Database database = Database.of(arguments[0])) {
      database.schema(Bird.class).createTables();
      try (var db = new DataContext(database)) {
        for (String name : List.of("wren", "linnet")) {
          var bird = new Bird();
          bird.name = name;
          db.table(Bird.class).insertOnSubmit(bird);
        }
        db.submitChanges();
      }
      try (var db = new DataContext(database)) {
        List<Seen> seen =
            db.table(Bird.class)
                .where(b -> b.name.toUpperCase().startsWith("LIN"))
                .select(b -> new Seen(b.id, b.name + "!"))
                .toList();
        System.out.println(seen + " " + Database.class.getModule().getName());
      }
    }
  }
}
