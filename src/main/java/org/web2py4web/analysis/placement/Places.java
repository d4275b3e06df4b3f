package org.web2py4web.analysis.placement;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.web2py4web.api.KnownNames;

/** A set of places that knows which others overlap with them. */
final class Places {
  private final Map<Object, Set<String>> keys = new HashMap<>();

  Places copy() {
    Places copy = new Places();
    keys.forEach((owner, own) -> copy.keys.put(owner, new HashSet<>(own)));
    return copy;
  }

  void addAll(Collection<Place> places) {
    places.forEach(
        place -> keys.computeIfAbsent(place.owner(), key -> new HashSet<>()).add(place.key()));
  }

  /** Whether changing these places alters what one of the others gives. */
  boolean alterAny(Collection<Place> read) {
    return read.stream().anyMatch(place -> overlaps(place, (own, other) -> covers(own, other)));
  }

  /** Whether changing one of the others alters what these places give. */
  boolean areAlteredBy(Collection<Place> changed) {
    return changed.stream().anyMatch(place -> overlaps(place, (own, other) -> covers(other, own)));
  }

  private boolean overlaps(Place place, BiPredicate<String, String> names) {
    Set<String> own = keys.get(place.owner());
    if (own == null) {
      return false;
    }
    if (place.owner().equals(Place.API)) {
      return own.stream().anyMatch(name -> names.test(name, place.key()));
    }
    return place.key().equals(Place.WHOLE)
        || own.contains(Place.WHOLE)
        || own.contains(place.key());
  }

  /** {@code db.post} is a reference: it stays the same when its fields change. */
  private static boolean covers(String changed, String read) {
    return KnownNames.isWithin(read, changed)
        || (read.endsWith(Place.WHOLE) && changed.startsWith(read.substring(0, read.length() - 1)));
  }
}
