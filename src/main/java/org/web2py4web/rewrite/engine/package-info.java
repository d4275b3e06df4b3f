/** Reads rule files, matches their patterns and composes the new text. */
package org.web2py4web.rewrite.engine;
