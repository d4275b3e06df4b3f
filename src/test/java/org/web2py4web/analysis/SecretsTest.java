package org.web2py4web.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.testing.TestApp;

class SecretsTest {
  private static Application appWith(String code) {
    return TestApp.named("shop").file("controllers/default.py", code + "\n").convert().original();
  }

  private static List<StringLiteral> secretLiterals(Application app) {
    return app.files().get(0).tree().findAll(StringLiteral.class).stream()
        .filter(Secrets.of(app)::isSecret)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uri = 'mysql://shop:s3cr3tly@host/db'",
        "uri = 'mysql://shop:x@s3cr3tly@host/db'",
        "mail.settings.login = None or 'me@example.com:s3cr3tly'",
        "connect(hmac_key='sha512:s3cr3tly')",
        "check = CRYPT('s3cr3tly')",
        "server.login('me', 's3cr3tly')",
        "options = {'apiKey': 's3cr3tly'}",
        "options['db_pass'] = 's3cr3tly'",
        "token = os.getenv('SLACK_TOKEN', 's3cr3tly')",
        "allowed = form.password == 's3cr3tly'",
        "def connect(passwd='s3cr3tly'): pass",
        "MAPS_KEY = 'AB12s3cr3tlyCD34EF'",
        "user, password = 'bob', 's3cr3tly'",
        "[host, (user, pw)], *rest = ['h', ('bob', 's3cr3tly')], 1, 2",
        "first = passwd = 's3cr3tly'",
        "for user, pwd in [('bob', 's3cr3tly')]: pass",
        "DBPASS = 's3cr3tly'",
        "smtppassword2 = 's3cr3tly'",
        "PASSWORD_PROD = 's3cr3tly'",
        "secret_for_cookies = 's3cr3tly'",
        "STRIPE_KEY = 's3cr3tly'",
        "SECRET_KEYS = ['s3cr3tly']",
        "API_TOKENS.append('s3cr3tly')",
        "PASSWORDS = {'bob': 's3cr3tly'}",
        "credentials = dict(user='bob', word='s3cr3tly')",
        "x = os.getenv('API_TOKEN') or 's3cr3tly'",
        "x = os.environ['DB_PASS'] if live else 's3cr3tly'",
        "password = os.environ.get('X', default='s3cr3tly')",
        "secret = base64.b64decode('s3cr3tly'.encode('ascii'))",
        "word = 's3cr3tly'; connect(password=word)",
        "allowed = 's3cr3tly' == request.vars.get('token')",
        "allowed = pwd in ('s3cr3tly',)",
        "setattr(options, 'password', 's3cr3tly')",
        "def api_key(): return 's3cr3tly'",
        "headers = [('Authorization', 'Bearer s3cr3tly')]",
        "check = Recaptcha2(request, 'pub', 's3cr3tly')",
        "from gluon.tools import Recaptcha2 as R; R(request, 'pub', 's3cr3tly')",
        "MySQLdb.connect('h', 'bob', 's3cr3tly', 'shop')",
        "requests.get(url, auth=('bob', 's3cr3tly'))",
        "def enter(user, password): enter('bob', 's3cr3tly')",
        "connect('host=h password=s3cr3tly dbname=d')",
        "connect('DRIVER={SQL};UID=bob;PWD=s3cr3tly;')",
        "connect('oracle://bob/s3cr3tly@db')",
        "fetch('https://h/find?q=1&apikey=s3cr3tly')",
        "os.system('mysqldump -u bob -ps3cr3tly shop')",
        "os.system('curl -u bob:s3cr3tly h')",
        "uri = 'mysql://bob:%s@h/db' % 's3cr3tly'",
        "uri = 'mysql://%s:%s@%s/db' % ('bob', quote('s3cr3tly'), host)",
        "uri = 'mysql://%(u)s:%(p)s@h/db' % dict(u='bob', p='s3cr3tly')",
        "uri = 'mysql://{}:{p}@h/db'.format('bob', p='s3cr3tly')",
        "uri = 'mysql://' + user + ':' + 's3cr3tly' + '@h/db'",
        "uri = ''.join(['mysql://bob:', 's3cr3tly', '@h/db'])",
        "p = 's3cr3tly'; uri = f'mysql://bob:{p}@h/db'"
      })
  void findsASecret(String code) {
    Application app = appWith(code);

    assertThat(secretLiterals(app))
        .singleElement()
        .matches(one -> one.value().contains("s3cr3tly"));
    assertThat(Secrets.of(app).mask(code)).contains(Secrets.MASK).doesNotContain("s3cr3tly");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mail.settings.login = 'username:password'",
        "auth.settings.hmac_key = '<your secret key>'",
        "auth.messages.reset_password = 'Follow the link'",
        "form.errors.password = 'too short'",
        "box = INPUT(_name='password', _type='password')",
        "uri = 'mysql://%s:%s@host/db' % pair",
        "link = 'http://host:8000/find/me@example.com'",
        "row.update(registration_key='blocked', key='name', token='(')",
        "words = {'Lost password': 'Senha perdida?', 'password': 'Senha'}",
        "password = ''",
        "labels = {'name': 'Nome', 'password': 'Kennwort'}",
        "connect(password=word, token=other)",
        "bypass = compass = first_pass = 'north'",
        "tokens = ['NUMBER', 'STRING']",
        "fields = ('password', 'first_name')",
        "auth.settings.password_field = 'word2x'",
        "db.auth_user.password.label = 'Kennwort'",
        "cache_key = 'page2of9'",
        "password = parser.get('smtp', 'smtp_pass')",
        "query = 'update users set password=%s where token=:token' % word",
        "link = '/reset?token=' + token + '&step=second'",
        "uri = 'mysql://' + user + ':' + word + '@h/db'",
        "# connect(password=word) needs the password of the user"
      })
  void leavesOrdinaryTextAlone(String code) {
    Application app = appWith(code);

    assertThat(secretLiterals(app)).isEmpty();
    assertThat(Secrets.of(app).mask(code)).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# user, password = 'bob', 'sesame'",
        "# old: check = Recaptcha2(request, 'pub', 'sesame')",
        "# SECRET_KEYS = [\n#     'sesame',\n# ]",
        "# uri = 'mysql://bob:%s@h/db' % 'sesame'",
        "x = 1  # password: sesame",
        "# The password is sesame42.",
        "login = {'user': 'bob', 'password': 'Opensesame'}",
        "# PGPASSWORD=sesame psql",
        "'''Connects with host=h password=sesame dbname=d'''",
        "dsn = f'host={host} password=sesame dbname=d'",
        "password = 'ses\\x61me' 'sesame'",
        "password = 'sesa' + 'me'  # 'sesa'",
        "user, password = 'bob', 'sesame'\nthis does not parse"
      })
  void masksWhatCannotBeMoved(String code) {
    assertThat(Secrets.of(appWith(code)).mask(code)).contains(Secrets.MASK).doesNotContain("sesa");
  }

  @Test
  void masksManySecretsInALongLine() {
    String code =
        IntStream.range(0, 20_000)
            .mapToObj(number -> "'s3cr3t" + number + "'")
            .collect(Collectors.joining(", ", "PASSWORDS = [", "]"));
    String noise = "a=b=://x:mysql -password:".repeat(20_000);

    assertThat(Secrets.ofFolder(Path.of("none"), List.of(code, noise)).mask(code + noise))
        .startsWith("PASSWORDS = ['********', ")
        .doesNotContain("s3cr3t");
  }

  @Test
  void masksAnOrdinaryWordOnlyWhereItIsAWholeValue() {
    Secrets secrets = Secrets.of(appWith("password = 'admin'"));

    assertThat(secrets.mask("def admin(): sign_in('admin')"))
        .isEqualTo("def admin(): sign_in('********')");
  }

  @Test
  void readsConfigurationAndKeyFiles() {
    Application app =
        TestApp.named("shop")
            .file("controllers/default.py", "")
            .file(
                "private/appconfig.json",
                "{\"pay\": {\"secret\": \"fr0m-json\", \"shop\": \"n4me-1\"}}")
            .file("private/auth.key", "fr0m-key\n")
            .convert()
            .original();

    assertThat(Secrets.of(app).mask("fr0m-json fr0m-key n4me-1"))
        .isEqualTo("******** ******** n4me-1");
  }

  @Test
  void givesEachValueItsOwnSetting() {
    Application app = appWith("f(password='one1'); f(password='two2'); f(passwd='one1')");

    assertThat(secretLiterals(app))
        .extracting(Secrets.of(app)::settingName)
        .containsExactly("PASSWORD", "PASSWORD_2", "PASSWORD");
  }
}
