package org.web2py4web.verify.servers;

import java.nio.file.Path;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;

/**
 * The copy of an app on a running server.
 *
 * @param startLog what the server printed before it took connections
 */
public record Site(Child server, Addresses addresses, Path folder, String startLog)
    implements AutoCloseable {

  static Site awaiting(Child server, int port, Path folder, String framework) {
    boolean listens = server.listensOn(port);
    String log = server.news();
    if (!listens) {
      throw new InputException(framework + " did not start:\n" + Child.tail(log));
    }
    return new Site(
        server, new Addresses("http://127.0.0.1:" + port, Disk.name(folder)), folder, log);
  }

  @Override
  public void close() {
    server.close();
  }
}
