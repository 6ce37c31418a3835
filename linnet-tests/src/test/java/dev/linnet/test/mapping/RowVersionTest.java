package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.ChangeConflictException;
import dev.linnet.EntityRef;
import dev.linnet.RefreshMode;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.DeleteRule;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowVersionTest extends WriteSuite {
  @Entity(table = "plan's")
  static class Plan {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name;

    @Column(name = "time stamp", version = true, dbType = "timestamp NOT NULL")
    byte[] stamp;

    @Column Integer nextId;

    @Association(thisKey = "nextId", foreignKey = true, deleteRule = DeleteRule.SET_NULL)
    final EntityRef<Plan> next = new EntityRef<>();
  }

  @Test
  void aVersionThatAnActionChangesIsFollowed() {
    database.schema(Plan.class).createTables();
    Shop db = open();
    var plan = new Plan();
    plan.next.set(new Plan());
    db.table(Plan.class).insertOnSubmit(plan);
    db.submitChanges();
    db.table(Plan.class).deleteOnSubmit(plan.next.get());
    db.submitChanges();
    plan.name = "alone";
    db.submitChanges();
    assertThat(rows("SELECT [name], [nextId] FROM [plan's]")).containsExactly("alone,null");
  }

  @Test
  void everyWriteChangesACreatedRowVersion() {
    database.schema(Plan.class).createTables();
    Shop db = open();
    var plan = new Plan();
    db.table(Plan.class).insertOnSubmit(plan);
    var seen = new HashSet<String>();
    for (String name : List.of("a", "b", "c")) {
      plan.name = name;
      db.submitChanges();
      assertThat(plan.stamp).hasSize(8).isEqualTo(open().table(Plan.class).single().stamp);
      seen.add(Arrays.toString(plan.stamp));
    }
    assertThat(seen).hasSize(3);

    scratch.execute("UPDATE [plan's] SET [name] = 'theirs'");
    plan.name = "ours";
    catchThrowableOfType(ChangeConflictException.class, db::submitChanges)
        .resolveAll(RefreshMode.KEEP_CHANGES);
    db.submitChanges();
    assertThat(rows("SELECT [name] FROM [plan's]")).containsExactly("ours");
  }
}
