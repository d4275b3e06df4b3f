/** Recognises passwords, keys and tokens, and hides them. */
package org.web2py4web.analysis.secrets;
