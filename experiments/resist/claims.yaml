title: RESIST against sinkholes (Papadimitriou, Le Fessant, Viana and Sengul)
metrics:
  # The paper's receive ratio: of all that would arrive if no node were compromised.
  received: delivery.delivered / (nodes - 1)
  received-of-eight: delivery.delivered / (8 * (nodes - 1))
  gain: counters.token-replay.hops-gained
claims:
  - claim: Under RESIST-1 a lone attacker gains one hop
    experiment: gain
    metric: gain
    where: {defence: resist-1}
    near: 1
    within: 0.25
  - claim: Under RESIST-1 it never gains more
    experiment: gain
    metric: max(gain - 1, 0)
    where: {defence: resist-1}
    at-most: 0
  - claim: Under RESIST-0 it gains nothing
    experiment: gain
    metric: gain
    where: {defence: resist-0}
    at-most: 0
  - claim: With RESIST-0 the receive ratio falls linearly, as 1 less the risk
    experiment: defences
    metric: received + risk_factor
    where: {stack.routing.use: ftree, defence: resist-0}
    each: risk
    near: 1
    within: 0.05
  - claim: With RESIST-1 or nothing it falls exponentially, so its logarithm is linear in the risk
    experiment: defences
    metric: ln(max(received, 1 / nodes))
    where: {stack.routing.use: ftree, defence: [none, resist-1]}
    each: defence
    correlation: risk_factor
    across: risk
    at-most: -0.95
    note: Without a defence the ratio falls faster, to the floor that the sink's own neighbours set.
  - claim: RESIST-0 is ahead of RESIST-1 at every risk
    experiment: defences
    metric: received
    where: {stack.routing.use: ftree, defence: resist-0}
    minus: {defence: resist-1}
    each: risk
    above: 0
  - claim: RESIST-0 is ahead of no defence at every risk
    experiment: defences
    metric: received
    where: {stack.routing.use: ftree, defence: resist-0}
    minus: {defence: none}
    each: risk
    above: 0
  - claim: Two paths are 5 to 10% better than one
    experiment: defences
    metric: received
    where: {stack.routing.use: two-path}
    minus: {stack.routing.use: ftree}
    relative: true
    each: defence
    at-least: 0.05
    at-most: 0.10
    note: Round a liar both copies go to the liar, unless RRobin takes the wider set of parents; see wider-parents.yaml. With RESIST-0 the gain is 7 points.
  - claim: RRobin receives as much as FTree
    experiment: routing
    metric: received-of-eight
    where: {stack.routing.use: rrobin}
    minus: {stack.routing.use: ftree}
    each: risk
    near: 0
    within: 0.05
  - claim: FTree and RRobin receive more than RWalk
    experiment: routing
    metric: received-of-eight
    where: {stack.routing.use: [ftree, rrobin]}
    minus: {stack.routing.use: rwalk}
    each: stack.routing.use
    above: 0
  - claim: At low risk fewer zones fail with RRobin than with FTree
    experiment: routing
    metric: zones.failed
    where: {stack.routing.use: rrobin, risk: ["0.0", "0.1", "0.2"]}
    minus: {stack.routing.use: ftree}
    below: 0
  - claim: At high risk more zones fail with RRobin than with FTree
    experiment: routing
    metric: zones.failed
    where: {stack.routing.use: rrobin, risk: ["0.7", "0.8", "0.9"]}
    minus: {stack.routing.use: ftree}
    above: 0
    note: With 200 nodes the effect is about one zone. It shows with 400 nodes, or with a lower threshold; see zone-causes.yaml.
  - claim: Fewer zones fail with FTree and RRobin than with RWalk
    experiment: routing
    metric: zones.failed
    where: {stack.routing.use: [ftree, rrobin]}
    minus: {stack.routing.use: rwalk}
    each: stack.routing.use
    below: 0
  - claim: Collusion does not affect RESIST-1
    experiment: collusion
    metric: received
    where: {case: [resist-1-colluding, resist-1-all]}
    minus: {case: resist-1}
    each: case
    near: 0
    within: 0.02
    note: Between neighbours it holds by construction. From any distance a colluder gets tokens that it could not overhear.
  - claim: Collusion does affect RESIST-0
    experiment: collusion
    metric: received
    where: {case: [resist-0-colluding, resist-0-all]}
    minus: {case: resist-0}
    each: case
    below: 0
  - claim: With collusion RESIST-0 is still well ahead of no defence
    experiment: collusion
    metric: received
    where: {case: [resist-0-colluding, resist-0-all]}
    minus: {case: undefended}
    each: case
    above: 0.1
  - claim: A ring of attackers within the sink's range is riskier than as many at random
    experiment: placement
    metric: risk_factor
    where: {placement: ring}
    minus: {placement: random}
    each: timeline.0.nodes.random
    above: 0

  # What follows checks the causes of what does not hold.
  - claim: RRobin loses what the Risk Factor predicts for an even split among the nearest neighbours
    experiment: routing
    metric: received-of-eight + risk_factor
    where: {stack.routing.use: rrobin}
    near: 1
    within: 0.01
  - claim: With a threshold of 40%, more zones fail with RRobin at high risk
    experiment: routing
    metric: zones.lost_over_40
    where: {stack.routing.use: rrobin, risk: ["0.7", "0.8", "0.9"]}
    minus: {stack.routing.use: ftree}
    paper: a higher threshold moves the turning point to a higher risk
    above: 0
  - claim: With a threshold of 80%, fewer do
    experiment: routing
    metric: zones.lost_over_80
    where: {stack.routing.use: rrobin, risk: ["0.7", "0.8", "0.9"]}
    minus: {stack.routing.use: ftree}
    paper: a higher threshold moves the turning point to a higher risk
    below: 0
  - claim: Over 100 topologies at a risk of 0.8, more zones fail with RRobin
    experiment: zone-causes
    metric: zones.failed
    where: {stack.routing.use: rrobin}
    minus: {stack.routing.use: ftree}
    each: topology.nodes
    above: 0
    note: With 200 nodes the effect is no larger than its interval.
  - claim: Without a defence, from a risk of 0.5 only the sink's neighbours deliver
    experiment: defences
    metric: otherwise(hops.mean, 1)
    where: {stack.routing.use: ftree, defence: none, risk: ["0.5", "0.6", "0.7", "0.8", "0.9"]}
    at-most: 1.1
  - claim: Against a liar, a second path helps if it takes the wider set of parents
    experiment: wider-parents
    metric: received
    where: {routing: first}
    minus: {routing: nearest}
    each: stack.defences
    above: 0

  # What follows is not in the paper: what the defences cost, and how they fare beside other protocols.
  - claim: RESIST-0 spends less energy with a shorter chain
    experiment: energy
    metric: energy_j.mean
    where: {defence: resist-0-short}
    minus: {defence: resist-0}
    below: 0
  - claim: On lossy links RESIST-0's challenges cost no delivery
    experiment: lossy-links
    metric: delivery.ratio
    where: {defence: resist-0}
    minus: {defence: resist-1}
    each: [links, stack.routing]
    at-least: 0
    within: 0.02
  - claim: Proofs alone make a loud flood harmful
    experiment: flood
    metric: phases.flooded.delivery.reachable_ratio
    where: {defence: proofs-alone}
    minus: {defence: none}
    below: 0
