/** Rules for Crud. */
package org.web2py4web.rewrite.crud;
