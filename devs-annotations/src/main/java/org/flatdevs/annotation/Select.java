package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the select function of a Classic coupled model, {@code String pick(List<String> imminent)}.
 * When several components are imminent it is given their names in canonical order, such as {@code
 * "clock"} and {@code "servers[2]"}, and returns the one that fires. The list is valid during the
 * call only.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Select {}
