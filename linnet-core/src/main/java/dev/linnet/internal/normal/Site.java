package dev.linnet.internal.normal;

import dev.linnet.TranslationException;
import dev.linnet.internal.reflect.Place;
import org.jspecify.annotations.Nullable;

/**
 * Where in the user's source a node is.
 *
 * @param place null outside any lambda
 * @param origin inside a method, the line of the query that led there
 */
public record Site(@Nullable Place place, @Nullable Place origin) {
  public static final String WAY_OUT =
      "Compute it before the query, move it into the last select, or give it SQL with Database.Builder.function";

  static final Site OUTSIDE = new Site(null, null);

  public TranslationException refuse(String construct, String wayOut) {
    TranslationException e = (place != null ? place : Place.caller()).refuse(construct, wayOut);
    return origin == null ? e : origin.leadingTo(e);
  }

  /** Adds to a refusal from within a method the line of the query that led there. */
  TranslationException calledHere(TranslationException e) {
    Place from = origin != null ? origin : place;
    return from == null ? e : from.leadingTo(e);
  }

  Site at(Place other) {
    return new Site(other, origin);
  }

  /** Returns the site inside a method that is called from here. */
  Site inside(Place start) {
    return new Site(start, origin != null ? origin : place);
  }
}
