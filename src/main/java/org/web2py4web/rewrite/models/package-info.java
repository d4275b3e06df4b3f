/** Rules for databases, settings and the names that the models share. */
package org.web2py4web.rewrite.models;
