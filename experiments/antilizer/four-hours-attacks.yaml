# The paper's full length among 50 nodes, with each of its attacks.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set: {duration: 4h, timeline.0.at: 40m10s}
vary:
  attack:
    sinkhole: {timeline.0.start: sinkhole}
    blackhole: {}
    hello-flood: {timeline.0.start: hello-flood}
    five-blackholes: {timeline.0.nodes: {random: 10%}}
    undefended-hello-flood: {stack.defences: [], timeline.0.start: hello-flood}
quick:
  seeds: 2
  set: {duration: 15m, timeline.0.at: 10m10s}
