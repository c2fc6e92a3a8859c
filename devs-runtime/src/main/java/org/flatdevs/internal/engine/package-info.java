/**
 * The one package through which extensions reach the runtime. It is not API. It has four parts:
 *
 * <ul>
 *   <li>The assembled model: its {@link org.flatdevs.internal.engine.Structure}, the {@link
 *       org.flatdevs.internal.engine.ModelList} of its instances, and the {@link
 *       org.flatdevs.internal.engine.Routes} between them.
 *   <li>Kernels. An engine is a {@link org.flatdevs.internal.engine.KernelFactory}, and may build
 *       its kernel from {@link org.flatdevs.internal.engine.PartKernel}s, each of which runs some
 *       of the models. One that builds deferred components elsewhere is a {@link
 *       org.flatdevs.internal.engine.RemoteFactory}.
 *   <li>The {@link org.flatdevs.internal.engine.Clock}, which converts between times and ticks.
 *   <li>The {@link org.flatdevs.internal.engine.Driver}, which is a simulation as the tools see it.
 * </ul>
 *
 * <p>It depends on no other internal package. They implement its interfaces.
 */
@NullMarked
package org.flatdevs.internal.engine;

import org.jspecify.annotations.NullMarked;
