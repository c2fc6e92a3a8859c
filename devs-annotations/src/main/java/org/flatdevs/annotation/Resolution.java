package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code double} parameter of {@link OnStart} that receives the length of the clock's tick.
 * Every time is rounded to whole ticks, so a model that keeps a schedule of its own needs this to
 * round as the engine does.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Resolution {}
