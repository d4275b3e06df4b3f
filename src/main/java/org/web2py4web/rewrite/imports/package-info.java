/** Rules for imports and for paths into the app. */
package org.web2py4web.rewrite.imports;
