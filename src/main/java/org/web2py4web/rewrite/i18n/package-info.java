/** Rules for translated texts, and the language files. */
package org.web2py4web.rewrite.i18n;
