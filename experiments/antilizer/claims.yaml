title: "Antilizer: run time self-healing security for wireless sensor networks"
metrics:
  loss: 1 - phases.1.delivery.reachable_ratio
  delay: phases.1.delay_ms.mean
  # The paper counts messages, not bytes. Acknowledgements are left out.
  message_overhead: frames.defence / (frames.total - frames.ack)
  detected: detection.antilizer.true_positive_rate
  accused: detection.antilizer.false_positive_rate
  revoked: counters.antilizer.genuine-attacks
  # A wrong first verdict, or none, makes this large.
  report_s: abs(counters.antilizer.first-attack-reported-ms / 1000 - phases.1.start_s)
# A rate of loss or detection may miss the paper's by 5 points. Overhead and "no change" are held more tightly.
claims:
  - claim: Over 4 hours, loss of reachable traffic is 4% on average under each attack
    experiment: four-hours-attacks
    metric: loss
    each: attack
    at-most: 0.04
    within: 0.05
  - claim: Over 4 hours, loss under a blackhole is 4% on average at each size
    experiment: four-hours
    metric: loss
    where: {case: defended-blackhole}
    each: size
    at-most: 0.04
    within: 0.05
  - claim: Over 4 hours, loss under a blackhole is down to 1%
    experiment: four-hours
    metric: loss
    where: {case: defended-blackhole}
    smallest: size
    at-most: 0.01
  - claim: Over 20 minutes, loss under one attacker is 4% on average
    experiment: single
    metric: loss
    where: {case: [sinkhole, blackhole, hello-flood]}
    each: size
    at-most: 0.04
    within: 0.05
  - claim: Over 20 minutes, loss is 4% on average when a tenth of the nodes attack
    experiment: many
    metric: loss
    each: timeline.0.start
    at-most: 0.04
    within: 0.05
  - claim: Antilizer lowers the loss under a blackhole
    experiment: single
    metric: loss
    where: {case: blackhole}
    minus: {case: undefended-blackhole}
    each: size
    below: 0
    note: Among 25 nodes most hear the sink, so a blackhole seldom draws any traffic.
  - claim: Over 4 hours, overhead is under 1%
    experiment: four-hours-attacks
    metric: message_overhead
    where: {attack: [sinkhole, hello-flood]}
    each: attack
    at-most: 0.01
  - claim: Over 4 hours, overhead is under 0.5% under one blackhole
    experiment: four-hours
    metric: message_overhead
    where: {case: defended-blackhole}
    each: size
    at-most: 0.005
  - claim: Over 4 hours, overhead is under 0.5% when a tenth of the nodes are blackholes
    experiment: four-hours-attacks
    metric: message_overhead
    where: {attack: five-blackholes}
    at-most: 0.005
  - claim: Over 4 hours without an attack, loss does not change
    paper: zero penalty
    experiment: four-hours
    metric: loss
    where: {case: defended-peace}
    minus: {case: peace}
    each: size
    near: 0
    within: 0.005
  - claim: Over 4 hours without an attack, delay does not change
    paper: zero penalty
    experiment: four-hours
    metric: delay
    where: {case: defended-peace}
    minus: {case: peace}
    relative: true
    each: size
    near: 0
    within: 0.05
  - claim: Over 4 hours without an attack, the sink revokes nobody (ours)
    experiment: four-hours
    metric: revoked
    where: {case: defended-peace}
    each: size
    at-most: 0
  - claim: If changes of route are reported, it revokes honest nodes (ours)
    experiment: route-changes
    metric: revoked
    where: {route-changes: reported}
    minus: {route-changes: learnt}
    above: 0
  - claim: Under a sinkhole, delay stays near normal
    paper: close to normal
    experiment: single
    metric: delay
    where: {case: sinkhole}
    minus: {case: peace}
    relative: true
    each: size
    near: 0
    within: 0.1
  - claim: A hello flood is reported to the sink within 40 s
    experiment: single
    metric: report_s
    where: {case: hello-flood}
    each: size
    at-most: 40
    note: A flooder with one neighbour has one witness and is never proven; that run counts as 610 s.
  - claim: Over 4 hours, detection is 99.3% at an alpha of 0.75
    experiment: four-hours-attacks
    metric: detected
    where: {attack: [sinkhole, blackhole, hello-flood]}
    at-least: 0.993
    within: 0.05
  - claim: Over 4 hours, false positives are about 3.6% at an alpha of 0.75
    experiment: four-hours-attacks
    metric: accused
    where: {attack: [sinkhole, blackhole, hello-flood]}
    at-most: 0.036
    within: 0.05
  - claim: Detection is over 98.6% on average for alpha from 0.7 to 0.9
    experiment: alpha
    metric: detected
    at-least: 0.986
    within: 0.05
    note: Detection is complete at 0.7 and 0.75. At 0.9 half of the neighbours learn a hello flood as normal.
  - claim: False positives are about 3.6% on average for alpha from 0.7 to 0.9
    experiment: alpha
    metric: accused
    at-most: 0.036
    within: 0.05
  - claim: The sink finds out a node that floods it with tickets
    experiment: forgery
    metric: min(counters.antilizer.compromised-tickets, 1)
    where: {case: loud-liar}
    at-least: 1
  - claim: One liar, in its own name, has nobody revoked
    experiment: forgery
    metric: revoked
    where: {case: [lone-liar, loud-liar]}
    each: case
    at-most: 0
  - claim: Two liars, or one with a forged name, have honest nodes revoked (ours)
    experiment: forgery
    metric: revoked
    where: {case: [two-liars, forged-name]}
    each: case
    above: 0
  - claim: Forged notices hide a hello flood (ours)
    experiment: forgery
    metric: detected
    where: {case: flood-with-notices}
    minus: {case: flood}
    below: 0
  - claim: A blackhole is avoided although tickets are lost
    experiment: forgery
    metric: loss
    where: {case: blackhole-unreported}
    at-most: 0.04
    within: 0.05
  - claim: On unseen seeds and networks, loss under a blackhole is 4% on average (ours)
    experiment: unseen
    metric: loss
    each: network
    at-most: 0.04
    within: 0.05
  - claim: On unseen seeds and networks, detection is 99.3% (ours)
    experiment: unseen
    metric: detected
    each: network
    at-least: 0.993
    within: 0.05
