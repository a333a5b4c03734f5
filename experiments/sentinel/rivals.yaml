# Other defences from the same cold start, on the attacks of attacks.yaml and on harder ones. 50 nodes, RPL, unit disk.
scenario: ../../scenarios/sentinel.yaml
seeds: 10
vary:
  attack:
    blackhole: {}
    selective-0.2: {timeline.0.start: selective-forwarding, timeline.0.with: {probability: 0.2}}
    selective-0.2-slow:
      timeline.0.start: selective-forwarding
      timeline.0.with: {probability: 0.2}
      traffic.interval: 60s
    selective-0.2-noisy:
      timeline.0.start: selective-forwarding
      timeline.0.with: {probability: 0.2}
      radio.tx-success: 0.8
      radio.rx-success: 0.8
    blackhole-cost-1: {timeline.0.with: {cost: 1}}
    sinkhole-cost-2: {timeline.0.start: sinkhole, timeline.0.with: {cost: 2}}
    loud-flood: {timeline.0.start: hello-flood, timeline.0.with: {loud: true}}
  defence:
    none: {timeline.1: {at: 8m, mark: rescue}}
    sentinel: {}
    watchdog: {timeline.1.start: watchdog}
    antilizer: {timeline.1.start: antilizer}
    resist-0: {timeline.1.start: resist-0}
quick:
  seeds: 1
