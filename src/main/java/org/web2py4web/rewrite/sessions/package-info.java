/** Rules for the session and for flash messages. */
package org.web2py4web.rewrite.sessions;
