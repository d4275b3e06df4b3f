/** Which variable each name is, and what imports bind. */
package org.web2py4web.analysis.scope;
