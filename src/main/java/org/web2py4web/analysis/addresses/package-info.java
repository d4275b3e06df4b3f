/** The addresses at which the app's own code asks for its actions. */
package org.web2py4web.analysis.addresses;
