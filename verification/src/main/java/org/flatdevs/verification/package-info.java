/**
 * This module is all tests: the semantics on every engine, the engines against each other on random
 * models, the packaged jars in real builds, and the docs.
 */
@NullMarked
package org.flatdevs.verification;

import org.jspecify.annotations.NullMarked;
