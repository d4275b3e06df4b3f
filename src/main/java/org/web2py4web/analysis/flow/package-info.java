/** Which values an expression can have, whatever its spelling. */
package org.web2py4web.analysis.flow;
