# A tenth of 50 nodes attack, from 0 to 15 s into a slot. The control without a defence begins at 10 s.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set:
  timeline.0.nodes: {random: 10%}
vary:
  attack:
    sinkhole: {timeline.0.start: sinkhole}
    blackhole: {}
    hello-flood: {timeline.0.start: hello-flood}
  case:
    at-0s: {timeline.0.at: 10m}
    at-5s: {timeline.0.at: 10m5s}
    at-10s: {}
    at-15s: {timeline.0.at: 10m15s}
    undefended: {stack.defences: []}
quick:
  seeds: 2
  set: {duration: 15m}
