package org.web2py4web.verify.servers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Somebody in whose name the app is visited.
 *
 * @param roles names of groups, or their ids
 */
public record Person(
    int number, String label, List<Object> roles, List<Permission> permissions, boolean blocked) {
  public static final Person VISITOR = new Person(0, "a visitor", List.of(), List.of(), false);
  public static final String PASSWORD = "Verify-2-ports!";

  public record Permission(String name, String table) {}

  /** A visitor, a plain user, a user for each role, one with all permissions, and a blocked one. */
  public static List<Person> cast(Collection<Object> roles, Collection<Permission> permissions) {
    List<Person> people = new ArrayList<>(List.of(VISITOR));
    people.add(new Person(1, "a user with no role", List.of(), List.of(), false));
    for (Object role : roles) {
      String label = "a user in the group " + role;
      people.add(new Person(people.size(), label, List.of(role), List.of(), false));
    }
    if (!permissions.isEmpty()) {
      String label = "a user with every permission";
      List<Object> group = List.of("verify-permissions");
      people.add(new Person(people.size(), label, group, List.copyOf(permissions), false));
    }
    people.add(new Person(people.size(), "a blocked user", List.of(), List.of(), true));
    return people;
  }

  public boolean hasAccount() {
    return number > 0;
  }

  public String name() {
    return "verify" + number;
  }

  public String email() {
    return name() + "@example.com";
  }

  /** The account as samples.py reads it. */
  Map<String, Object> account() {
    List<Map<String, String>> granted =
        permissions.stream().map(p -> Map.of("name", p.name(), "table_name", p.table())).toList();
    return Map.of(
        "number", number,
        "name", name(),
        "email", email(),
        "password", PASSWORD,
        "roles", roles,
        "permissions", granted,
        "blocked", blocked);
  }
}
