/** The annotations with which DEVS models are written. */
module org.flatdevs.annotations {
  exports org.flatdevs.annotation;
}
