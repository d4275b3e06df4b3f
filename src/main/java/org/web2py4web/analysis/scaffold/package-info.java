/** The boilerplate that can never matter on py4web. */
package org.web2py4web.analysis.scaffold;
