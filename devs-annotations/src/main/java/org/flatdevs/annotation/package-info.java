/**
 * The vocabulary of models. {@link org.flatdevs.annotation.Atomic} marks a class whose fields are a
 * state and whose annotated members are its functions. {@link org.flatdevs.annotation.Coupled}
 * marks a class whose fields are components, joined by {@link org.flatdevs.annotation.Couple}.
 */
package org.flatdevs.annotation;
