package shop

import org.flatdevs.Bag
import org.flatdevs.Out
import org.flatdevs.annotation.*

data class Job(val id: Int)

@Atomic
class Door {
    private var made = 0

    @TimeAdvance @JvmField val period = 1.0

    @Output
    fun admit(@OutPort jobs: Out<Job>) = jobs.send(Job(made))

    @DeltaInt
    fun count() {
        made++
    }
}

@Atomic
class Till(private val serviceTime: Double) {
    private var job: Job? = null

    @NextTime @JvmField var due = Double.POSITIVE_INFINITY

    @DeltaExt
    fun arrive(@Now now: Double, @InPort jobs: Bag<Job>) {
        if (job == null) {
            job = jobs.first()
            due = now + serviceTime
        }
    }

    @Output
    fun emit(@OutPort done: Out<Job>) = done.send(job!!)

    @DeltaInt
    fun finish() {
        job = null
        due = Double.POSITIVE_INFINITY
    }
}

@Coupled
@OutPort("done")
@Couple(from = ["door.jobs"], to = ["tills[*].jobs"])
@Couple(from = ["tills[*].done"], to = ["done"])
class Shop(val door: Door, val tills: List<Till>)

fun main() {
    val shop = Shop(Door(), listOf(Till(2.5)))
    val done = mutableListOf<Pair<Double, Job>>()
    ShopSimulator.of(shop).use { simulation ->
        simulation.observe(ShopPorts.done(shop)) { time, job -> done.add(time to job) }
        simulation.runUntil(7.0)
    }
    check(done == listOf(3.5 to Job(0), 6.5 to Job(3))) { done }
}
