package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.web2py4web.running.MembersApp.SQLITE;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.Visitor;

/** The converted ldap_auth, against OpenLDAP. */
class LdapIT {
  // OpenLDAP binds only by DN, so the user of Active Directory has one with an at sign.
  private static final String ENTRIES =
      """
      dn: dc=club,dc=test
      objectClass: domain

      dn: ou=people,dc=club,dc=test
      objectClass: organizationalUnit

      dn: uid=ann,ou=people,dc=club,dc=test
      objectClass: inetOrgPerson
      cn: Ann van Dam
      sn: Dam
      mail: ann@club.test
      title: clerk
      userPassword: plum

      dn: cn=Bob,ou=people,dc=club,dc=test
      objectClass: inetOrgPerson
      uid: bob
      sn: Ross
      userPassword: pear

      dn: cn=cid@club.test,ou=people,dc=club,dc=test
      objectClass: inetOrgPerson
      objectClass: extensibleObject
      sAMAccountName: cn=cid
      sn: Cid
      userPassword: fig

      dn: cn=desk,dc=club,dc=test
      objectClass: posixGroup
      gidNumber: 1
      memberUid: ann

      dn: cn=board,dc=club,dc=test
      objectClass: groupOfNames
      member: cn=cid@club.test,ou=people,dc=club,dc=test
      """;
  private static final String MODEL =
      SQLITE
          + """
          from gluon.contrib.login_methods.ldap_auth import ldap_auth
          auth = Auth(db)
          auth.define_tables(username=True)
          ROOT = 'dc=club,dc=test'
          PLACE = dict(server='127.0.0.1', port=%d, base_dn='ou=people,' + ROOT, group_dn=ROOT)
          SECURE, AUTHORITY = dict(secure=True, port=%d), '%s'
          auth.settings.login_methods = [ldap_auth(
              manage_user=True, manage_groups=True, db=db, group_mapping={'desk': 'clerks'},
              manage_groups_callback=[lambda: db.auth_event.insert(origin='regrouped')], **PLACE)]
          """;
  private static final String DOORS =
      """
      from gluon.contrib.login_methods.ldap_auth import *
      READER = dict(bind_dn='uid=ann,' + PLACE['base_dn'], bind_pw='plum')
      CASES = dict(
          uid={},
          searched=READER,
          misread=dict(READER, bind_pw='wrong'),
          cn=dict(mode='cn'),
          company=dict(mode='company'),
          uid_r=dict(mode='uid_r', base_dn=['ou=gone,' + ROOT, ROOT]),
          filtered=dict(mode='uid_r', filterstr='(title=clerk)'),
          custom=dict(mode='custom', username_attrib='sn', custom_scope='onelevel'),
          shallow=dict(mode='custom', base_dn=ROOT, custom_scope='onelevel'),
          domino=dict(mode='domino'),
          ad=dict(mode='ad', allowed_groups='board', group_member_attrib='member'),
          ad_read=dict(READER, mode='ad'),
          grouped=dict(READER, allowed_groups=['cooks', 'desk']),
          unknown=dict(mode='UID'),
          no_db=dict(manage_user=True),
          ldaps=dict(SECURE, cacert_file=AUTHORITY),
          ldaps_unchecked=dict(SECURE, self_signed_certificate=True),
          ldaps_stranger=SECURE,
          ldaps_plain=dict(secure=True),
          tls=dict(tls=True, cacert_file=AUTHORITY),
          tls_stranger=dict(tls=True))

      def ask():
          method = ldap_auth(**dict(PLACE, **CASES[request.vars.case]))
          return str(method(request.vars.name, request.vars.password))

      def principal():
          return ldap_auth(mode='ad', **PLACE).principal('cid')

      @auth.requires_login()
      def who():
          user = db.auth_user(auth.user_id)
          return repr([user.first_name, user.last_name, user.email, user.password,
                       sorted(auth.user_groups.values()),
                       db(db.auth_event.origin == 'regrouped').count()])

      def promote():
          auth.add_membership(auth.add_group('chiefs'), auth.user_id)
          return 'done'
      """;
  private static final String CID = "cn=cid@club.test,ou=people,dc=club,dc=test";

  private static ScratchDirectory directory;
  private static Py4webServer server;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Files.exists(ScratchDirectory.PROGRAM), "slapd is not installed");
    directory = new ScratchDirectory(ENTRIES);
    String model =
        MODEL.formatted(directory.port(), directory.securePort(), directory.certificate());
    server =
        Py4webServer.start(MembersApp.named("club", model).file("controllers/doors.py", DOORS));
  }

  @AfterAll
  static void stop() throws IOException {
    if (directory != null) {
      directory.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uid | ann | plum",
        "searched | bob | pear",
        "cn | Bob | pear",
        "company | ann@club.test | plum",
        "uid_r | bob | pear",
        "filtered | ann | plum",
        "custom | Ross | pear",
        "domino | cn=Bob,ou=people,dc=club,dc=test | pear",
        "ad | " + CID + " | fig",
        "ad_read | " + CID + " | fig",
        "grouped | ann | plum",
        "ldaps | ann | plum",
        "ldaps_unchecked | ann | plum",
        "tls | ann | plum"
      })
  void acceptsOnlyTheRightPassword(String options, String name, String password) {
    assertThat(ask(options, name, password)).as(server.log()).isEqualTo("True");
    assertThat(ask(options, name, "wrong")).isEqualTo("False");
    assertThat(ask(options, name, "")).isEqualTo("False");
    // A soft hyphen is nothing once it is normalised.
    assertThat(ask(options, name, Character.toString(0xAD))).isEqualTo("False");
    assertThat(ask(options, "", password)).isEqualTo("False");
  }

  @ParameterizedTest
  @CsvSource({
    "uid, bob, pear",
    "misread, bob, pear",
    "filtered, bob, pear",
    "shallow, ann, plum",
    "grouped, bob, pear",
    "domino, @club.test, plum",
    "unknown, ann, plum",
    "no_db, ann, plum",
    "ldaps_stranger, ann, plum",
    "ldaps_plain, ann, plum",
    "tls_stranger, ann, plum"
  })
  void refusesWhatTheOptionsRuleOut(String options, String name, String password) {
    assertThat(ask(options, name, password)).isEqualTo("False");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "an*", "ann)(uid=*", "\\61nn", "ann ", "ann\0", "ann+sn=Dam"})
  void takesANameAsText(String name) {
    assertThat(ask("uid", name, "plum")).isEqualTo("False");
    assertThat(ask("searched", name, "plum")).isEqualTo("False");
    assertThat(ask("uid_r", name, "plum")).isEqualTo("False");
  }

  @Test
  void addsTheDomainForActiveDirectory() {
    assertThat(server.visitor().get("/club/doors/principal").body()).isEqualTo("cid@club.test");
  }

  @Test
  void logsInAndKeepsTheAccountAsTheDirectoryHasIt() {
    String account = "['Ann', 'van Dam', 'ann@club.test', None, ['clerks'], %d]";
    Visitor ann = server.visitor();
    assertThat(ann.logIn("club", "ann", "pear").text()).contains("Invalid login");
    assertThat(ann.logIn("club", "ann", "plum").text()).contains("hello Ann");
    assertThat(ann.get("/club/doors/who").body()).isEqualTo(account.formatted(1));

    ann.get("/club/doors/promote");
    assertThat(ann.get("/club/doors/who").body()).contains("chiefs");
    Visitor later = server.visitor();
    later.logIn("club", "ann", "plum");
    assertThat(later.get("/club/doors/who").body()).isEqualTo(account.formatted(2));
  }

  @Test
  void requiresItsLibrary() {
    assertThat(Folders.read(server.appFolder("club").resolve("requirements.txt")))
        .contains("ldap3");
  }

  private static String ask(String options, String name, String password) {
    return server
        .visitor()
        .post("/club/doors/ask", Map.of("case", options, "name", name, "password", password))
        .body();
  }
}
