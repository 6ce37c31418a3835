package dev.linnet.test.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.EntityRef;
import dev.linnet.Query;
import dev.linnet.Table;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Where a cheaper statement could give another answer, it is not used. */
class SameAnswersTest extends WriteSuite {
  @Entity(table = "team")
  static class Team {
    @Column(primaryKey = true)
    int id;

    @Column String name;
  }

  @Entity(table = "player")
  static class Player {
    @Column(primaryKey = true)
    int id;

    @Column int teamId;
    @Column int place;
    @Column String name;

    @Association(thisKey = "teamId", foreignKey = true)
    final EntityRef<Team> team = new EntityRef<>();
  }

  record Named(String name, int team) {}

  @BeforeEach
  void create() {
    scratch.execute("CREATE TABLE team (id INT PRIMARY KEY, name VARCHAR(9))");
    scratch.execute(
        "CREATE TABLE player (id INT PRIMARY KEY, team_id INT NOT NULL, place INT NOT NULL, name "
            + by(
                "VARCHAR_IGNORECASE(9)", "TEXT COLLATE NOCASE", "TEXT", "VARCHAR(9)", "NVARCHAR(9)")
            + ")");
    scratch.execute("CREATE INDEX by_name ON player (name)");
    scratch.execute("INSERT INTO team VALUES (1, 'Reds')");
    scratch.execute(
        "INSERT INTO player VALUES (1, 1, 1, 'ann'), (2, 0, 2, 'bob'), (3, 1, 3, 'cy')");
  }

  @Test
  void aRowThatMatchesTwoOfAListCountsOnce() {
    List<Named> wanted = List.of(new Named("ann", 1), new Named("ANN", 1), new Named("ann", 1));
    Query<Player> found =
        open().table(Player.class).where(p -> wanted.contains(new Named(p.name, p.teamId)));
    assertThat(found.count()).isOne();
    assertThat(found.executeUpdate(p -> p.place += 10)).isOne();
    assertThat(rows("SELECT place FROM player WHERE id = 1")).containsExactly("11");
  }

  @Test
  void anIncludeKeepsARowWhoseParentIsMissing() {
    Query<Player> players =
        open().table(Player.class).include(p -> p.team.get()).orderBy(p -> p.id).untracked();
    for (Query<Player> query : List.of(players, players.take(3)))
      assertThat(query.toList())
          .extracting(p -> p.team.get() == null ? "none" : p.team.get().name)
          .containsExactly("Reds", "none", "Reds");
  }

  @Test
  void aPageOfUniqueValuesCanBeShifted() {
    scratch.execute("CREATE UNIQUE INDEX by_place ON player (place)");
    // Only H2 and SQL Server check the index when the statement ends.
    int step = server == Server.H2 || server == Server.SQLSERVER ? 1 : -1;
    assertThat(
            open()
                .table(Player.class)
                .orderBy(p -> p.id)
                .take(3)
                .executeUpdate(p -> p.place += step))
        .isEqualTo(3);
    assertThat(rows("SELECT SUM(place) FROM player")).containsExactly("" + (6 + 3 * step));
  }

  @Test
  void aRowThatComesForSeveralParentsHasItsChildrenEachTime() {
    scratch.execute("CREATE INDEX by_team ON player (team_id)");
    Shop db = open();
    Table<Player> players = db.table(Player.class);
    Table<Team> teams = db.table(Team.class);
    assertThat(
            players
                .orderBy(p -> p.id)
                .select(
                    p ->
                        teams
                            .where(t -> t.id == p.teamId)
                            .select(
                                t ->
                                    players.where(o -> o.teamId == t.id).select(o -> o.id).toList())
                            .toList())
                .toList())
        .containsExactly(List.of(List.of(1, 3)), List.of(), List.of(List.of(1, 3)));
  }
}
