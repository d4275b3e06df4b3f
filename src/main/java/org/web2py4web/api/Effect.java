package org.web2py4web.api;

/** What reading a value, or calling a function, rests on or does. */
public enum Effect {
  /** Depends on the request, the session or the user. */
  REQUEST,
  /** Reads the clock, or draws by chance. */
  CLOCK,
  /** Reads stored rows. */
  ROWS,
  FILES,
  CACHE,
  /** Changes stored rows. */
  WRITES,
  /** Makes a database or a table, or is a setting that doing so needs. */
  DEFINES,
  /** May end the request with a redirect or an error. */
  REFUSES,
  /** Reads the segments of the address after the function's name. */
  SEGMENTS,
  /** Gives an address or a translation: the same for every user of one language. */
  TEXT
}
