# One attacker, or none, at the paper's three sizes (its figures 7 to 9), for 20 minutes.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
vary:
  size:
    25: {topology.nodes: 25, topology.width: 100}
    50: {}
    100: {topology.nodes: 100, topology.width: 400}
  case:
    peace: {stack.defences: [], timeline.0.nodes: []}
    undefended-sinkhole: {stack.defences: [], timeline.0.start: sinkhole}
    undefended-blackhole: {stack.defences: []}
    undefended-hello-flood: {stack.defences: [], timeline.0.start: hello-flood}
    sinkhole: {timeline.0.start: sinkhole}
    blackhole: {}
    hello-flood: {timeline.0.start: hello-flood}
quick:
  seeds: 2
  set: {duration: 15m}
