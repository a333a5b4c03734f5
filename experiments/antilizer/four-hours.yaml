# The paper's full length, in which false verdicts have time to add up (its figures 6 and 8).
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set: {duration: 4h, timeline.0.at: 40m10s}
vary:
  size:
    25: {topology.nodes: 25, topology.width: 100, timeline.0.at: 20m10s}
    50: {}
    100: {topology.nodes: 100, topology.width: 400}
  case:
    defended-peace: {timeline.0.nodes: []}
    defended-blackhole: {}
    peace: {stack.defences: [], timeline.0.nodes: []}
quick:
  seeds: 2
  set: {duration: 15m, timeline.0.at: 10m10s}
