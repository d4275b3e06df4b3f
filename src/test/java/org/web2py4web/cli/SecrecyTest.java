package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.web2py4web.report.Format;

class SecrecyTest {
  private static final String[] SECRETS = {
    "pg9Xw2kQ",
    "mailW0rd77",
    "5d1c-key-of-the-hashes",
    "tok_83hd72js",
    "sesame",
    "oldpass99",
    "in7he8view9",
    "br0kenF1le",
    "first1half",
    "second2half",
    "unp4cked",
    "capt4cha",
    "opensaysme",
    "cr0nW0rd",
    "cronword",
    "inTheDsn",
    "inASection"
  };

  @TempDir Path folder;

  private Path app() {
    return Apps.shop(
            """
            import gluon
            from gluon.contrib.appconfig import AppConfig
            # password = 'oldpass99'
            API_TOKEN = 'tok_83hd72js'
            SIGNING_KEY = ('first1half'
                           'second2half')
            def index():
                gluon.unheard_of(password='sesame', other='tok_83hd72js')
                user, password = 'bob', 'unp4cked'; gluon.unheard_of('unp4cked')
                # gluon.unheard_of(Recaptcha2(request, 'pub', 'capt4cha'))
                gluon.unheard_of('host=h password=opensaysme port=1')
                return dict(dsn=AppConfig().get('db.dsn'))
            """)
        .file("models/db.py", "db = DAL('postgres://shop:pg9Xw2kQ@localhost/shop', unheard_of=1)\n")
        .file(
            "views/default/index.html",
            "{{import gluon}}{{=gluon.unheard_of(api_key='in7he8view9')}}\n")
        .file("modules/broken.py", "secret = 'br0kenF1le' (:\n")
        .file(
            "private/appconfig.ini",
            """
            [smtp]
            login = shop:mailW0rd77
            [db]
            dsn = host=h password=inTheDsn
            [secrets]
            bank = inASection
            """)
        .file("cron/crontab", "PGPASSWORD=cr0nW0rd\n0 3 * * * root mysqldump -pcronword shop\n")
        .file("private/auth.key", "sha512:5d1c-key-of-the-hashes")
        .writeTo(folder);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void noFormatShowsASecretAndTwoRunsAgree(Format format) {
    Path app = app();
    Run run = Run.of("check", app, "--format", format);

    assertThat(run.out()).contains("unknown-api").doesNotContain(SECRETS);
    assertThat(Run.of("check", app, "--format", format).bytes()).isEqualTo(run.bytes());
  }

  @Test
  void theDiffMasksWhatThePatchKeeps() {
    Path app = app();

    assertThat(Run.of("diff", app).out())
        .contains("-API_TOKEN = '********'")
        .doesNotContain(SECRETS);
    assertThat(Run.of("diff", app, "--patch").out()).contains("-API_TOKEN = 'tok_83hd72js'");
  }

  @Test
  void secretsInCodeEndInTheGitIgnoredFileAlone() throws IOException {
    Run.of("convert", app(), "-o", folder.resolve("apps"));
    Map<String, String> files = Apps.contents(folder.resolve("apps/shop"));

    assertThat(files.get("MIGRATION.md")).doesNotContain(SECRETS);
    assertThat(files.get("settings.py")).contains("DB_DSN").doesNotContain(SECRETS);
    assertThat(
            Pattern.compile("TODO\\(web2py4web\\).*?(?=]]|\n)")
                .matcher(String.join("\n", files.values()))
                .results()
                .map(MatchResult::group))
        .anyMatch(todo -> todo.contains("mysqldump"))
        .allSatisfy(todo -> assertThat(todo).doesNotContain(SECRETS));
    assertThat(files.remove("settings_private.py"))
        .contains("pg9Xw2kQ", "tok_83hd72js", "first1half");
    assertThat(String.join("\n", files.values())).doesNotContain("pg9Xw2kQ", "first1half");
    assertThat(Run.of("check", folder.resolve("apps/shop")).out())
        .contains("unknown-api")
        .doesNotContain(SECRETS);
  }
}
