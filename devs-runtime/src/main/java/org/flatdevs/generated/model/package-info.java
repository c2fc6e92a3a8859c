/**
 * For generated code only. The processor writes an adapter beside each model, and this package is
 * what that adapter extends and calls. The runtime reaches models through adapters alone, so it
 * needs no reflection and no {@code opens}.
 */
@NullMarked
package org.flatdevs.generated.model;

import org.jspecify.annotations.NullMarked;
