/**
 * The command line. The library that it is made of is in the packages below this one, apart from
 * those under {@code internal}, which are no part of the API.
 */
@NullMarked
package org.flatdevs.tools;

import org.jspecify.annotations.NullMarked;
