# Nobody attacks, so each node that the sink revokes is honest.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set: {topology.nodes: 100, topology.width: 400, timeline.0.nodes: []}
vary:
  route-changes:
    learnt: {}
    reported: {stack.defences.0.with.learn-route-changes: false}
quick:
  seeds: 2
  set: {duration: 15m}
