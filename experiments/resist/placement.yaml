# Figure 1. The Risk Factor needs no traffic.
scenario: network.yaml
seeds: 100
set:
  duration: 1ms
  traffic: none
  timeline.0.nodes: {random: 1}
vary:
  timeline.0.nodes.random: [2, 5]
  placement:
    random: {}
    ring: {timeline.0.nodes.hops: 1}
