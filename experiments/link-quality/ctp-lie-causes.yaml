# Why a false cost draws more here than in the thesis: each setting that misses, with one change at a time.
scenario: ctp-network.yaml
seeds: 20
vary:
  setting:
    link-cost-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &a {near: [35, 35]}
      timeline.1.nodes: *a
      timeline.2.nodes: []
      timeline.3.nodes: []
    link-cost-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &b {near: [25, 25]}
      timeline.1.nodes: *b
      timeline.2.nodes: []
      timeline.3.nodes: []
    path-cost-25:
      topology.nodes: 26
      radio.range: 45
      timeline.0.nodes: &c {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *c
      timeline.3.nodes: []
    path-cost-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &d {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *d
      timeline.3.nodes: []
    path-cost-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &e {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *e
      timeline.3.nodes: []
    both-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &f {near: [65, 65]}
      timeline.1.nodes: []
      timeline.2.nodes: *f
      timeline.3.nodes: *f
    both-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &g {near: [55, 55]}
      timeline.1.nodes: []
      timeline.2.nodes: *g
      timeline.3.nodes: *g
    before-module-2-50:
      topology.nodes: 51
      radio.range: 35
      timeline.0.nodes: &h {near: [75, 75]}
      timeline.1.nodes: []
      timeline.2.nodes: *h
      timeline.3.nodes: []
    before-module-2-100:
      topology.nodes: 101
      radio.range: 25
      timeline.0.nodes: &i {near: [85, 85]}
      timeline.1.nodes: []
      timeline.2.nodes: *i
      timeline.3.nodes: []
  case:
    dropping: {timeline.1.nodes: [], timeline.2.nodes: [], timeline.3.nodes: []}
    attack: {}
  change:
    none: {}
    first-sample: {stack.routing.with.first-estimate: sample}
    no-compare-bit: {stack.routing.with.compare-bit: false}
    all-pulls: {stack.routing.with.answer-pulls: always}
