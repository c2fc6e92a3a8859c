package org.flatdevs.cluster.internal.net;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The others that a member knew, through which its next life can join again. */
final class Contacts {
  private volatile List<HostPort> known = List.of();
  private volatile @Nullable HostPort preferred;

  void know(List<HostPort> members) {
    known = members;
  }

  /** Names one on the side that went on. The rest may have been cut off together with this one. */
  void prefer(HostPort member) {
    preferred = member;
  }

  List<HostPort> known() {
    return known;
  }

  Optional<HostPort> preferred() {
    return Optional.ofNullable(preferred);
  }
}
