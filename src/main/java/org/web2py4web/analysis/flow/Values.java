package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** An immutable set of values. Nearly all hold one or two. */
public final class Values implements Iterable<Value> {
  static final Values EMPTY = new Values(List.of());
  static final Values UNKNOWN = of(Value.UNKNOWN);
  static final Values NONE = of(Value.NONE);
  static final Values TEXT = kind("text");
  static final Values BYTES = kind("bytes");
  static final Values INTEGER = kind("integer");
  static final Values FRACTION = kind("fraction");
  static final Values BOOLEAN = kind("boolean");

  private final List<Value> members;

  private Values(List<Value> members) {
    this.members = members;
  }

  static Values of(Value value) {
    return new Values(List.of(value));
  }

  static Values kind(String name) {
    return of(new Value.Kind(name));
  }

  Values with(Value value) {
    if (members.contains(value)) {
      return this;
    }
    List<Value> more = new ArrayList<>(members);
    more.add(value);
    return new Values(more);
  }

  Values with(Values others) {
    if (members.isEmpty()) {
      return others;
    }
    Values all = this;
    for (Value value : others.members) {
      all = all.with(value);
    }
    return all;
  }

  /** The union of what each value gives. */
  Values map(Function<Value, Values> step) {
    Values all = EMPTY;
    for (Value value : members) {
      all = all.with(step.apply(value));
    }
    return all;
  }

  public boolean contains(Value value) {
    return members.contains(value);
  }

  public boolean any(Predicate<Value> test) {
    for (Value value : members) {
      if (test.test(value)) {
        return true;
      }
    }
    return false;
  }

  /** Whether there is a value, and each is of one of the kinds. */
  public boolean isOnly(String... kinds) {
    List<String> wanted = List.of(kinds);
    return !isEmpty()
        && !any(value -> !(value instanceof Value.Kind kind && wanted.contains(kind.name())));
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  int size() {
    return members.size();
  }

  @Override
  public Iterator<Value> iterator() {
    return members.iterator();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
