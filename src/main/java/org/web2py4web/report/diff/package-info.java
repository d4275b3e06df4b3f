/** Compares the old files with the new ones. */
package org.web2py4web.report.diff;
