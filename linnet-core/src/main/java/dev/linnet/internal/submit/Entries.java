package dev.linnet.internal.submit;

import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.IndexEntries;
import dev.linnet.internal.dialect.RawRows;
import dev.linnet.internal.dialect.UniqueKey;
import dev.linnet.internal.model.Unloaded;
import dev.linnet.internal.track.Tracker;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries that some rows give up and take in a unique index which Java cannot work out: one
 * with a predicate, an expression, or a column that is not mapped. The database is asked.
 */
final class Entries {
  private static final int ROWS_PER_STATEMENT = 100;

  private record Question(Step step, boolean given) {}

  private final Store store;
  private final EntityType type;
  private final UniqueKey index;
  private final List<MappedColumn> reads;
  private final Map<Question, Object> answers = new HashMap<>();

  Entries(Store store, EntityType type, UniqueKey index, List<Step> steps) {
    this.store = store;
    this.type = type;
    this.index = index;
    this.reads = mapped(index.reads());
    List<Step> touching =
        steps.stream().filter(step -> Dependencies.changes(step.row, reads)).toList();
    var questions = new ArrayList<Question>();
    for (Step step : touching) {
      if (step.verb != Row.Verb.INSERT) questions.add(new Question(step, false));
      if (step.verb != Row.Verb.DELETE && !Dependencies.isUnknown(step.row, reads))
        questions.add(new Question(step, true));
    }
    if (touching.size() < 2
        || reads.isEmpty()
        || questions.stream().map(Question::given).distinct().count() < 2) return;
    try {
      // On PostgreSQL a failure would else end the caller's transaction.
      if (store.connections().inTransaction())
        store.transactions().run(Isolation.READ_COMMITTED, () -> ask(questions));
      else ask(questions);
    } catch (DatabaseException e) {
      if (e.reason() != DatabaseException.Reason.OTHER) throw e;
      // The index's SQL may not run outside it. The writes then meet the index in their usual
      // order.
      System.getLogger("dev.linnet")
          .log(System.Logger.Level.DEBUG, "A unique index could not be evaluated", e);
    }
  }

  /** Returns the columns that, as null, take a row out of the way. */
  List<MappedColumn> columns() {
    return index.nullsCollide() ? List.of() : mapped(index.columns());
  }

  /** Returns the entry that a step takes, or else gives up; null if none. */
  @Nullable Object value(Step step, boolean given) {
    Object value = answers.get(new Question(step, given));
    return Objects.equals(value, answers.get(new Question(step, !given))) ? null : value;
  }

  private List<MappedColumn> mapped(List<String> names) {
    return names.stream().flatMap(name -> type.named(List.of(name)).stream()).toList();
  }

  private boolean ask(List<Question> questions) {
    int width = type.width();
    int most = Math.max(1, Math.min(ROWS_PER_STATEMENT, 2000 / (reads.size() + type.key().size())));
    for (int start = 0; start < questions.size(); start += most) {
      List<Question> some = questions.subList(start, Math.min(questions.size(), start + most));
      @Nullable Object[] values = new Object[some.size() * width];
      var rows = new ArrayList<IndexEntries.Supposed>();
      for (Question question : some) {
        Row row = question.step().row;
        @Nullable Object[] own = question.given() ? row.current : row.stored;
        int first = rows.size() * width;
        System.arraycopy(own, 0, values, first, width);
        List<MappedColumn> given =
            reads.stream().filter(c -> own[c.index()] != Unloaded.VALUE).toList();
        boolean whole = given.size() == index.reads().size() || row.verb == Row.Verb.INSERT;
        rows.add(
            new IndexEntries.Supposed(
                Write.outputs(given, first), Write.outputs(whole ? List.of() : type.key(), first)));
      }
      RawRows found =
          store
              .statements()
              .run(
                  IndexEntries.query(store.dialect(), type.table(), index, rows),
                  values,
                  statement -> {
                    try (ResultSet result = statement.executeQuery()) {
                      return RawRows.read(store.dialect(), result);
                    }
                  });
      for (@Nullable Object[] row : found.rows()) {
        List<@Nullable Object> key = Stream.of(row).skip(1).map(Tracker::part).toList();
        if (index.nullsCollide() || !key.contains(null))
          answers.put(some.get(((Number) Objects.requireNonNull(row[0])).intValue()), key);
      }
    }
    return true;
  }
}
