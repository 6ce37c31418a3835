package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.DatabaseException;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.Isolation;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Random edits, submits, failures, rollbacks and rejects, with the database compared to a plain
 * model after each.
 */
class RandomEditsTest extends WriteSuite {
  @Entity(table = "team")
  static class Team {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name;
    @Column Integer captainId;

    @Association(otherKey = "teamId")
    final EntitySet<Player> players = EntitySet.of(this, p -> p.team);

    @Association(thisKey = "captainId", foreignKey = true)
    final EntityRef<Player> captain = new EntityRef<>();
  }

  @Entity(table = "player")
  static class Player {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name;
    @Column int score;
    @Column Integer teamId;

    @Column(version = true)
    int version;

    @Association(thisKey = "teamId", foreignKey = true)
    final EntityRef<Team> team = EntityRef.of(this, t -> t.players);
  }

  /** What is true, by name: each team's captain, each player's team and score. */
  record State(
      Map<String, String> captains, Map<String, String> teams, Map<String, Integer> scores) {
    State copy() {
      return new State(new TreeMap<>(captains), new TreeMap<>(teams), new TreeMap<>(scores));
    }
  }

  private final Map<String, Team> teams = new HashMap<>();
  private final Map<String, Player> players = new HashMap<>();
  private final List<String> history = new ArrayList<>();
  private Random random;
  private State saved = new State(Map.of(), Map.of(), Map.of()).copy();
  private State wanted = saved.copy();
  private Shop db;
  private int names;

  @Test
  void theDatabaseFollowsTheModel() {
    scratch.table(
        "[team] ([id] identity, [name] varchar(9) UNIQUE, [captainId] int"
            + (server == Server.SQLITE ? " REFERENCES [player] ([id]))" : ")"));
    scratch.table(
        "[player] ([id] identity, [name] varchar(9) UNIQUE, [score] int CHECK ([score] >= 0), [teamId] int REFERENCES [team] ([id]), [version] int NOT NULL)");
    if (server != Server.SQLITE)
      scratch.execute(
          "ALTER TABLE [team] ADD FOREIGN KEY ([captainId]) REFERENCES [player] ([id])");
    random = new Random(Long.getLong("random.seed", 1) + server.ordinal());
    reopen();
    for (int round = 0; round < Integer.getInteger("random.rounds", 400); round++) {
      try {
        edits();
        settle();
        assertThat(stored()).isEqualTo(saved);
        if (random.nextBoolean()) checkObjects();
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("In round " + round + " after " + history, e);
      }
    }
    assertThat(saved.teams()).isNotEmpty();
  }

  private void edits() {
    for (int i = random.nextInt(5); i >= 0; i--)
      edit(pick(wanted.captains().keySet()), pick(wanted.teams().keySet()));
  }

  private void edit(String team, String player) {
    int choice = team == null ? 0 : player == null ? 1 : random.nextInt(9);
    if (wanted.teams().size() > 12 && choice == 1) choice = 6;
    if (wanted.captains().size() > 4 && choice == 0) choice = 7;
    history.add(choice + ":" + team + ":" + player);
    switch (choice) {
      case 0 -> {
        var added = new Team();
        added.name = "t" + names++;
        teams.put(added.name, added);
        db.table(Team.class).insertOnSubmit(added);
        wanted.captains().put(added.name, null);
      }
      case 1 -> {
        var added = new Player();
        added.name = "p" + names++;
        players.put(added.name, added);
        db.table(Player.class).insertOnSubmit(added);
        team(team).players.add(added);
        wanted.teams().put(added.name, team);
        wanted.scores().put(added.name, 0);
      }
      case 2, 3 -> {
        if (choice == 2) player(player).team.set(team(team));
        else team(team).players.add(player(player));
        wanted.teams().put(player, team);
      }
      case 4 -> {
        if (team(team).players.remove(player(player)))
          assertThat(wanted.teams().put(player, null)).isEqualTo(team);
      }
      case 5 -> {
        team(team).captain.set(player(player));
        wanted.captains().put(team, player);
      }
      case 6 -> {
        wanted
            .captains()
            .replaceAll(
                (name, captain) -> {
                  if (player.equals(captain)) team(name).captain.set(null);
                  return player.equals(captain) ? null : captain;
                });
        db.table(Player.class).deleteOnSubmit(player(player));
        wanted.teams().remove(player);
        wanted.scores().remove(player);
      }
      case 7 -> {
        team(team).players.clear();
        db.table(Team.class).deleteOnSubmit(team(team));
        wanted.teams().replaceAll((name, own) -> team.equals(own) ? null : own);
        wanted.captains().remove(team);
      }
      default -> wanted.scores().put(player, ++player(player).score);
    }
  }

  private void settle() {
    int choice = random.nextInt(8);
    String player = pick(wanted.teams().keySet());
    history.add("settle " + choice);
    if (choice == 0) {
      db.rejectChanges();
      wanted = saved.copy();
    } else if (choice == 1 && player != null) {
      player(player).score = -1;
      assertThatThrownBy(db::submitChanges).isInstanceOf(DatabaseException.class);
      player(player).score = wanted.scores().get(player);
    } else if (choice == 2) {
      var abort = new IllegalStateException();
      assertThatThrownBy(
              () ->
                  db.inTransaction(
                      Isolation.READ_COMMITTED,
                      () -> {
                        db.submitChanges();
                        edits();
                        if (random.nextBoolean()) {
                          history.add("submit");
                          db.submitChanges();
                        }
                        history.add("rollback");
                        throw abort;
                      }))
          .isSameAs(abort);
    } else {
      db.submitChanges();
      assertThat(db.changeSet().isEmpty()).isTrue();
      saved = wanted.copy();
      if (choice == 3) {
        assertThat(stored()).isEqualTo(saved);
        reopen();
      }
    }
  }

  private void checkObjects() {
    history.add("check");
    wanted
        .teams()
        .forEach(
            (name, team) ->
                assertThat(player(name).team.get())
                    .as("team of %s", name)
                    .isSameAs(team == null ? null : team(team)));
    wanted
        .captains()
        .forEach(
            (name, captain) -> {
              assertThat(team(name).captain.get())
                  .as("captain of %s", name)
                  .isSameAs(captain == null ? null : player(captain));
              // A player that is being deleted leaves the set at the submit.
              assertThat(
                      team(name).players.stream()
                          .map(p -> p.name)
                          .filter(wanted.teams()::containsKey))
                  .as("players of %s", name)
                  .containsExactlyInAnyOrderElementsOf(
                      wanted.teams().keySet().stream()
                          .filter(p -> name.equals(wanted.teams().get(p)))
                          .toList());
            });
  }

  private void reopen() {
    db = closing(new Shop(database));
    teams.clear();
    players.clear();
    history.clear();
  }

  private Team team(String name) {
    return teams.computeIfAbsent(name, n -> db.table(Team.class).single(t -> t.name.equals(n)));
  }

  private Player player(String name) {
    return players.computeIfAbsent(name, n -> db.table(Player.class).single(p -> p.name.equals(n)));
  }

  private State stored() {
    State state = new State(Map.of(), Map.of(), Map.of()).copy();
    for (String row :
        rows(
            "SELECT t.[name], p.[name] FROM [team] t LEFT JOIN [player] p ON p.[id] = t.[captainId]"))
      state.captains().put(part(row, 0), part(row, 1));
    for (String row :
        rows(
            "SELECT p.[name], t.[name], p.[score] FROM [player] p LEFT JOIN [team] t ON t.[id] = p.[teamId]")) {
      state.teams().put(part(row, 0), part(row, 1));
      state.scores().put(part(row, 0), Integer.valueOf(part(row, 2)));
    }
    return state;
  }

  private static String part(String row, int index) {
    String value = row.split(",", -1)[index];
    return value.equals("null") ? null : value;
  }

  private String pick(Set<String> choices) {
    return choices.isEmpty() ? null : List.copyOf(choices).get(random.nextInt(choices.size()));
  }
}
