package org.web2py4web.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.link.Fault;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/**
 * Tells the faults that the original had too from those of the conversion. In doubt, it is ours.
 */
final class InheritedFaults {
  /** Modules of gluon whose stars bring only names that the analysis knows. */
  private static final Pattern KNOWN_STARS =
      Pattern.compile("gluon(\\.(html|tools|validators|storage|http))?");

  private final Application app;
  private final Application unedited;
  private final Mentions mentions;

  InheritedFaults(Rewriting run, Mentions mentions) {
    app = run.app();
    unedited = run.original();
    this.mentions = mentions;
  }

  /** The place is where the original names the same thing, if it does. */
  boolean has(Fault fault, @Nullable Node place) {
    return switch (fault.kind()) {
      case NAME, LEFTOVER ->
          place instanceof Name name && name.id().equals(fault.name()) && wasUndefined(name);
      case MEMBER -> {
        CodeFile module = app.file(fault.module());
        yield place != null
            && module != null
            && module.kind() == CodeFile.Kind.MODULE
            && !mayDefine(module, fault.name(), new HashSet<>());
      }
      case MODULE ->
          isMissingView(fault)
              || (fault.module().startsWith("modules/")
                  && app.source().paths().stream()
                      .noneMatch(
                          path ->
                              path.equals(fault.module() + ".py")
                                  || path.startsWith(fault.module() + "/")));
      default -> false;
    };
  }

  boolean isMissingView(Fault fault) {
    return fault.kind() == Fault.Kind.MODULE
        && fault.path().startsWith("templates/")
        && !app.source().has("views/" + fault.name());
  }

  private boolean wasUndefined(Name name) {
    CodeFile file = CodeFile.of(name);
    CodeFile beforeTeamRules = unedited.file(file.path());
    List<CodeFile> seen = new ArrayList<>(List.of(file));
    if (file.kind() != CodeFile.Kind.MODULE) {
      seen.addAll(app.files(CodeFile.Kind.MODEL));
    }
    return beforeTeamRules != null
        && !mentions.of(name.id(), List.of(beforeTeamRules)).isEmpty()
        && Variable.of(name) == null
        && meantNothing(name, file)
        && !KnownNames.isBuiltin(name.id())
        && seen.stream().noneMatch(one -> mayComeUnseen(one, name.id(), new HashSet<>()));
  }

  /** What the models put into {@code globals()} never reached a module. */
  private boolean meantNothing(Name name, CodeFile file) {
    String meaning = app.meaning(name);
    return meaning.isEmpty()
        || (file.kind() == CodeFile.Kind.MODULE && meaning.equals("globals." + name.id()));
  }

  private boolean mayDefine(CodeFile module, String name, Set<CodeFile> asked) {
    return asked.add(module)
        && (module.scope().own(name) != null
            || (KnownNames.isWeb2py(name) && !mentions.of("*", List.of(module)).isEmpty())
            || mayComeUnseen(module, name, asked));
  }

  /** Whether a star, or a write to {@code globals()}, may give a file the name. */
  private boolean mayComeUnseen(CodeFile file, String name, Set<CodeFile> asked) {
    for (Node mention : mentions.of("*", List.of(file))) {
      if (mention instanceof ImportFrom star && !KNOWN_STARS.matcher(star.module()).matches()) {
        CodeFile module = moduleOf(star, file);
        if (module == null || mayDefine(module, name, asked)) {
          return true;
        }
      }
    }
    return mentions.of("globals", List.of(file)).stream().anyMatch(InheritedFaults::isWrittenTo);
  }

  /** The app's module that an import means: beside the file, as on Python 2, or in modules/. */
  private @Nullable CodeFile moduleOf(ImportFrom from, CodeFile file) {
    String folder = file.path();
    for (int level = 0; level < Math.max(1, from.level()); level++) {
      folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')));
    }
    String inner = from.module().isEmpty() ? "" : "/" + from.module().replace('.', '/');
    return Stream.of(folder + inner, "modules" + inner)
        .flatMap(stem -> Stream.of(stem + ".py", stem + "/__init__.py"))
        .map(app::file)
        .filter(module -> module != null && module.kind() == CodeFile.Kind.MODULE)
        .findFirst()
        .orElse(null);
  }

  private static boolean isWrittenTo(Node globals) {
    Node use = globals.parent() instanceof Call call ? call.parent() : null;
    return (use instanceof Subscript item && item.isTarget())
        || (use instanceof Attribute method && method.name().equals("update"));
  }
}
