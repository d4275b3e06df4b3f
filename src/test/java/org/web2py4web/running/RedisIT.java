package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.web2py4web.running.MembersApp.loggedIn;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** The cache and the sessions in a real Redis server. */
class RedisIT {
  private static final String MODEL =
      """
      from gluon.contrib.redis_utils import RConn
      from gluon.contrib.redis_cache import RedisCache
      from gluon.contrib.redis_session import RedisSession
      rconn = RConn(host='127.0.0.1', port=%d)
      cache.redis = RedisCache(redis_conn=rconn, with_lock=True)
      sessiondb = RedisSession(redis_conn=rconn, session_expiry=600)
      session.connect(request, response, db=sessiondb)
      auth = Auth(db)
      auth.define_tables()
      """;
  private static final String CONTROLLER =
      """
      def count():
          session.n = (session.n or 0) + 1
          return str(session.n)

      def values():
          seen = [cache.redis('a', lambda: [1], 60), cache.redis('a', lambda: [2], 60)]
          cache.redis('a', None)
          seen += [cache.redis('a', lambda: [3], 60), cache.redis.increment('n', 2)]
          seen.append(cache.with_prefix(cache.redis, 'p')('a', lambda: 4, 60))
          return str(seen)

      def rows():
          first = db(db.auth_user).select(cache=(cache.redis, 60), cacheable=True)
          db.auth_user.insert(first_name='Bo')
          again = db(db.auth_user).select(cache=(cache.redis, 60), cacheable=True)
          return '%s %s' % (len(again) - len(first), again[0].first_name)
      """;

  @Test
  void theCacheAnswersAsOnWeb2py() throws IOException {
    try (ScratchServer redis = ScratchServer.redis();
        BothServers servers = new BothServers(app(redis))) {
      servers.assertSameText("/club/data/values");
      servers.assertSameText("/club/data/rows");
      assertThat(ask(redis, "keys", "py4web:cache:*")).contains("py4web:cache:club:a");
    }
  }

  @Test
  void sessionsLiveInRedisForTheGivenTime() throws IOException {
    try (ScratchServer redis = ScratchServer.redis();
        Py4webServer server = Py4webServer.start(app(redis))) {
      assertThat(app(redis).convert().findings())
          .extracting(Finding::rule)
          .containsExactlyInAnyOrder("cache-redis", "session-redis");
      Visitor ann = loggedIn(server, "club", "ann");
      ann.get("/club/data/count");
      assertThat(ann.get("/club/data/count").body()).isEqualTo("2");
      assertThat(ann.get("/club/default/index").text()).contains("hello Ann");
      List<String> keys = ask(redis, "keys", "py4web:session:club:*");
      assertThat(keys).hasSize(1);
      assertThat(Integer.parseInt(ask(redis, "ttl", keys.get(0)).get(0))).isBetween(1, 600);
      assertThat(server.visitor().get("/club/data/count").body()).isEqualTo("1");
      ask(redis, "del", keys.get(0));
      assertThat(ann.get("/club/default/index").text()).contains("hello visitor");
    }
  }

  private static TestApp app(ScratchServer redis) {
    return MembersApp.named("club", MembersApp.SQLITE + MODEL.formatted(redis.port()))
        .file("controllers/data.py", CONTROLLER)
        .seededByWeb2py(MembersApp.PERSON + "person('ann')\ndb.commit()\n");
  }

  private static List<String> ask(ScratchServer redis, String... words) throws IOException {
    Stream<String> client = Stream.of("redis-cli", "-p", String.valueOf(redis.port()));
    return ScratchServer.ask(Stream.concat(client, Stream.of(words)).toArray(String[]::new));
  }
}
