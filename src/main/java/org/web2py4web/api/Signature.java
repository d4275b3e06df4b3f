package org.web2py4web.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Parameter;

/** The parameters of a function, in their order. */
public record Signature(List<Slot> slots) {
  /** Of a function about which nothing is known: it takes anything. */
  public static final Signature UNKNOWN = of("*", "**");

  /**
   * One parameter.
   *
   * @param stars 1 if it collects arguments by place, 2 if by keyword
   * @param newName its keyword in the converted app
   */
  public record Slot(String name, int stars, Fate fate, String newName) {
    /** Reads {@code name}, {@code *name} or {@code **name}. */
    static Slot of(String spelling, Fate fate) {
      int stars = spelling.lastIndexOf('*') + 1;
      return new Slot(spelling.substring(stars), stars, fate, spelling.substring(stars));
    }
  }

  public static Signature of(String... parameters) {
    return new Signature(Arrays.stream(parameters).map(name -> Slot.of(name, Fate.KEPT)).toList());
  }

  /** Of a function of the app. For a method that is called on an object, leave out the first. */
  public static Signature of(List<Parameter> parameters) {
    List<Slot> slots = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (!parameter.text().equals("/")) {
        slots.add(new Slot(parameter.name(), parameter.stars(), Fate.KEPT, parameter.name()));
      }
    }
    return new Signature(List.copyOf(slots));
  }

  /** The names of the parameters that can be given by place. */
  public List<String> positional() {
    return slots.stream().takeWhile(slot -> slot.stars == 0).map(Slot::name).toList();
  }

  /** The parameter of that name, wherever it stands. */
  public @Nullable Slot named(String name) {
    for (Slot slot : slots) {
      if (slot.stars == 0 && slot.name.equals(name)) {
        return slot;
      }
    }
    return null;
  }

  /** The parameter that takes a keyword: the one of its name, or else the one with two stars. */
  public @Nullable Slot taking(String keyword) {
    Slot slot = named(keyword);
    return slot != null ? slot : collecting(2);
  }

  @Nullable Slot collecting(int stars) {
    return slots.stream().filter(slot -> slot.stars == stars).findFirst().orElse(null);
  }
}
