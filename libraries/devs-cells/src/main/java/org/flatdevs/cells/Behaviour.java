package org.flatdevs.cells;

import java.util.List;

/**
 * The part of a configuration that a running cell needs.
 *
 * @param outputs the channels on which its publications leave the space
 * @param inputs the channels on which it takes values
 * @param neighbourInputs the channels on which it takes states of its neighbours
 */
record Behaviour<S, V>(
    CellModel<S, V> model,
    DelayKind delay,
    List<String> outputs,
    List<String> inputs,
    List<String> neighbourInputs) {}
