/**
 * Membership and links, on Pekko. Above this package a member is an address, and what is sent to
 * one arrives once and in order unless that member is reported lost.
 */
@NullMarked
package org.flatdevs.cluster.internal.net;

import org.jspecify.annotations.NullMarked;
