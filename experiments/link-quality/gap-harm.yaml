# What the gaps alone do for the liar: in `observe` mode they are left, and nobody is shunned.
scenario: mintroute-network.yaml
seeds: 10
set: {timeline.0.with.strategy: adaptive, timeline.2.mode: observe}
vary:
  gap:
    # The defence starts on the liar alone, where the next action stops it.
    none: {timeline.2.nodes: {near: [50, 50]}}
    1: {}
    5: {timeline.2.with.gap: 5}
quick:
  seeds: 2
  set: {duration: 2000s}
