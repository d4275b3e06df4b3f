package org.web2py4web.verify.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.verify.crawl.Fact;

/**
 * What the new app lacks or adds, beyond what two runs of the original disagree on.
 *
 * @param reordered whether the same words come in another order
 */
record Difference(List<Fact> missing, List<Fact> added, boolean reordered) {
  static final Difference NONE = new Difference(List.of(), List.of(), false);
  private static final int SHOWN_FACTS = 12;

  static Difference between(Content first, Content second, Content port) {
    List<Fact> onlyFirst = minus(first.own(), second.own());
    List<Fact> onlySecond = minus(second.own(), first.own());
    List<Fact> missing = minus(minus(first.own(), onlyFirst), port.all());
    List<Fact> added = minus(minus(port.own(), first.all()), onlySecond);
    // Where the original changes from run to run, the port may have as many values of its own.
    List<Fact> freeSlots = slots(onlyFirst.size() > onlySecond.size() ? onlyFirst : onlySecond);
    List<Fact> overfull = minus(slots(added), freeSlots);
    List<Fact> unexplained = added.stream().filter(fact -> overfull.contains(fact.slot())).toList();
    return new Difference(missing, unexplained, isReordered(first, second, port));
  }

  boolean isEmpty() {
    return missing.isEmpty() && added.isEmpty() && !reordered;
  }

  /** This without every fact that the other has too. */
  Difference beyond(Difference other) {
    return new Difference(
        missing.stream().filter(Predicate.not(new HashSet<>(other.missing)::contains)).toList(),
        added.stream().filter(Predicate.not(new HashSet<>(other.added)::contains)).toList(),
        reordered && !other.reordered);
  }

  Difference plus(Difference other) {
    return new Difference(
        Stream.concat(missing.stream(), other.missing.stream()).toList(),
        Stream.concat(added.stream(), other.added.stream()).toList(),
        reordered || other.reordered);
  }

  List<String> describe(UnaryOperator<String> mask) {
    List<String> lines = new ArrayList<>();
    for (Fact.Aspect aspect : Fact.Aspect.values()) {
      describe(aspect, "missing", missing, mask).ifPresent(lines::add);
      describe(aspect, "added", added, mask).ifPresent(lines::add);
    }
    if (reordered) {
      lines.add("text: the same words in another order");
    }
    return lines;
  }

  private static Optional<String> describe(
      Fact.Aspect aspect, String how, List<Fact> facts, UnaryOperator<String> mask) {
    List<Fact> chosen = facts.stream().filter(fact -> fact.aspect() == aspect).toList();
    String shown =
        chosen.stream()
            .limit(SHOWN_FACTS)
            .map(fact -> fact.describe(mask))
            .collect(Collectors.joining(aspect == Fact.Aspect.WORD ? " " : ", "));
    String more =
        chosen.size() > SHOWN_FACTS ? " and " + (chosen.size() - SHOWN_FACTS) + " more" : "";
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(aspect.label() + " " + how + ": " + shown + more);
  }

  private static boolean isReordered(Content first, Content second, Content port) {
    List<Fact> before = words(first);
    List<Fact> after = words(port);
    return before.equals(words(second))
        && !before.equals(after)
        && before.size() == after.size()
        && minus(before, after).isEmpty();
  }

  private static List<Fact> words(Content content) {
    return content.own().stream().filter(fact -> fact.aspect() == Fact.Aspect.WORD).toList();
  }

  private static List<Fact> slots(List<Fact> facts) {
    return facts.stream().map(Fact::slot).toList();
  }

  /** Each fact on the right cancels one equal fact on the left. */
  private static List<Fact> minus(List<Fact> left, List<Fact> right) {
    Map<Fact, Integer> credit = new HashMap<>();
    right.forEach(fact -> credit.merge(fact, 1, Integer::sum));
    List<Fact> rest = new ArrayList<>();
    for (Fact fact : left) {
      if (credit.merge(fact, -1, Integer::sum) < 0) {
        rest.add(fact);
      }
    }
    return rest;
  }
}
