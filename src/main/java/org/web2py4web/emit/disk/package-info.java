/** Puts files on disk, whole or not at all. */
package org.web2py4web.emit.disk;
