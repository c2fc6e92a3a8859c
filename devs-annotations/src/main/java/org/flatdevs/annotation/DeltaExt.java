package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks δext(s, e, x), which runs when input arrives. It may take {@code @InPort Bag<T>} for each
 * input port, a plain {@code double} for the elapsed time, {@code @Now double} and a {@code
 * RandomGenerator}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface DeltaExt {}
