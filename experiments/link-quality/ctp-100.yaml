# Scenarios 0 to 4 with 100 nodes, at each of the attacker's positions in the thesis's Table 7.3.
scenario: ctp-network.yaml
seeds: 100
set: {topology.nodes: 101, radio.range: 25}
vary:
  position:
    25: {timeline.0.nodes: &p25 {near: [25, 25]}, timeline.1.nodes: *p25, timeline.2.nodes: *p25, timeline.3.nodes: *p25}
    35: {timeline.0.nodes: &p35 {near: [35, 35]}, timeline.1.nodes: *p35, timeline.2.nodes: *p35, timeline.3.nodes: *p35}
    45: {timeline.0.nodes: &p45 {near: [45, 45]}, timeline.1.nodes: *p45, timeline.2.nodes: *p45, timeline.3.nodes: *p45}
    55: {timeline.0.nodes: &p55 {near: [55, 55]}, timeline.1.nodes: *p55, timeline.2.nodes: *p55, timeline.3.nodes: *p55}
    65: {timeline.0.nodes: &p65 {near: [65, 65]}, timeline.1.nodes: *p65, timeline.2.nodes: *p65, timeline.3.nodes: *p65}
    75: {timeline.0.nodes: &p75 {near: [75, 75]}, timeline.1.nodes: *p75, timeline.2.nodes: *p75, timeline.3.nodes: *p75}
    85: {timeline.0.nodes: &p85 {near: [85, 85]}, timeline.1.nodes: *p85, timeline.2.nodes: *p85, timeline.3.nodes: *p85}
  case:
    dropping: {timeline.1.nodes: [], timeline.2.nodes: [], timeline.3.nodes: []}
    link-cost: {timeline.2.nodes: [], timeline.3.nodes: []}
    path-cost: {timeline.1.nodes: [], timeline.3.nodes: []}
    rush: {timeline.1.nodes: [], timeline.2.nodes: []}
    both: {timeline.1.nodes: []}
