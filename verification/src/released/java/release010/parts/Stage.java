package release010.parts;

/** A sealed component. */
public sealed interface Stage permits Echo, Eager, Worker {}
