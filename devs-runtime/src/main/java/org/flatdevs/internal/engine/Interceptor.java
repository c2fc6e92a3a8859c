package org.flatdevs.internal.engine;

/** Marks a dispatch that must see every call, so that no compiled loop may go round it. */
public interface Interceptor {}
