# How soon the sink hears of a hello flood. The sink times one address, so node 3 floods; it stands elsewhere with each seed.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set:
  duration: 13m
  stack.defences.0.with.timed-node: 3
  timeline.0.start: hello-flood
  timeline.0.nodes: [3]
vary:
  size:
    25: {topology.nodes: 25, topology.width: 100}
    50: {}
    100: {topology.nodes: 100, topology.width: 400}
  case:
    at-0s: {timeline.0.at: 10m}
    at-5s: {timeline.0.at: 10m5s}
    at-10s: {}
    at-15s: {timeline.0.at: 10m15s}
quick:
  seeds: 2
