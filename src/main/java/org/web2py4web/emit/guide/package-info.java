/** Writes MIGRATION.md, with the wording that all reports share. */
package org.web2py4web.emit.guide;
