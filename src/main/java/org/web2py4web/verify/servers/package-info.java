/** Runs copies of both apps. */
package org.web2py4web.verify.servers;
