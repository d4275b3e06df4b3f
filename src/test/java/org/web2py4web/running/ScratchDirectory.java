package org.web2py4web.running;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.web2py4web.testing.Folders;

/** An OpenLDAP server of its own for a test, on loopback, for dc=club,dc=test. */
final class ScratchDirectory implements AutoCloseable {
  static final Path PROGRAM = Path.of("/usr/sbin/slapd");

  // Like Active Directory, it takes a name with an empty password for an anonymous visit.
  private static final String CONFIGURATION =
      """
      include /etc/ldap/schema/core.schema
      include /etc/ldap/schema/cosine.schema
      include /etc/ldap/schema/nis.schema
      include /etc/ldap/schema/inetorgperson.schema
      attributetype (1.2.840.113556.1.4.221 NAME 'sAMAccountName' SUP name)
      modulepath /usr/lib/ldap
      moduleload back_mdb
      allow bind_anon_dn
      pidfile FOLDER/pid
      TLSCertificateFile FOLDER/certificate.pem
      TLSCertificateKeyFile FOLDER/key.pem
      database mdb
      suffix dc=club,dc=test
      directory FOLDER
      """;

  private final Path folder = Folders.temporary();
  private final int port;
  private final int securePort;

  ScratchDirectory(String entries) throws IOException {
    try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = one.getLocalPort();
      securePort = other.getLocalPort();
    }
    Folders.write(folder.resolve("slapd.conf"), CONFIGURATION.replace("FOLDER", folder.toString()));
    Folders.write(folder.resolve("entries.ldif"), entries);
    run(
        ("openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem"
                + " -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1")
            .split(" ", -1));
    run(PROGRAM.toString(), "-T", "add", "-f", "slapd.conf", "-l", "entries.ldif");
    // The command ends once the server, which it leaves behind, is listening.
    String addresses = "ldap://127.0.0.1:%d ldaps://127.0.0.1:%d".formatted(port, securePort);
    run(PROGRAM.toString(), "-f", "slapd.conf", "-h", addresses);
  }

  int port() {
    return port;
  }

  int securePort() {
    return securePort;
  }

  Path certificate() {
    return folder.resolve("certificate.pem");
  }

  @Override
  public void close() throws IOException {
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy);
  }

  private void run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
  }
}
