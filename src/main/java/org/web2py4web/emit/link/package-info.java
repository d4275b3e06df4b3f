/** Checks that the code of a py4web app holds together, without running it. */
package org.web2py4web.emit.link;
