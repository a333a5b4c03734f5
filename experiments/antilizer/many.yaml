# A tenth of 50 nodes attack, from the edge of a slot, so that the nodes that they lure look anomalous as soon as they do.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set:
  timeline.0.nodes: {random: 10%}
  timeline.0.at: 10m
vary:
  timeline.0.start: [sinkhole, blackhole, hello-flood]
quick:
  seeds: 2
  set: {duration: 15m}
