package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.web2py4web.input.YamlValue;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.syntax.SyntaxException;

/** Reads and checks one YAML file of rules. */
public final class RuleFile {
  private static final String FORMAT_VERSION = "1";
  private static final Pattern INSIDE_APP =
      Pattern.compile("(?!(.*/)?\\.\\.(/|$))[^/\\\\:\\p{Cc}][^\\\\:\\p{Cc}]*");

  final String subject;
  public final YamlValue root;
  public final Map<YamlValue, RuleInfo> rules = new LinkedHashMap<>();
  public final List<RuleStep> steps = new ArrayList<>();
  private final boolean builtIn;

  RuleFile(String path, String text, boolean builtIn) {
    this.builtIn = builtIn;
    subject = path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.ya?ml$", "");
    root = YamlValue.parse(path, text);
    if (!root.required("version").text().equals(FORMAT_VERSION)) {
      throw root.required("version")
          .error("this release reads rule files of version " + FORMAT_VERSION);
    }
    root.allowingOnly("version", "imports", "keep", "parts", "rules");
    if (!builtIn && !root.items("parts").isEmpty()) {
      throw root.required("parts").error("only built-in rules can name Java classes");
    }
    root.items("rules").forEach(this::readRule);
  }

  private void readRule(YamlValue entry) {
    entry.allowingOnly(
        "id",
        "summary",
        "why",
        "level",
        "category",
        "remedy",
        "message",
        "affects",
        "class",
        "rewrites",
        "examples");
    String id = entry.required("id").text();
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw entry
          .required("id")
          .error("an id is lower-case words joined by hyphens, not '" + id + "'");
    }
    Level level =
        Level.valueOf(entry.oneOf("level", "ready", "review", "manual").toUpperCase(Locale.ROOT));
    RuleInfo rule =
        new RuleInfo(
            id,
            subject,
            entry.required("summary").text().strip(),
            entry.textOr("why", "").strip(),
            level,
            Category.valueOf(
                entry.oneOf("category", "behaviour", "access", "data").toUpperCase(Locale.ROOT)),
            (level == Level.READY ? entry.textOr("remedy", "") : entry.required("remedy").text())
                .strip(),
            RuleInfo.Affects.valueOf(
                entry.oneOf("affects", "callers", "forms", "everything").toUpperCase(Locale.ROOT)),
            entry.items("examples").stream().map(RuleFile::readExample).toList());
    rules.put(entry, rule);
    String message = entry.textOr("message", rule.summary()).strip();
    entry.items("rewrites").forEach(rewrite -> steps.add(readRewrite(rule, message, rewrite)));
    entry.items("class").forEach(name -> steps.add(readClass(id, name)));
  }

  private RuleStep readClass(String id, YamlValue name) {
    if (!builtIn) {
      throw name.error("only built-in rules can name Java classes");
    }
    try {
      Class<?> type = Class.forName(Level.class.getPackageName() + "." + name.text());
      return new RuleStep.OfClass<>(id, (CodeRule<?>) type.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw name.error("cannot make the rule class " + name.text() + ": " + e);
    }
  }

  private RuleStep readRewrite(RuleInfo rule, String message, YamlValue entry) {
    entry.allowingOnly("match", "replace", "where", "targets", "requires");
    CodePattern pattern = readPattern(entry.required("match"));
    String replacement = entry.optional("replace");
    for (Matcher used = Replacement.METAVARIABLE.matcher(entry.textOr("replace", ""));
        used.find(); ) {
      requireBound(used.group(2), pattern, entry.required("replace"));
    }
    Map<String, Pattern> where = new HashMap<>();
    entry
        .entriesOf("where")
        .forEach(
            (name, condition) -> {
              requireBound(name, pattern, condition);
              try {
                where.put(name, Pattern.compile(condition.text(), Pattern.DOTALL));
              } catch (PatternSyntaxException e) {
                throw condition.error("not a regular expression: " + e.getDescription());
              }
            });
    return new PatternStep(
        rule,
        message,
        pattern,
        where,
        entry.oneOf("targets", "false", "true").equals("true"),
        replacement == null ? null : new Replacement(replacement),
        entry.optional("requires"),
        !builtIn);
  }

  private CodePattern readPattern(YamlValue text) {
    try {
      return new CodePattern(text.text(), !builtIn);
    } catch (SyntaxException | IllegalArgumentException e) {
      throw text.error("the pattern cannot be read: " + e.getMessage());
    }
  }

  private static void requireBound(String name, CodePattern pattern, YamlValue place) {
    if (!pattern.metavariables().contains(name)) {
      throw place.error("$" + name + " does not occur in the pattern");
    }
  }

  private static RuleInfo.Example readExample(YamlValue entry) {
    entry.allowingOnly("in", "before", "after", "reports", "fires", "files", "shows");
    Map<String, String> files = new LinkedHashMap<>();
    entry
        .entriesOf("files")
        .forEach(
            (path, text) -> {
              if (!INSIDE_APP.matcher(path).matches()) {
                throw text.error("'" + path + "' is no path inside an app");
              }
              files.put(path, text.text());
            });
    return new RuleInfo.Example(
        entry.oneOf("in", "action", "controller", "model", "module", "view"),
        entry.required("before").text(),
        entry.optional("after"),
        entry.oneOf("reports", "false", "true").equals("true"),
        entry.oneOf("fires", "true", "false").equals("true"),
        files,
        entry.optional("shows"),
        entry.file() + ":" + entry.line());
  }
}
