/** One class for each format of a report. */
package org.web2py4web.report.formats;
