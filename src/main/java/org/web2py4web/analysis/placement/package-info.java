/** Whether a top-level statement runs once or on each request. */
package org.web2py4web.analysis.placement;
