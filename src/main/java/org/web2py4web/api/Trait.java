package org.web2py4web.api;

/** What holds for a member besides its effects. */
public enum Trait {
  /** An object that web2py makes anew for each request, and that {@code current} holds. */
  FRESH,
  /** A module from which web2py's well-known names can be imported. */
  HOME,
  /** A name that a star import of its module brings. */
  STARRED,
  /** A function of a library whose result keeps no state. */
  PURE
}
