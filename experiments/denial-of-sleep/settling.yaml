# Whether lifetimes.yaml waits long enough where victims are cut off: the attack's first minute, its window, and the next.
scenario: victims.yaml
seeds: 5
set:
  duration: 31m
  timeline:
    - {at: 60s, start: jamming, nodes: [5]}
    - {at: 2m, mark: settling}
    - {at: 11m, mark: settled}
    - {at: 21m, mark: later}
vary:
  timeline.0.start: [jamming, collision]
  mac:
    b-mac: {stack.mac: b-mac}
    s-mac: {stack.mac: s-mac}
    t-mac: {stack.mac: t-mac}
    scp-mac: {stack.mac: scp-mac}
    d-mac: {stack.mac: d-mac}
    r-mac: {stack.mac: r-mac}
    layered-mac: {stack.mac: layered-mac, stack.routing: cluster}
quick:
  seeds: 2
  vary:
    mac:
      s-mac: {stack.mac: s-mac}
