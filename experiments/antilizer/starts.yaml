# One of 50 nodes attacks, from 0 to 15 s into a slot. The first slot that it is judged on is honest for so long.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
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
quick:
  seeds: 2
  set: {duration: 15m}
