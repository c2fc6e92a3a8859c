package org.flatdevs.verification.random;

/** Whatever a random net may hold. */
public sealed interface Part
    permits Node.InternalFirst,
        Node.ExternalFirst,
        Node.OwnRule,
        Node.AbsoluteInternalFirst,
        Node.AbsoluteExternalFirst,
        Net {}
