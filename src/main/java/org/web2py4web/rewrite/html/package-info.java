/** Rules for HTML helpers and components. */
package org.web2py4web.rewrite.html;
