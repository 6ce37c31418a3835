package dev.linnet;

import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Home;
import org.jspecify.annotations.Nullable;

/** Lets the tracker reach the state of EntityRef and EntitySet without making it public. */
final class EndAccess implements Ends.Access {
  @Override
  public @Nullable Object state(Object member) {
    return member instanceof EntityRef<?> ref ? ref.state : ((EntitySet<?>) member).state;
  }

  @Override
  public End end(Object member) {
    return member instanceof EntityRef<?> ref ? ref.end() : ((EntitySet<?>) member).end();
  }

  @Override
  public void reset(Object member, Object owner, @Nullable Home home) {
    if (member instanceof EntityRef<?> ref) {
      ref.owner = owner;
      ref.state = home;
    } else {
      ((EntitySet<?>) member).owner = owner;
      ((EntitySet<?>) member).state = home;
    }
  }
}
