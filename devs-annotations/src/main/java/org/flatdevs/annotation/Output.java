package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks λ(s), which runs just before an internal or confluent transition and must not change the
 * state. It may take {@code @OutPort Out<T>}, {@code @OutPort IndexedOut<T>} and {@code @Now
 * double}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Output {}
