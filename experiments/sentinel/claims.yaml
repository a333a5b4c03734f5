title: "Sentinel: a rescue from a cold start"
metrics:
  # Of the packets made from five to ten minutes after sentinel started.
  restored: phases.restored.delivery.reachable_ratio
  accused: detection.sentinel.false_positive_rate
  # Both runs of a pair are the same until sentinel starts.
  defended_delivery: (phases.rescue.delivery.ratio + phases.restored.delivery.ratio) / 2
claims:
  - claim: Five minutes after a cold start, 97% of reachable traffic arrives
    experiment: attacks
    metric: restored
    where:
      defence: sentinel
      attack: [blackhole, sinkhole, selective-0.2, selective-0.5, selective-0.8, on-off, hello-flood]
    each: &cells [size, stack.routing, links, attack]
    at-least: 0.97
  - claim: Under mixtures with bad-mouthing too
    experiment: mixtures
    metric: restored
    where: {defence: sentinel}
    each: &mixtures [mixture, stack.routing, links]
    at-least: 0.97
  - claim: At most 1% of honest neighbours are accused
    experiment: attacks
    metric: accused
    where: {defence: sentinel}
    each: *cells
    at-most: 0.01
  - claim: At most 1% are accused under mixtures
    experiment: mixtures
    metric: accused
    where: {defence: sentinel}
    each: *mixtures
    at-most: 0.01
  - claim: Its overhead is at most 2%
    experiment: attacks
    metric: max(phases.rescue.overhead, phases.restored.overhead)
    where: {defence: sentinel}
    each: *cells
    at-most: 0.02
  - claim: Its overhead is at most 2% under mixtures
    experiment: mixtures
    metric: max(phases.rescue.overhead, phases.restored.overhead)
    where: {defence: sentinel}
    each: *mixtures
    at-most: 0.02
  - claim: Without an attack it costs under half a point of delivery
    experiment: attacks
    metric: defended_delivery
    where: {attack: none, defence: sentinel}
    minus: {defence: none}
    each: &networks [size, stack.routing, links]
    above: -0.005
  - claim: Without an attack its detours and repairs add at most 2% to the bytes on the air
    experiment: attacks
    metric: phases.rescue.bytes.total + phases.restored.bytes.total
    where: {attack: none, defence: sentinel}
    minus: {defence: none}
    relative: true
    each: *networks
    at-most: 0.02
