/** Lays out the new app's modules and templates. */
package org.web2py4web.emit.python;
