package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.EntitySet;
import dev.linnet.EntityWriter;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Submits on tables whose foreign keys go round in a circle, or meet objects that were attached as
 * modified.
 */
class CircleTest extends WriteSuite {
  @Entity(table = "firm")
  static class Firm {
    @Column(primaryKey = true)
    int id;

    @Column String code;

    @Column Integer boss;

    @Column(version = true)
    int version;

    @Association(thisKey = "code", otherKey = "firm")
    final EntitySet<Team> teams = new EntitySet<>();
  }

  @Entity(table = "team")
  static class Team {
    @Column(primaryKey = true)
    int id;

    @Column String firm;
  }

  @Entity(table = "person")
  static class Person {
    @Column(primaryKey = true)
    int id;

    @Column Integer team;

    @Column String name;

    @Column(version = true)
    int version;
  }

  /** A firm has teams, a team has people, and one of those is the firm's boss. */
  private void create(String withTeam, String boss) {
    String key = "FOREIGN KEY ([boss]) REFERENCES [person] ([id])";
    scratch.table(
        "[firm] ([id] int PRIMARY KEY, [code] varchar(9) UNIQUE, [boss] int, [version] int DEFAULT 1"
            + (server == Server.SQLITE ? ", " + key + ")" : ")"));
    scratch.table(
        "[team] ([id] int PRIMARY KEY, [firm] varchar(9) REFERENCES [firm] ([code]) ON DELETE CASCADE ON UPDATE CASCADE)");
    scratch.table(
        "[person] ([id] int PRIMARY KEY, [team] int REFERENCES [team] ([id]) ON DELETE "
            + withTeam
            + ", [name] varchar(9), [version] int DEFAULT 1)");
    if (server != Server.SQLITE) scratch.execute("ALTER TABLE [firm] ADD " + key);
    scratch.execute("INSERT INTO [firm] ([id], [code]) VALUES (1, 'a')");
    scratch.execute("INSERT INTO [team] VALUES (1, 'a'), (2, 'a')");
    scratch.execute("INSERT INTO [person] ([id], [team]) VALUES (1, 1), (2, 2)");
    scratch.execute("UPDATE [firm] SET [boss] = " + boss);
  }

  @Test
  void aRowLetsGoOfOneThatItsOwnCascadeDeletes() {
    create("CASCADE", "1");
    Shop db = open();
    db.table(Firm.class).deleteOnSubmit(db.table(Firm.class).single());
    db.table(Person.class).deleteOnSubmit(db.table(Person.class).find(1).orElseThrow());
    sent();
    db.submitChanges();
    assertThat(writes()).startsWith("UPDATE firm");
    assertThat(rows("SELECT [id] FROM [firm] UNION SELECT [id] FROM [person]")).isEmpty();
  }

  @Test
  void deletesInACircleAreAllWrittenThoughAWriterPutsOneOff() {
    create("CASCADE", "1");
    scratch.execute("INSERT INTO [firm] ([id], [code]) VALUES (2, 'b')");
    scratch.execute("INSERT INTO [team] VALUES (3, 'b')");
    scratch.execute("INSERT INTO [person] ([id], [team]) VALUES (3, 3)");
    scratch.execute("UPDATE [firm] SET [boss] = 3 WHERE [id] = 2");
    Shop db =
        open(
            build(
                b ->
                    b.writer(
                        Firm.class,
                        new EntityWriter<Firm>() {
                          @Override
                          public void delete(DataContext context, Firm firm, Runnable standard) {
                            if (firm.id == 1)
                              context.table(Team.class).deleteAllOnSubmit(firm.teams);
                            standard.run();
                          }
                        })));
    db.table(Firm.class).deleteAllOnSubmit(db.table(Firm.class));
    db.table(Person.class).deleteAllOnSubmit(db.table(Person.class));
    db.submitChanges();
    assertThat(
            rows(
                "SELECT [id] FROM [firm] UNION SELECT [id] FROM [person] UNION SELECT [id] FROM [team]"))
        .isEmpty();
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void asModifiedDoesNotWriteBackAKeyThatACascadeHasCleared() {
    create("SET NULL", "NULL");
    Person person = open().table(Person.class).untracked().first(p -> p.id == 1);
    person.name = "x";
    Shop db = open();
    db.table(Person.class).attachAsModified(person);
    db.table(Firm.class).deleteOnSubmit(db.table(Firm.class).single());
    db.submitChanges();
    assertThat(rows("SELECT [name] FROM [person] WHERE [id] = 1 AND [team] IS NULL"))
        .containsExactly("x");
    assertThat(person.team).isNull();
  }

  @Test
  void aChildFollowsACascadeThoughANewRowTakesItsParentsKey() {
    create("SET NULL", "NULL");
    Shop db = open();
    Person person = db.table(Person.class).find(1).orElseThrow();
    db.table(Firm.class).deleteOnSubmit(db.table(Firm.class).single());
    var team = new Team();
    team.id = 1;
    db.table(Team.class).insertOnSubmit(team);
    db.submitChanges();
    assertThat(person.team).isNull();
  }

  @Test
  void aChildMovesToAParentThatIsAttachedWithItsOldParentsValue() {
    create("CASCADE", "NULL");
    scratch.execute("INSERT INTO [firm] ([id], [code]) VALUES (2, 'b')");
    Shop first = open();
    List<Firm> firms = first.table(Firm.class).include(f -> f.teams).orderBy(f -> f.id).toList();
    first.close();
    firms.get(1).teams.add(firms.get(0).teams.get(0));
    firms.get(0).code = "c";
    firms.get(1).code = "a";
    Shop db = open();
    firms.forEach(db.table(Firm.class)::attachAsModified);
    db.submitChanges();
    assertThat(rows("SELECT [firm] FROM [team] ORDER BY [id]")).containsExactly("a", "c");
  }

  @Test
  void aDeletedChildLeavesAParentThatIsAttachedWithAnotherKey() {
    create("CASCADE", "NULL");
    Shop first = open();
    Firm firm = first.table(Firm.class).single();
    Team gone = firm.teams.get(0);
    first.close();
    firm.code = "b";
    Shop db = open();
    db.table(Firm.class).attachAsModified(firm);
    db.table(Team.class).deleteOnSubmit(gone);
    db.submitChanges();
    assertThat(firm.teams).extracting(team -> team.firm).containsExactly("b");
  }
}
