package org.web2py4web.api;

import java.util.Set;

/**
 * One entry of the catalogue.
 *
 * @param owner the section that lists it
 * @param result the kind of object that calling it gives, such as {@code form}; or empty
 * @param value the kind of object that it is itself, such as {@code db}; or empty
 */
public record Member(
    String owner,
    String name,
    Fate fate,
    Set<Effect> effects,
    Set<Trait> traits,
    String result,
    String value,
    Signature signature) {
  /** Its dotted name. */
  public String meaning() {
    return Catalogue.BARE.contains(owner) ? name : owner + "." + name;
  }

  public boolean has(Effect effect) {
    return effects.contains(effect);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether its parameters are listed. Those of a reported function need not be. */
  public boolean isCallable() {
    return !signature.equals(Signature.UNKNOWN);
  }
}
