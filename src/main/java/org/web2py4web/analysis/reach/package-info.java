/** Which code and views each action can run. */
package org.web2py4web.analysis.reach;
