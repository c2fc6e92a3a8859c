package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the time of a model's next internal event: a {@code double} field, or a method with no
 * parameters. A model has this or {@link TimeAdvance}, which counts from the last transition
 * instead. With this one, input leaves a deadline where it is, and rounding errors do not add up.
 *
 * <p>The value is rounded to the nearest tick. Infinity and {@code Double.MAX_VALUE} mean passive,
 * and a time in the past is a fault. In the output and the transition that the model asked for,
 * {@link Now} is never less than the value, so a test such as {@code deadline <= now} holds. It may
 * be read any number of times, so a method must not change the state.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface NextTime {}
