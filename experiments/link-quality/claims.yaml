title: "Hegazy's thesis: lies about link quality in MintRoute and CTP"
metrics:
  loss: 1 - delivery.ratio
  # A liar makes one estimate of each neighbour in an interval, and each is a chance to catch it.
  caught: (detection.seq-gap.alerts - detection.seq-gap.false_alerts) / counters.link-quality-lie.estimates
claims:
  - claim: MintRoute delivers over 99% without an attack
    experiment: mintroute
    metric: delivery.ratio
    where: {case: honest}
    at-least: 0.99
  - claim: A liar in the centre leaves 20 to 60% on average
    experiment: mintroute
    metric: delivery.ratio
    where: {case: undefended}
    at-least: 0.2
    at-most: 0.6
  - claim: The gap trick restores 98% against the naive liar
    experiment: gaps
    metric: delivery.ratio
    where: {case: naive}
    each: timeline.2.with.gap
    at-least: 0.98
  - claim: Tests detect the naive liar
    experiment: gaps
    metric: caught
    where: {case: naive}
    paper: 60 to 80%
    at-least: 0.6
  - claim: A gap of 1 leaves 97% against the adaptive liar
    experiment: gaps
    metric: delivery.ratio
    where: {case: adaptive, timeline.2.with.gap: 1}
    at-least: 0.97
    within: 0.05
  - claim: Delivery against the adaptive liar falls with the gap
    experiment: gaps
    metric: delivery.ratio
    where: {case: adaptive}
    decreasing: {timeline.2.with.gap: [1, 3, 5]}
  - claim: The vigilant defence with a gap of 1 leaves about 98%
    experiment: gaps
    metric: delivery.ratio
    where: {case: vigilant, timeline.2.with.gap: 1}
    at-least: 0.98
    within: 0.05
  - claim: With larger gaps the vigilant defence declines only slightly
    experiment: gaps
    metric: delivery.ratio
    where: {case: vigilant}
    flat: timeline.2.with.gap
    within: 0.05
    note: The liar sees a large gap, tells the truth and is let off the blacklist; see gap-causes.yaml.
  - claim: A liar that owns up to every missed frame escapes the basic defence
    experiment: liars
    metric: detection.seq-gap.true_positive_rate
    where: {liar: missed, defence: basic}
    at-most: 0
    within: 0.05
  - claim: The vigilant defence finds that liar
    experiment: liars
    metric: detection.seq-gap.true_positive_rate
    where: {liar: missed, defence: vigilant}
    minus: {defence: basic}
    above: 0
  - claim: The cautious liar escapes the vigilant defence
    experiment: liars
    metric: detection.seq-gap.true_positive_rate
    where: {liar: cautious, defence: vigilant}
    at-most: 0
    within: 0.05
  - claim: The largest loss that a false link cost (CTP scenario 1) adds, 25 nodes
    experiment: ctp-25
    metric: loss
    where: {case: link-cost}
    minus: {case: dropping}
    largest: position
    near: 0.022
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a false link cost (CTP scenario 1) adds, 50 nodes
    experiment: ctp-50
    metric: loss
    where: {case: link-cost}
    minus: {case: dropping}
    largest: position
    near: 0.026
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a false link cost (CTP scenario 1) adds, 100 nodes
    experiment: ctp-100
    metric: loss
    where: {case: link-cost}
    minus: {case: dropping}
    largest: position
    near: 0.018
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a false path cost (scenario 2) adds, 25 nodes
    experiment: ctp-25
    metric: loss
    where: {case: path-cost}
    minus: {case: dropping}
    largest: position
    near: 0.13
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a false path cost (scenario 2) adds, 50 nodes
    experiment: ctp-50
    metric: loss
    where: {case: path-cost}
    minus: {case: dropping}
    largest: position
    near: 0.208
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a false path cost (scenario 2) adds, 100 nodes
    experiment: ctp-100
    metric: loss
    where: {case: path-cost}
    minus: {case: dropping}
    largest: position
    near: 0.31
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that a rush of beacons (scenario 3) adds, 25 nodes
    experiment: ctp-25
    metric: loss
    where: {case: rush}
    minus: {case: dropping}
    largest: position
    near: 0.056
    within: 0.05
    note: A rush gains less than the 1.5 ETX that a change of parent needs; see ctp-rush-causes.yaml.
  - claim: The largest loss that a rush of beacons (scenario 3) adds, 50 nodes
    experiment: ctp-50
    metric: loss
    where: {case: rush}
    minus: {case: dropping}
    largest: position
    near: 0.038
    within: 0.05
    note: A rush gains less than the 1.5 ETX that a change of parent needs; see ctp-rush-causes.yaml.
  - claim: The largest loss that a rush of beacons (scenario 3) adds, 100 nodes
    experiment: ctp-100
    metric: loss
    where: {case: rush}
    minus: {case: dropping}
    largest: position
    near: 0.11
    within: 0.05
    note: A rush gains less than the 1.5 ETX that a change of parent needs; see ctp-rush-causes.yaml.
  - claim: The largest loss that both (scenario 4) adds, 25 nodes
    experiment: ctp-25
    metric: loss
    where: {case: both}
    minus: {case: dropping}
    largest: position
    near: 0.371
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that both (scenario 4) adds, 50 nodes
    experiment: ctp-50
    metric: loss
    where: {case: both}
    minus: {case: dropping}
    largest: position
    near: 0.406
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: The largest loss that both (scenario 4) adds, 100 nodes
    experiment: ctp-100
    metric: loss
    where: {case: both}
    minus: {case: dropping}
    largest: position
    near: 0.545
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: Delivery under a false path cost, before module 2
    experiment: ctp-module-2
    metric: delivery.ratio
    where: {case: attack}
    each: nodes
    near: {50: 0.784, 100: 0.730}
    within: 0.05
    note: A false cost draws more here, by way of estimates that start from zero and of the compare bit; see ctp-lie-causes.yaml.
  - claim: Delivery with module 2
    experiment: ctp-module-2
    metric: delivery.ratio
    where: {case: defended}
    each: nodes
    at-least: {50: 0.817, 100: 0.865}
    within: 0.05
  - claim: Module 2 raises delivery
    experiment: ctp-module-2
    metric: delivery.ratio
    where: {case: defended}
    minus: {case: attack}
    each: nodes
    above: 0
  - claim: Module 2 detects 87.4% far from the sink
    experiment: ctp-module-2
    metric: detection.ctp-ids.true_positive_rate
    where: {case: defended, nodes: 100}
    at-least: 0.874
    within: 0.05
  - claim: Module 3 keeps delivery at 95.3% or more
    experiment: ctp-module-3
    metric: delivery.ratio
    each: attack
    at-least: 0.953
  - claim: Module 3 detects a rush
    experiment: ctp-module-3
    metric: detection.ctp-ids.true_positive_rate
    each: attack
    at-least: 0.95
  - claim: Module 1 finds a false link cost
    experiment: ctp-module-1
    metric: detection.ctp-ids.attackers_found
    where: {case: defended}
    paper: designed, never run
    above: 0

  # What follows is not in the thesis: checks of our method, and of causes.
  - claim: Runs of 1000 s deliver as the thesis's 40,000 s do
    experiment: ctp-length
    metric: delivery.ratio
    where: {duration: 1000s}
    minus: {duration: 40000s}
    each: case
    near: 0
    within: 0.02
  - claim: At a gap of 5 the vigilant defence does better if the liar allows for more variance, or is shunned for longer
    experiment: gap-causes
    metric: delivery.ratio
    where: {change: [dispersion-4, dispersion-16, five-tricks, eight-tricks]}
    minus: {change: none}
    each: change
    above: 0
  - claim: Gaps alone drive traffic to the liar
    experiment: gap-harm
    metric: delivery.ratio
    where: {gap: [1, 5]}
    minus: {gap: none}
    each: gap
    below: 0
  - claim: A false cost draws less if estimates start from their first sample
    experiment: ctp-lie-causes
    metric: loss
    where: {case: attack, change: first-sample}
    minus: {change: none}
    each: setting
    below: 0
    note: Twenty networks are too few where the loss is small.
  - claim: A rush draws more if nodes change parent for 0.5 ETX
    experiment: ctp-rush-causes
    metric: loss
    where: {case: attack, change: eager-switch}
    minus: {change: none}
    each: nodes
    above: 0
