# The other attacks, and peace, on further seeds that had no part in building Antilizer or choosing its parameters.
scenario: ../../scenarios/antilizer.yaml
seeds: [301, 302, 303, 304, 305, 306, 307, 308, 309, 310]
vary:
  size:
    50: {}
    100: {topology.nodes: 100, topology.width: 400}
  case:
    peace: {stack.defences: [], timeline.0.nodes: []}
    defended-peace: {timeline.0.nodes: []}
    undefended-sinkhole: {stack.defences: [], timeline.0.start: sinkhole}
    sinkhole: {timeline.0.start: sinkhole}
    undefended-flood-20: {stack.defences: [], timeline.0.start: hello-flood}
    flood-20: {timeline.0.start: hello-flood}
    flood-10: {timeline.0.start: hello-flood, timeline.0.with.interval: 100ms}
    flood-5: {timeline.0.start: hello-flood, timeline.0.with.interval: 200ms}
quick:
  seeds: [301, 302]
  set: {duration: 15m}
