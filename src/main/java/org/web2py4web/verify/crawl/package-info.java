/** Visits an app, and records what it answers and writes. */
package org.web2py4web.verify.crawl;
