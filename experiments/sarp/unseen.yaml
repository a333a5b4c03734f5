# The random fields again, on seeds that had no part in building SARP or choosing its parameters.
scenario: ../../scenarios/sarp.yaml
seeds: [201, 202, 203, 204, 205, 206, 207, 208, 209, 210]
set:
  topology: {type: random, nodes: 40, width: 180}
  radio: unit-disk
  stack.mac: csma
  traffic.sources: {random: 5}
vary:
  topology.sink: [center, corner]
  defence:
    none: {stack.defences: []}
    sarp-trust: {}
