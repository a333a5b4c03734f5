# Why the vigilant defence falls off at a gap of 5.
scenario: mintroute-network.yaml
seeds: 10
set: {timeline.0.with.strategy: adaptive, timeline.2.with.vigilant: true, timeline.2.with.gap: 5}
vary:
  change:
    none: {}
    dispersion-4: {timeline.0.with.dispersion: 4}
    dispersion-16: {timeline.0.with.dispersion: 16}
    five-tricks: {timeline.2.with.release-below: 8}
    eight-tricks: {timeline.2.with.release-below: 1}
quick:
  seeds: 2
  set: {duration: 2000s}
