package org.flatdevs.internal.kernel;

import org.flatdevs.Settings;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Tree;

/**
 * All that a kernel starts from.
 *
 * @param start the tick at which the run starts
 */
public record Setup(Tree tree, Dispatch dispatch, Settings settings, Clock clock, long start) {}
