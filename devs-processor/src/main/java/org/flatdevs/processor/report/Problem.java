package org.flatdevs.processor.report;

/** One error or warning. */
public record Problem(Tag tag, Site site, String message) {}
