package org.web2py4web.emit.python;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.emit.OutputFile;

/** Takes over the files that need no conversion. Nothing is lost but the scaffold's dead parts. */
final class Copies {
  /** Holds the originals that have no place in a py4web app. */
  static final String ASIDE = "unconverted/";

  private static final Pattern CODE_FOLDER =
      Pattern.compile(
          "(models|controllers|support|templates|translations)/.*|(models|controllers|common|page|settings)\\.py");

  private Copies() {}

  static void add(AppPlan plan, Set<String> converted, Set<String> written) {
    Set<String> broken =
        plan.app().brokenFiles().stream().map(BrokenFile::path).collect(Collectors.toSet());
    for (String path : plan.app().source().paths()) {
      if (path.matches("controllers/appadmin\\.py|views/appadmin\\.html")) {
        plan.dropped("appadmin, web2py's database editor (py4web's dashboard has its own)");
      } else if (plan.app().file(path) != null
          && !converted.contains(path)
          && path.startsWith("views/generic.")) {
        plan.dropped("the generic views that no action falls back on");
      } else if (!converted.contains(path) && !isEmptyMarker(path, plan)) {
        String target = path.startsWith("views/") ? TemplatesWriter.pathOf(path) : path;
        boolean aside =
            broken.contains(path)
                || written.contains(target)
                || CODE_FOLDER.matcher(path).matches()
                || path.matches("views/.*(\\.(bak|orig|swp|py)|~)");
        plan.add(
            new OutputFile.Copy(
                aside ? ASIDE + path : target, path, plan.app().source().file(path)));
      }
    }
  }

  private static boolean isEmptyMarker(String path, AppPlan plan) {
    return path.matches("((models|controllers|views)/)?__init__\\.py")
        && plan.app().source().file(path).toFile().length() <= 2;
  }
}
