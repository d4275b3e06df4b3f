package org.web2py4web.rewrite;

/**
 * A place that got an object with web2py's members, since its value could not be followed.
 *
 * @param file the path in the original app
 * @param subject what is adapted, such as {@code request.vars}
 * @param nativeForm how py4web code would say it
 */
public record Adapter(String file, int line, int column, String subject, String nativeForm) {}
