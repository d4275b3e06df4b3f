/** Rules for grids and tables of rows. */
package org.web2py4web.rewrite.grids;
