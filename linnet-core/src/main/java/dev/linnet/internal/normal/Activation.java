package dev.linnet.internal.normal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of one operator's lambda, with all that is inlined into it: its objects, and what happens
 * in it, in order.
 */
final class Activation {
  /**
   * @param needed whether it must happen even if nothing uses its value
   */
  private record Event(Term.Let let, @Nullable Path path, boolean needed) {}

  /** How far it had come. */
  record Mark(int events, int reads) {}

  final Purpose purpose;
  final @Nullable Activation outer;
  final Heap heap = new Heap();
  final Interference interference = new Interference();
  final Map<Term, Branches.Choice> choices = new IdentityHashMap<>(2);

  /** Whether its Java runs for each row. */
  final boolean perRow;

  /** How many methods are being inlined. */
  int depth;

  private final List<Event> events = new ArrayList<>(0);

  Activation(Purpose purpose, @Nullable Activation outer) {
    this.purpose = purpose;
    this.outer = outer;
    this.perRow =
        purpose == Purpose.RESULT || (purpose == Purpose.FIELD && outer != null && outer.perRow);
  }

  /** Notes an exception or an effect. */
  void add(Env env, Term.Let let) {
    if (purpose == Purpose.RESULT) events.add(new Event(let, env.path, true));
    else if (let.thrown() && purpose != Purpose.FIELD) env.rows().check(env, let);
  }

  /** Notes Java that has its place among the effects, if there turn out to be any. */
  void note(Env env, Term term, boolean needed) {
    if (purpose == Purpose.RESULT)
      events.add(new Event(new Term.Let(List.of(), term, false), env.path, needed));
  }

  Mark mark() {
    return new Mark(events.size(), interference.mark());
  }

  void undoTo(Mark mark) {
    events.subList(mark.events(), events.size()).clear();
    interference.undoTo(mark.reads());
  }

  boolean hasEffects() {
    return events.stream().anyMatch(Event::needed);
  }

  /** Returns whether running it piece by piece could differ from running its code. */
  boolean isTangled() {
    return heap.tangled || interference.exists();
  }

  Term finish(Env env, Term value) {
    if (!hasEffects()) return value;
    Set<Term> used = Terms.identities();
    List<Term.Let> needed =
        events.stream().filter(Event::needed).map(event -> guarded(env, event)).toList();
    Terms.any(
        new Term.Block(needed, value),
        part -> {
          used.add(part);
          return false;
        });
    Set<Term> done = Terms.identities();
    var lets = new ArrayList<Term.Let>();
    for (Event event : events) {
      Term term = event.let().value();
      if (event.let().thrown() || (used.contains(term) && done.add(term)))
        lets.add(guarded(env, event));
    }
    return new Term.Block(List.copyOf(lets), value);
  }

  private static Term.Let guarded(Env env, Event event) {
    Term.Let let = event.let();
    List<Term> tests =
        Stream.concat(Path.tests(env, event.path(), null).stream(), let.when().stream()).toList();
    return new Term.Let(
        tests, let.thrown() ? env.rows().only(tests, let.value()) : let.value(), let.thrown());
  }
}
