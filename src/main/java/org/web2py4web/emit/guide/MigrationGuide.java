package org.web2py4web.emit.guide;

import java.util.Map;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.emit.Conversion;
import org.web2py4web.rewrite.engine.Templates;

/** Writes the new app's MIGRATION.md. */
public final class MigrationGuide {
  private MigrationGuide() {}

  public static String write(Conversion conversion) {
    Secrets secrets = Secrets.of(conversion.original());
    Ranking ranking = new Ranking(conversion.findings());
    return Templates.render(
        "migration.md.ftl",
        Map.of(
            "name", conversion.name(),
            "starts", ranking.starts(),
            "verdict", ranking.verdict(),
            "summary", Words.summary(conversion.actions(), conversion.findings().size()),
            "checklist", Checklist.forGuide(conversion.findings(), ranking).strip(),
            "dropped",
                conversion.dropped().stream()
                    .map(what -> Markdown.text(secrets.mask(what)))
                    .distinct()
                    .toList()));
  }
}
