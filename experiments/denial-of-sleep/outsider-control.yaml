# What an outsider's desync and replay do under link-auth, beside the same airtime of meaningless frames.
scenario: victims.yaml
seeds: 5
set:
  timeline.0.with.outsider: true
vary:
  mac:
    b-mac: {stack.mac: b-mac}
    s-mac: {stack.mac: s-mac}
    t-mac: {stack.mac: t-mac}
    tunable-mac: {stack.mac: {use: tunable-mac, with: {duty-cycle: 0.1}}, stack.routing: rings}
    scp-mac: {stack.mac: scp-mac}
    d-mac: {stack.mac: d-mac}
    r-mac: {stack.mac: r-mac}
    layered-mac: {stack.mac: layered-mac, stack.routing: cluster}
  attack:
    desync: {timeline.0.start: desync}
    replay: {timeline.0.start: replay}
    # Frames so young that a victim may have heard nothing newer from their senders.
    quick-replay: {timeline.0.start: replay, timeline.0.with.age: 1s}
  frames:
    meaningless: {timeline.0.with.meaningless: true}
    real: {}
  defence:
    link-auth: {stack.defences: [link-auth]}
    standard: {stack.defences: [{use: link-auth, with: {max-delay: 0}}]}
    none: {}
quick:
  seeds: 2
  # Too soon for an attack to have settled.
  set: {duration: 2m, timeline.1.at: 80s}
