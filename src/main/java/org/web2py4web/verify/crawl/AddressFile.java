package org.web2py4web.verify.crawl;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.InputException;
import org.web2py4web.verify.servers.Addresses;
import org.web2py4web.verify.servers.FileTrees;

/** Reads further addresses from a list, one a line, or from a web server's access log. */
public final class AddressFile {
  private static final Pattern COMMON_LOG = Pattern.compile("\"([A-Z]+) (\\S+) HTTP/[\\d.]+\"");
  private static final Pattern WEB2PY_LOG = Pattern.compile(", ([A-Z]+), (/.*), HTTP/[\\d.]+,");

  private AddressFile() {}

  /** The addresses, each once. Of a log, only the GET requests count, as it holds no bodies. */
  public static List<String> read(Path file, String app) {
    Addresses addresses = new Addresses("http://server", app);
    Set<String> found = new LinkedHashSet<>();
    List<String> lines = FileTrees.read(file).lines().map(String::strip).toList();
    for (int index = 0; index < lines.size(); index++) {
      String path = pathIn(lines.get(index), file + ":" + (index + 1));
      if (!path.isEmpty()) {
        // Only the path of a whole URL is used, so no line can lead off the two servers.
        String local = path.replaceFirst("^https?://[^/]*/?", "/");
        found.add(addresses.of(addresses.url(local.replaceFirst("^(?=\\w+:)", "/"))));
      }
    }
    return List.copyOf(found);
  }

  private static String pathIn(String line, String place) {
    if (line.startsWith("#")) {
      return "";
    }
    for (Pattern format : List.of(COMMON_LOG, WEB2PY_LOG)) {
      Matcher request = format.matcher(line);
      if (request.find()) {
        return request.group(1).equals("GET") ? request.group(2) : "";
      }
    }
    boolean isLoggedJunk = line.matches("\\S+ \\S+ \\S+ \\[.*");
    if (line.contains(" ") && !isLoggedJunk) {
      throw new InputException(
          place + ": neither an address (which has no spaces) nor a line of an access log");
    }
    return isLoggedJunk ? "" : line;
  }
}
