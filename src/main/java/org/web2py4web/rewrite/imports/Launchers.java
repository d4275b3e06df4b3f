package org.web2py4web.rewrite.imports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;

/** Reports the workflows, Dockerfiles and other files of the repository that start web2py. */
public final class Launchers implements AppPart {
  private static final Pattern FILES =
      Pattern.compile(
          "(?i)(?!static/|uploads/)(.*/)?(Dockerfile[^/]*|Procfile|Makefile|Vagrantfile"
              + "|[^/]*\\.(dockerfile|ya?ml|sh|bat|service))");
  private static final Pattern STARTS_WEB2PY =
      Pattern.compile("^(?!\\s*#).*?\\b(web2py\\.py|anyserver\\.py|wsgihandler|web2py_src\\.zip)");

  @Override
  public void addTo(NewApp plan) {
    for (String path : plan.app().source().paths()) {
      if (FILES.matcher(path).matches()) {
        read(path, plan);
      }
    }
  }

  private static void read(String path, NewApp plan) {
    SourceFile file;
    try {
      file = plan.app().source().read(path);
    } catch (UnreadableFileException notText) {
      return;
    }
    for (int line = 1; line <= file.lineCount(); line++) {
      Matcher found = STARTS_WEB2PY.matcher(file.lineText(line));
      if (found.find()) {
        plan.report("starts-web2py", path, line, "This file still uses " + found.group(1) + ".");
        return;
      }
    }
  }
}
