# Module 3 against scenarios 3 and 4, at the places of the largest drops in the thesis's Tables 7.7 and 7.8.
scenario: ctp-network.yaml
seeds: 20
set:
  stack.defences: [{use: ctp-ids, with: {module-2: false}}]
vary:
  attack:
    rush-25:
      stack.defences.0.with.max-neighbours: 17
      topology.nodes: 26
      radio.range: 45
      timeline.0.nodes: &a {near: [55, 55]}
      timeline.1.nodes: []
      timeline.2.nodes: []
      timeline.3.nodes: *a
    rush-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &b {near: [45, 45]}
      timeline.1.nodes: []
      timeline.2.nodes: []
      timeline.3.nodes: *b
    rush-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &c {near: [35, 35]}
      timeline.1.nodes: []
      timeline.2.nodes: []
      timeline.3.nodes: *c
    both-25:
      stack.defences.0.with.max-neighbours: 17
      topology.nodes: 26
      radio.range: 45
      timeline.0.nodes: &d {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *d
      timeline.3.nodes: *d
    both-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &e {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *e
      timeline.3.nodes: *e
    both-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &f {near: [55, 55]}
      timeline.1.nodes: []
      timeline.2.nodes: *f
      timeline.3.nodes: *f
