# RRobin's zones at high risk, with the paper's 100 topologies and with a denser network. Attackers that do not lie leave
# the same distances as RESIST-0 does, at a fraction of the CPU time.
scenario: network.yaml
seeds: 100
set:
  traffic.interval: 5s
  timeline.0: {at: 0, start: blackhole, with: {lure: false}, nodes: {risk: [0.8, 0.9]}}
vary:
  topology.nodes: [200, 400]
  stack.routing.use: [ftree, rrobin]
