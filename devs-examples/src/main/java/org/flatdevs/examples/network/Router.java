package org.flatdevs.examples.network;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/**
 * A host and its forwarder. The index on {@code links} is the router to send to, and on {@code in}
 * the one that sent.
 */
@Coupled
@InPort(value = "in", indexed = true)
@OutPort(value = "links", indexed = true)
@OutPort("delivered")
@Couple(from = "host.packets", to = "forwarder.own")
@Couple(from = "in[k]", to = "forwarder.in[k]")
@Couple(from = "forwarder.out[k]", to = "links[k]")
@Couple(from = "forwarder.delivered", to = "delivered")
public record Router(Host host, Forwarder forwarder) {}
