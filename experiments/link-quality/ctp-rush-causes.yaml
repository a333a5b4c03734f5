# Why a rush alone draws less here than in the thesis, at the places of the largest drops in its Table 7.7.
scenario: ctp-network.yaml
seeds: 30
vary:
  nodes:
    25:
      topology.nodes: 26
      radio.range: 45
      timeline.0.nodes: &a {near: [55, 55]}
      timeline.1.nodes: []
      timeline.2.nodes: []
      timeline.3.nodes: *a
    100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &b {near: [35, 35]}
      timeline.1.nodes: []
      timeline.2.nodes: []
      timeline.3.nodes: *b
  case:
    dropping: {timeline.3.nodes: []}
    attack: {}
  change:
    none: {}
    eager-switch: {stack.routing.with.switch-threshold: 0.5}
    all-pulls: {stack.routing.with.answer-pulls: always}
