package org.web2py4web.rewrite.engine;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.web2py4web.input.InputException;
import org.web2py4web.input.Resources;
import org.web2py4web.input.SourceDecoder;
import org.web2py4web.input.UnreadableFileException;

/** Finds rule files: ours on the class path, and a team's own in folders. */
public final class RuleFolders {
  private RuleFolders() {}

  public static List<RuleFile> builtIn() {
    URL known = Objects.requireNonNull(RuleFolders.class.getResource("/rules/input.yaml"));
    try {
      List<String> names;
      if (known.openConnection() instanceof JarURLConnection jar) {
        names =
            jar.getJarFile().stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("rules/[^/]+\\.yaml"))
                .toList();
      } else {
        names =
            list(Objects.requireNonNull(Path.of(known.toURI()).getParent())).stream()
                .map(file -> "rules/" + file.getFileName())
                .toList();
      }
      return names.stream().sorted().toList().parallelStream()
          .map(name -> new RuleFile(name, Resources.text("/" + name), true))
          .toList();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The built-in rules cannot be listed", e);
    }
  }

  public static List<RuleFile> in(Path folder) {
    try {
      List<RuleFile> files = new ArrayList<>();
      for (Path file : list(folder)) {
        files.add(new RuleFile(file.toString(), text(file), false));
      }
      return files;
    } catch (IOException e) {
      throw new InputException(folder + ": this is no readable folder of rule files", e);
    }
  }

  private static String text(Path file) throws IOException {
    try {
      return SourceDecoder.decode(file.toString(), Files.readAllBytes(file), doubt -> {}).text();
    } catch (UnreadableFileException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().matches("(?is).*\\.ya?ml")).sorted().toList();
    }
  }
}
