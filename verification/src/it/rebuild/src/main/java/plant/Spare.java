package plant;

import org.flatdevs.annotation.Atomic;

@Atomic
final class Spare {}
