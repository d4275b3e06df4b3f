package org.web2py4web.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.web2py4web.report.checklist.Fingerprints;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** What every format renders: one app, or all the apps of an installation. */
public record Report(List<AppReport> apps) {
  public static Report of(AppReport app) {
    return new Report(List.of(app));
  }

  /** Whether a finding is at a level or above it. */
  public boolean reaches(Level level) {
    return apps.stream()
        .flatMap(app -> app.findings().stream())
        .anyMatch(finding -> finding.level().compareTo(level) >= 0);
  }

  /** Every finding, by app and place. */
  public List<Item> items() {
    return apps.stream().flatMap(app -> items(app).stream()).toList();
  }

  public List<Item> items(AppReport app) {
    Fingerprints fingerprints = new Fingerprints(apps.size() > 1 ? app.name() : "", app.sources());
    String prefix = prefix(app);
    List<Item> items = new ArrayList<>();
    for (Finding finding : app.findings()) {
      items.add(new Item(app.name(), finding, path(prefix, finding), fingerprints.next(finding)));
    }
    return items;
  }

  /** What leads from the working folder to an app below it: editors and CI services need that. */
  public String prefix(AppReport app) {
    try {
      Path here = Path.of("").toRealPath();
      Path folder = app.folder().toRealPath();
      if (folder.startsWith(here) && !isUnpacked(app)) {
        return folder.equals(here)
            ? ""
            : here.relativize(folder).toString().replace('\\', '/') + "/";
      }
    } catch (IOException e) {
      return nameAsPrefix(app);
    }
    return nameAsPrefix(app);
  }

  public static String path(String prefix, Finding finding) {
    String folder = prefix;
    String file = finding.file();
    while (file.startsWith("../") && !folder.isEmpty()) {
      folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
      file = file.substring("../".length());
    }
    return folder + file;
  }

  private String nameAsPrefix(AppReport app) {
    return apps.size() > 1 ? "applications/" + app.name() + "/" : "";
  }

  private static boolean isUnpacked(AppReport app) {
    return app.conversion() != null
        && !app.folder().startsWith(app.conversion().original().source().given());
  }
}
