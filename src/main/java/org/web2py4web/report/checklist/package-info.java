/** Reads what is left to do out of a converted app. */
package org.web2py4web.report.checklist;
