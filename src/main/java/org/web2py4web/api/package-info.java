/** What is known of web2py and of Python, as data. */
package org.web2py4web.api;
