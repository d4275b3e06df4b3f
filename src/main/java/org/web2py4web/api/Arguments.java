package org.web2py4web.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** The arguments of a call, bound to parameters as Python binds them. */
public final class Arguments {
  private final Signature signature;
  private final Map<String, Argument> named = new LinkedHashMap<>();
  private final List<Argument> surplus = new ArrayList<>();
  private final List<Argument> unplaced = new ArrayList<>();

  /** From this place on, a starred argument may fill the parameters. */
  private int firstHidden = Integer.MAX_VALUE;

  private boolean hidesKeywords;

  private Arguments(Call call, Signature signature) {
    this.signature = signature;
    List<String> positional = signature.positional();
    int place = 0;
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword != null) {
        if (named.putIfAbsent(keyword, argument) != null) {
          unplaced.add(argument);
        }
      } else if (argument.stars() == 2) {
        hidesKeywords = true;
        unplaced.add(argument);
      } else if (argument.stars() == 1 || firstHidden <= place) {
        firstHidden = Math.min(firstHidden, place);
        unplaced.add(argument);
      } else if (place < positional.size()) {
        named.put(positional.get(place++), argument);
      } else {
        surplus.add(argument);
      }
    }
  }

  public static Arguments of(Call call, Signature signature) {
    return new Arguments(call, signature);
  }

  /** Binds to the parameters that the catalogue lists for a meaning, such as {@code URL}. */
  public static Arguments of(Call call, String meaning) {
    return new Arguments(call, Catalogue.signature(meaning));
  }

  public Signature signature() {
    return signature;
  }

  /** What the call gives for a parameter, by place or by keyword. */
  public @Nullable Argument argument(String parameter) {
    return named.get(parameter);
  }

  public @Nullable Expr value(String parameter) {
    Argument argument = named.get(parameter);
    return argument == null ? null : argument.value();
  }

  /** The parameter or keyword that an argument fills; empty if it is surplus or unplaced. */
  public String nameOf(Argument argument) {
    for (Map.Entry<String, Argument> entry : named.entrySet()) {
      if (entry.getValue() == argument) {
        return entry.getKey();
      }
    }
    return "";
  }

  /** By parameter, in source order. A keyword that names no parameter is here too. */
  public Map<String, Argument> named() {
    return Collections.unmodifiableMap(named);
  }

  /** The arguments by place beyond the named parameters: those of {@code *args}. */
  public List<Argument> surplus() {
    return Collections.unmodifiableList(surplus);
  }

  /** Starred arguments, those by place after a star, and a second value for a parameter. */
  public List<Argument> unplaced() {
    return Collections.unmodifiableList(unplaced);
  }

  /** Whether the parameter is given, or could be hidden in a starred argument. */
  public boolean mayGive(String parameter) {
    return named.containsKey(parameter)
        || hidesKeywords
        || signature.positional().indexOf(parameter) >= firstHidden;
  }

  /** Whether every argument has a known parameter that takes it. */
  public boolean isExact() {
    return unplaced.isEmpty()
        && (surplus.isEmpty() || signature.collecting(1) != null)
        && named.keySet().stream().allMatch(name -> signature.taking(name) != null);
  }

  /** The fate of a parameter or keyword. One that the function does not take is reported. */
  public Fate fate(String name) {
    Signature.Slot slot = signature.taking(name);
    return slot == null ? Fate.REPORTED : slot.fate();
  }

  /** The keyword that a parameter has in the converted app. */
  public String newName(String name) {
    Signature.Slot slot = signature.named(name);
    return slot == null ? name : slot.newName();
  }

  /** The given parameters that the signature marks so, in source order. */
  public List<String> withFate(Fate fate) {
    return named.keySet().stream()
        .filter(name -> signature.taking(name) != null && fate(name) == fate)
        .toList();
  }
}
