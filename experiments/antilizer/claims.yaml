title: "Antilizer: run time self-healing security for wireless sensor networks"
metrics:
  loss: 1 - phases.1.delivery.reachable_ratio
  delay: phases.1.delay_ms.mean
  # The paper counts messages, not bytes. Acknowledgements are left out.
  message_overhead: frames.defence / (frames.total - frames.ack)
  detected: detection.antilizer.true_positive_rate
  accused: detection.antilizer.false_positive_rate
  revoked: counters.antilizer.genuine-attacks
  # Those of the revoked that were honest. A run without such a verdict has no figure for it.
  wronged: otherwise(detection.antilizer.false_alerts_by_kind.genuine-attack, 0)
  # From the start of the attack until a neighbour's first ticket on the attacker reaches the sink, averaged over the
  # neighbours whose tickets do. Each of the three is undefined in a run in which its event never happens.
  report_s: counters.antilizer.timed-reports-sum-ms / counters.antilizer.timed-reporters / 1000 - phases.1.start_s
  first_report_s: counters.antilizer.timed-first-report-ms / min(counters.antilizer.timed-reporters, 1) / 1000 - phases.1.start_s
  verdict_s: counters.antilizer.timed-verdict-ms / counters.antilizer.timed-verdicts / 1000 - phases.1.start_s
# A rate of loss or detection may miss the paper's by 5 points. Overhead and "no change" are held more tightly.
claims:
  - claim: Over 4 hours, loss of reachable traffic is 4% on average under each attack
    experiment: four-hours-attacks
    metric: loss
    where: {attack: [sinkhole, blackhole, hello-flood, five-blackholes]}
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
    where: {case: [at-0s, at-5s, at-10s, at-15s]}
    each: attack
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
  - claim: Antilizer lowers the loss under a sinkhole
    experiment: single
    metric: loss
    where: {case: sinkhole}
    minus: {case: undefended-sinkhole}
    each: size
    below: 0
    note: Among 25 nodes a sinkhole costs nothing without a defence.
  - claim: Antilizer lowers the loss under a hello flood (control)
    experiment: single
    metric: loss
    where: {case: hello-flood}
    minus: {case: undefended-hello-flood}
    each: size
    below: 0
    note: &flood-goes-on A revoked node goes on flooding, so the loss under a hello flood owes nothing to Antilizer.
  - claim: Over 4 hours, Antilizer lowers the loss under a hello flood (control)
    experiment: four-hours-attacks
    metric: loss
    where: {attack: hello-flood}
    minus: {attack: undefended-hello-flood}
    below: 0
    note: *flood-goes-on
  - claim: Antilizer lowers the loss when a tenth of the nodes attack
    experiment: many
    metric: loss
    where: {case: at-10s}
    minus: {case: undefended}
    each: attack
    below: 0
    note: *flood-goes-on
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
  - claim: Over 4 hours under one blackhole, the sink revokes no honest node (ours)
    experiment: four-hours
    metric: wronged
    where: {case: defended-blackhole}
    each: size
    at-most: 0
  - claim: Under five attackers, the sink revokes no honest node (ours)
    experiment: many
    metric: wronged
    where: {case: [at-0s, at-5s, at-10s, at-15s]}
    each: attack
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
  - claim: Antilizer lowers the delay under a sinkhole (control)
    experiment: single
    metric: delay
    where: {case: sinkhole}
    minus: {case: undefended-sinkhole}
    relative: true
    each: size
    below: 0
    note: Delay counts only the packets that arrive, and is near normal without a defence too.
  - claim: On average, a node reports a hello flood to the sink within 40 s
    experiment: report-time
    metric: report_s
    each: size
    at-most: 40
    note: &unreported Among 100 nodes, no neighbour reports the flood in 5 runs of 40.
  - claim: In every run the flooder is reported, and not before it begins (control)
    experiment: report-time
    metric: min(first_report_s, 0)
    each: size
    at-least: 0
    note: *unreported
  - claim: The sink proves the flood within its window of 100 s (ours)
    experiment: report-time
    metric: verdict_s
    each: size
    at-most: 100
    note: Among 100 nodes, 12 runs of 40 never have two witnesses.
  - claim: Wherever in a slot one attacker begins, detection is 99.3%
    experiment: starts
    metric: detected
    smallest: case
    each: attack
    at-least: 0.993
    within: 0.05
  - claim: Wherever in a slot one attacker begins, false positives are about 3.6%
    experiment: starts
    metric: accused
    largest: case
    each: attack
    at-most: 0.036
    within: 0.05
  - claim: Wherever in a slot a tenth of the nodes begin, detection is 99.3% (ours)
    experiment: many
    metric: detected
    where: {case: [at-0s, at-5s, at-10s, at-15s]}
    smallest: case
    each: attack
    at-least: 0.993
    within: 0.05
  - claim: Wherever in a slot a tenth of the nodes begin, false positives are about 3.6% (ours)
    experiment: many
    metric: accused
    where: {case: [at-0s, at-5s, at-10s, at-15s]}
    largest: case
    each: attack
    at-most: 0.036
    within: 0.05
  - claim: A relay that crashes is not revoked (ours)
    experiment: crash
    metric: revoked
    each: outage
    at-most: 0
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
    metric: wronged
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
  - claim: On unseen seeds, loss under a sinkhole or a hello flood is 4% on average (ours)
    experiment: unseen-attacks
    metric: loss
    where: {case: [sinkhole, flood-20]}
    each: [size, case]
    at-most: 0.04
    within: 0.05
  - claim: On unseen seeds, Antilizer lowers the loss under a sinkhole (ours)
    experiment: unseen-attacks
    metric: loss
    where: {case: sinkhole}
    minus: {case: undefended-sinkhole}
    each: size
    below: 0
  - claim: On unseen seeds, detection of a sinkhole or a hello flood is 99.3% (ours)
    experiment: unseen-attacks
    metric: detected
    where: {case: [sinkhole, flood-20, flood-10, flood-5]}
    each: [size, case]
    at-least: 0.993
    within: 0.05
    note: A flood must multiply a node's frames by about tx-scale, which was chosen against 20 a second.
  - claim: On unseen seeds without an attack, loss does not change (ours)
    experiment: unseen-attacks
    metric: loss
    where: {case: defended-peace}
    minus: {case: peace}
    each: size
    near: 0
    within: 0.005
  - claim: On unseen seeds without an attack, the sink revokes nobody (ours)
    experiment: unseen-attacks
    metric: revoked
    where: {case: defended-peace}
    each: size
    at-most: 0
