/** Judges the two records. */
package org.web2py4web.verify.examples;
