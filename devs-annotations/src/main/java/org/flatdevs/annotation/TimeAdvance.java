package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks ta(s): a {@code double} field, or a method with no parameters. It is read at the start and
 * after each transition. Infinity and {@code Double.MAX_VALUE} mean passive, and a model with no
 * time advance is always passive. A method must not change the state, so draw a random delay in a
 * transition.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface TimeAdvance {}
