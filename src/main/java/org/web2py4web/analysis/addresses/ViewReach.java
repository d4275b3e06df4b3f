package org.web2py4web.analysis.addresses;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;

/** Adds the generic views to what actions can reach, and knows which of them the app needs. */
public final class ViewReach {
  private final Application app;
  private final Set<CodeFile> genericInUse = new LinkedHashSet<>();
  private final BitSet genericPage;
  private final BitSet otherGeneric;

  public ViewReach(Application app) {
    this.app = app;
    boolean pageNeeded = app.actions().stream().anyMatch(this::fallsBack);
    boolean extensions =
        app.actions().stream()
            .anyMatch(
                action ->
                    app.addresses().takesExtension(action) || Rendering.choosesView(action, app));
    BitSet named =
        app.reach().from(app.units().stream().filter(unit -> !isGeneric(unit.file())).toList());
    for (CodeFile view : app.files(CodeFile.Kind.VIEW)) {
      String extension = view.innerPath().substring(view.stem().length());
      boolean needed =
          switch (extension) {
            case ".html" -> pageNeeded;
            case ".json" -> true; // outside clients ask for it at addresses that no page links to
            default -> extensions && isMentioned(extension);
          };
      if (isGeneric(view) && (needed || named.get(view.units().get(0).index()))) {
        genericInUse.add(view);
      }
    }
    genericPage = reachOf(view -> view.path().endsWith(".html"));
    otherGeneric = reachOf(view -> view.path().matches(".*\\.(load|json)"));
  }

  public static boolean isGeneric(CodeFile file) {
    return file.path().startsWith("views/generic.");
  }

  /** The views that become templates. */
  public List<CodeFile> views() {
    return app.files(CodeFile.Kind.VIEW).stream()
        .filter(view -> !isGeneric(view) || genericInUse.contains(view))
        .toList();
  }

  public BitSet withViews(Action action) {
    BitSet reached = app.reach().own(action);
    if (fallsBack(action)) {
      reached.or(genericPage);
    }
    if (app.addresses().takesExtension(action)) {
      reached.or(otherGeneric);
    }
    return reached;
  }

  private boolean fallsBack(Action action) {
    return Rendering.of(action, app) == Rendering.CHOSEN
        && (!Rendering.hasOwnPage(action, app) || Rendering.choosesView(action, app));
  }

  private boolean isMentioned(String extension) {
    Pattern mention =
        Pattern.compile("[.'\"]" + Pattern.quote(extension.replace(".", "")) + "['\"/?]");
    return extension.equals(".load")
        || app.files().stream()
            .anyMatch(
                file ->
                    !isGeneric(file)
                        && file.source().text().contains(extension.replace(".", ""))
                        && mention.matcher(file.source().text()).find());
  }

  private BitSet reachOf(Predicate<CodeFile> wanted) {
    return app.reach()
        .from(genericInUse.stream().filter(wanted).flatMap(view -> view.units().stream()).toList());
  }
}
