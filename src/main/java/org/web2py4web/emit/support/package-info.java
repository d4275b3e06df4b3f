/** Picks the support modules that an app needs. */
package org.web2py4web.emit.support;
