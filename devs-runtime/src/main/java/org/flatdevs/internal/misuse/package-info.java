/** The exceptions for a bag or a port that is used wrongly, which every kernel words alike. */
@NullMarked
package org.flatdevs.internal.misuse;

import org.jspecify.annotations.NullMarked;
