package org.web2py4web.report.checklist;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.web2py4web.report.Sources;
import org.web2py4web.rewrite.Finding;

/**
 * Names the findings of one app by rule, file and the text of their line, so that a name survives
 * moved lines and reworded messages. Stored baselines depend on this recipe: it cannot change.
 */
public final class Fingerprints {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final int BYTES = 16;

  private final String scope;
  private final Sources sources;
  private final Map<String, Integer> seen = new HashMap<>();
  private final MessageDigest digest;

  /** The scope tells the apps of an installation apart; a lone app's folder may have any name. */
  public Fingerprints(String scope, Sources sources) {
    this.scope = scope;
    this.sources = sources;
    try {
      this.digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** Ask in the order of places: findings that are otherwise alike are numbered. */
  public String next(Finding finding) {
    // Masked, since the hash of a short password would give it away.
    String line = SPACE.matcher(sources.mask(sources.line(finding))).replaceAll("");
    String key = String.join("\0", scope, finding.rule(), finding.file(), line);
    String numbered = key + "\0" + seen.merge(key, 1, Integer::sum);
    byte[] hash = digest.digest(numbered.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(hash, 0, BYTES);
  }
}
