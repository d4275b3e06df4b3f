package org.web2py4web.analysis.secrets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.web2py4web.input.Resources;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** The positions at which callables take secrets: well-known ones, and the app's own. */
final class SecretParameters {
  private static final Map<String, Map<Integer, String>> KNOWN = readKnown();

  private final Map<String, Map<Integer, String>> own;
  private final Function<Expr, String> meaning;

  SecretParameters(Function<Expr, String> meaning) {
    this(meaning, new HashMap<>());
  }

  private SecretParameters(Function<Expr, String> meaning, Map<String, Map<Integer, String>> own) {
    this.meaning = meaning;
    this.own = own;
  }

  /** For code that the analysis has not seen. */
  SecretParameters withoutMeanings() {
    return new SecretParameters(expression -> "", own);
  }

  /** The app's functions go by their bare names: too many secrets do less harm than too few. */
  void learn(FunctionDef function) {
    Node block = function.parent();
    ClassDef owner = block != null && block.parent() instanceof ClassDef found ? found : null;
    boolean constructs = function.name().equals("__init__");
    String callable = owner != null && constructs ? owner.name() : function.name();
    List<Parameter> parameters = function.parameters();
    int first = !parameters.isEmpty() && parameters.get(0).name().matches("self|cls") ? 1 : 0;
    for (int i = first; i < parameters.size() && parameters.get(i).stars() == 0; i++) {
      String name = parameters.get(i).name();
      if (SecretWords.namesSecret(name)) {
        own.computeIfAbsent(callable, key -> new TreeMap<>()).putIfAbsent(i - first, name);
      }
    }
  }

  /** The names of the call's secret arguments, by position. */
  Map<Integer, String> of(Call call) {
    String spelled = NamedValues.dotted(call.function());
    for (String name : List.of(meaning.apply(call.function()), spelled)) {
      int lastDot = name.lastIndexOf('.');
      String lastTwo = name.substring(name.lastIndexOf('.', lastDot - 1) + 1);
      String last = name.substring(lastDot + 1);
      Map<Integer, String> found =
          KNOWN.getOrDefault(lastTwo, own.getOrDefault(last, KNOWN.get(last)));
      if (found != null) {
        return found;
      }
    }
    return Map.of();
  }

  /** Whether a text may call one of them. */
  boolean mayBeCalledIn(String text) {
    int open = text.indexOf('(');
    while (open >= 0) {
      int start = open;
      while (start > 0 && isInName(text.charAt(start - 1))) {
        start--;
      }
      String name = text.substring(start, open);
      String last = name.substring(name.lastIndexOf('.') + 1);
      if (KNOWN.containsKey(name) || KNOWN.containsKey(last) || own.containsKey(last)) {
        return true;
      }
      open = text.indexOf('(', open + 1);
    }
    return false;
  }

  private static boolean isInName(char c) {
    return c == '.' || Character.isJavaIdentifierPart(c);
  }

  private static Map<String, Map<Integer, String>> readKnown() {
    Map<String, Map<Integer, String>> known = new HashMap<>();
    for (String line : Resources.text("/names/secret-parameters.txt").lines().toList()) {
      if (!line.startsWith("#")) {
        String[] words = line.split(" ", -1);
        known
            .computeIfAbsent(words[0], key -> new TreeMap<>())
            .put(Integer.valueOf(words[1]), words[2]);
      }
    }
    return known;
  }
}
