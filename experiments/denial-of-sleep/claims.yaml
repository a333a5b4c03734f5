title: Denial of sleep and Layered-MAC (Udoh)
metrics:
  # The thesis counts the node that sensed the alarm among those that have it.
  reach: (1 + 15 * delivery.reach) / 16
  lifetime: phases.last.lifetime.projected_s.mean
claims:
  - claim: An alarm's energy by duty cycle
    experiment: alarm-duty
    metric: energy_j.mean
    each: stack.mac.with.duty-cycle
    near: {0.02: 0.146, 0.05: 0.124, 0.1: 0.143, 0.5: 0.376, 0.8: 0.557}
    within: 15%
  - claim: An alarm's frames a node by duty cycle
    experiment: alarm-duty
    metric: frames.total / 16
    each: stack.mac.with.duty-cycle
    near: {0.02: 117, 0.05: 45.8, 0.1: 22.8, 0.5: 3.7, 0.8: 1.7}
    within: 15%
    note: Only nodes that the alarm reaches send, so this follows its reach.
  - claim: An alarm's reach by duty cycle
    experiment: alarm-duty
    metric: reach
    each: stack.mac.with.duty-cycle
    near: {0.02: 0.99, 0.05: 0.98, 0.1: 0.99, 0.5: 0.93, 0.8: 0.87}
    within: 0.05
    note: Rebroadcasts at one instant collide, and our receiver hears about 3 dB further; see the experiment alarm-causes.
  - claim: An alarm's reach by beacon fraction
    experiment: alarm-beacons
    metric: reach
    each: stack.mac.with.beacon-fraction
    near: {0.02: 0.18, 0.05: 0.24, 0.1: 0.30, 0.5: 0.81, 0.8: 0.91}
    within: 0.05
    note: Rebroadcasts at one instant collide, and our receiver hears about 3 dB further; see the experiment alarm-causes.
  - claim: An alarm's reach by power
    experiment: alarm-power
    metric: reach
    each: radio.tx-power
    near: {-15: 0.06, -10: 0.11, -5: 0.56, -1: 0.95, 0: 0.98}
    within: 0.05
    note: Rebroadcasts at one instant collide, and our receiver hears about 3 dB further; see the experiment alarm-causes.
  - claim: S-MAC's energy on a bridge
    experiment: bridge
    metric: energy_j.mean
    where: {mac: s-mac}
    each: topology.length
    near: {40: 1.505, 200: 1.521, 1000: 1.531}
    within: 15%
  - claim: T-MAC's energy on a bridge
    experiment: bridge
    metric: energy_j.mean
    where: {mac: t-mac}
    each: topology.length
    near: {40: 1.169, 200: 1.358, 1000: 1.399}
    within: 15%
  - claim: TunableMAC's energy on a bridge
    experiment: bridge
    metric: energy_j.mean
    where: {mac: tunable-mac}
    each: topology.length
    near: {40: 1.753, 200: 1.848, 1000: 1.587}
    within: 15%
    note: The flooded update alone costs more than the thesis's figure; see the experiment bridge-causes.
  - claim: Energy under a broadcast flood
    experiment: bridge-flood
    metric: energy_j.mean
    where: {attack: flood, mac: [s-mac, t-mac, layered-mac]}
    each: mac
    near: {s-mac: 1.54, t-mac: 1.41, layered-mac: 1.408}
    within: 15%
    note: The thesis gives no rate for the flood, and T-MAC's energy depends on it; see the experiment flood-rate.
  - claim: The flood costs energy
    experiment: bridge-flood
    metric: energy_j.mean
    where: {attack: flood, mac: [s-mac, t-mac]}
    minus: {attack: none}
    each: mac
    above: 0
    note: S-MAC listens for a fixed time, whatever it hears; see the experiment flood-rate.
  - claim: Under a flood S-MAC uses the most energy
    experiment: bridge-flood
    metric: energy_j.mean
    where: {attack: flood, mac: [t-mac, layered-mac]}
    minus: {mac: s-mac}
    each: mac
    below: 0
    note: The thesis's S-MAC uses more even without a flood, and its T-MAC fits a slower flood; see the experiment flood-rate.
  - claim: Under a flood Layered-MAC uses less energy than T-MAC
    experiment: bridge-flood
    metric: energy_j.mean
    where: {attack: flood, mac: layered-mac}
    minus: {mac: t-mac}
    below: 0
  - claim: Under a flood Layered-MAC delivers more than S-MAC
    experiment: bridge-flood
    metric: delivery.ratio
    where: {attack: flood, mac: layered-mac}
    minus: {mac: s-mac}
    above: 0
  - claim: Under a flood Layered-MAC delivers more than T-MAC
    experiment: bridge-flood
    metric: delivery.ratio
    where: {attack: flood, mac: layered-mac}
    minus: {mac: t-mac}
    above: 0

  # What follows is not in the thesis: checks of causes, and what Motebed asks of its own variants.
  - claim: A random wait before sending raises an alarm's reach
    experiment: alarm-causes
    metric: reach
    where: {change: wait, setting: full}
    minus: {change: none}
    above: 0
  - claim: A receiver 3 dB deafer lowers an alarm's reach where links are few
    experiment: alarm-causes
    metric: reach
    where: {change: deafer, setting: [fraction-0.02, fraction-0.05, fraction-0.1, power-10, power-5]}
    minus: {change: none}
    below: 0
  - claim: Both the update and the reports add to TunableMAC's energy on a bridge
    experiment: bridge-causes
    metric: energy_j.mean
    where: {load: [reports, update]}
    minus: {load: both}
    each: load
    below: 0
  - claim: T-MAC's energy falls with the rate of the flood
    experiment: flood-rate
    metric: energy_j.mean
    where: {mac: t-mac}
    decreasing: timeline.0.with.interval
  - claim: S-MAC's energy does not depend on the rate of the flood
    experiment: flood-rate
    metric: energy_j.mean
    where: {mac: s-mac}
    flat: timeline.0.with.interval
    within: 1%
  - claim: An S-MAC that listens for 79 ms uses the most energy under a slow flood
    experiment: flood-rate
    metric: energy_j.mean
    where: {mac: [t-mac, layered-mac], timeline.0.with.interval: 1s}
    minus: {mac: s-mac-79ms}
    each: mac
    below: 0
  - claim: Light traffic is delivered over a sleeping MAC
    experiment: light-traffic
    metric: delivery.ratio
    each: [stack.mac, stack.routing]
    at-least: 0.95
  - claim: Under light traffic no radio is on a fifth of the time
    experiment: light-traffic
    metric: duty_cycle.max
    each: [stack.mac, stack.routing]
    below: 0.2
  - claim: Traffic recovers from each swap of the MAC
    experiment: swap
    metric: min(phases.1.delivery.ratio, phases.2.delivery.ratio)
    at-least: 0.95
  - claim: Each attack shortens life under T-MAC
    experiment: lifetimes
    metric: lifetime
    where:
      mac: t-mac
      defence: none
      attack: [broadcast-flood, sleep-deprivation, barrage, desync, replay, collision, jamming]
    minus: {attack: none}
    relative: true
    each: attack
    below: 0
  - claim: Lifetimes under jamming and collision have settled when they are measured
    experiment: settling
    metric: abs(phases.later.lifetime.projected_s.mean / phases.settled.lifetime.projected_s.mean - 1)
    each: timeline.0.start
    at-most: 0.02
    note: Under collision traffic is still dying down.
  - claim: An outsider's junk shortens life under T-MAC although link-auth refuses it
    experiment: lifetimes
    metric: lifetime
    where: {mac: t-mac, defence: link-auth-outsider, attack: [broadcast-flood, sleep-deprivation, barrage]}
    minus: {attack: none}
    relative: true
    each: attack
    below: 0
  - claim: Under link-auth an outsider's desync and replay cost no more life than meaningless frames
    experiment: outsider-control
    metric: lifetime
    where: {defence: link-auth, frames: real}
    minus: {frames: meaningless}
    relative: true
    each: [mac, attack]
    near: 0
    within: 0.001
  - claim: Nor do they cost more packets
    experiment: outsider-control
    metric: phases.last.delivery.ratio
    where: {defence: link-auth, frames: real}
    minus: {frames: meaningless}
    each: attack
    near: 0
    within: 0.001
  - claim: With the standard's counters alone, a quick replay costs more life
    experiment: outsider-control
    metric: lifetime
    where: {defence: standard, frames: real, attack: quick-replay}
    minus: {frames: meaningless}
    relative: true
    below: 0
  - claim: Without link-auth they do cost more life
    experiment: outsider-control
    metric: lifetime
    where: {defence: none, frames: real, mac: [s-mac, t-mac, scp-mac, d-mac, r-mac]}
    minus: {frames: meaningless}
    relative: true
    each: attack
    below: 0
  - claim: A captured node's desync shortens life under Layered-MAC too
    experiment: lifetimes
    metric: lifetime
    where: {mac: layered-mac, defence: none, attack: desync}
    minus: {attack: none}
    relative: true
    below: 0
  - claim: Without an attack rate-limit refuses nothing, under any MAC
    experiment: lifetimes
    metric: counters.rate-limit.refused
    where: {defence: rate-limit, attack: none}
    at-most: 0
