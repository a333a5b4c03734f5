# Module 2 against scenario 2, at the two places for which the thesis gives figures.
scenario: ctp-network.yaml
seeds: 100
vary:
  nodes:
    50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &a {near: [75, 75]}
      timeline.1.nodes: []
      timeline.2.nodes: *a
      timeline.3.nodes: []
    100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &b {near: [85, 85]}
      timeline.1.nodes: []
      timeline.2.nodes: *b
      timeline.3.nodes: []
  case:
    attack: {}
    defended: {stack.defences: [{use: ctp-ids, with: {module-3: false}}]}
    # More evidence than the thesis's module has.
    children: {stack.defences: [{use: ctp-ids, with: {module-3: false, test-children: true}}]}
    kept-cost: {stack.defences: [{use: ctp-ids, with: {module-3: false, keep-cost: true}}]}
    large-table: {stack.defences: [{use: ctp-ids, with: {module-3: false, max-neighbours: 100}}]}
